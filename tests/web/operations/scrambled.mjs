// Whole matrices with a known structure, and exact arithmetic that does not lean on the engine.
import fc from 'fast-check';
import { add, fraction, reduced, text, times, zero } from '../students/fractions.mjs';

export const exact = (cell) => fraction(...String(cell).split('/'));
export const rankOf = (rows) =>
  rows.length > 0 ? reduced(rows.map((row) => row.map(exact))).rows.length : 0;
export const image = (matrix, vector) =>
  matrix.map((row) =>
    text(vector.reduce((sum, entry, j) => add(sum, times(exact(row[j]), exact(entry))), zero)),
  );

/** Each is a row, another row and a multiple. */
export const mixings = fc.array(fc.tuple(fc.nat(30), fc.nat(30), fc.integer({ min: -2, max: 2 })), {
  minLength: 6,
  maxLength: 16,
});

function pairIn(size, [to, step, multiple]) {
  return [to % size, (to + 1 + (step % Math.max(size - 1, 1))) % size, size > 1 ? multiple : 0];
}

export function withRowsMixed(matrix, operations, plus = (a, multiple, b) => a + multiple * b) {
  const rows = [...matrix];
  for (const operation of operations) {
    const [i, k, multiple] = pairIn(rows.length, operation);
    rows[i] = rows[i].map((entry, j) => plus(entry, multiple, rows[k][j]));
  }
  return rows;
}

/** S·matrix·S⁻¹ */
export function similarTo(matrix, operations) {
  let rows = matrix;
  for (const operation of operations) {
    const [i, k, multiple] = pairIn(rows.length, operation);
    rows = withRowsMixed(rows, [operation]).map((row) => row.with(k, row[k] - multiple * row[i]));
  }
  return rows;
}
