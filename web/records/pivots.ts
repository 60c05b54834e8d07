import type { Position, Table } from './calculation.js';

/** The pivots that led to these tables, as places in the matrix. */
export function pivotsOf({ tables }: { tables: readonly Table[] }): Position[] {
  return tables.flatMap(({ pivot }) => (pivot ? [pivot.original] : []));
}
