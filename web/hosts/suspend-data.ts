// A student's work as the text that a SCORM host keeps: the fragment of a link.
import { pivotsIn } from '../engine/stages.js';
import { type Entry, type Judgement, missedIn, sumOf, type Work } from '../records/work.js';
import { onFirstUnfinished } from '../state/assignment.js';
import { readLink, writeLink } from '../state/link.js';
import { defaultProblem, type Problem } from '../state/problem.js';
import type { Report } from './host.js';

/** SCORM 1.2 keeps this many characters. */
export const longestSuspendData = 4096;
/** No value of an exercise is as long as this. */
const longestSensibleText = 24;

type Judgements = Readonly<Record<string, Readonly<Record<string, Judgement>>>>;

/** An entry that earns the same, with the right value or a blank for each text above `longest`. */
function shortEntry(entry: Entry, judgement: Judgement | undefined, longest: number): Entry {
  const { value = '', isRight, earned, missed } = judgement ?? {};
  const text = entry.checked && isRight ? value : '';
  const first = earned?.first ? value : missed?.first ? '' : undefined;
  return {
    ...entry,
    ...(entry.text.length > longest && { text, checked: text !== '' }),
    ...((entry.first?.length ?? 0) > longest && { first }),
  };
}

function withShortTexts(problem: Problem, judgements: Judgements, longest: number): Problem {
  const tables = Object.entries(problem.work).map(([key, entries]) => {
    const short = Object.entries(entries).map(([slot, entry]) => [
      slot,
      shortEntry(entry, judgements[key]?.[slot], longest),
    ]);
    return [key, Object.fromEntries(short)];
  });
  return { ...problem, work: Object.fromEntries(tables) };
}

/** Keeps only the tables that the present pivots lead through. The others' misses stay. */
function withoutLeftTables(problem: Problem, judgements: Judgements): Problem {
  const isOnPath = (key: string): boolean =>
    pivotsIn(key).every((pivot, k) => String(pivot) === String(problem.pivots[k]));
  const work: Work = Object.fromEntries(
    Object.entries(problem.work).filter(([key]) => isOnPath(key)),
  );
  const left = Object.entries(judgements).filter(([key]) => !isOnPath(key));
  return {
    ...problem,
    work,
    lost: sumOf([problem.lost, missedIn(left.map(([, table]) => table))]),
  };
}

/**
 * All of the work if it fits. Otherwise these go, in turn: overlong texts, the tables that the
 * student left, and the wording of their tries. No miss is ever dropped.
 */
export function writeSuspendData({ problem, practice }: Report): string {
  const { operation, exercise, seed, pivots, work, lost, progress } = onFirstUnfinished(problem);
  const judgements = practice?.judgements ?? {};
  const cuts: ((kept: Problem) => Problem)[] = [
    (kept) => withShortTexts(kept, judgements, longestSensibleText),
    (kept) => withoutLeftTables(kept, judgements),
    (kept) => withShortTexts(kept, judgements, 0),
  ];
  let kept: Problem = {
    ...defaultProblem,
    operation,
    exercise,
    seed,
    pivots,
    work,
    lost,
    progress,
  };
  for (const cut of cuts) {
    const text = writeLink(kept);
    if (text && text.length <= longestSuspendData) return text;
    kept = cut(kept);
  }
  return writeLink(kept) ?? '';
}

/**
 * `stated` with the work in `text`. Work on another assignment, which the teacher has since
 * replaced, is passed over. Nothing if `text` is damaged.
 */
export function readSuspendData(text: string, stated: Problem): Problem | undefined {
  const { problem, warnings } = readLink(text);
  if (warnings.length > 0) return undefined;
  if (problem.exercise !== stated.exercise || problem.operation !== stated.operation) return stated;
  const { seed, pivots, work, lost, progress } = problem;
  return onFirstUnfinished({ ...stated, seed, pivots, work, lost, progress });
}
