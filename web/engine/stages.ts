// The tables that a student fills in, and which of their places are asked for.

import type { Position, Table, Traits, Working } from '../records/calculation.js';
import type { Mark, MarkedTable } from '../records/practice.js';
import type { Slot } from '../records/work.js';

export interface Asking extends Traits {
  /** An exchange asks for one cell of each rule, and no more. */
  readonly few: boolean;
}

export interface Stage {
  /** The pivots that lead to the table, with ";0" after them for the reordering. */
  key: string;
  table: Table;
  slots: Slot[];
}

export function markAt(table: MarkedTable, [i, j]: Slot): Mark {
  const mark =
    i === 0 ? table.columns[j - 1] : j === 0 ? table.rows[i - 1] : table.cells[i - 1]?.[j - 1];
  return mark ?? table.d;
}

export function textAt({ rows, columns, cells, d }: Table, [i, j]: Slot): string {
  return (i === 0 ? columns[j - 1] : j === 0 ? rows[i - 1] : cells[i - 1]?.[j - 1]) ?? d;
}

/** The slots of a table in reading order, with d last. */
export function everySlot({ rows, columns }: Pick<Table, 'rows' | 'columns'>): Slot[] {
  const slots = ['', ...rows].flatMap((_, i) => ['', ...columns].map((_, j): Slot => [i, j]));
  return [...slots.slice(1), [0, 0]];
}

/** `table` has no pivot when it is the reordering. */
function slotsOf(table: Table, { hasB, reducesOrder, few }: Asking): Slot[] {
  const [p, k] = table.pivot?.place ?? [];
  const neighbour = (labels: string[], at: number, letter: string): number =>
    labels.findIndex((name) => name[0] === letter) + 1 || (at % labels.length) + 1;
  function isAsked([i, j]: Slot): boolean {
    if (!p || !k) return i > 0 && j > 0 && (!few || i === 1);
    if (reducesOrder) return !few || (i === j && i <= 2);
    if (i === 0 || j === 0) return !few && (i === p || j === k);
    const other = neighbour(table.columns, k, hasB ? 'b' : 'x');
    return !few || ([p, neighbour(table.rows, p, 'y')].includes(i) && [k, other].includes(j));
  }
  return everySlot(table).filter(isAsked);
}

/** A table for each pivot, and then the inverse unless its labels are in order already. */
export function stagesOf({ tables, outcome }: Working, asking: Asking): Stage[] {
  const pivots = tables.slice(1).map(({ pivot }) => pivot?.original);
  const stages = tables
    .slice(1)
    .map((table, k) => ({ key: pivots.slice(0, k + 1).join(';'), table }));
  const last = stages.at(-1);
  if (
    last &&
    outcome?.inverse &&
    !outcome.modular?.stuck &&
    pivots.some((at) => at?.[0] !== at?.[1])
  ) {
    stages.push({ key: `${last.key};0`, table: { ...last.table, pivot: undefined } });
  }
  return stages.map((stage) => ({ ...stage, slots: slotsOf(stage.table, asking) }));
}

/** The pivots that a stage's key names. */
export function pivotsIn(key: string): Position[] {
  return Array.from(key.matchAll(/([1-9]\d{0,5}),([1-9]\d{0,5})/g), ([, i, j]) => [
    Number(i),
    Number(j),
  ]);
}

/** The most places that any choice of pivots asks for. `first` is the table after one pivot. */
export function mostPlaces(start: Table, first: Table, asking: Asking): number {
  const count = (table: Table): number => slotsOf(table, asking).length;
  const steps = Math.min(start.rows.length, start.columns.filter((name) => name !== 'b').length);
  const shrunk = (by: number): Table =>
    asking.reducesOrder
      ? { ...first, rows: first.rows.slice(by), columns: first.columns.slice(by) }
      : first;
  let places = asking.endsInLabelOrder ? count(start) : 0;
  for (let step = 0; step < steps; step++) places += count(shrunk(step));
  return places;
}
