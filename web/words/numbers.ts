import {
  determinantIs,
  determinantOfA,
  fails,
  holds,
  inverseOfA,
  matrixA,
} from '../formula/explanations.js';
import {
  brackets,
  commaList,
  type Formula,
  listed,
  number,
  type Phrase,
  phrase,
  row,
  symbol,
  word,
} from '../formula/formula.js';
import { value } from '../formula/value.js';
import type { Condition, Modular, Numbers } from '../records/calculation.js';
import { digitsOf } from '../records/numbers.js';

const gcdIs = (determinant: string, { modulus, gcd }: Modular): Formula =>
  row(word('gcd'), brackets(commaList([value(determinant), number(modulus)])), '=', number(gcd));

const others = (count: number): string => (count === 0 ? '' : ` The same goes for ${count} more.`);

/** A measured size, to two digits. */
export const size = (amount: number): Formula =>
  value(
    amount !== 0 && (amount < 0.001 || amount >= 1e5)
      ? amount.toExponential(1).replace('+', '')
      : String(Number(amount.toPrecision(2))),
  );

export const numberWords = {
  numbers: 'Numbers',
  kinds: {
    exact: 'Exact',
    mod: 'Modulo m',
    digits: 'Rounded decimals',
    float64: 'Computer floats',
  },
  hints: {
    exact: 'Fractions, square roots, i and parameters.',
    mod: 'A pivot must share no factor with m.',
    digits: 'As on a pocket calculator, beside the exact values.',
    float64: 'Binary float64, about 16 digits, beside the exact values.',
  },
  modulus: 'Modulus m',
  badModulus: 'The modulus is a whole number from 2 up, of at most 100 digits.',
  digits: 'Significant digits',

  notLabels: phrase`The upright ${value('x')} or ${value('y')} inside the table is a parameter. It has nothing to do with the labels.`,
  assumes: (cases: Condition[]): Phrase =>
    phrase`Dividing by this pivot assumes ${listed(cases.map(fails), 'and')}.`,
  rankAssumes: (cases: Condition[]): Phrase =>
    phrase`It is singular for all values of the parameters. The rank and the vectors assume ${listed(cases.map(fails), 'and')}.`,
  singularWhen: (cases: Condition[]): Phrase =>
    phrase`${matrixA} is singular exactly when ${listed(cases.map(holds), 'or')}, and invertible otherwise.`,
  alwaysInvertible: phrase`${matrixA} is invertible for all values of the parameters for which it is defined.`,
  undefinedWhen: (cases: Condition[]): Phrase =>
    phrase`An entry has no value when ${listed(cases.map(holds), 'or')}.`,

  modulo: (modulus: string): Phrase => phrase`All values are modulo ${modulus}.`,
  division: ['To divide by a number is to multiply by the one whose product with it is 1.'],
  stuck: (modulus: string): Phrase =>
    phrase`Every entry that is left shares a factor with ${modulus}, so no legal pivot is left. That alone does not decide whether ${matrixA} has an inverse: its determinant does.`,
  hasInverse: (determinant: string, modular: Modular): Phrase =>
    phrase`${matrixA} has an inverse because ${gcdIs(determinant, modular)}.`,
  noInverse: (determinant: string, modular: Modular): Phrase =>
    phrase`${matrixA} has no inverse modulo ${modular.modulus}: ${determinantIs(determinant)}, and ${gcdIs(determinant, modular)} is not 1.`,
  foundOtherwise: ({ modulus, wholeDeterminant = '' }: Modular): Phrase =>
    phrase`The legal pivots ran out, so the tables do not lead here. The way through is over the rationals, where ${determinantIs(wholeDeterminant)}, reducing modulo ${modulus} only at the end.`,
  overRationals: 'Work over the rationals',
  adjugateTitle: 'A way through: the adjugate',
  adjugate: ({ modulus, wholeDeterminant = '', reciprocal = '' }: Modular): Phrase[] => [
    phrase`Over the rationals every entry but 0 is a pivot. There ${determinantIs(wholeDeterminant)}, and ${row(determinantOfA, '·', inverseOfA)} is this table of whole numbers, the adjugate.`,
    phrase`Modulo ${modulus}, dividing by ${value(wholeDeterminant)} is multiplying by ${number(reciprocal)}. So ${inverseOfA} is ${number(reciprocal)} times this table.`,
  ],
  reduced: (modulus: string): Phrase => phrase`This entry of ${inverseOfA}, modulo ${modulus}`,

  rounded: (numbers: Numbers): Phrase => [
    `The entries and every single operation are rounded to ${numbers === 'float64' ? 'float64, about 16' : digitsOf(numbers)} significant digits.`,
  ],
  marks: [
    '≈ marks a cell that exact arithmetic has otherwise, with the same pivots. Wrong digits are underlined.',
  ],
  exactly: 'Exactly:',
  residue: (rowLabel: Formula, column: Formula, more: number): Phrase =>
    phrase`The entry in row ${rowLabel}, column ${column} is only rounding residue: its exact value is 0, so it is no true pivot.${others(more)}`,
  wipedOut: (rowLabel: Formula, column: Formula, more: number): Phrase =>
    phrase`Rounding has wiped out a true pivot in row ${rowLabel}, column ${column}: its exact value is not 0.${others(more)}`,
  noExactTable: [
    'That pivot was exactly 0, so exact arithmetic has no table like this one, and no digit of it means anything.',
  ],
  ranOut: (count: number): Phrase =>
    phrase`Rounded arithmetic has only zeros left after ${count} ${count === 1 ? 'pivot' : 'pivots'}, and finds no inverse. That does not prove that ${matrixA} is singular.`,
  error: (error: number): Phrase =>
    error === 0
      ? ['This result happens to equal the exact one.']
      : phrase`Against the exact result, the relative error is ${size(error)}${error >= 0.5 ? ': this answer is wrong' : ''}.`,
  exactDeterminant: (text: string): Phrase => phrase`Exactly, ${determinantIs(text)}.`,
  exactlySingular: phrase`In exact arithmetic ${matrixA} is singular: ${determinantIs('0')}, and there is no inverse.`,
  exactlyInvertible: phrase`In exact arithmetic ${matrixA} has an inverse. Rounding has lost it.`,
  check: phrase`${row(matrixA, '·', inverseOfA)}, multiplied out with the same rounding, should be close to the identity matrix ${symbol('I')}. Its first entry:`,
};
