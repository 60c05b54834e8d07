/** A fault in the command itself, as opposed to one in its input. */
export class UsageError extends Error {}

export function refuse(message: string): never {
  throw new UsageError(message);
}
