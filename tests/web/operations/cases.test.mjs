import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transposed } from '../students/fractions.mjs';
import { pw, refusal, seeded } from '../support.mjs';
import { image, mixings, rankOf, withRowsMixed } from './scrambled.mjs';

const at = (rows, values) =>
  rows.length > 0 && rows[0].length > 0
    ? pw.parse(
        rows.map((row) => row.map((text) => text.replace(/[abk]/g, (name) => `(${values[name]})`))),
      ).rows
    : rows;

function caseAt(cases, values) {
  const zeros = (texts) => at([texts], values)[0].map((text) => text === '0');
  const holding = cases.filter(
    ({ zero, nonzero }) => zeros(zero).every(Boolean) && !zeros(nonzero).some(Boolean),
  );
  expect(holding).toHaveLength(1);
  return holding[0];
}

const outline = (input, operation = 'solve') =>
  pw
    .cases(input, { operation })
    .map(({ zero, status, rank, solution }) =>
      [
        zero.join(),
        status === 'answered' ? rank : status,
        ...(solution === null ? ['none'] : []),
      ].join(' '),
    );

test('a student’s three lines', () => {
  expect(pw.cases('k 1 1 1; 1 k 1 1; 1 1 k 1', { operation: 'solve' })).toMatchObject([
    { zero: ['k-1'], nonzero: [], rank: 1, solution: ['1', '0', '0'] },
    { zero: ['k+2'], nonzero: [], rank: 2, solution: null },
    { zero: [], nonzero: ['k-1', 'k+2'], rank: 3, solution: Array(3).fill('1/(k+2)') },
  ]);
});

test.each([
  ['values with one answer are one case', 'k 2 1; 2 k 3', ['k^2-4 1 none', ' 2']],
  ['complex values', 'k^2+1 k', ['k^2+1 0 none', ' 1']],
  ['the roots of a cubic', 'k^3-2 k^3-2', ['k^3-2 0', ' 1']],
  ['roots of one factor that differ', '(k^3-2)*(k^3-3) k^3-2', ['k^3-2 0', 'k^3-3 0 none', ' 1']],
  ['pivots that are never zero together', 'k k-1 1', [' 1']],
  ['a divisor that cancels', 'a/a 1', ['a undefined', ' 1']],
  ['an equation that is not linear in any parameter', 'a^2+b^2-1 1', ['a^2+b^2-1 open', ' 1']],
  ['a difference of squares', 'a^2-b^2 1', ['a-b 0 none', 'a+b 0 none', ' 1']],
  ['a cosine', 'cos(t) 1', ['cos(t) 0 none', ' 1']],
  ['no parameter', '1 2 3', [' 1']],
])('%s', (_, input, wanted) => {
  expect(outline(input).toSorted()).toEqual(wanted.toSorted());
});

test('a pivot’s zero that does not matter is no case and no assumption', () => {
  const system = '2 1 3 1; m 3m 8 3; 2n 8 6n 5';
  expect(pw.cases(system).at(-1).nonzero).toEqual(['3*m*n+6*m+4*n-32']);
  expect(pw.solve(system).assumptions).toEqual([{ left: '3*m*n+6*m+4*n-32', right: '0' }]);
  expect(outline('k; k-1', 'rref')).toEqual([' 1']);
  expect(outline('cos(t) -r*sin(t); sin(t) r*cos(t)', 'inverse')).toEqual(['r 1', ' 2']);
});

test('a condition survives cancelling', () => {
  const matrix = '(a^2-1)/(a-1) 0; 0 a/a';
  const { invertibility } = pw.outcome(matrix);
  expect(invertibility).toEqual(pw.steps(matrix, { finish: 'first' }).outcome.invertibility);
  expect(invertibility.undefinedWhen.map(({ right }) => right)).toEqual(['1', '0']);
  expect(pw.solve('a/a 1').assumptions).toEqual([{ left: 'a', right: '0' }]);
  expect(pw.review(matrix).rows[1][1]).toBe('a/a');
});

test('a determinant has no cases, and nor has a modulus', () => {
  expect(refusal(() => pw.cases('k 1', { numbers: 'mod2' })).code).toBe('argument');
  expect(refusal(() => pw.cases('k', { operation: 'determinant' })).code).toBe('argument');
});

test('planted special values are found again, and no others', () => {
  const plus = (a, multiple, b) => `${a}+(${multiple})*(${b})`;
  const values = fc.uniqueArray(fc.integer({ min: -5, max: 5 }), { minLength: 1, maxLength: 3 });
  fc.assert(
    fc.property(
      values,
      mixings,
      mixings,
      fc.constantFrom('inverse', 'rref'),
      (special, ofRows, ofColumns, operation) => {
        const diagonal = ['1', ...special.map((value) => `k-(${value})`)];
        const rows = diagonal.map((entry, i) => diagonal.map((_, j) => (i === j ? entry : '0')));
        const matrix = transposed(
          withRowsMixed(
            transposed(withRowsMixed(rows, ofRows.slice(0, 6), plus)),
            ofColumns.slice(0, 6),
            plus,
          ),
        );
        const cases = pw.cases(matrix, { operation });
        expect(cases.length).toBeLessThanOrEqual(special.length + 1);
        for (let k = -6; k <= 6; k++)
          expect(caseAt(cases, { k }).rank).toBe(diagonal.length - Number(special.includes(k)));
      },
    ),
    seeded(60),
  );
});

test.each([
  ['one parameter', ['k', 'k-1', 'k+1', '2*k', 'k^2', '1-k^2'], [-1, 0, 1, 2].map((k) => ({ k }))],
  [
    'two parameters',
    ['a', 'b', 'a-1', 'a+b', 'a*b', 'b+1'],
    [-1, 0, 1, 2].flatMap((a) => [-1, 0, 1].map((b) => ({ a, b }))),
  ],
])('with %s, the one case that holds at a point tells the truth', (_, entries, points) => {
  const entry = fc.constantFrom('0', '1', '1', '-1', '2', ...entries);
  const matrices = fc.integer({ min: 2, max: 4 }).chain((width) =>
    fc.array(fc.array(entry, { minLength: width, maxLength: width }), {
      minLength: 1,
      maxLength: 3,
    }),
  );
  fc.assert(
    fc.property(matrices, (matrix) => {
      const [ofSystem, ofForm] = ['solve', 'rref'].map((operation) =>
        pw.cases(matrix, { operation }),
      );
      for (const point of points) {
        const numbers = at(matrix, point);
        const [system, form] = [caseAt(ofSystem, point), caseAt(ofForm, point)];
        if (form.status === 'answered') {
          expect(at(form.rref, point)).toEqual(pw.rref(numbers).rref);
          expect(rankOf(at(form.leftNullSpace, point))).toBe(matrix.length - form.rank);
        }
        if (system.status === 'open') continue;
        const rank = rankOf(numbers.map((row) => row.slice(0, -1)));
        expect([system.rank, system.solution !== null]).toEqual([rank, rank === rankOf(numbers)]);
        const directions = at(system.nullSpace, point);
        for (const vector of directions)
          expect(image(numbers, vector)).toEqual(numbers.map(() => '0'));
        if (!system.solution) continue;
        expect(image(numbers, at([system.solution], point)[0])).toEqual(
          numbers.map((row) => row.at(-1)),
        );
        expect(rankOf(directions)).toBe(matrix[0].length - 1 - rank);
      }
      if (points[0].k !== undefined)
        expect([...ofSystem, ...ofForm].every(({ status }) => status === 'answered')).toBe(true);
    }),
    seeded(100),
  );
});
