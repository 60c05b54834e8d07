// What is drawn on a table's cells, as class names by "row,column".
import type { Position } from '../../records/calculation.js';

export interface Marks {
  pivot?: Position;
  /** The cell that is being explained. */
  lit?: Position;
  /** The cells from which a cell of the next table is made. */
  sources?: readonly Position[];
}

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, k) => from + k);

export function classesOf(
  { pivot, lit, sources = [] }: Marks,
  size: Position,
): Map<string, string> {
  const classes = new Map<string, string>();
  function add(name: string, rows: number[], columns: number[]): void {
    for (const key of rows.flatMap((i) => columns.map((j) => `${i},${j}`)))
      classes.set(key, classes.has(key) ? `${classes.get(key)} ${name}` : name);
  }
  if (pivot) {
    add('pivot-row', [pivot[0]], range(1, size[1]));
    add('pivot-column', range(1, size[0]), [pivot[1]]);
    add('pivot', [pivot[0]], [pivot[1]]);
  }
  if (lit) add('lit', [lit[0]], [lit[1]]);
  for (const [i, j] of sources) add('source', [i], [j]);
  // Four sources are the corners of a rectangle.
  if (sources.length === 4) {
    const [rows, columns] = [sources.map(([i]) => i), sources.map(([, j]) => j)];
    const [top, bottom] = [Math.min(...rows), Math.max(...rows)];
    const [left, right] = [Math.min(...columns), Math.max(...columns)];
    add('edge-top', [top], range(left, right));
    add('edge-bottom', [bottom], range(left, right));
    add('edge-left', range(top, bottom), [left]);
    add('edge-right', range(top, bottom), [right]);
  }
  return classes;
}
