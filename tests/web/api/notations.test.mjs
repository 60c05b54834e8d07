import fc from 'fast-check';
import { expect, test } from 'vitest';
import { asText } from '../../../web/state/grid.ts';
import { blocksOf } from '../../manual.mjs';
import { pw, refusal, seeded } from '../support.mjs';

const read = (input) => pw.parse(input).rows.join(';');
const two = '1,2;3,4';

test.each([
  ['rows', '1\n'.repeat(2001)],
  ['many rows', '1\n'.repeat(3_000_000)],
  ['columns', '1 '.repeat(3_000_000)],
  ['lists', `[${'[1],'.repeat(3000)}]`],
  ['a range', 'matrix(1:999999999, 2)'],
  ['brackets', '['.repeat(100_000)],
  ['digits', '1'.repeat(10_001)],
  ['bytes', new Uint8Array(100_000_001)],
])('too many %s meet a limit', (_, input) => {
  expect(refusal(() => pw.parse(input)).code).toBe('limit');
});

test('UTF-16 is read in both byte orders, with or without its mark', () => {
  for (const text of ['\ufeff1\t−2\r\n3\t4', '1\t−2\r\n3\t4']) {
    expect(read(Buffer.from(text, 'utf16le'))).toBe('1,-2;3,4');
    expect(read(Buffer.from(text, 'utf16le').swap16())).toBe('1,-2;3,4');
  }
});

const joined = (rows, cell, row) => rows.map((cells) => cells.join(cell)).join(row);
const columnsOf = (rows) => rows[0].map((_, j) => rows.map((cells) => cells[j]));
const size = (rows) => `${rows.length} ${rows[0].length}`;
const writers = {
  spaces: (rows) => joined(rows, ' ', '\n'),
  tabs: (rows) => joined(rows, '\t', '\r\n'),
  csv: (rows) => `"${joined(rows, '","', '"\n"')}"`,
  german: (rows) => joined(rows, ';', '\n').replaceAll('.', ','),
  pandas: (rows) =>
    joined([['', ...rows[0].keys()], ...rows.map((cells, i) => [i, ...cells])], ',', '\n'),
  matlab: (rows) => `A = [${joined(rows, ' ', '; ')}];`,
  numpy: (rows) => `[[${joined(rows, ' ', ']\n [')}]]`,
  sympy: (rows) => `Matrix([[${joined(rows, ', ', '], [')}]])`,
  r: (rows) => `matrix(c(${columnsOf(rows).flat()}), nrow = ${rows.length})`,
  julia: (rows) => `${size(rows).replace(' ', '×')} Matrix{Any}:\n ${joined(rows, '  ', '\n ')}`,
  mathematica: (rows) => `{{${joined(rows, ', ', '}, {')}}}`,
  maple: (rows) => `<<${joined(columnsOf(rows), ',', '>|<')}>>`,
  maxima: (rows) => `matrix([${joined(rows, ',', '],[')}])`,
  sage: (rows) => `[${joined(rows, ' ', ']\n[')}]`,
  latex: (rows) =>
    `\\begin{pmatrix}${joined(rows, '&', '\\\\')}\\end{pmatrix}`.replace(
      /(\d+)\/(\d+)/g,
      '\\frac{$1}{$2}',
    ),
  markdown: (rows) =>
    `|${joined([rows[0].map((_, j) => `col${j}`), rows[0].map(() => '---'), ...rows], '|', '|\n|')}|`,
  word: (rows) => `[■(${joined(rows, '&', '@')})]`,
  market: (rows) =>
    `%%MatrixMarket matrix array real general\n${size(rows)}\n${columnsOf(rows).flat().join('\n')}`,
  'the text box': asText,
};
const whole = fc.integer({ min: -2000, max: 2000 });
const entry = fc.oneof(
  whole.map(String),
  whole.map((k) => String(k / 100)),
  fc.tuple(whole, fc.integer({ min: 2, max: 99 })).map((parts) => parts.join('/')),
);
const exactly = (length, item) => fc.array(item, { minLength: length, maxLength: length });
const matrix = fc
  .tuple(fc.integer({ min: 2, max: 5 }), fc.integer({ min: 0, max: 1 }))
  .chain(([order, more]) => exactly(order, exactly(order + more, entry)));

test.each(Object.keys(writers))('what is written as %s reads back', (name) => {
  fc.assert(
    fc.property(matrix, (rows) => {
      expect(read(writers[name](rows))).toBe(read(rows));
    }),
    seeded(),
  );
});

test('every example in the manual reads as it says', () => {
  const examples = blocksOf('docs/input.md').flatMap((block) => block.split('\n\n\n'));
  expect(examples.length).toBeGreaterThan(20);
  for (const example of examples) expect(read(example), example).toBe(two);
});
