import { label, type Phrase, phrase } from '../formula/formula.js';
import type { Operation } from '../records/calculation.js';

const [x, y, d] = [label('x'), label('y'), label('d')];

export interface OperationWords {
  name: string;
  /** Of a working that has no title of its own. */
  title: string;
  /** What the tables are for. It stands beside the first. */
  goal: Phrase;
  /** Which entries are pivots, from the second table on. */
  invitation: Phrase;
  /** What an exercise asks. */
  task: string;
  /** What a quiz takes as an answer. */
  whatToType: string;
}

export const operationWords: Record<Operation, OperationWords> = {
  determinant: {
    name: 'Determinant',
    title: 'A determinant, by reducing the order',
    goal: phrase`Each pivot is multiplied into ${d}, and its row and column are then deleted. When nothing is left, ${d} is the determinant.`,
    invitation: phrase`Now the next pivot: any entry but zero.`,
    task: 'Find the determinant of A by reducing the order.',
    whatToType: 'Type the exact value, as a whole number or a fraction a/b in lowest terms.',
  },
  inverse: {
    name: 'Inverse',
    title: 'An inverse, by exchange in a dictionary',
    goal: phrase`Each row is an equation that gives a ${y} from the ${x}’s. A pivot solves one of them for an ${x}, so this ${x} and that ${y} change places. Once all have, the table holds the inverse.`,
    invitation: phrase`Now a pivot in a ${y} row and an ${x} column.`,
    task: 'Find the inverse of A by exchange, or show that there is none.',
    whatToType:
      'Type exact values, as whole numbers or fractions a/b in lowest terms; if there is no inverse, type “none” in every box.',
  },
  solve: {
    name: 'Solve',
    title: 'A linear system, by exchange in a dictionary',
    goal: phrase`Each row is one equation, with its right side in column ${label('b')}. A pivot solves one of them for an ${x}, and puts that into the others. ${y} stands for left side minus right side, and is 0 in a solution.`,
    invitation: phrase`Now a pivot in a ${y} row and an ${x} column.`,
    task: 'Solve A·x = b by exchange. The last column is b.',
    whatToType:
      'Type exact values, as whole numbers or fractions a/b in lowest terms; for no solution type “none” in every box, and for infinitely many type “many”.',
  },
};
