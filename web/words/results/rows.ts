// What is said of row operations, and of the reduced row echelon form.
import { determinantOfA, fails, inverseOfA, matrixA } from '../../formula/explanations.js';
import {
  type Formula,
  label,
  listed,
  number,
  type Phrase,
  phrase,
  row,
  symbol,
} from '../../formula/formula.js';
import type { Condition } from '../../records/calculation.js';

const identity = symbol('I');

export const rowWords = {
  cleared: (column: number): Phrase => phrase`column ${column} is cleared`,
  yourMatrix: ['your own matrix'],
  pivot: (pivot: Formula, i: number, j: number): Phrase =>
    phrase`Pivot ${pivot}, in row ${i} and column ${j}.`,
  rule: (name: Formula): Phrase => phrase`This row becomes ${name}.`,
  kept: 'This row stays as it is.',
  source: (i: number, j: number): Phrase => phrase`Where row ${i}, column ${j} comes from`,
  ofIdentity: (i: number, j: number): Phrase =>
    phrase`The entry in row ${i}, column ${j} of ${identity}`,
  zeroRow: (i: number): Phrase =>
    phrase`Row ${i} has no entry left to pivot on, so ${matrixA} is singular.`,
  inOrder: phrase`The left half is ${identity}, so the right half is ${inverseOfA}.`,
  outOfOrder: phrase`The left half has the rows of ${identity}, in another order.`,
  reorderTitle: 'Swap the rows into order',
  reorderTurn: 'Swap the rows into order: your turn',
  reorder: phrase`Once the rows are swapped so that the left half is ${identity}, the right half is ${inverseOfA}.`,
  determinantFound: phrase`Every row has had its pivot, so ${row(determinantOfA, '=', label('d'))}.`,
  triangular: phrase`Up to the order of its rows and columns the matrix is triangular, so its determinant is a single product.`,
  readOff: [
    'Each row with a pivot gives that column’s unknown: its right side, minus the multiples of any free unknowns.',
  ],
  seeRow: ['A row is zero before the bar, but not behind it.'],
  factorRule: [
    'A swap changes the sign of the factor. Multiplying a row by a number divides the factor by it.',
  ],

  before: 'Before the step',
  after: 'After the step',
  sameStep: (held: number, all: number): string =>
    `The ${held} shaded cells are the table’s. The other ${all - held} are columns of the identity, which its labels stand for.`,
  sameStepOfDeterminant:
    'The shaded cells are the smaller table. Expanding along the cleared column leaves only them.',
  otherSigns: 'Stiefel’s table negates each cell whose two labels have the same letter.',

  choose: 'Or choose a row operation',
  kind: 'Kind of operation',
  kinds: { add: 'Add', multiply: 'Multiply', swap: 'Swap' },
  changedRow: 'Row to change',
  otherRow: 'Other row',
  factor: 'Factor',
  apply: 'Apply',
  assisted: 'Do the arithmetic for me',

  echelonName: 'The reduced row echelon form',
  pivotColumns: (columns: readonly number[]): Phrase =>
    phrase`The leading 1${columns.length === 1 ? ' stands in column' : 's stand in columns'} ${listed(columns.map(number), 'and')}.`,
  otherColumns: [
    'The echelon form has its pivots as far left as they can be, so it needs other columns than these. Exchanging one x for another leads there.',
  ],
  holdsIf: (cases: Condition[]): Phrase =>
    phrase`The pivots assume ${listed(cases.map(fails), 'and')}. For the other values, put them in and reduce again.`,
  exactRank: (rank: number): Phrase => phrase`In exact arithmetic the rank is ${rank}.`,
};
