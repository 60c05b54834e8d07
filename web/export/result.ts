// The result alone, in the notations of other programs. `parse` reads each of them back.

import type { Task } from '../engine/jobs.js';
import type { Grid } from '../formula/card.js';
import { toLatex } from '../formula/latex.js';
import { lineToPlain } from '../formula/plain.js';
import { value } from '../formula/value.js';
import type { Outcome } from '../records/calculation.js';
import { modulusOf } from '../records/numbers.js';
import { sentence } from '../words/messages.js';
import { numberWords } from '../words/numbers.js';
import { rowWords } from '../words/rows.js';
import { solveWords } from '../words/solve.js';
import { matrixInLatex } from './latex.js';
import { aligned } from './text.js';

/** What the bare values leave unsaid. */
export function caveatsOf(
  { solved, echelon, rounding, assumptions }: Outcome,
  { numbers }: Task,
): string[] {
  const modulus = modulusOf(numbers);
  return [
    modulus && numberWords.modulo(modulus),
    rounding && numberWords.rounded(numbers),
    rounding?.warning && [sentence(rounding.warning)],
    solved?.solution && solved.free.length > 0 && solveWords.columns,
    solved && assumptions.length > 0 && solveWords.holdsIf(assumptions),
    echelon && assumptions.length > 0 && rowWords.holdsIf(assumptions),
  ].flatMap((line) => (line ? lineToPlain(line) : []));
}

const imaginaryUnit = /(?<![\p{L}_])i(?![\p{L}_])/gu;

/**
 * A spreadsheet takes 1/2 for a date, but 0 1/2 for a number. What it would round, or take for a
 * formula, gets the apostrophe that marks text.
 */
function spreadsheetCell(text: string): string {
  if (/^-?(\d{1,15}|[\d.]{1,16}(e-?\d{1,2})?)$/.test(text) && !/\d{16}/.test(text)) return text;
  const [, sign, top, bottom] = /^(-?)(\d{1,9})\/(\d{1,4})$/.exec(text) ?? [];
  if (!bottom) return `'${text}`;
  return `${sign}${Math.trunc(Number(top) / Number(bottom))} ${Number(top) % Number(bottom)}/${bottom}`;
}

interface Notation {
  entry(text: string): string;
  /** The opening, what parts entries, what parts rows, and the closing. */
  frame: readonly [string, string, string, string];
}

const notations = {
  matlab: { entry: (text) => text.replace(imaginaryUnit, '1i'), frame: ['[', ', ', ';\n ', ']'] },
  numpy: {
    entry: (text) =>
      text.replaceAll('^', '**').replaceAll('sqrt', 'np.sqrt').replace(imaginaryUnit, '1j'),
    frame: ['np.array([[', ', ', '],\n          [', ']])'],
  },
  sympy: {
    // Python would divide two plain integers in floating point.
    entry: (text) =>
      text
        .replace(/(?<![\w^.])(\d+)\/(\d+)(?![\d^])/g, 'Rational($1, $2)')
        .replaceAll('^', '**')
        .replace(imaginaryUnit, 'I'),
    frame: ['Matrix([[', ', ', '],\n        [', ']])'],
  },
  mathematica: {
    entry: (text) =>
      text
        .replace(/sqrt\((\d+)\)/g, 'Sqrt[$1]')
        .replace(/(?<=\d)e(?=-?\d)/g, '*^')
        .replace(imaginaryUnit, 'I')
        .replaceAll('_', ''),
    frame: ['{{', ', ', '},\n {', '}}'],
  },
} satisfies Record<string, Notation>;

export type ResultFormat = 'text' | 'spreadsheet' | 'latex' | keyof typeof notations;

export function writeResult(values: string | Grid, format: ResultFormat): string {
  const isOne = typeof values === 'string';
  if (format === 'text') return isOne ? values : aligned(values);
  if (format === 'latex') return isOne ? toLatex(value(values)) : matrixInLatex(values);
  if (format === 'spreadsheet') {
    const cells = (isOne ? [[values]] : values).map((row) =>
      // With no tab beside it, 0 1/2 would read back as two entries.
      row.map((text) =>
        row.length === 1 && text.includes('/') ? `'${text}` : spreadsheetCell(text),
      ),
    );
    return cells.map((row) => row.join('\t')).join('\n');
  }
  const { entry, frame }: Notation = notations[format];
  if (isOne) return entry(values);
  return frame[0] + values.map((row) => row.map(entry).join(frame[1])).join(frame[2]) + frame[3];
}
