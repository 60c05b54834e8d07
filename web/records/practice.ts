// The data of exercises and of marking. cpp/pivotwise/practice/records.hpp is its source.
import type { Fault, Notation, Operation, OutcomeOptions, Position, Table } from './calculation.js';
import type { Said } from './message.js';

/** The list follows the C++ enumeration. */
export const levels = ['whole', 'fractions', 'singular', 'parameter'] as const;
export type Level = (typeof levels)[number];

export const exerciseOrders = [2, 3, 4, 5, 6];

export interface GenerateOptions {
  /** 2 to 6; 3 unless given. */
  order?: number;
  /** Any text. A number counts as its digits. */
  seed: string | number;
  /** 'whole' unless given. */
  level?: Level;
  /** With 'solve', the same matrix gets a column b. 'rref' and 'eigen' have matrices of their own. */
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
  /** Without one, it is recognised. Without `carry` it is then 'dictionary'. */
  notation?: Notation;
  /** As for `steps`. Each of a list of tables is then the one after its move. */
  moves?: readonly string[];
}

/** 'follows' is wrong, but rightly worked from the student's own table before. 'unclear' may be either. */
export type Verdict = 'blank' | 'right' | 'follows' | 'wrong' | 'unreadable' | 'unclear';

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
  | 'rounded'
  | 'no-minus-in-pivot-row'
  | 'minus-in-pivot-column'
  | 'lost-minus'
  | 'right-side-unchanged'
  | 'miscopied'
  | 'subtracted'
  | 'multiplier-left-out'
  | 'row-lost'
  | 'swap-without-sign'
  | 'scaling-not-undone'
  | 'factor-dropped'
  | 'determinant-left-out'
  | 'opposite';

export interface Mark {
  verdict: Verdict;
  written: string;
  /** Each of these gives exactly the wrong value that was written. The likeliest is first. */
  slips: Slip[];
  /** Why it is unreadable. */
  message?: Said;
}

export interface MarkedTable {
  /**
   * A copy of the matrix, the table after a pivot, the inverse in order, the determinant alone, a
   * matrix of a row reduction, or a final answer. In the last two, d is the factor in front.
   */
  stage: 'start' | 'pivot' | 'reordering' | 'conclusion' | 'reduction' | 'answer';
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
  /** The verdict on the whole table. In a reduction, `rows` has the one on each row. */
  verdict: Verdict;
  /** The `operations` of `expected` act on columns. */
  byColumns?: true;
  /** This determinant is added to the one before it, as in an expansion. */
  isAdded?: true;
  /** An answer in words or equations, as it was written. */
  statement?: string;
  /** What shows the table to be wrong, and what else there is to say of it. */
  remarks: Said[];
}

/** Counted from 1. A whole row has no column, a whole column has no row, and d and a whole table have neither. */
export interface Finding {
  table: number;
  row?: number;
  column?: number;
}

export interface Marking {
  tables: MarkedTable[];
  /** The first that is wrong or unreadable. */
  firstWrong?: Finding;
  /** The number of slips. What merely follows from one is not counted. */
  wrong: number;
  /** Whether a result is stated, or can be read off the last table. */
  complete: boolean;
  /** Why the next table was not marked. */
  refused?: Fault;
  /** If that is because its pivot is unclear: the legal ones. */
  choices: Position[];
  notes: Said[];
  /** The one that was given, or else recognised. */
  notation: Notation;
  /** The last matrix of a reduction before any slip, and the move from which `steps` goes on. */
  resumption?: { table: number; move: string };
}
