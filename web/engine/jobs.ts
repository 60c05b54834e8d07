// What the page asks of the engine. Each job is one message to the worker and one back.

import {
  type Comparison,
  type Fault,
  type Numbers,
  type Operation,
  type Outcome,
  type Pivotwise,
  type Position,
  type Result,
  type Review,
  type Rule,
  tableOrder,
  type Working,
} from '../records/calculation.js';
import { pivotsOf } from '../records/pivots.js';
import type { Marking } from '../records/practice.js';
import type { Points, Work } from '../records/work.js';
import { toFault } from './error.js';
import { assignedExercise, worksheet } from './exercises.js';
import { resultOf } from './outcomes.js';
import { assess, type Practice } from './practice.js';

export const modes = ['calculate', 'practise', 'check'] as const;
export type Mode = (typeof modes)[number];

/** Cells as typed in the grid, or text in any notation. */
export type MatrixSource = string | readonly (readonly string[])[];

export interface Question {
  readonly matrix: MatrixSource;
  readonly operation: Operation;
  readonly numbers: Numbers;
  readonly pivots: readonly Position[];
  readonly rule: Rule;
  readonly decimals: boolean;
  readonly mode: Mode;
  /** Practise mode asks for only a few cells of each table. */
  readonly few: boolean;
  /** What the student has entered in practise mode. */
  readonly work: Work;
  /** Points that were missed in tables that `work` no longer holds. */
  readonly lost: Points;
  /** The text that check mode marks. */
  readonly tables: string;
}

/** What the wording of a working depends on. */
export type Task = Pick<Question, 'operation' | 'numbers'>;

/** Everything that the page shows for a question. */
export interface Answer {
  size?: Position;
  /** Present if the matrix fits the grid. */
  cells?: string[][];
  notes: string[];
  /** Why there is no working and no outcome. */
  faults: Fault[];
  working?: Working;
  /** In exact form, even where the working is in decimals. */
  outcome?: Outcome;
  result?: Result;
  /** While it has an open table, there is no outcome. */
  practice?: Practice;
  marking?: Marking;
}

export type OnProgress = (share: number) => void;

/** The working leaves out its first `skip` tables. */
function answer(
  pw: Pivotwise,
  question: Question & { skip: number },
  onProgress: OnProgress,
): Answer {
  const found: Answer = { notes: [], faults: [] };
  try {
    const { rows, notes, faults, size } = pw.review(question.matrix, {
      mostCells: tableOrder * (tableOrder + 1),
    });
    const fits = size[0] <= tableOrder && size[1] <= tableOrder + 1;
    Object.assign(found, { size, notes, faults, cells: fits ? rows : undefined });
    if (faults.length > 0) return found;
    const ended = (outcome?: Outcome): Answer => ({
      ...found,
      outcome,
      result: outcome && resultOf(outcome, question.operation),
    });
    if (question.mode === 'check') return { ...found, marking: pw.mark(question.matrix, question) };
    if (!fits) return ended(pw.outcome(question.matrix, { ...question, onProgress }));
    if (question.mode === 'practise') {
      const whole = pw.steps(question.matrix, {
        ...question,
        decimals: false,
        lenient: true,
        skip: 0,
      });
      const practice = assess(pw, question, whole);
      const working = { ...whole, tables: whole.tables.slice(question.skip) };
      return { ...ended(practice.open ? undefined : whole.outcome), working, practice };
    }

    const steps = (decimals: boolean): Working =>
      pw.steps(question.matrix, { ...question, decimals, lenient: true });
    const inDecimals = question.decimals && question.numbers === 'exact';
    const working = steps(inDecimals);
    const { outcome } = working.outcome && inDecimals ? steps(false) : working;
    return { ...ended(outcome), working };
  } catch (error) {
    return { ...found, faults: [toFault(error)] };
  }
}

export const jobs = {
  answer,
  /** The question's pivots, and then those that its rule takes. */
  finish: (pw: Pivotwise, question: Question): Position[] =>
    pivotsOf(pw.steps(question.matrix, { ...question, finish: question.rule, lenient: true })),
  compare: (pw: Pivotwise, question: Question): Comparison => pw.compare(question.matrix, question),
  assignedExercise,
  worksheet,
  decode: (pw: Pivotwise, bytes: Uint8Array): string => pw.decode(bytes),
  review: (pw: Pivotwise, matrix: MatrixSource): Review => pw.review(matrix),
};

export type JobName = keyof typeof jobs;
export type JobInput<Name extends JobName> = Parameters<(typeof jobs)[Name]>[1];
export type JobOutput<Name extends JobName> = ReturnType<(typeof jobs)[Name]>;

export interface Job {
  name: JobName;
  input: unknown;
}

export type Reply = { value: unknown } | { fault: Fault };

export function perform(
  pw: Pivotwise,
  { name, input }: Job,
  onProgress: OnProgress = () => {},
): Reply {
  try {
    return { value: jobs[name](pw, input as never, onProgress) };
  } catch (error) {
    return { fault: toFault(error) };
  }
}
