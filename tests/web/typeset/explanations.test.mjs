import fc from 'fast-check';
import { expect, test } from 'vitest';
import { determinantStep, equation } from '../../../web/formula/explanations.ts';
import { toPlain } from '../../../web/formula/plain.ts';
import { cardsOf } from '../../../web/typeset/cards.ts';
import { pw, seeded } from '../support.mjs';

const paper = '2 5 3 2; 4 10 1 7; 1 5 2 1; 2 1 2 1';
const pivots = [
  [1, 1],
  [2, 3],
];

test('rows read as the equations of the method', () => {
  const table = pw.steps(paper, { pivots }).tables[1];
  expect(toPlain(equation(table, 0))).toBe('x1 = 1/2·y1 − 5/2·x2 − 3/2·x3 − x4');
  expect(toPlain(equation(table, 1))).toBe('y2 = 2·y1 − 5·x3 + 3·x4');
});

test('Stiefel’s rows read as the same equations, just as they stand', () => {
  const equations = (notation) =>
    pw
      .steps(paper, { operation: 'solve', pivots, notation })
      .tables.flatMap((table) => table.rows.map((_, i) => toPlain(equation(table, i))));
  expect(equations('stiefel')).toEqual(equations('dictionary'));
});

test('d shows its sign factor and its pivot', () => {
  const [, before, table] = pw.steps(paper, { pivots, operation: 'determinant' }).tables;
  expect(toPlain(determinantStep(before, table.pivot, table))).toBe(
    'd = 2 · (−1)^(1 + 2) · (−5) = 10',
  );
});

test('a formula with a rounded value does not claim equality', () => {
  const [, card] = cardsOf(
    pw.steps('3 1; 1 1', { pivots: [[1, 1]], decimals: true, derivations: true }),
    {
      operation: 'inverse',
      numbers: 'exact',
    },
  );
  expect(toPlain(card.origin([1, 1]).formula)).toBe('1 ÷ 3 ≈ 0.3333');
});

test('every formula that is shown is true', () => {
  const entry = fc
    .tuple(fc.integer({ min: -6, max: 6 }), fc.integer({ min: 1, max: 3 }))
    .map((parts) => parts.join('/'));
  const three = (item) => fc.array(item, { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(
      three(three(entry)),
      fc.constantFrom('inverse', 'determinant', 'solve', 'rref'),
      fc.constantFrom('dictionary', 'stiefel', 'gauss-jordan'),
      (matrix, operation, notation) => {
        for (const card of cardsOf(
          pw.steps(matrix, { operation, notation, finish: 'complete', derivations: true }),
          {
            operation,
            notation,
            numbers: 'exact',
          },
        )) {
          card.table.cells.forEach((cells, i) => {
            cells.forEach((cell, j) => {
              const sides = toPlain(card.origin([i + 1, j + 1]).formula).split('=');
              expect(pw.parse([sides]).rows[0]).toEqual(sides.map(() => cell));
            });
          });
        }
      },
    ),
    seeded(150),
  );
});
