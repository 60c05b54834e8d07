// A step of Check my work while it is entered in a grid, and the text that it becomes.
import { definitionOf } from '../operations/list.js';
import type { Position } from '../records/calculation.js';
import type { MarkedTable, Marking } from '../records/practice.js';
import { asText } from './grid.js';
import type { Cells, Problem } from './problem.js';

/** An inverse may be worked on [A | I] or by exchange, or be given as the answer. */
export type Form = 'rows' | 'table' | 'inverse';

export interface DraftStep {
  readonly form: Form;
  readonly cells: Cells;
  /** What stands in front of a determinant or an inverse. */
  readonly factor: string;
}

const withIdentity = (cells: Cells): Cells =>
  cells.map((row, i) => [...row, ...row.map((_, j) => (i === j ? '1' : '0'))]);

/** A marked table as the student wrote it. */
export function draftOf({ stage, cells, d }: MarkedTable): DraftStep {
  return {
    form: stage === 'answer' ? 'inverse' : stage === 'reduction' ? 'rows' : 'table',
    cells: cells.map((row) => row.map(({ written }) => written)),
    factor: d.written,
  };
}

/** A copy of the student's last matrix, or else of the problem's `cells`. */
export function nextDraft(problem: Problem, cells: Cells, marking: Marking | undefined): DraftStep {
  const { endsInLabelOrder, reducesOrder, start } = definitionOf(problem);
  const last = marking?.tables.findLast((table) => table.cells.length > 0);
  if (last) {
    const draft = draftOf(last);
    return reducesOrder || draft.form === 'inverse' ? draft : { ...draft, factor: '' };
  }
  const form = problem.notation === 'stiefel' ? 'table' : 'rows';
  return {
    form,
    cells:
      endsInLabelOrder && form === 'rows' ? withIdentity(cells) : (start?.cellsOf(cells) ?? cells),
    factor: '',
  };
}

/** A step of an inverse in another form. The right half of [I | A⁻¹] becomes the answer. */
export function inForm({ cells }: DraftStep, form: Form): DraftStep {
  const order = cells.length;
  const square = cells.map((row) => (form === 'inverse' ? row.slice(-order) : row.slice(0, order)));
  return { form, cells: form === 'rows' ? withIdentity(square) : square, factor: '' };
}

export const withRowsSwapped = (cells: Cells, i: number, k: number): Cells =>
  cells.with(i - 1, cells[k - 1] ?? []).with(k - 1, cells[i - 1] ?? []);

export const withoutCross = (cells: Cells, [i, j]: Position): Cells =>
  cells.toSpliced(i - 1, 1).map((row) => row.toSpliced(j - 1, 1));

export function textOfDraft({ form, cells, factor }: DraftStep): string {
  const written = factor.trim();
  const times =
    written &&
    `${/^-?[\d./]+$/.test(written) ? written : `(${written === '-' ? '-1' : written})`} *`;
  const lead = form === 'inverse' ? `A^-1 = ${times}`.trimEnd() : times && `= ${times}`;
  const matrix = asText(cells.map((row) => row.map((cell) => cell.trim())));
  return lead ? `${lead}\n${matrix}` : matrix;
}

export const withParagraph = (text: string, paragraph: string): string =>
  [text.trimEnd(), paragraph].filter(Boolean).join('\n\n');

/** `text` without its last table, if that ends it just as `textOfDraft` writes it. */
export function withoutLast(text: string, table: MarkedTable): string | undefined {
  const [whole, last] = [text.trimEnd(), table.statement ?? textOfDraft(draftOf(table))];
  const before = whole.slice(0, whole.length - last.length);
  return whole.endsWith(last) && (before === '' || before.endsWith('\n\n')) ? before : undefined;
}
