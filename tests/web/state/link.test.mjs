import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLink, writeLink } from '../../../web/state/link.ts';
import { defaultProblem } from '../../../web/state/problem.ts';
import { pw, seeded } from '../support.mjs';

const text = fc.oneof(
  fc.string({ unit: 'grapheme', maxLength: 6 }),
  fc.string({ maxLength: 6 }),
  fc.integer().map(String),
);
const cells = fc
  .tuple(fc.integer({ min: 1, max: 20 }), fc.integer({ min: 1, max: 21 }))
  .chain(([m, n]) =>
    fc.array(fc.array(text, { minLength: n, maxLength: n }), { minLength: m, maxLength: m }),
  );
const index = fc.integer({ min: 1, max: 20 });
const problems = fc
  .record({
    operation: fc.constantFrom('inverse', 'determinant'),
    matrix: fc.oneof(cells, fc.string({ unit: 'grapheme' })),
    pivots: fc.array(fc.tuple(index, index)),
    rule: fc.constantFrom('simplest', 'partial'),
    decimals: fc.boolean(),
    notation: fc.constantFrom('dictionary', 'stiefel', 'gauss-jordan'),
    moves: fc.array(fc.constantFrom('1,2', 'R1<->R2', 'R2->R2+(-1/2)*R1', '-2[1,k+1|0,3]')),
  })
  .map((changes) => ({ ...defaultProblem, ...changes }));

const long = {
  ...defaultProblem,
  matrix: Array.from({ length: 20 }, (_, i) => Array.from({ length: 20 }, (_, j) => `${i * j}/7`)),
};

test('any problem comes back from its link', () => {
  fc.assert(
    fc.property(problems, (problem) => {
      expect(readLink(writeLink(problem))).toEqual({ problem, warnings: [] });
    }),
    seeded(),
  );
});

test('a link has nothing that chat, e-mail or Markdown would change', () => {
  fc.assert(
    fc.property(problems, (problem) => {
      expect(writeLink(problem)).toMatch(/^[A-Za-z0-9=&%./,;+-]*[A-Za-z0-9]$/);
    }),
    seeded(),
  );
});

test('no fragment makes the reader throw', () => {
  const piece = fc.constantFrom(
    'm=',
    'z=',
    'text=',
    'pivots=',
    '&',
    '%',
    '%E2',
    ',',
    ';',
    '1',
    'H4sI',
    '=',
    'v=',
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => {
      expect(readLink(pieces.join('')).problem.matrix).toBeDefined();
    }),
    seeded(500),
  );
});

test('the documented link is the one that is written', () => {
  const link = 'op=inverse&m=2,5,3,2;4,10,1,7;1,5,2,1;2,1,2,1&pivots=1,1;2,3';
  expect(
    writeLink({
      ...defaultProblem,
      pivots: [
        [1, 1],
        [2, 3],
      ],
    }),
  ).toBe(link);
});

test.each([
  'm=1+1,2;3,4&utm=x',
  'm=2%2C2%3B3%2C4',
  'm=2%202;3%204',
  'op=inverse&amp;m=(1+1),2;3,4',
  'm=2,2;3,4;',
])('the hand-written %s opens', (link) => {
  const { problem, warnings } = readLink(`#${link}`);
  expect(warnings).toEqual([]);
  expect(pw.parse(problem.matrix).rows).toEqual([
    ['2', '2'],
    ['3', '4'],
  ]);
});

test('a damaged link keeps what can be read', () => {
  const { problem, warnings } = readLink('op=invers&m=1,2;3&pivots=1,2;2');
  expect(problem).toMatchObject({
    matrix: [
      ['1', '2'],
      ['3', ''],
    ],
    pivots: [[1, 2]],
  });
  expect(warnings).toEqual([
    expect.stringContaining('“invers”'),
    expect.stringContaining('Pivot 2'),
    expect.stringContaining('Row 2'),
  ]);
});

test('a broken escape is not read as a percentage', () => {
  const { problem, warnings } = readLink('m=1,2;3,4%');
  expect(warnings).toHaveLength(1);
  expect(pw.review(problem.matrix).faults).toMatchObject([{ row: 2, column: 2 }]);
});

test('a long link is compressed, and any damage to it is noticed', () => {
  const link = writeLink(long);
  expect(link).toMatch(/^z=/);
  for (let k = 20; k < link.length - 4; k += 37) {
    expect(readLink(link.slice(0, k)).warnings).not.toEqual([]);
    const changed = readLink(link.slice(0, k) + (link[k] === 'A' ? 'B' : 'A') + link.slice(k + 1));
    if (changed.warnings.length === 0) expect(changed.problem).toEqual(long);
  }
  expect(readLink(link.slice(0, -60)).problem.matrix[0]).toEqual(long.matrix[0]);
});

test('a link that unpacks beyond the limit is refused', () => {
  const packed = gzipSync(Buffer.alloc(100_000_001, '1')).toString('base64').replaceAll('+', '-');
  expect(readLink(`z=${packed}`)).toEqual({
    problem: defaultProblem,
    warnings: [expect.stringContaining('100 MB')],
  });
});
