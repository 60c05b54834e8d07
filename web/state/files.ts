import { ask } from '../engine/client.js';
import { Refusal } from '../engine/error.js';
import { inputBytes } from '../records/calculation.js';
import { editorWords } from '../words/editor.js';

/** The text of a file that was opened or dropped. Rejects with a `Refusal`. */
export async function textOf(file: Blob): Promise<string> {
  if (file.size > inputBytes)
    throw new Refusal({ code: 'limit', message: editorWords.fileTooLarge });
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Refusal({ code: 'file', message: editorWords.fileUnreadable });
  });
  return ask('decode', new Uint8Array(bytes));
}
