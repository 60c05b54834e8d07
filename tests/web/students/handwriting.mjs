// The ways in which a simulated student writes matrices, notes and answers.
import { isZero, minus, reduced, text } from './fractions.mjs';

const numerals = ['I', 'II', 'III', 'IV', 'V', 'VI'];

/** A row operation is { swap: [i, k] }, or { row, terms: [[factor, row], …] }. */
export function noteOf({ swap, row, terms }, style, letter) {
  const name = (i) => (style === 'roman' && letter === 'R' ? numerals[i] : `${letter}${i + 1}`);
  if (swap) return `${name(swap[0])} <-> ${name(swap[1])}`;
  const sum = terms.map(([factor, i], k) => {
    const size = text(factor).replace('-', '');
    const sign = factor.p < 0n ? (k > 0 ? ' - ' : '-') : k > 0 ? ' + ' : '';
    return sign + (size === '1' ? '' : size.includes('/') ? `(${size})` : size) + name(i);
  });
  return style === 'arrow' ? `${name(row)} -> ${sum.join('')}` : sum.join('');
}

const latex = (value) =>
  value.q === 1n
    ? text(value)
    : `${value.p < 0n ? '-' : ''}\\frac{${text(value).replace('-', '').replace('/', '}{')}}`;

const withBar = (row, bar) =>
  bar < row.length ? row.map(text).toSpliced(bar, 0, '|') : row.map(text);

/** Each writes one step: what stands in front of the matrix, its notes, and the matrix. */
export const layouts = {
  plain: ({ rows, notes, lead }) =>
    [...notes, ...(lead ? [lead] : []), ...rows.map((row) => row.map(text).join(' ')), ''].join(
      '\n',
    ),
  bar: ({ rows, notes, lead, bar }) =>
    [
      notes.join(', '),
      lead ?? '~',
      ...rows.map((row) => `[ ${withBar(row, bar).join('  ')} ]`),
      '',
    ].join('\n'),
  oneLine: ({ rows, notes, lead, bar }) =>
    `${notes.join('; ')}\n${lead ?? '->'} [${rows.map((row) => withBar(row, bar).join(' ')).join('; ')}]`,
  latex: ({ rows, notes, lead }) =>
    `${notes.length > 0 ? `\\xrightarrow{${notes.join(' \\\\ ')}}` : ''} ${lead ?? ''} \\begin{bmatrix} ${rows.map((row) => row.map(latex).join(' & ')).join(' \\\\ ')} \\end{bmatrix}`,
};

/** The general solution of [A | b], with t and s as its parameters. */
export function solutionOf(system, names) {
  const { rows } = reduced(system);
  const count = system[0].length - 1;
  const leads = rows.map((row) => row.findIndex((entry) => !isZero(entry)));
  if (leads.includes(count)) return 'no solution';
  const free = names.slice(0, count).flatMap((_, j) => (leads.includes(j) ? [] : [j]));
  const values = names.slice(0, count).map((name, j) => {
    const row = rows[leads.indexOf(j)];
    if (!row) return `${name} = ${'tsrqp'[free.indexOf(j)]}`;
    const terms = free.map((k, f) => ` + (${text(minus(row[k]))})${'tsrqp'[f]}`);
    return `${name} = ${text(row[count])}${terms.join('')}`;
  });
  return values.join(', ');
}

export function inverseOf(wide) {
  const order = wide.length;
  const { rows } = reduced(wide);
  if (rows.length < order || isZero(rows[order - 1][order - 1])) return 'There is no inverse.';
  return `A^-1 = [${rows.map((row) => row.slice(order).map(text).join(', ')).join('; ')}]`;
}
