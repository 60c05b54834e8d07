// Tables as markup, which a browser parses far faster than it fills a template for each cell.

import { label } from '../../formula/formula.js';
import { escapeMarkup } from '../../formula/markup.js';
import { toMathML } from '../../formula/mathml.js';
import { toPlain } from '../../formula/plain.js';
import { cellFormula, type Shown } from '../../formula/shown.js';
import { marked } from '../../formula/value.js';
import type { Position } from '../../records/calculation.js';
import { workingWords as words } from '../../words/working.js';

export function pivotName({ rows, columns, cells }: Shown, [i, j]: Position): string {
  return words.pivotButton(
    toPlain(marked(cells[i - 1]?.[j - 1] ?? '')),
    rows[i - 1] ?? '',
    columns[j - 1] ?? '',
  );
}

export function dictionaryMarkup(table: Shown): string {
  const { rows, columns, cells } = table;
  const heading = (scope: string, text: string): string =>
    `<th scope="${scope}">${toMathML(label(text))}</th>`;
  const cell = (text: string, i: number, j: number): string =>
    `<td data-at="${i + 1},${j + 1}" data-value="${escapeMarkup(text)}" tabindex="-1"><span class="entry">${toMathML(cellFormula(table, i, j))}</span></td>`;
  const body = rows.map(
    (name, i) =>
      `<tr>${heading('row', name)}${cells[i]?.map((text, j) => cell(text, i, j)).join('')}</tr>`,
  );
  return `<thead><tr><td></td>${columns.map((name) => heading('col', name)).join('')}</tr></thead><tbody>${body.join('')}</tbody>`;
}

export function matrixMarkup(cells: readonly (readonly string[])[]): string {
  const cell = (text: string): string =>
    `<td data-value="${escapeMarkup(text)}">${toMathML(marked(text))}</td>`;
  return `<tbody>${cells.map((row) => `<tr>${row.map(cell).join('')}</tr>`).join('')}</tbody>`;
}
