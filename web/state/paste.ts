import { ask } from '../engine/client.js';
import type { MatrixSource } from '../engine/jobs.js';
import type { Position } from '../records/calculation.js';
import type { Session } from './session.js';

/** Longer text is not one entry or one row of a grid. */
const longestLine = 20_000;

async function rowsOf(source: MatrixSource): Promise<string[][] | undefined> {
  const review = await ask('review', source).catch(() => undefined);
  return review?.faults.length === 0 ? review.rows : undefined;
}

/** Puts one entry in the cell, a row of the grid's width in its row, and all else in the matrix's place. */
export async function pasteIntoCell(session: Session, at: Position, text: string): Promise<void> {
  const line = text.trim();
  if (line.includes('\n') || line.length > longestLine) return session.setMatrix(text);
  const rows = await rowsOf(line);
  const [row] = rows?.length === 1 ? rows : [];
  const { cells } = session;
  // "1,5" and "1 1/2" are each one number sooner than a row of two.
  const isEntry = row?.length === 1 || /^[^,]*\d,\d[^,]*$|^\D?\d+ \d+\/\d+$/.test(line);
  if (cells && row && !isEntry && row.length === cells[0]?.length)
    return session.setMatrix(cells.with(at[0] - 1, row));
  const fitsCell =
    cells && (rows?.length ?? 1) === 1 && !line.includes('\t') && (await rowsOf([[line]]));
  return fitsCell ? session.setCell(at, line) : session.setMatrix(text);
}
