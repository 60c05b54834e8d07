/** What the engine has to say: the id of a sentence, and a value for each of its named places. */
export interface Message {
  id: string;
  args: Record<string, string | number | Message>;
}

/** A message, or a sentence that has been made already. */
export type Said = Message | string;
