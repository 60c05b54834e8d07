// What a student has entered in practise mode, and what it earns.
import type { Position } from './calculation.js';

/** A place in a table: [i, j] is a cell, [i, 0] a row label, [0, j] a column label, [0, 0] is d. */
export type Slot = Position;

export interface Entry {
  readonly text: string;
  /** Whether the student has asked for `text` to be marked. */
  readonly checked: boolean;
  /** The first try. It is empty if the value was shown before there was one. */
  readonly first?: string;
  readonly hints: number;
}

/** The student's entries, by the key of a stage and then by slot. So a change of pivot loses nothing. */
export type Work = Readonly<Record<string, Readonly<Record<string, Entry>>>>;

/** The last stage shows the value. */
export const hintStages = 4;

/** A place earns its point at the first try, or by being right in the end without being shown. */
export const gradings = ['first', 'final'] as const;
export type Grading = (typeof gradings)[number];

/** A number of places, by each way of grading. */
export type Points = Readonly<Record<Grading, number>>;

/** What an exercise has earned, out of `asked` places. */
export interface Credit extends Points {
  readonly asked: number;
}

/** The engine's judgement of one entry. */
export interface Judgement {
  /** The right value, as the engine writes it. */
  value: string;
  isRight: boolean;
  earned: Points;
  /** A missed point can no longer be earned. */
  missed: Points;
}

export const noPoints: Points = { first: 0, final: 0 };

export function sumOf(points: readonly Points[]): Points {
  return points.reduce(
    (sum, { first, final }) => ({ first: sum.first + first, final: sum.final + final }),
    noPoints,
  );
}

/** The points missed in these tables, each of which holds a judgement by slot. */
export function missedIn(tables: readonly Readonly<Record<string, Judgement>>[]): Points {
  return sumOf(tables.flatMap((table) => Object.values(table).map(({ missed }) => missed)));
}

export interface Tally {
  asked: number;
  rightFirst: number;
  hints: number;
}
