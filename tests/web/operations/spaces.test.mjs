import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transposed } from '../students/fractions.mjs';
import { pw, seeded } from '../support.mjs';
import { image, mixings, rankOf, withRowsMixed } from './scrambled.mjs';

const planted = fc
  .tuple(
    fc.integer({ min: 1, max: 6 }),
    fc.integer({ min: 1, max: 6 }),
    fc.nat(6),
    mixings,
    mixings,
  )
  .map(([height, width, most, ofRows, ofColumns]) => {
    const rank = Math.min(most, height, width);
    const diagonal = Array.from({ length: height }, (_, i) =>
      Array.from({ length: width }, (_, j) => (i === j && i < rank ? i + 1 : 0)),
    );
    return {
      rank,
      matrix: transposed(withRowsMixed(transposed(withRowsMixed(diagonal, ofRows)), ofColumns)),
    };
  });

test('a planted rank is found again, with a basis of each space', () => {
  fc.assert(
    fc.property(planted, ({ rank, matrix }) => {
      const found = pw.rref(matrix);
      expect(found.rank).toBe(rank);
      for (const [rows, span, kernel] of [
        [matrix, found.rowSpace, found.nullSpace],
        [transposed(matrix), found.columnSpace, found.leftNullSpace],
      ]) {
        const nullity = rows[0].length - rank;
        expect([span.length, rankOf(span), rankOf([...span, ...rows])]).toEqual([rank, rank, rank]);
        expect([kernel.length, rankOf(kernel)]).toEqual([nullity, nullity]);
        for (const vector of kernel) expect(image(rows, vector)).toEqual(rows.map(() => '0'));
      }
    }),
    seeded(),
  );
});

test.each(['dictionary', 'stiefel', 'gauss-jordan'])(
  'further exchanges lead to the echelon form’s columns in %s',
  (notation) => {
    let withFurther = 0;
    fc.assert(
      fc.property(planted, ({ matrix }) => {
        const { tables, further, result } = pw.steps(matrix, {
          operation: 'rref',
          finish: 'complete',
          derivations: true,
          notation,
        });
        const last = further?.at(-1) ?? tables.at(-1);
        withFurther += Number(Boolean(further));
        expect(result.rref).toEqual(pw.rref(matrix).rref);
        const rows = result.pivotColumns.map((j) => last.cells[last.rows.indexOf(`x${j}`)]);
        const free = last.columns.flatMap((name, j) =>
          name[0] === 'x' && !last.rows.includes(name) ? [j] : [],
        );
        const sign = notation === 'stiefel' ? '-1' : '1';
        for (const [i, row] of rows.entries())
          expect(free.map((j) => image([[row[j]]], [sign])[0])).toEqual(
            free.map((j) => result.rref[i][last.columns[j].slice(1) - 1]),
          );
      }),
      seeded(100),
    );
    expect(withFurther).toBeGreaterThan(10);
  },
);

test('the spaces are found in other number systems, and above order 20', () => {
  expect(
    pw.rref([
      ['1', 'i'],
      ['i', '-1'],
    ]),
  ).toMatchObject({ nullSpace: [['-i', '1']], leftNullSpace: [['-i', '1']] });
  expect(pw.rref('1 2; 3 1', { numbers: 'mod5' })).toMatchObject({
    rank: 1,
    nullSpace: [['3', '1']],
  });
  const large = Array.from({ length: 25 }, (_, i) =>
    Array.from({ length: 30 }, (_, j) => i + j * j),
  );
  const { rank, nullSpace, leftNullSpace } = pw.rref(large);
  expect([rank, nullSpace.length, leftNullSpace.length]).toEqual([2, 28, 23]);
});
