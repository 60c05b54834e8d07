import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { canonical, pw, refusal, seeded } from '../support.mjs';

const worked = (expression) => canonical([[expression]])[0][0];
const copy = (tables) => structuredClone(tables.slice(1));
const asText = (tables, labels = true) =>
  tables
    .map(({ rows, columns, cells, d }) =>
      [
        ...(labels && rows.length > 0 ? [columns.join(' ')] : []),
        ...cells.map((row, i) => [...(labels ? [rows[i]] : []), ...row].join('  ')),
        ...(d ? [`d = ${d}`] : []),
      ].join('\n'),
    )
    .join('\n\n');
const sorted = (inverse) => ({
  rows: inverse.map((_, i) => `x${i + 1}`),
  columns: inverse.map((_, i) => `y${i + 1}`),
  cells: inverse,
});

/** A random matrix, worked along random pivots. */
const workings = (operation) =>
  fc
    .tuple(fc.integer({ min: 3, max: 4 }), fc.nat(), fc.infiniteStream(fc.nat()))
    .map(([order, seed, picks]) => {
      const matrix = pw.generate({ order, seed, level: 'fractions', operation });
      const pick = (items) => items[picks.next().value % items.length];
      const pivots = [];
      let working = pw.steps(matrix, { operation });
      while (working.legalPivots.length > 0) {
        pivots.push(pick(working.legalPivots));
        working = pw.steps(matrix, { operation, pivots });
      }
      return { matrix, pivots, pick, ...working };
    });

// In each formula o is the old value, a the pivot, and c and r are in the pivot's column and row.
const cellSlips = [
  ['pivot-not-inverted', 'pivot', 'a'],
  ['minus-in-pivot-row', 'row', '-o/a'],
  ['no-minus-in-pivot-column', 'column', 'o/a'],
  ['no-division', 'row', 'o'],
  ['no-division', 'column', '-o'],
  ['no-division', 'rest', 'o-c*r'],
  ['added', 'rest', 'o+c*r/a'],
  ['new-value-used', 'rest', 'o-c*(r/a)/a'],
  ['new-value-used', 'rest', 'o-(-c/a)*r/a'],
  ['new-value-used', 'row', 'o/(1/a)'],
  ['multiplied', 'rest', 'o-c*r*a'],
  ['unchanged', 'rest', 'o'],
  ['column-cleared', 'column', '0'],
];

describe.each(['determinant', 'inverse', 'solve'])('%s', (operation) => {
  const shrinks = operation === 'determinant';
  const possible = cellSlips.filter(
    ([slip, part]) => !shrinks || (part === 'rest' && slip !== 'new-value-used'),
  );

  test('right tables are right, and their pivots are inferred', () => {
    fc.assert(
      fc.property(workings(operation), ({ matrix, pivots, tables, result }) => {
        const all = [...tables, ...(result.inverse ? [sorted(result.inverse)] : [])];
        const marking = pw.mark(matrix, { operation, tables: asText(all) });
        expect(marking).toMatchObject({ wrong: 0, complete: true });
        expect(
          marking.tables.flatMap(({ expected }) =>
            expected.pivot ? [expected.pivot.original] : [],
          ),
        ).toEqual(pivots);
      }),
      seeded(40),
    );
  });

  test.each(possible)(
    'a planted slip %s in the %s, %s, is located and named',
    (slip, part, formula) => {
      fc.assert(
        fc.property(workings(operation), ({ matrix, tables, pick }) => {
          const k = pick(tables.slice(1, shrinks ? -1 : undefined).map((_, index) => index + 1));
          const [p, q] = tables[k].pivot.place.map((index) => index - 1);
          const old = tables[k - 1].cells;
          const others = (items, but) =>
            items.map((_, index) => index).filter((index) => index !== but);
          const i = ['pivot', 'row'].includes(part) ? p : pick(others(old, p));
          const j = ['pivot', 'column'].includes(part) ? q : pick(others(old[0], q));
          const values = { o: old[i][j], a: old[p][q], c: old[i][q], r: old[p][j] };
          const wrong = worked(formula.replace(/[oacr]/g, (name) => `(${values[name]})`));
          const [row, column] = [i - Number(shrinks && i > p), j - Number(shrinks && j > q)];
          fc.pre(wrong !== tables[k].cells[row][column]);

          const attempts = copy(tables).slice(0, k);
          attempts[k - 1].cells[row][column] = wrong;
          const marking = pw.mark(matrix, { operation, tables: asText(attempts) });
          expect(marking.firstWrong).toEqual({ table: k, row: row + 1, column: column + 1 });
          expect(marking.wrong).toBe(1);
          expect(marking.tables[k - 1].cells[row][column].slips).toContain(slip);
        }),
        seeded(20),
      );
    },
  );

  test('a value that no slip gives is wrong, with no diagnosis', () => {
    fc.assert(
      fc.property(workings(operation), ({ matrix, tables }) => {
        const attempts = copy(tables).slice(0, 1);
        attempts[0].cells[1][1] = worked(`${attempts[0].cells[1][1]}+1/1009`);
        expect(
          pw.mark(matrix, { operation, tables: attempts }).tables[0].cells[1][1],
        ).toMatchObject({ verdict: 'wrong', slips: [] });
      }),
      seeded(20),
    );
  });
});

test('a planted wrong sign of d counts once', () => {
  fc.assert(
    fc.property(workings('determinant'), ({ matrix, tables, pick }) => {
      const attempts = copy(tables);
      const k = pick(attempts.map((_, index) => index));
      for (const table of attempts.slice(k)) table.d = worked(`-(${table.d})`);
      const marking = pw.mark(matrix, { operation: 'determinant', tables: asText(attempts) });
      expect([marking.firstWrong, marking.wrong]).toEqual([{ table: k + 1 }, 1]);
      expect(marking.tables[k].d.slips).toContain('wrong-sign');
      for (const { d } of marking.tables.slice(k + 1)) expect(d.verdict).toBe('follows');
    }),
    seeded(40),
  );
});

test('a planted last table that is not reordered is named in every cell', () => {
  fc.assert(
    fc.property(workings('inverse'), ({ matrix, tables, result }) => {
      const { cells } = tables.at(-1);
      fc.pre(String(cells) !== String(result.inverse));
      const marking = pw.mark(matrix, { tables: asText([...tables.slice(1), sorted(cells)]) });
      expect(marking.firstWrong.table).toBe(tables.length);
      for (const mark of marking.tables.at(-1).cells.flat())
        if (mark.verdict !== 'right') expect(mark.slips[0]).toBe('not-reordered');
    }),
    seeded(40),
  );
});

test('planted labels that are not exchanged are named', () => {
  fc.assert(
    fc.property(workings('inverse'), ({ matrix, tables }) => {
      const [p, k] = tables[1].pivot.place;
      const [marked] = pw.mark(matrix, {
        tables: [{ ...tables[0], cells: tables[1].cells, d: '' }],
      }).tables;
      expect([marked.rows[p - 1].slips, marked.columns[k - 1].slips]).toEqual([
        ['labels-not-exchanged'],
        ['labels-not-exchanged'],
      ]);
    }),
    seeded(30),
  );
});

test('a pivot that cannot be inferred is asked for', () => {
  const tables = '71 72\n73 74';
  expect(pw.mark('2 1; 0 3', { tables })).toMatchObject({
    refused: { code: 'pivot-unclear' },
    choices: [
      [1, 1],
      [1, 2],
      [2, 2],
    ],
  });
  expect(pw.mark('2 1; 0 3', { tables, pivots: [[1, 2]] }).wrong).toBe(4);
  expect(pw.mark('2 1; 0 3', { tables, pivots: [[2, 1]] }).refused.code).toBe('pivot-zero');
});

test('a pivot that only a slip has made legal is marked against the own numbers', () => {
  const marking = pw.mark('1 2; 2 4', {
    operation: 'determinant',
    tables: 'x2\ny2 8\nd = 1\n\ndet A = 8',
  });
  expect(marking.wrong).toBe(1);
  expect(marking.tables[1].d.verdict).toBe('follows');
  expect(marking.tables[1].truth).toBeUndefined();
});

test.each([
  [undefined],
  [[{}]],
  [[{ cells: [[1, 2], [3]] }]],
  [[{ rows: ['x1'], cells: [[1], [2]] }]],
])('mark refuses the tables %j', (tables) =>
  expect(refusal(() => pw.mark('2 1; 5 3', { tables })).code).toBe('argument'),
);
