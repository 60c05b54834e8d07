// An assignment is a series of exercises with one score. Each exercise has the same weight.
import type { Practice } from '../engine/practice.js';
import type { Credit } from '../records/work.js';
import { defaultProblem, type Problem, type Progress } from './problem.js';

export const mostInAssignment = 20;

export const isAssignment = ({ count, exercise, mode }: Problem): boolean =>
  count > 0 && exercise !== '' && mode === 'practise';

/** Whether the exercise on show has been finished. Its credit is then fixed. */
export const isTallied = ({ progress }: Problem): boolean =>
  progress.finished.length >= progress.number;

export const isComplete = ({ progress, count }: Problem): boolean =>
  progress.finished.length >= count;

/** The progress with the credit of the exercise on show, if `practice` has just finished it. */
export function tallied(problem: Problem, practice: Practice | undefined): Progress | undefined {
  const { progress } = problem;
  return isAssignment(problem) && practice?.score && !isTallied(problem)
    ? { ...progress, finished: [...progress.finished, practice.credit] }
    : undefined;
}

/** The problem on the next exercise, if the one on show is finished and is not the last. */
export function onFirstUnfinished(problem: Problem): Problem {
  if (!isAssignment(problem) || !isTallied(problem) || isComplete(problem)) return problem;
  const { finished } = problem.progress;
  const { pivots, moves, work, lost } = defaultProblem;
  return {
    ...problem,
    pivots,
    moves,
    work,
    lost,
    progress: { number: finished.length + 1, finished },
  };
}

/** The score from 0 to 1. `current` is the credit of the exercise on show. */
export function scoreSoFar(problem: Problem, current: Credit | undefined): number {
  const { grading, progress } = problem;
  const share = (credit?: Credit): number => (credit?.asked ? credit[grading] / credit.asked : 0);
  if (!isAssignment(problem)) return share(current);
  const credits = [...progress.finished, ...(isTallied(problem) ? [] : [current])];
  const total = credits.slice(0, problem.count).reduce((sum, credit) => sum + share(credit), 0);
  return total / problem.count;
}

/** A score as the page and the gradebook both show it. */
export const inPercent = (score: number): number => Math.round(score * 10_000) / 100;

/** "2;40,41,42" is on exercise 2, after one with 40 first tries and 41 final answers of 42. */
export function writeProgress({ number, finished }: Progress): string {
  return [number, ...finished.map(({ first, final, asked }) => [first, final, asked])].join(';');
}

/** Reads what `writeProgress` gives. Any other text gives nothing. */
export function readProgress(text: string): Progress | undefined {
  if (!/^\d+(;\d+,\d+,[1-9]\d*)*$/.test(text)) return undefined;
  const [head, ...rest] = text.split(';');
  const finished = rest.map((part): Credit => {
    const [first = 0, final = 0, asked = 0] = part.split(',').map(Number);
    return { asked, first, final };
  });
  const number = Number(head);
  const isSound =
    number >= Math.max(1, finished.length) &&
    number <= Math.min(mostInAssignment, finished.length + 1) &&
    finished.every(({ first, final, asked }) => Math.max(first, final) <= asked);
  return isSound ? { number, finished } : undefined;
}
