// The three notations of the exchange, for every operation and in every number system.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { notations, operations } from '../../../web/records/calculation.ts';
import { canonical, pw, refusal, seeded } from '../support.mjs';
import { systems } from '../systems.mjs';

const three = '2 1 -1; -3 -1 2; -2 1 2';
const asPaper = (tables) =>
  tables
    .filter(({ cells }) => cells.length > 0)
    .map(({ cells }) => `[${cells.map((row) => row.join(', ')).join('; ')}]`)
    .join('\n\n');

describe.each(systems)('%s', (_, numbers, entries) => {
  const hasEigenvalues =
    numbers === 'exact' && !/[kλxt]/.test(String(entries).replaceAll('sqrt', ''));
  const problems = fc
    .tuple(
      fc.constantFrom(...operations.filter((name) => name !== 'eigen' || hasEigenvalues)),
      fc.integer({ min: 2, max: 3 }),
    )
    .chain(([operation, order]) => {
      const width = order + Number(operation === 'solve' || operation === 'rref');
      const row = fc.array(fc.constantFrom(...entries), { minLength: width, maxLength: width });
      return fc.record({
        operation: fc.constant(operation),
        matrix: fc.array(row, { minLength: order, maxLength: order }),
      });
    });
  const worked = (matrix, options) =>
    pw.steps(matrix, { ...options, numbers, finish: 'simplest', lenient: true });

  test('every notation takes the same pivots to the same outcome', () => {
    fc.assert(
      fc.property(problems, ({ operation, matrix }) => {
        const [first, ...others] = notations.map((notation) =>
          worked(matrix, { operation, notation }),
        );
        const essence = ({ tables, outcome }) => [
          tables.map(({ pivot, d }) => [pivot?.original, d]),
          outcome,
        ];
        for (const other of others) expect(essence(other)).toEqual(essence(first));
      }),
      seeded(25),
    );
  });

  test.each(notations)('its own tables in %s notation are never called wrong', (notation) => {
    fc.assert(
      fc.property(problems, ({ operation, matrix }) => {
        const { tables } = worked(matrix, { operation, notation });
        const { firstWrong, refused, choices } = pw.mark(matrix, {
          operation,
          numbers,
          tables: asPaper(tables),
        });
        expect(firstWrong).toBeUndefined();
        // Without labels, two pivots can give the same table.
        if (choices.length === 0) expect(refused).toBeUndefined();
      }),
      seeded(25),
    );
  });
});

test('a Gauss-Jordan step names its row operations, with the division last', () => {
  const [, table] = pw.steps('2 1; 5 3', { notation: 'gauss-jordan', pivots: [[1, 1]] }).tables;
  expect(table.operations).toEqual([
    {
      row: 2,
      terms: [
        { row: 2, factor: '1' },
        { row: 1, factor: '-5/2' },
      ],
    },
    { row: 1, terms: [{ row: 1, factor: '1' }], divisor: '2' },
  ]);
});

test('a working that skips tables has the same later ones, whatever was asked before', () => {
  const all = [
    [1, 2],
    [2, 1],
    [3, 3],
  ];
  for (const [notation, operation, pivots] of [
    ['dictionary', 'inverse', all],
    [
      'dictionary',
      'inverse',
      [
        [1, 2],
        [3, 1],
      ],
    ],
    ['gauss-jordan', 'inverse', all],
    ['gauss-jordan', 'determinant', all],
  ]) {
    const skipping = pw.steps(three, { notation, operation, pivots, skip: pivots.length });
    expect(skipping.tables).toEqual(
      pw.steps(three, { notation, operation, pivots }).tables.slice(-1),
    );
  }
});

test('the echelon form is the same by any pivots', () => {
  const matrix = '1 2 3 4; 2 4 7 9; 3 6 10 13';
  const rref = canonical('1 2 0 1; 0 0 1 1; 0 0 0 0');
  expect(pw.rref(matrix)).toMatchObject({ rref, rank: 2, pivotColumns: [1, 3] });
  for (const pivot of pw.steps(matrix, { operation: 'rref' }).legalPivots)
    expect(
      pw.steps(matrix, { operation: 'rref', pivots: [pivot], finish: 'complete' }).result.rref,
    ).toEqual(rref);
  expect(refusal(() => pw.rref('2 1', { numbers: 'mod26' })).code).toBe('composite-modulus');
});

describe('a free row reduction', () => {
  const moves = ['R1<->R2', 'R1->-2*R1', 'R3->R3+(1/3)*R1'];

  test.each(['determinant', 'inverse', 'rref'])('ends on the result of %s', (operation) => {
    const working = pw.steps(three, { operation, moves, finish: 'simplest' });
    expect(working.tables.slice(1, 4).map(({ move }) => move)).toEqual(moves);
    expect(working.tables[3].cells.map((row) => row.slice(0, 3))).toEqual(
      canonical('6 2 -4; 2 1 -1; 0 5/3 2/3'),
    );
    expect(working.result).toEqual(pw[operation](three));
  });

  test('keeps a determinant’s factor', () => {
    expect(pw.steps(three, { operation: 'determinant', moves }).tables.map(({ d }) => d)).toEqual([
      '1',
      '-1',
      '1/2',
      '1/2',
    ]);
  });

  test('goes on from the last right matrix of a marked working', () => {
    const system = '1 2 5; 2 3 8';
    const { resumption } = pw.mark(system, {
      operation: 'solve',
      tables: '1 2 5\n0 -1 -2\n\n1 0 9\n0 -1 -2',
    });
    const working = pw.steps(system, {
      operation: 'solve',
      moves: [resumption.move],
      finish: 'first',
    });
    expect([resumption.table, working.tables[1].cells]).toEqual([1, canonical('1 2 5; 0 -1 -2')]);
    expect(working.result.solution).toEqual(['1', '2']);
  });

  test.each([
    ['R1->0*R1', /cannot be undone/],
    ['R1->R2+R3', /cannot be undone/],
    ['R4<->R1', /no operation on these rows/],
    ['R1->R1+(1/0)*R2', /zero/],
    ['1,4', /behind the bar/],
    ['[1,0,0,1,0,0|0,1,0,0,1,0|0,0,1,0,0,1]', /does not follow/],
  ])('refuses %s', (move, reason) =>
    expect(refusal(() => pw.steps(three, { moves: [move] })).message).toMatch(reason),
  );
});

test('a notation that is given is kept to', () => {
  const tables = '1/2 -1/2\n5/2 1/2';
  expect(pw.mark('2 1; 5 3', { tables })).toMatchObject({ notation: 'stiefel', wrong: 0 });
  expect(pw.mark('2 1; 5 3', { tables, notation: 'dictionary' })).toMatchObject({
    notation: 'dictionary',
    wrong: 2,
  });
  expect(refusal(() => pw.steps('1', { notation: 'tucker' })).code).toBe('argument');
});
