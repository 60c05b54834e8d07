import { inverseOfA, matrixA, signFactor } from '../formula/explanations.js';
import { label, number, type Phrase, phrase, row, symbol } from '../formula/formula.js';

const [x, y, d, r, c] = [label('x'), label('y'), label('d'), symbol('r'), symbol('c')];
const sign = signFactor(r, c);

export const helpWords = {
  title: 'How it works',
  sections: (order: number): [string, Phrase][] => [
    [
      'The dictionary',
      phrase`The table stands for ${row(matrixA, '·', x, '=', y)}, and is called a dictionary. Its row labels are the basis ${symbol('B')}, and its column labels the non-basis ${symbol('N')}. A pivot solves one row’s equation for one ${x}, and puts that into the other rows. After the last pivot the table says ${row(x, '=', inverseOfA, '·', y)}.`,
    ],
    [
      'One pivot',
      phrase`The pivot becomes 1 ÷ pivot. The rest of its row is divided by the pivot. The rest of its column is divided by the pivot and changes sign. From every other entry, subtract the product of the entries in line with it in the pivot’s column and row, divided by the pivot.`,
    ],
    [
      'The determinant',
      phrase`Start with ${row(d, '=', number(1))}. For a pivot in row ${r} and column ${c} of the current table, multiply ${d} by ${sign} and by the pivot. Update the other entries as above, and delete the pivot’s row and column.`,
    ],
    [
      'Linear systems',
      phrase`Append ${label('b')} as a column that never holds a pivot, and update it like any other. At the end an ${x} row holds that unknown’s value, the ${x} columns that are left are the free unknowns, and a ${y} row with a nonzero ${label('b')} says that there is no solution.`,
    ],
    [
      'Half the writing',
      phrase`No identity matrix is appended, and no row moves. At order ${order} each table has ${order ** 2} ${order === 1 ? 'cell' : 'cells'}, where Gauss-Jordan elimination on [A | I] writes ${2 * order ** 2}.`,
    ],
  ],
  source: 'This is the classical exchange step, in the notation of',
  paper: 'Jafree and others (2014)',
  notice:
    'The journal’s editors doubt that paper’s novelty and its stability under rounding, in an',
  concern: 'Expression of Concern',
  exact: 'In exact arithmetic, every legal pivot gives the same answer.',
};
