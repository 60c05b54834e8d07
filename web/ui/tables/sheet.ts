import { html, nothing, type TemplateResult } from 'lit';
import { rowName } from '../../formula/row-operations.js';
import { barOf, isInRows, type Shown } from '../../formula/shown.js';
import type { Slot } from '../../records/work.js';
import { quickMath } from '../common/math.js';
import { type Frame, frameClass } from './table-markup.js';

/**
 * A table of the size of `table`, whose cells, and labels if it has any, are drawn by `draw`. With
 * `beside`, what that gives for each row stands after the row, in place of a heading before it.
 */
export function sheet(
  table: Shown,
  frame: Frame,
  name: string,
  draw: (slot: Slot) => unknown,
  beside?: (i: number) => unknown,
): TemplateResult {
  const { columns, cells } = table;
  const hasLabels = columns.length > 0 && !isInRows(table);
  const bar = barOf(table);
  const heading = (i: number): TemplateResult | typeof nothing =>
    beside || columns.length === 0
      ? nothing
      : html`<th scope="row">${hasLabels ? draw([i, 0]) : quickMath(rowName(i))}</th>`;
  return html`<div class="scroller"><table class="${frameClass(frame, table)} sheet" aria-label=${name}>
    ${hasLabels ? html`<thead><tr><td></td>${columns.map((_, j) => html`<th scope="col">${draw([0, j + 1])}</th>`)}</tr></thead>` : nothing}
    <tbody>${cells.map(
      (line, i) =>
        html`<tr>${heading(i + 1)}${line.map((_, j) => html`<td ?data-bar=${j === bar}>${draw([i + 1, j + 1])}</td>`)}${beside ? html`<th scope="row" class="aside">${beside(i + 1)}</th>` : nothing}</tr>`,
    )}</tbody>
  </table></div>`;
}
