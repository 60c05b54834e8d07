// Quick ways to turn a row of cells into UTF-8, with a 0 after each cell.

const encoder = new TextEncoder();
const [minus, zero] = [45, 48];

/** Joining would make a string of each number first. */
function smallIntegers(row: readonly unknown[]): Uint8Array | undefined {
  const bytes = new Uint8Array(12 * row.length);
  let start = bytes.length;
  for (let j = row.length - 1; j >= 0; j--) {
    const cell = row[j];
    if (typeof cell !== 'number' || (cell | 0) !== cell) return undefined;
    start--;
    let rest = Math.abs(cell);
    do {
      const tens = (rest / 10) | 0;
      bytes[--start] = zero + rest - 10 * tens;
      rest = tens;
    } while (rest > 0);
    if (cell < 0) bytes[--start] = minus;
  }
  return bytes.slice(start);
}

function isShort(cell: unknown): boolean {
  const longest = 40;
  return typeof cell === 'string'
    ? cell.length <= longest && !cell.includes('\0')
    : typeof cell === 'number';
}

/** The row's bytes, if it has only numbers and short texts. */
export function encodePlainRow(row: readonly unknown[]): Uint8Array | undefined {
  const integers = typeof row[0] === 'number' ? smallIntegers(row) : undefined;
  if (integers || row.length === 0 || row.findIndex((cell) => !isShort(cell)) >= 0) return integers;
  return encoder.encode(`${row.join('\0')}\0`);
}
