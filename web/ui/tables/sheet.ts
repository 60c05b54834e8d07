import { html, type TemplateResult } from 'lit';
import type { Table } from '../../records/calculation.js';
import type { Slot } from '../../records/work.js';

/** A labelled table of the size of `table`, whose labels and cells are drawn by `draw`. */
export function sheet(table: Table, name: string, draw: (slot: Slot) => unknown): TemplateResult {
  const { rows, columns } = table;
  return html`<div class="scroller"><table class="dictionary sheet ${columns.at(-1) === 'b' ? 'system' : ''}" aria-label=${name}>
    <thead><tr><td></td>${columns.map((_, j) => html`<th scope="col">${draw([0, j + 1])}</th>`)}</tr></thead>
    <tbody>${rows.map(
      (_, i) =>
        html`<tr><th scope="row">${draw([i + 1, 0])}</th>${columns.map((_, j) => html`<td>${draw([i + 1, j + 1])}</td>`)}</tr>`,
    )}</tbody>
  </table></div>`;
}
