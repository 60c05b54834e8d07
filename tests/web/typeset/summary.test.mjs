import { expect, test } from 'vitest';
import { handoutOf } from '../../../web/export/handout.ts';
import { handoutInText } from '../../../web/export/text.ts';
import { equation } from '../../../web/formula/explanations.ts';
import { toLatex } from '../../../web/formula/latex.ts';
import { toPlain } from '../../../web/formula/plain.ts';
import { cellFormula } from '../../../web/formula/shown.ts';
import { defaultProblem } from '../../../web/state/problem.ts';
import { pw } from '../support.mjs';

function told(matrix, settings = {}) {
  const problem = { ...defaultProblem, ...settings };
  return handoutInText(handoutOf(problem, pw.steps(matrix, { ...problem, finish: 'first' })));
}

const solve = { operation: 'solve' };

test.each([
  ['k,1,1;1,k,1;1,1,k', {}, 'assumes k ≠ 0'],
  ['k,1,1;1,k,1;1,1,k', {}, 'A is singular exactly when k = 1 or k = −2,'],
  ['2-λ,1,0;1,2-λ,1;0,1,2-λ', {}, 'when λ = 2, λ = 2 − √2 or λ = 2 + √2,'],
  ['1/k,1;1,k+1', {}, 'An entry has no value when k = 0.'],
  ['2,13;13,2', { numbers: 'mod26' }, 'A^(−1) is 23 times this table'],
  ['2,1;4,3', { numbers: 'mod26' }, 'gcd (2, 26) = 2 is not 1'],
  ['1,2,0,-1,4;2,4,1,0,9', solve, 'x1 = 4 − 2·x2 + x4\nx3 = 1 − 2·x4'],
  ['1,2,3;2,4,7', solve, 'There is no solution: row y2 asks that 0 equal 1.'],
  ['1,2,3;2,4,k', solve, 'There can be one only when k = 6.'],
  ['k,1,1;1,k,1', solve, 'The pivots assume k ≠ 1 and k ≠ −1.'],
  ['k,1,1;1,k,1', { ...solve, derivations: true }, 'k ≠ 1 and k ≠ −1:'],
  [
    '1,1/3;3,1',
    { numbers: 'digits3', pivots: [[1, 1]] },
    'row y2, column x2 is only rounding residue',
  ],
  ['1,1/3;3,1', { numbers: 'digits3', pivots: [[1, 1]] }, 'In exact arithmetic A is singular'],
  ['1,1;1,1.0001', { numbers: 'digits3' }, 'wiped out a true pivot in row y2, column x2'],
  ['1,1;1,1.0001', { numbers: 'digits3' }, 'In exact arithmetic A has an inverse.'],
  ['1/3', { numbers: 'digits3', operation: 'determinant' }, 'det A ≈ 0.333'],
])('%s with %j says “%s”', (matrix, settings, sentence) => {
  expect(told(matrix, settings)).toContain(sentence);
});

test('a rounded zero is not called singular', () => {
  expect(told('1,1;1,1.0001', { numbers: 'digits3' })).not.toMatch(
    /so A is singular|is singular and/,
  );
});

test('b counts with − in a y row and with + in an x row', () => {
  const table = pw.steps('2,4,6;1,3,5', { ...solve, pivots: [[1, 1]] }).tables[1];
  expect(toPlain(equation(table, 0))).toBe('x1 = 1/2·y1 − 2·x2 + 3');
  expect(toPlain(equation(table, 1))).toBe('y2 = 1/2·y1 + x2 − 2');
});

test.each([
  ['≈1', 2, '1.0\\underline{0}'],
  ['≈123', 1, '1\\underline{23}'],
  ['≈12.5', 2, '12.\\underline{5}'],
  ['≈-0.00125', 1, '0.001\\underline{25}'],
  ['≈0', 0, '\\underline{0}'],
  ['≈1e-30', 1, '1.\\underline{0} \\times 10^{-30}'],
])('%s with %i right digits marks the rest', (text, right, ending) => {
  expect(
    toLatex(cellFormula({ cells: [[text]], rightDigits: [[right]] }, 0, 0)).slice(-ending.length),
  ).toBe(ending);
});
