// One table of a working with its explanation, apart from any output language.
import type { Position, Step, Table } from '../records/calculation.js';
import type { Formula, Line, Phrase } from './formula.js';
import type { Shown } from './shown.js';

/** Where a cell comes from. */
export interface Origin {
  caption: Phrase;
  formula: Formula;
  rule?: string;
  /** What exact arithmetic has in a rounded cell's place. */
  exact?: Formula;
  /** Cells of the card before. */
  sources: Position[];
}

export interface Card {
  title: string;
  /** What a screen reader calls the table. */
  name: string;
  table: Shown;
  lines: Line[];
  /** What the pivot assumes, and what rounding has done to the pivots. */
  warnings?: Phrase[];
  /** The pivot taken in this table. */
  pivot?: Step;
  /** The table again, if its rows can be read as equations. */
  dictionary?: Table;
  origin(at: Position): Origin;
}

export type Grid = readonly (readonly string[])[];

export interface NamedMatrix {
  /** Such as "A⁻¹ =". */
  lead: Formula;
  cells: Grid;
}
