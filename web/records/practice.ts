// The data of exercises and of marking. cpp/pivotwise/practice/records.hpp is its source.
import type { Fault, Operation, OutcomeOptions, Position, Table } from './calculation.js';
import type { Said } from './message.js';

/** The list follows the C++ enumeration. */
export const levels = ['whole', 'fractions', 'singular'] as const;
export type Level = (typeof levels)[number];

export const exerciseOrders = [2, 3, 4, 5, 6];

export interface GenerateOptions {
  /** 2 to 6; 3 unless given. */
  order?: number;
  /** Any text. A number counts as its digits. */
  seed: string | number;
  /** 'whole' unless given. */
  level?: Level;
  /** With 'solve', the same matrix gets a column b. */
  operation?: Operation;
}

type Written = string | number | bigint;

/** One table as a student wrote it. Empty text is a blank. */
export interface Attempt {
  rows?: readonly string[];
  columns?: readonly string[];
  cells: readonly (readonly Written[])[];
  d?: Written;
}

export interface MarkOptions extends OutcomeOptions {
  /** As text, the tables are parted by blank lines. */
  tables: string | readonly Attempt[];
  /** The first pivots, by original row and column. The others are inferred. */
  pivots?: readonly (readonly number[])[];
  /** False if each table was worked from the right one before it, and not from the student's own. */
  carry?: boolean;
  /** Gives each expected table its `derivations`. */
  derivations?: boolean;
}

/** 'follows' is wrong, but rightly worked from the student's own table before. */
export type Verdict = 'blank' | 'right' | 'follows' | 'wrong' | 'unreadable';

export type Slip =
  | 'pivot-not-inverted'
  | 'minus-in-pivot-row'
  | 'no-minus-in-pivot-column'
  | 'no-division'
  | 'added'
  | 'new-value-used'
  | 'multiplied'
  | 'unchanged'
  | 'column-cleared'
  | 'wrong-sign'
  | 'pivot-left-out'
  | 'old-d-left-out'
  | 'not-reordered'
  | 'transposed'
  | 'labels-not-exchanged'
  | 'rounded';

export interface Mark {
  verdict: Verdict;
  written: string;
  /** Each of these gives exactly the wrong value that was written. The likeliest is first. */
  slips: Slip[];
  /** Why it is unreadable. */
  message?: Said;
}

export interface MarkedTable {
  /** A copy of the matrix, the table after a pivot, the inverse in order, or the determinant alone. */
  stage: 'start' | 'pivot' | 'reordering' | 'conclusion';
  /** The table that the student worked from. */
  before: Table;
  /** What follows from `before`, with the pivot that leads there. */
  expected: Table;
  /** Absent once the student has taken a pivot that the right table does not have. */
  truth?: Table;
  rows: Mark[];
  columns: Mark[];
  cells: Mark[][];
  d: Mark;
  /** The legal pivots of `before`, by original row and column. */
  choices: Position[];
}

/** Counted from 1. A row label has no column, a column label has no row, and d has neither. */
export interface Finding {
  table: number;
  row?: number;
  column?: number;
}

export interface Marking {
  tables: MarkedTable[];
  /** The first that is wrong or unreadable. */
  firstWrong?: Finding;
  /** How many are wrong or unreadable. What merely follows from them is not counted. */
  wrong: number;
  /** Whether the tables go all the way to a result. */
  complete: boolean;
  /** Why the next table was not marked. */
  refused?: Fault;
  /** If that is because its pivot is unclear: the legal ones. */
  choices: Position[];
  notes: Said[];
}
