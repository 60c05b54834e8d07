import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pw, seeded } from '../support.mjs';

test('2x = 4 modulo 26 has the solutions 2 and 15', () => {
  expect(pw.solve('2 4', { numbers: 'mod26' })).toMatchObject({
    solution: ['2'],
    nullSpace: [['13']],
    count: '2',
  });
  expect(pw.solve('2 3', { numbers: 'mod26' })).toMatchObject({ solution: null, count: '0' });
});

test('a system modulo a composite number has the solutions that trying all values finds', () => {
  const systems = fc
    .tuple(fc.constantFrom(4, 6, 8, 9, 12), fc.integer({ min: 1, max: 3 }))
    .chain(([modulus, unknowns]) =>
      fc.tuple(
        fc.constant(modulus),
        fc.array(
          fc.array(fc.constantFrom(0, 1, 2, 2, 3, 4, 6, 6), {
            minLength: unknowns + 1,
            maxLength: unknowns + 1,
          }),
          { minLength: 1, maxLength: 3 },
        ),
      ),
    );
  fc.assert(
    fc.property(systems, ([modulus, rows]) => {
      const values = Array.from({ length: modulus }, (_, k) => k);
      const all = rows[0]
        .slice(1)
        .reduce(
          (points) => points.flatMap((point) => values.map((value) => [...point, value])),
          [[]],
        );
      const tried = all.filter((x) =>
        rows.every(
          (row) => x.reduce((sum, value, j) => sum + row[j] * value, -row.at(-1)) % modulus === 0,
        ),
      );
      const { solution, nullSpace, count } = pw.solve(rows, { numbers: `mod${modulus}` });
      const generated = nullSpace.reduce(
        (points, vector) =>
          points.flatMap((point) =>
            values.map((k) => point.map((value, j) => (value + k * vector[j]) % modulus)),
          ),
        solution ? [solution.map(Number)] : [],
      );
      expect(new Set(generated.map(String))).toEqual(new Set(tried.map(String)));
      expect(count).toBe(String(tried.length));
    }),
    seeded(300),
  );
});
