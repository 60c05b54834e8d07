import type { Fault } from '../records/calculation.js';

/** A refusal: `code` is stable between releases, and `message` is for a student. */
export class PivotwiseError extends Error {
  override readonly name = 'PivotwiseError';
  readonly code: string;
  /** Counted from 1, where the refusal has a place. */
  readonly row?: number;
  readonly column?: number;

  constructor({ code, message, row, column }: Fault) {
    super(message);
    this.code = code;
    if (row !== undefined) this.row = row;
    if (column !== undefined) this.column = column;
  }
}

/** Anything thrown, as data that can cross from a worker. */
export function toFault(error: unknown): Fault {
  if (!(error instanceof PivotwiseError)) return { code: 'internal', message: String(error) };
  return { code: error.code, message: error.message, row: error.row, column: error.column };
}
