// An engine on the page's own thread, for questions that are sure to be answered in a moment.
// After a tap, a browser paints once before it lets a worker's reply through. This saves that frame.
import { tableOrder } from '../records/calculation.js';
import type { Question, Reply } from './jobs.js';
import { onMainThread, type Runner } from './runner.js';

let runner: Runner | undefined;
let isStarting = false;
let ready: { key: string; reply: Promise<Reply> } | undefined;

const isShortFraction = (text: string): boolean => /^-?\d{1,4}([./]\d{1,2})?$/.test(text);

/** "12", "-0.5" and "3/4" keep every table small. A parameter or a long number may not. */
function isQuick({ matrix, mode, numbers, operation }: Question): boolean {
  if (operation === 'eigen') return false;
  if (typeof matrix === 'string' || mode !== 'calculate' || numbers !== 'exact') return false;
  const cells = matrix.flat();
  const largest = cells.some((text) => text.includes('/')) ? tableOrder / 2 : tableOrder;
  return (
    matrix.length <= largest &&
    cells.length <= largest * (largest + 1) &&
    cells.every(isShortFraction)
  );
}

/** Works out the answer to a question that is likely to be asked next. */
export function anticipate(question: Question): void {
  if (!runner || !isQuick(question)) return;
  const key = JSON.stringify(question);
  if (ready?.key !== key) ready = { key, reply: runner.run({ name: 'answer', input: question }) };
}

/** The answer to `question`, if it is quick and the runner has started. */
export function quickAnswer(question: Question): Promise<Reply> | undefined {
  if (!isQuick(question)) return undefined;
  anticipate(question);
  const reply = ready?.reply;
  ready = undefined;
  return reply;
}

/** Starts the runner once the first table has had its turn. If it fails, the worker does all. */
export function prepareQuickRunner(): void {
  if (isStarting) return;
  isStarting = true;
  setTimeout(async () => {
    runner = await onMainThread().catch(() => undefined);
  }, 200);
}
