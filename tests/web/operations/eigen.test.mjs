import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pw, refusal, seeded } from '../support.mjs';
import { image, mixings, rankOf, similarTo } from './scrambled.mjs';

function blockDiagonal(blocks) {
  const order = blocks.flat().length;
  let offset = 0;
  return blocks.flatMap((block) => {
    const before = offset;
    offset += block.length;
    return block.map((row) => [...Array(before).fill(0), ...row, ...Array(order - offset).fill(0)]);
  });
}

const square = (order, entry) =>
  Array.from({ length: order }, (_, i) => Array.from({ length: order }, (_, j) => entry(i, j)));
const jordanBlock = ([value, size]) =>
  square(size, (i, j) => (i === j ? value : Number(j === i + 1)));
/** Its eigenvalues are the cube roots of `value`. */
const cubeRoots = (value) => [
  [0, 1, 0],
  [0, 0, 1],
  [value, 0, 0],
];

test('a planted Jordan structure is found again', () => {
  const blocks = fc.array(fc.tuple(fc.integer({ min: -2, max: 2 }), fc.constantFrom(1, 1, 2, 3)), {
    minLength: 1,
    maxLength: 4,
  });
  fc.assert(
    fc.property(blocks, mixings, (planted, operations) => {
      const matrix = similarTo(blockDiagonal(planted.map(jordanBlock)), operations);
      const { eigenvalues, diagonalisable, p } = pw.eigen(matrix);
      expect(eigenvalues.map(({ value }) => Number(value))).toEqual(
        [...new Set(planted.map(([value]) => value))].sort((a, b) => a - b),
      );
      for (const { value, multiplicity, vectors } of eigenvalues) {
        const sizes = planted.filter(([own]) => own === Number(value)).map(([, size]) => size);
        expect([multiplicity, vectors.length, rankOf(vectors)]).toEqual([
          sizes.reduce((a, b) => a + b),
          sizes.length,
          sizes.length,
        ]);
        for (const vector of vectors)
          expect(image(matrix, vector)).toEqual(
            vector.map((entry) => String(BigInt(entry) * BigInt(value))),
          );
      }
      expect(diagonalisable).toBe(planted.every(([, size]) => size === 1));
      expect(p ? rankOf(p) : 0).toBe(diagonalisable ? matrix.length : 0);
    }),
    seeded(100),
  );
});

test('roots of quadratic factors are exact', () => {
  expect(pw.eigen('0 1; i 0').eigenvalues[1].value).toBe('sqrt(2)/2+sqrt(2)*i/2');
  expect(pw.eigen('1 2; 3 4')).toMatchObject({
    polynomial: 'λ^2-5*λ-2',
    eigenvalues: [
      { value: '5/2-sqrt(33)/2', vectors: [['-3-sqrt(33)', '6']] },
      { value: '5/2+sqrt(33)/2' },
    ],
  });
  expect(
    pw.eigen('0 -1; 1 0').eigenvalues.map(({ value, approximate }) => [value, approximate]),
  ).toEqual([
    ['-i', [0, -1]],
    ['i', [0, 1]],
  ]);
  expect(
    pw.eigen([
      [0, 1],
      ['1000000016000000063', 0],
    ]).eigenvalues[1].value,
  ).toBe('sqrt(1000000016000000063)');
});

test('other roots have exact multiplicities and dimensions', () => {
  const coupled = blockDiagonal([cubeRoots(3), cubeRoots(3)]).map((row, i) =>
    i < 3 ? row.with(i + 3, 1) : row,
  );
  fc.assert(
    fc.property(mixings, (operations) => {
      const matrix = similarTo(
        blockDiagonal([cubeRoots(2), cubeRoots(2), coupled, cubeRoots(5)]),
        operations,
      );
      const { eigenvalues, diagonalisable } = pw.eigen(matrix);
      const real = eigenvalues.filter(({ approximate }) => approximate[1] === 0);
      expect([eigenvalues.length, diagonalisable]).toEqual([9, false]);
      expect(
        real.map(({ value, decimal, multiplicity, vectors }) => [
          value,
          decimal,
          multiplicity,
          vectors.length,
        ]),
      ).toEqual([
        [null, '1.259921050', 2, 2],
        [null, '1.442249570', 2, 1],
        [null, '1.709975947', 1, 1],
      ]);
      for (const { approximate, vectors } of real) {
        for (const vector of vectors.map((one) => one.map(Number))) {
          const size = Math.max(...vector.map(Math.abs)) * Math.max(...matrix.flat().map(Math.abs));
          for (const [i, row] of matrix.entries())
            expect(
              Math.abs(
                row.reduce((sum, entry, j) => sum + entry * vector[j], -approximate[0] * vector[i]),
              ),
            ).toBeLessThan(1e-8 * size);
        }
      }
    }),
    seeded(10),
  );
});

test('every digit is right at order 20, for roots that are close together or far apart', () => {
  const path = pw.eigen(square(20, (i, j) => Number(Math.abs(i - j) === 1))).eigenvalues;
  for (const [k, { decimal }] of path.entries())
    expect(decimal).toBe((2 * Math.cos(((20 - k) * Math.PI) / 21)).toPrecision(10));
  const hilbert = pw.eigen(square(12, (i, j) => `1/${i + j + 1}`)).eigenvalues;
  expect([hilbert[0].decimal, hilbert[11].decimal]).toEqual(['1.047946398e-16', '1.795372060']);
}, 30_000);

test.each([
  ['k 1; 1 1', {}, /Row 1, column 1.*no parameter/],
  ['1 2; 3 4', { numbers: 'mod7' }, /exact numbers only/],
  ['1 2 3; 4 5 6', {}, /square/],
  [square(21, () => 1), {}, /up to order 20/],
])('what is not supported is refused by name', (input, options, message) => {
  expect(refusal(() => pw.eigen(input, options)).message).toMatch(message);
});
