import type { Position } from '../../records/calculation.js';
import { wantsMotion } from '../common/reveal.js';

/** Shows the labels of the pivot's row and column in `table` arriving from each other's places. */
export function showLabelSwap(table: Element, [i, j]: Position): void {
  if (!wantsMotion()) return;
  const labelOf = (scope: string, k: number): Element | undefined =>
    table.querySelectorAll(`th[scope=${scope}] > *`)[k - 1];
  const [ofRow, ofColumn] = [labelOf('row', i), labelOf('col', j)];
  if (!ofRow || !ofColumn) return;
  const [from, to] = [ofColumn.getBoundingClientRect(), ofRow.getBoundingClientRect()];
  for (const [label, direction] of [
    [ofRow, 1],
    [ofColumn, -1],
  ] as const) {
    const [x, y] = [direction * (from.x - to.x), direction * (from.y - to.y)];
    label.animate(
      [
        { transform: `translate(${x}px, ${y}px)` },
        // The two pass each other on opposite sides.
        {
          transform: `translate(${x / 2 + 8 * direction}px, ${y / 2 + 8 * direction}px) scale(1.35)`,
        },
        { transform: 'none' },
      ],
      { delay: 350, duration: 800, easing: 'ease-in-out', fill: 'backwards' },
    );
  }
}
