import type { Position } from '../../records/calculation.js';

/** Where a key moves to in a table of this size; nothing for a key that does not move. */
export function moved(
  event: KeyboardEvent,
  [i, j]: Position,
  [rows, columns]: Position,
): Position | undefined {
  if (event.altKey || event.metaKey || event.shiftKey) return undefined;
  const targets: Record<string, Position> = {
    ArrowUp: [Math.max(1, i - 1), j],
    ArrowDown: [Math.min(rows, i + 1), j],
    ArrowLeft: [i, Math.max(1, j - 1)],
    ArrowRight: [i, Math.min(columns, j + 1)],
    Home: [event.ctrlKey ? 1 : i, 1],
    End: [event.ctrlKey ? rows : i, columns],
    PageUp: [1, j],
    PageDown: [rows, j],
  };
  return targets[event.key];
}

/** Where a key moves to in a grid of text boxes. Left and right first move through the text. */
export function movedFromInput(
  event: KeyboardEvent,
  at: Position,
  size: Position,
): Position | undefined {
  const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
  if (event.key === 'Enter') {
    return at[1] < size[1]
      ? [at[0], at[1] + 1]
      : [Math.min(size[0], at[0] + 1), at[0] < size[0] ? 1 : at[1]];
  }
  const leaves: Record<string, boolean> = {
    ArrowUp: true,
    ArrowDown: true,
    ArrowLeft: selectionStart === 0 && (selectionEnd === 0 || selectionEnd === value.length),
    ArrowRight:
      selectionEnd === value.length && (selectionStart === 0 || selectionStart === value.length),
  };
  return leaves[event.key] ? moved(event, at, size) : undefined;
}

export const samePlace = (a: Position | undefined, b: Position | undefined): boolean =>
  a !== undefined && a[0] === b?.[0] && a[1] === b[1];

/** The position of the cell in which an event happened. Cells carry it as data-at="row,column". */
export function placeOf(event: Event): Position | undefined {
  const at = (event.target as Element).closest<HTMLElement>('[data-at]')?.dataset.at?.split(',');
  return at && [Number(at[0]), Number(at[1])];
}
