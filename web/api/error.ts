import type { Message } from '../records/message.js';
import type { Fault } from './types.js';

/** A refusal: `code` is stable between releases, and `message` is for a student. */
export class PivotwiseError extends Error {
  override readonly name = 'PivotwiseError';
  readonly code: string;
  /** Counted from 1, where the refusal has a place. */
  readonly row?: number;
  readonly column?: number;
  /** The id and the arguments that `message` is made from, if it is the engine's. */
  readonly detail?: Message;

  constructor({ code, message, row, column }: Fault, detail?: Message) {
    super(message);
    this.code = code;
    if (row !== undefined) this.row = row;
    if (column !== undefined) this.column = column;
    if (detail) this.detail = detail;
  }
}
