// What the API says to a program that calls it wrongly.
export const argumentWords = {
  notAMatrix: 'A matrix is given as text, as a Uint8Array of a file, or as a list of rows.',
  notARow: (row: number): string => `Row ${row} is not a list of entries.`,
  unknownOperation: (name: string, known: string): string =>
    `“${name}” is not a known operation. Use ${known}.`,
  unknownRule: (name: string, known: string): string =>
    `“${name}” is not a known pivot rule. Use ${known}.`,
  unknownNotation: (name: string, known: string): string =>
    `“${name}” is not a known notation. Use ${known}.`,
  notMoves: 'The moves are given as a list of texts, such as ["R1<->R2", "1,1"].',
  unknownLevel: (name: string, known: string): string =>
    `“${name}” is not a known level. Use ${known}.`,
  notPivots: 'The pivots are given as a list, such as [[1, 1], [2, 3]].',
  notAPivot: (count: number): string => `Pivot ${count} is not a row and a column, such as [1, 2].`,
  pivotOutside: (count: number, row: number, column: number): string =>
    `Pivot ${count} (row ${row}, column ${column}) is outside the table. Rows and columns count from 1.`,
  noSeed: 'An exercise needs a seed, which is any text.',
  notTables: 'The tables are given as text, or as a list.',
  noCells: (table: number): string => `Table ${table} needs its cells, as a list of rows.`,
};
