import { determinantOfA, inverseOfA, matrixA } from '../formula/explanations.js';
import {
  type Formula,
  label,
  number,
  type Phrase,
  phrase,
  row,
  symbol,
} from '../formula/formula.js';
import type { CellRule } from '../records/calculation.js';

const [x, y, d] = [label('x'), label('y'), label('d')];

export const workingWords = {
  title: (step: number): string => (step === 0 ? 'Start' : `After pivot ${step}`),
  choose: (step: number): string => (step === 0 ? 'choose a pivot' : 'choose the next pivot'),
  tableName: (step: number): string =>
    step === 0 ? 'Starting table' : `Table after pivot ${step}`,
  pivotButton: (value: string, rowLabel: string, column: string): string =>
    `Pivot on ${value}, row ${rowLabel}, column ${column}`,
  isPivot: '(the pivot)',

  firstInvitation: 'Click or tap any outlined entry. Every choice leads to the same answer.',
  roundedInvitation:
    'Click or tap any outlined entry. Under rounding, the choice changes the answer.',
  modularInvitation: 'Click or tap any outlined entry: it shares no factor with the modulus.',
  exchanged: (pivot: Formula, enters: Formula, leaves: Formula): Phrase =>
    phrase`Pivot ${pivot}: ${enters} enters the basis, ${leaves} leaves.`,
  reduced: (pivot: Formula, r: number, c: number): Phrase =>
    phrase`Pivot ${pivot}, in row ${r} and column ${c} of this table.`,
  changePivot: 'Change this pivot',
  equations: 'Read as equations',
  basis: 'Basis (the rows)',
  nonBasis: 'Non-basis (the columns)',
  nothingLeft: 'Nothing is left',
  allExchanged: phrase`Every ${y} has changed places with an ${x}.`,
  zeroRow: (name: Formula): Phrase =>
    phrase`Row ${name} is zero in every ${x} column, so ${matrixA} is singular.`,
  findRank: 'Go on to find its rank.',
  noPivotLeft: 'No legal pivot is left.',

  pointHint: 'Point at or tap a cell to see where it comes from.',
  tapToExplain: 'Tap explains, without pivoting',
  source: (rowLabel: Formula, column: Formula): Phrase =>
    phrase`Where row ${rowLabel}, column ${column} comes from`,
  given: (i: number, j: number): Phrase => phrase`The entry in row ${i}, column ${j} of ${matrixA}`,
  cellRules: {
    pivot: 'The pivot becomes 1 ÷ pivot.',
    pivotRow: 'Pivot row: old ÷ pivot.',
    pivotColumn: 'Pivot column: − old ÷ pivot.',
    rest: 'Old − (pivot column · pivot row) ÷ pivot.',
    roundedRest: 'Old + pivot row · (− pivot column ÷ pivot), rounding after each operation.',
    moved: 'A cell keeps its two labels. Find them in the last table.',
  } satisfies Record<CellRule, string>,
  notAPivot: 'Not a pivot.',
  earlierTable: 'This table already has its pivot. Use “Change this pivot” to choose another.',

  reorderTitle: 'Put the labels in order',
  reorder: phrase`Sort the rows by their ${x} labels and the columns by their ${y} labels. Only now is the table ${inverseOfA}.`,
  alreadyInOrder: phrase`The labels happen to be in order already, so the last table is ${inverseOfA} as it stands.`,
  movedFrom: (i: number, j: number): Phrase =>
    phrase`Moved from row ${i}, column ${j} of the last table`,
  checkTitle: 'Check',
  check: phrase`${row(matrixA, '·', inverseOfA)}, multiplied out entry by entry, is the identity matrix ${symbol('I')}. Its first entry:`,
  productOf: (i: number, j: number): Phrase =>
    phrase`Row ${i} of ${matrixA} times column ${j} of ${inverseOfA}`,
  determinantFound: phrase`No row is left, so ${row(determinantOfA, '=', d)}.`,

  result: 'Result',
  copyResult: 'Copy result',
  inverseName: 'The inverse of A',
  solutionName: 'The solution',
  exactResult: 'The exact result',
  singular: (rank: number): Phrase =>
    phrase`${matrixA} is singular and has no inverse: its rank is ${rank}, and ${row(determinantOfA, '=', number(0))}.`,
  dependence: phrase`Its rows ${symbol('R', 'i')} depend on each other:`,
  nullVector: phrase`${row(matrixA, '·', symbol('v'), '=', number(0))} for this null vector:`,
  resultAlone: 'Tables go up to order 20. For this matrix the result is given alone.',
  announce: (step: number, legal: number): string =>
    `${step === 0 ? 'Starting table' : `Table after pivot ${step}`}: ${legal} legal ${legal === 1 ? 'pivot' : 'pivots'}.`,
  announceResult: 'Finished. The result is ready.',
};
