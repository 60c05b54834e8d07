import { ask } from '../engine/client.js';
import { PivotwiseError } from '../engine/error.js';
import { inputBytes } from '../records/calculation.js';
import { editorWords } from '../words/editor.js';

/** The text of a file that was opened or dropped. Rejects with a `PivotwiseError`. */
export async function textOf(file: Blob): Promise<string> {
  if (file.size > inputBytes)
    throw new PivotwiseError({ code: 'limit', message: editorWords.fileTooLarge });
  const bytes = await file.arrayBuffer().catch(() => {
    throw new PivotwiseError({ code: 'file', message: editorWords.fileUnreadable });
  });
  return ask('decode', new Uint8Array(bytes));
}
