import type { Grid } from '../formula/card.js';
import { lineToPlain, toPlain } from '../formula/plain.js';
import { type Handout, isPivot, type Section } from './handout.js';

/** Columns aligned on the right. Longer entries than a terminal's line are not padded for. */
export function aligned(cells: Grid): string {
  const longestPadded = 40;
  const widths = (cells[0] ?? []).map((_, j) =>
    cells.reduce((width, row) => Math.max(width, row[j]?.length ?? 0), 0),
  );
  return cells
    .map((row) =>
      row.map((text, j) => text.padStart(Math.min(widths[j] ?? 0, longestPadded))).join('  '),
    )
    .join('\n');
}

export function sectionInText(section: Section): string {
  const { table, matrix, lines } = section;
  const rows = table?.rows.map((name, i) => [
    name,
    ...(table.cells[i] ?? []).map((text, j) => (isPivot(section, i, j) ? `[${text}]` : text)),
  ]);
  return [
    ...(table && rows ? [aligned([['', ...table.columns], ...rows])] : []),
    ...(matrix ? [toPlain(matrix.lead), aligned(matrix.cells)] : []),
    ...lines.map(lineToPlain),
  ].join('\n');
}

export function handoutInText({ sections }: Handout): string {
  return `${sections.map((section) => `${section.title}\n${sectionInText(section)}`).join('\n\n')}\n`;
}
