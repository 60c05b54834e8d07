import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { asText } from '../../../web/state/grid.ts';
import { blocksOf } from '../../manual.mjs';
import { pw, refusal, seeded } from '../support.mjs';

const r = String.raw;
const read = (input) => pw.parse(input).rows.join(';');
const two = '1,2;3,4';
const three = '1,2,3;4,5,6;7,8,10';

// The input, the matrix, and words of the note that it must have. Without words it has no note.
const readings = {
  tables: [
    ['1 2; 3 4', two],
    ['A = 1 2; 3 4', two],
    ['1, 2;\n3, 4;\n', two],
    ['1,2;3,4\n', two],
    ['1 2\r3 4', two],
    ['1,2,\n3,4,', two],
    [',1,2\n,3,4', two],
    ['\t1\t2\t\t\n\t\t\t\n\t3\t4\t\t\n', two],
    ['1\t\t2\n3\t4', two],
    ['1 2\t3\n4 5\t6\n7 8\t10', three],
    ['1;2\n3;4', two],
    ['sep=;\n1;2\n3;4', two],
    ['1|2\n3|4', two],
    ['1 2 | 3\n4 5 | 6', '1,2,3;4,5,6'],
    ['1,2\n3,4\n5,6', '1,2;3,4;5,6'],
    ['1 + 1, 2\n3, 2 * 2', '2,2;3,4'],
    ['1,2 + 3\n4,5', '1,5;4,5'],
    ['1 − 2\n3 4', '1,-2;3,4', 'sign'],
    ['1 / 2 3\n4 5', '1/2,3;4,5'],
    ['(1+2) (3)\n(4) (5)', '3,3;4,5'],
    ['1 1/2\t2\n3\t-4 1/4', '3/2,2;3,-17/4', 'mixed'],
    ['1 1/2,2\n3,4', '3/2,2;3,4', 'mixed'],
    ['1 1/2\n3 4', '1,1/2;3,4'],
    ['1,5 -2\n0,25 -4', '3/2,-2;1/4,-4', 'decimal marks'],
    ['1,5 2,5; 3,5 4', '3/2,5/2;7/2,4', 'decimal marks'],
    ['"1,5","2"\n"3","4,25"', '3/2,2;3,17/4', 'decimal marks'],
    ['"1,234.5",2\n3,"4,000"', '2469/2,2;3,4000', 'Thousands'],
    ['1.234,5;2\n3;4.000', '2469/2,2;3,4000', 'Thousands'],
    ['1\u00a0234,5\t2\n3\t4\u202f000', '2469/2,2;3,4000', 'Thousands'],
    ["1'234.5;2\n3;4", '2469/2,2;3,4', 'Thousands'],
    ['1,234\t2\n3\t4', '1234,2;3,4', 'Thousands'],
    ['1,234;2\n3;4', '617/500,2;3,4', 'decimal marks'],
    ['1,234\t2\n3\t0,5', '617/500,2;3,1/2', 'decimal marks'],
    ['1,000, 2,000\n3,000, 4,000', '1000,2000;3000,4000', 'Thousands'],
    ['1,5E-02;2\n3;4', '3/200,2;3,4', 'decimal marks'],
    ['50%\t12,5 %\n3\t4', '1/2,1/8;3,4', 'Percent'],
    ['$1.50\t($2.00)\n-$3\t4 €', '3/2,-2;-3,4', 'Currency'],
    ['# costs\n1 2\n% more\n3 4\n// end', two, 'Comment'],
    ['#costs\n1 2\n3 4', two, 'Comment'],
    ['My cost matrix\n1 2 3\n4 5 6\n7 8 10', three, 'left out'],
    ['Table 3\n1 2\n3 4', two, 'title'],
    ['Costs, in 2024\n1\t2\n3\t4', two, 'title'],
    ['Matrix A:\n1,2\n3,4\nSource: our own survey', two, 'under'],
    ['Costs\n\nnorth,south\n1,2\n3,4', two, 'headings'],
    ['a,b\n1,2\n3,4', two, 'headings'],
    ['V1 V2\n1 2\n3 4', two, 'headings'],
    ['"Cost\n(net)";"Price, gross"\n1;2\n3;4', two, 'headings'],
    ['Größe;Maß\n1;2\n3;4', two, 'headings'],
    ['价格,数量\n1,2\n3,4', two, 'headings'],
    ['north,1,2\nsouth,3,4', two, 'labels'],
    ['r1 1 2\nr2 3 4', two, 'labels'],
    ['Region,2020,2021\nnorth,1,2\nsouth,3,4', two, 'labels'],
    ['\t2020\t2021\nNew York\t1\t2\nRome\t3\t4', two, 'labels'],
    ['id,a,b\n1,1,2\n2,3,4', two, 'labels'],
    ['"","V1","V2"\n"1",1,2\n"2",3,4', two, 'labels'],
    ['"V1" "V2"\n"1" 1 2\n"2" 3 4', two, 'labels'],
    ['   0  1\n0  1  2\n1  3  4', two, 'labels'],
    ['   alpha  beta\nrow1  1  2\nrow2  3  4\n\n[2 rows x 2 columns]', two, 'labels'],
    ['0,1\n1,2\n3,4', two, 'headings'],
    ['3\n1 2 3\n4 5 6\n7 8 10', three, 'size'],
    ['0,1,2\n1,0,1\n2,1,0', '0,1,2;1,0,1;2,1,0'],
    ['="1/2",2\n"=""3/4""",=4/1', '1/2,2;3/4,4'],
  ],
  programs: [
    ['A = [1 2 % first\n     3 4];', two],
    ['[1, 2; ...\n 3, 4]', two],
    ["[1 3; 2 4]'", two, 'transposed'],
    ['[[1;3] [2;4]]', two, 'by column'],
    ['2*[1 2; 3 4]/4', '1/2,1;3/2,2', 'factor'],
    ['inv([1 2; 3 4])', two, 'as it stands'],
    ['reshape([1 3 2 4], 2, 2)', two, 'by column'],
    ['>> A = [1 2; 3 4]\n\nA =\n\n     1     2\n     3     4\n\n>> ', two, 'last printed'],
    ['>> A = [1 2\n3 4];', two],
    ['A =\n\n  2×2 int32 matrix\n\n   1   2\n   3   4', two],
    [
      'ans =\n\n Columns 1 and 2:\n\n 1 2\n 4 5\n 7 8\n\n Column 3:\n\n 3\n 6\n 10',
      three,
      'blocks',
    ],
    [
      '1.0e-03 *\n Columns 1 through 1\n 1\n 3\n Column 2\n 2\n 4',
      '1/1000,1/500;3/1000,1/250',
      'factor',
    ],
    ['ans =\n\nDiagonal Matrix\n\n   1   0\n   0   4\n', '1,0;0,4'],
    ['ans =\n \n[ 1, 2]\n[ 3, 4]', two, 'left out'],
    ['[[1.e+00 2.e+00\n  3.e+00]\n [4 5\n 6]\n [7 8 10]]', three],
    [
      'import numpy as np\nA = np.array([[1, 2],  # first\n  [3, 4]])\nb = np.array([1, 2])',
      two,
      'not run',
    ],
    ['>>> A\narray([[1, 2],\n       [3, 4]], shape=(2, 2))', two, 'last printed'],
    ['Out[3]: \narray([[1, 2],\n       [3, 4]])', two],
    ["np.matrix('1 2; 3 4')", two],
    ['np.array([1, 2, 3, 4]).reshape(2, 2)', two],
    ["np.array([1, 3, 2, 4]).reshape((2, -1), order='F')", two, 'by column'],
    ['np.array([[1, 3], [2, 4]]).T', two, 'transposed'],
    ['np.column_stack(([1, 3], [2, 4]))', two, 'by column'],
    ['((1, 2), (3, 4))', two],
    ['(1, 2), (3, 4)', two],
    ['{1, 2}, {3, 4}', two],
    ['[1 2][3 4]', two],
    ['[(1, 2), (3, 4),]', two],
    ['[1, 2],\n[3, 4]', two],
    ['[["1/2", "2"], ["3", "4"]]', '1/2,2;3,4'],
    ['[[Fraction(1, 2), Rational(2,3)], [S(3)/4, 2**2]]', '1/2,2/3;3/4,4'],
    ['Matrix([\n[1, 2],\n[3, 4]])', two],
    ['Matrix(2, 2, [1, 2, 3, 4])', two],
    ['⎡1/2  2⎤\n⎢      ⎥\n⎣ 3   4⎦', '1/2,2;3,4'],
    ['A <- matrix(c(1, 2, 3, 4), 2, 2, byrow = TRUE)', two],
    ['matrix(c(1, 4, 2, 5, 3, 6), ncol=3)', '1,2,3;4,5,6', 'by column'],
    ['matrix(1:4, 2)', '1,3;2,4', 'by column'],
    ['matrix(data = c(1,2,\n3,4), nrow = 2, byrow = T)', two],
    ['structure(c(1L, 3L, 2L, 4L), dim = c(2L, 2L))', two, 'by column'],
    ['array(c(1, 3, 2, 4), c(2, 2))', two, 'by column'],
    ['rbind(c(1, 2), c(3, 4))', two],
    ['cbind(a = c(1, 3), b = c(2, 4))', two, 'by column'],
    ['t(matrix(c(1, 2, 3, 4), 2))', two, 'transposed'],
    ['     [,1]\n[1,]    1\n[2,]    3\n     [,2]\n[1,]    2\n[2,]    4', two, 'blocks'],
    ['##      [,1] [,2]\n## [1,]    1    2\n## [2,]    3    4', two],
    ['     a b\n[1,] 1 2\n[2,] 3 4', two, 'headings'],
    ['  [,1] [,2]\na    1    2\nb    3    4', two, 'labels'],
    ['julia> A\n2×2 Diagonal{Int64, Vector{Int64}}:\n 1  ⋅\n ⋅  4', '1,0;0,4', 'zeros'],
    ['Float64[1 2; 3 4]', two],
    ['Rational{Int}[1//2 2; 3 4]', '1/2,2;3,4'],
    ['[[1, 3] [2, 4]]', two, 'by column'],
    ['[1; 3;; 2; 4]', two, 'by column'],
    ['hcat([1, 3], [2, 4])', two, 'by column'],
    ['m = {{1, 2}, {3, 4}} // MatrixForm', two],
    ['Out[2]= {{1, 2}, {3, 4}}', two],
    ['Out[2]//MatrixForm=\n1   2\n\n3   4', two],
    ['Transpose[{{1, 3}, {2, 4}}]', two, 'transposed'],
    ['A := Matrix([[1, 2], [3, 4]]):', two],
    ['A := <<1, 3> | <2, 4>>;', two, 'by column'],
    ['<<1 | 2>, <3 | 4>>', two],
    ['<1, 2; 3, 4>', two],
    ['<1, 3 | 2, 4>', two, 'by column'],
    ['Matrix([[1, 3], [2, 4]], scan = columns)', two, 'by column'],
    ['         [1    2]\n    A := [      ]\n         [3    4]', two],
    ['A: matrix([1, 2], [3, 4])$', two],
    ['      [ 1  2 ]\n(%o1) [      ]\n      [ 3  4 ]', two],
    ['[ 1      2 ]\n[ -    - - ]\n[ 2      3 ]\n[          ]\n[ 3     4  ]', '1/2,-2/3;3,4'],
    ['[ 1      ]\n[ --   2 ]\n[ 10     ]\n[        ]\n[ 3    4 ]', '1/10,2;3,4'],
    ['matrix(QQ, 2, 2, [1, 2, 3, 4])', two],
    ['matrix(GF(7), [[1, 2], [3, 4]])', two, 'GF'],
    ['column_matrix([[1, 3], [2, 4]])', two, 'by column'],
    ['sage: A\n[1/2  -2]\n[  3   4]', '1/2,-2;3,4', 'last printed'],
    ['[1 2| 3]\n[4 5| 6]\n[---+--]\n[7 8|10]', three],
  ],
  documents: [
    [r`\[ A = \begin{pmatrix} 1 & 2 \\ % first${'\n'} 3 & 4 \end{pmatrix}. \]`, two],
    [r`\frac{1}{2}\begin{bmatrix}2&4\\6&8\end{bmatrix}`, two, 'factor'],
    [r`-\begin{bmatrix}-1&-2\\-3&-4\end{bmatrix}`, two, 'factor'],
    [r`\begin{bmatrix}1&3\\2&4\end{bmatrix}^{\mathsf{T}}`, two, 'transposed'],
    [r`\det\begin{vmatrix*}[r]1&2\\3&4\end{vmatrix*} = -2`, two],
    [r`\left[\begin{array}{cc|c}1&2&3\\\hline 4&5&6\end{array}\right]`, '1,2,3;4,5,6'],
    [r`[ 1 2 3 4 ] {\displaystyle {\begin{bmatrix}1&2\\3&4\end{bmatrix}}.}`, two],
    [r`:<math>\mathbf{A} = \begin{bmatrix} 1 & \,\,2 \\ 3 & 4\end{bmatrix},</math>`, two],
    [r`Let $A=\pmatrix{1&2\cr 3&4}$ be given.`, two],
    [r`\begin{pmatrix}0{,}5&2\\3&4\end{pmatrix}`, '1/2,2;3,4', 'decimal marks'],
    [r`1 & 2 \\ 3 & 4`, two],
    [
      r`\begin{tabular}{l|rr} & north & south\\ rich & 1 & 2\\ poor & 3 & 4\end{tabular}`,
      two,
      'labels',
    ],
    ['a | b\n--|--\n1 | 2\n3 | 4', two, 'headings'],
    ['| 1 | 2 |\n|:-:|--:|\n| 3 | 4 |', two],
    ['|   |   |\n|---|---|\n| 1 | 2 |\n| 3 | 4 |', two],
    ['|    |  0 |  1 |\n|---:|---:|---:|\n|  0 |  1 |  2 |\n|  1 |  3 |  4 |', two, 'labels'],
    [
      `| | unit cost | price |\n|-|---|---|\n| **north** | $${r`\frac{1}{2}`}$ | 2 |\n| **south** | 3 | 4 |`,
      '1/2,2;3,4',
      'labels',
    ],
    ['A=(■(1/2&2@3&4))', '1/2,2;3,4'],
    ['1/2 [■(2&4@6&8)]', two, 'factor'],
    ['| 1 2 |\n| 3 4 |', two],
    ['    | 1 2  3 |\nA = | 4 5  6 |\n    | 7 8 10 |', three],
    ['┌      ┐\n│ 1  2 │\n│ 3  4 │\n└      ┘', two],
    ['┌───┬───┐\n│ 1 │ 2 │\n├───┼───┤\n│ 3 │ 4 │\n└───┴───┘', two],
    ['+---+---+\n| 1 | 2 |\n+---+---+\n| 3 | 4 |\n+---+---+', two],
    ['⎛1 2⎞\n⎝3 4⎠', two],
    ['( 1 2 )\n( 3 4 )', two],
    ['%%MatrixMarket matrix array integer general\n2 2\n1\n3\n2\n4', two, 'by column'],
    ['%%MatrixMarket matrix array real symmetric\n% c\n2 2\n1\n2\n4', '1,2;2,4', 'symmetric'],
    [
      '%%MatrixMarket matrix coordinate real skew-symmetric\n2 2 1\n2 1 -.5',
      '0,1/2;-1/2,0',
      'skew',
    ],
    ['%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 2\n2 1', '0,1;1,0', 'read as 1'],
    ['%%MatrixMarket matrix coordinate real general\n1 1 2\n1 1 2\n1 1 -5', '-3', 'added'],
  ],
};

describe.each(Object.keys(readings))('%s', (group) => {
  test.each(readings[group].map(([input, matrix, note]) => [input, matrix, note]))(
    '%j',
    (input, matrix, note) => {
      const { rows, notes } = pw.parse(input);
      expect(rows.join(';')).toBe(matrix);
      expect(notes.join(' ')).toMatch(new RegExp(note ?? '^$'));
    },
  );
});

test.each([
  ['1\t\t3\n4\t5\t6\n7\t8\t9', /Row 1, column 2: .*empty/],
  ['1,2,3\n4,5,\n7,8,9', /Row 2, column 3: .*empty/],
  [',2\n3,4', /Row 1, column 1: .*empty/],
  ['1 2\n3 4 5\n6 7 8', /Row 1 has 2/],
  ['oops 2\n3 4', /Row 1, column 1/],
  ['1 2 3\n4 5 6\n7 8 oops', /Row 3, column 3/],
  ['NaN NaN\n1 2\n3 4', /NaN/],
  ['#N/A,2\n3,4', /#N\/A/],
  ['1\t2-Jan\n3\t4', /date/],
  ['1,5\t0.5\n1,234\t4', /could be 1234 or 1.234/],
  ['   0  1  ...  9\n0  1  2  ...  3\n..  .. ..  ... ..\n9  1  2  ...  3', /\.\.\./],
  ['9×9 Matrix{Int64}:\n 1  …  2\n ⋮  ⋱\n 3  …  4', /…/],
  [r`\begin{pmatrix}1&\cdots&2\\\vdots&&\vdots\\3&\cdots&4\end{pmatrix}`, /dots/],
  ['3×3 Matrix{Int64}:\n 1 2 3\n 4 5 6', /says 3×3/],
  ['  Columns 3 through 4\n 1 2\n 3 4', /column 1 is due/],
  ['A = [1 2; 3 4]\nB = [5 6; 7 8]', /more than one/],
  ['[1 2; 3 4] * [5 6; 7 8]', /no arithmetic/],
  ['[1 2; 3 4]^2', /no arithmetic/],
  ['1 + [1 2; 3 4]', /no arithmetic/],
  [r`2I - \begin{pmatrix}1&2\\3&4\end{pmatrix}`, /no arithmetic/],
  [r`\begin{pmatrix}1\end{pmatrix}\begin{pmatrix}2\end{pmatrix}`, /more than one/],
  ['[[1, 2], [3, 4]', /never closed/],
  ['matrix(c(1, 2, 3), 2)', /does not fill/],
  ['Matrix([[1, 2], [0, 4]], shape = symmetric)', /cannot tell/],
  ['⎡ 2   ⎤\n⎢3   1⎥\n⎢     ⎥\n⎣1   2⎦', /several lines/],
  ['%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 1\n3 1 1', /Line 4.*row 3/],
  ['%%MatrixMarket matrix coordinate real general\n2 2 2\n1 1 1', /ends before/],
  ['%%MatrixMarket matrix array real general\n1 1\n1\n2', /more entries/],
  [new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1]), /CSV/],
  [new Uint8Array([1, 2, 3, 4, 5, 200, 0, 9]), /CSV/],
])('refuses %j', (input, message) => {
  expect(refusal(() => pw.parse(input)).message).toMatch(message);
});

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
