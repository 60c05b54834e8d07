// Checks what a caller passed, and puts it in the shape that cpp/bindings/from_js.hpp reads.
import { PivotwiseError } from '../engine/error.js';
import { encodePlainRow } from '../engine/rows.js';
import {
  type Input,
  inputBytes,
  operations,
  rules,
  type StepsOptions,
} from '../records/calculation.js';
import {
  type Attempt,
  exerciseOrders,
  type GenerateOptions,
  levels,
  type MarkOptions,
} from '../records/practice.js';

export type WireInput = Uint8Array | Uint8Array[];

const encoder = new TextEncoder();

function refuse(message: string): never {
  throw new PivotwiseError({ code: 'argument', message });
}

function checkSize(bytes: number): void {
  if (bytes <= inputBytes) return;
  throw new PivotwiseError({
    code: 'limit',
    message: 'The input is too large: the limit is 100 MB.',
  });
}

function encodeCells(rows: readonly unknown[]): Uint8Array[] {
  let size = 0;
  return Array.from(rows, (row, i) => {
    if (!Array.isArray(row)) refuse(`Row ${i + 1} is not a list of entries.`);
    checkSize(size + row.length);
    const bytes = encodePlainRow(row);
    if (bytes) {
      size += bytes.length;
      checkSize(size);
      return bytes;
    }
    const cells = Array.from(row, (cell: unknown) => {
      const text = String(cell ?? '');
      size += text.length + 1;
      checkSize(size);
      return text.includes('\0') ? text.replaceAll('\0', '\uFFFD') : text;
    });
    return encoder.encode([...cells, ''].join('\0'));
  });
}

export function wireInput(input: Input): WireInput {
  if (Array.isArray(input)) return encodeCells(input);
  const isBytes = Object.prototype.toString.call(input) === '[object Uint8Array]';
  if (typeof input !== 'string' && !isBytes) {
    refuse('A matrix is given as text, as a Uint8Array of a file, or as a list of rows.');
  }
  checkSize(input.length);
  return typeof input === 'string' ? encoder.encode(input) : (input as Uint8Array);
}

function choice(name: string, value: string, choices: readonly string[]): number {
  const index = choices.indexOf(value);
  if (index < 0) refuse(`“${value}” is not a known ${name}. Use ${choices.join(', ')}.`);
  return index;
}

function wirePivot(pivot: readonly number[], k: number): readonly number[] {
  if (!Array.isArray(pivot) || pivot.length !== 2 || !pivot.every(Number.isInteger)) {
    refuse(`Pivot ${k + 1} is not a row and a column, such as [1, 2].`);
  }
  const [row, column] = pivot;
  if (pivot.every((index) => index >= 1 && index < 2 ** 31)) return pivot;
  const message = `Pivot ${k + 1} (row ${row}, column ${column}) is outside the table. Rows and columns count from 1.`;
  throw new PivotwiseError({ code: 'pivot-outside', message, row, column });
}

export function wireOptions(given: StepsOptions | undefined): object {
  const options = given ?? {};
  const pivots = options.pivots ?? [];
  if (!Array.isArray(pivots)) refuse('The pivots are given as a list, such as [[1, 1], [2, 3]].');
  return {
    operation: choice('operation', options.operation ?? 'inverse', operations),
    numbers: encoder.encode(options.numbers ?? 'exact'),
    pivots: Array.from(pivots, wirePivot),
    rule: choice('pivot rule', options.finish ?? options.rule ?? 'simplest', rules),
    finish: Boolean(options.finish),
    decimals: Boolean(options.decimals),
    lenient: Boolean(options.lenient),
    skip: Math.max(0, (options.skip ?? 0) | 0),
  };
}

export function wireExercise(given: GenerateOptions | undefined): [Uint8Array, object] {
  const { seed, order = 3, level = 'whole', operation = 'inverse' } = given ?? {};
  if (!['string', 'number', 'bigint'].includes(typeof seed))
    refuse('An exercise needs a seed, which is any text.');
  if (!exerciseOrders.includes(order)) refuse('Exercises have orders 2 to 6.');
  return [
    wireInput(String(seed)) as Uint8Array,
    {
      order,
      level: choice('level', level, levels),
      operation: choice('operation', operation, operations),
    },
  ];
}

function wireAttempt(attempt: Attempt | undefined, k: number): Uint8Array[] {
  if (!Array.isArray(attempt?.cells)) refuse(`Table ${k + 1} needs its cells, as a list of rows.`);
  return [
    ...encodeCells([attempt.rows ?? [], attempt.columns ?? [], [attempt.d]]),
    ...encodeCells(attempt.cells),
  ];
}

export function wireSubmission(given: MarkOptions | undefined): object {
  const tables = given?.tables;
  if (typeof tables !== 'string' && !Array.isArray(tables))
    refuse('The tables are given as text, or as a list.');
  return {
    ...wireOptions(given),
    tables: typeof tables === 'string' ? wireInput(tables) : Array.from(tables, wireAttempt),
    carry: Boolean(given?.carry ?? true),
  };
}
