// A result that may be longer than the longest string.
import type { Grid } from '../formula/card.js';

/** A result with more characters than this is not put together as one text. */
const longestInOnePiece = 20_000_000;

export function fitsOnePiece(values: string | Grid): boolean {
  if (typeof values === 'string') return true;
  let length = 0;
  for (const row of values) for (const cell of row) length += cell.length + 1;
  return length <= longestInOnePiece;
}

/** Rows of values between tabs, which `parse` reads back. */
export const inPieces = (values: string | Grid): Blob[] =>
  (typeof values === 'string' ? [[values]] : values).map((row) => new Blob([row.join('\t'), '\n']));
