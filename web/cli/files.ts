import { readFileSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { inputBytes } from '../records/calculation.js';
import { cliWords as words } from '../words/cli.js';

/** The folder that holds the command and the page. */
export const builtFolder = dirname(fileURLToPath(import.meta.url));

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** "-" is standard input. */
export async function readInput(file: string): Promise<Uint8Array> {
  if (file === '-') return buffer(process.stdin);
  try {
    if (statSync(file).size <= inputBytes) return readFileSync(file);
  } catch (error) {
    throw new Error(words.unreadable(file, codeOf(error)));
  }
  throw new Error(words.tooLarge(file));
}

/** Writes beside `file` and then renames, so that `file` is either whole or as it was. */
export function writeWhole(file: string, content: string | Uint8Array): void {
  let draft: string | undefined;
  try {
    const found = statSync(file, { throwIfNoEntry: false });
    // A device or a pipe must not be replaced.
    if (found && !found.isFile()) {
      writeFileSync(file, content);
      return;
    }
    const target = found ? realpathSync(file) : file;
    draft = join(dirname(target), `.pivotwise-${process.pid}.part`);
    writeFileSync(draft, content, { mode: found?.mode });
    renameSync(draft, target);
  } catch (error) {
    if (draft) rmSync(draft, { force: true });
    throw new Error(words.unwritable(file, codeOf(error)));
  }
}
