// Calls as they were written against the first release. Each has to keep giving at least this.
import { expect, test } from 'vitest';
import { PivotwiseError } from '../../../dist/pivotwise.js';
import { pw, refusal } from '../support.mjs';

test.each([
  [
    'parse',
    ['0,5;2\n3;4'],
    {
      rows: [
        ['1/2', '2'],
        ['3', '4'],
      ],
      notes: [expect.any(String)],
    },
  ],
  [
    'review',
    ['1 2/; 3 4'],
    { size: [2, 2], faults: [{ code: 'syntax', message: expect.any(String), row: 1, column: 2 }] },
  ],
  [
    'solve',
    ['1 2 3; 2 4 6', { numbers: 'mod7' }],
    { solution: ['3', '0'], nullSpace: [['5', '1']], rank: 1 },
  ],
  [
    'inverse',
    ['1 1; 1 1.001', { numbers: 'digits3' }],
    { inverse: null, warning: expect.any(String) },
  ],
  [
    'steps',
    ['2 0; 5 3', { pivots: [[1, 2]], lenient: true }],
    {
      reasons: [
        ['', expect.any(String)],
        ['', ''],
      ],
      refused: { code: 'pivot-zero', message: expect.any(String) },
    },
  ],
  [
    'mark',
    ['2 1; 5 3', { tables: '1/2 1/2; 5/2 1/2' }],
    { firstWrong: { table: 1, row: 2, column: 1 }, wrong: 1, notes: [] },
  ],
])('%s', (name, args, gave) => expect(pw[name](...args)).toMatchObject(gave));

test('a refusal can be made and caught', () => {
  expect(new PivotwiseError({ code: 'own', message: 'Mine', row: 1 })).toMatchObject({
    message: 'Mine',
    row: 1,
  });
  expect(refusal(() => pw.inverse('1 2'))).toBeInstanceOf(PivotwiseError);
});
