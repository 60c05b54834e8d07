// One suite of properties, run through every number system.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { handoutOf } from '../../../web/export/handout.ts';
import { handoutInHtml } from '../../../web/export/html.ts';
import { toLatex } from '../../../web/formula/latex.ts';
import { value } from '../../../web/formula/value.ts';
import { defaultProblem } from '../../../web/state/problem.ts';
import { canonical, pw, seeded } from '../support.mjs';
import { systems } from '../systems.mjs';

const times = (a, b) =>
  a.map((row) => b[0].map((_, j) => row.map((entry, k) => `(${entry})*(${b[k][j]})`).join('+')));
const identity = (a) => a.map((_, i) => a.map((_, j) => String(Number(i === j))));

describe.each(systems)('%s', (_, numbers, entries) => {
  const isRounded = /^(digits|float)/.test(numbers);
  const options = { numbers };
  const grid = (rows, columns) =>
    fc.array(fc.array(fc.constantFrom(...entries), { minLength: columns, maxLength: columns }), {
      minLength: rows,
      maxLength: rows,
    });
  const order = fc.integer({ min: 1, max: 3 });
  const square = order.chain((n) => grid(n, n));
  const check = (...parts) => fc.assert(fc.property(...parts), seeded(60));
  const reduced = (cells) =>
    cells.map((row) => row.map((text) => pw.determinant([[text]], options)));
  /** Rounding may make a singular matrix regular, so rounded systems are held to regular ones. */
  const skipSingular = (a) => fc.pre(!isRounded || pw.determinant(a) !== '0');

  function expectSame(found, wanted) {
    if (!isRounded) {
      expect(reduced(found)).toEqual(reduced(wanted));
      return;
    }
    const others = reduced(wanted).flat();
    for (const [k, text] of reduced(found).flat().entries())
      expect(Number(text)).toBeCloseTo(Number(others[k]), 7);
  }

  test('A·A⁻¹ = I, or else A·v = 0 for a v that is not 0', () =>
    check(square, (a) => {
      skipSingular(a);
      const { inverse, nullVector } = pw.inverse(a, options);
      if (inverse) return expectSame(times(a, inverse), identity(a));
      expect(nullVector.some((text) => text !== '0')).toBe(true);
      expectSame(
        times(
          a,
          nullVector.map((text) => [text]),
        ),
        a.map(() => ['0']),
      );
    }));

  test('det(A·B) = det A · det B', () =>
    check(
      order.chain((n) => fc.tuple(grid(n, n), grid(n, n))),
      ([a, b]) => {
        const det = (matrix) => [[pw.determinant(matrix, options)]];
        expectSame(det(times(a, b)), times(det(a), det(b)));
      },
    ));

  test('any order of pivots gives the same result', () =>
    check(square, fc.infiniteStream(fc.nat()), (a, choices) => {
      skipSingular(a);
      const pivots = [];
      let working = pw.steps(a, options);
      while (!working.outcome) {
        fc.pre(!working.tables.at(-1).exact?.residues.length);
        const legal = working.legalPivots;
        pivots.push(legal[choices.next().value % legal.length]);
        working = pw.steps(a, { numbers, pivots });
      }
      const shrunk = pw.steps(a, { numbers, pivots, operation: 'determinant' });
      expectSame([[shrunk.result]], [[pw.determinant(a, options)]]);
      expectSame(working.result.inverse ?? [['0']], pw.inverse(a, options).inverse ?? [['0']]);
    }));

  test('every value parses back, also from its typeset form', () =>
    check(square, (a) => {
      const working = pw.steps(a, { numbers, finish: 'first' });
      for (const { cells } of working.tables) {
        if (!isRounded) expect(canonical(cells)).toEqual(cells);
        expect(reduced(cells)).toEqual(cells);
        expect(reduced(cells.map((row) => row.map((text) => toLatex(value(text)))))).toEqual(cells);
      }
      expect(handoutInHtml(handoutOf({ ...defaultProblem, numbers }, working))).not.toMatch(
        /undefined|NaN|<mi><\/mi>/,
      );
    }));

  test.skipIf(isRounded)('a system that has a planted solution is solved', () =>
    check(
      fc.tuple(order, order).chain(([m, n]) => fc.tuple(grid(m, n), grid(n, 1))),
      ([a, planted]) => {
        const b = times(a, planted);
        const augmented = a.map((row, i) => [...row, b[i][0]]);
        const { refused, result, outcome } = pw.steps(augmented, {
          numbers,
          operation: 'solve',
          finish: 'simplest',
          lenient: true,
        });
        expect(refused).toBeUndefined();
        const column = (vector) => vector.map((text) => [text]);
        expectSame(times(a, column(result.solution)), b);
        // Modulo a composite number, a generator need not belong to a free unknown.
        if (!outcome.solved.periods)
          expect(result.rank + result.nullSpace.length).toBe(planted.length);
        for (const vector of result.nullSpace)
          expectSame(
            times(a, column(vector)),
            a.map(() => ['0']),
          );
      },
    ),
  );
});
