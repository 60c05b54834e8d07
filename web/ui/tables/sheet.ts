import { html, nothing, type TemplateResult } from 'lit';
import type { Shown } from '../../formula/shown.js';
import type { Slot } from '../../records/work.js';
import { type Frame, frameClass } from './table-markup.js';

/** A table of the size of `table`, whose cells, and labels if it has any, are drawn by `draw`. */
export function sheet(
  table: Shown,
  frame: Frame,
  name: string,
  draw: (slot: Slot) => unknown,
): TemplateResult {
  const { columns, cells } = table;
  const hasLabels = columns.length > 0;
  return html`<div class="scroller"><table class="${frameClass(frame, table)} sheet" aria-label=${name}>
    ${hasLabels ? html`<thead><tr><td></td>${columns.map((_, j) => html`<th scope="col">${draw([0, j + 1])}</th>`)}</tr></thead>` : nothing}
    <tbody>${cells.map(
      (line, i) =>
        html`<tr>${hasLabels ? html`<th scope="row">${draw([i + 1, 0])}</th>` : nothing}${line.map((_, j) => html`<td>${draw([i + 1, j + 1])}</td>`)}</tr>`,
    )}</tbody>
  </table></div>`;
}
