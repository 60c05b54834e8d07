import { columnWidths, type Shown } from '../../formula/shown.js';
import type { Position } from '../../records/calculation.js';

// These sizes in pixels are on the small side, so that the corner is rather too large.
const characterWidth = 8;
const rowHeight = 48;
/** A step's heading and its arithmetic stand above a large table. */
const storyHeight = 260;
const widestCard = 800;

/** How many of a large table's first rows and columns the window can show. */
export function cornerInView(table: Shown): Position {
  let room = Math.min(window.innerWidth, widestCard);
  const columns = columnWidths(table).filter((width) => {
    const isSeen = room > 0;
    room -= width * characterWidth;
    return isSeen;
  });
  return [Math.max(1, Math.ceil((window.innerHeight - storyHeight) / rowHeight)), columns.length];
}
