import type { Fault } from '../records/calculation.js';
import type { Message } from '../records/message.js';
import type { MessageId } from '../words/messages.js';

/** A fault, thrown. */
export class Refusal extends Error {
  readonly fault: Fault;

  constructor(fault: Fault) {
    super(fault.code);
    this.fault = fault;
  }
}

/** A message of the catalogue that has no places. */
export const plainMessage = (id: MessageId): Message => ({ id, args: {} });

/** Anything thrown, as data that can cross from a worker. */
export function toFault(error: unknown): Fault {
  return error instanceof Refusal ? error.fault : { code: 'internal', message: String(error) };
}
