// Exact fractions for the simulated students, who must not lean on the engine that marks them.
const gcd = (a, b) => (b === 0n ? (a < 0n ? -a : a) : gcd(b, a % b));

export function fraction(top, bottom = 1) {
  const [p, q] = [BigInt(top), BigInt(bottom)];
  const shared = gcd(p, q) * (q < 0n ? -1n : 1n);
  return { p: p / shared, q: q / shared };
}

export const [zero, one] = [fraction(0), fraction(1)];
export const add = (a, b) => fraction(a.p * b.q + b.p * a.q, a.q * b.q);
export const times = (a, b) => fraction(a.p * b.p, a.q * b.q);
export const over = (a, b) => fraction(a.p * b.q, a.q * b.p);
export const minus = (a) => fraction(-a.p, a.q);
export const isZero = (a) => a.p === 0n;
export const text = (a) => (a.q === 1n ? `${a.p}` : `${a.p}/${a.q}`);
export const transposed = (rows) => rows[0].map((_, j) => rows.map((row) => row[j]));

/** The reduced row echelon form without its zero rows, and the determinant if there is one. */
export function reduced(matrix) {
  const rows = [...matrix];
  let [rank, determinant] = [0, one];
  for (let j = 0; j < rows[0].length; j++) {
    const p = rows.findIndex((row, i) => i >= rank && !isZero(row[j]));
    if (p < 0) continue;
    const pivot = rows[p][j];
    const unit = rows[p].map((entry) => over(entry, pivot));
    determinant = times(determinant, p === rank ? pivot : minus(pivot));
    rows[p] = rows[rank];
    for (const [i, row] of rows.entries())
      rows[i] =
        i === rank ? unit : row.map((entry, k) => add(entry, minus(times(row[j], unit[k]))));
    rank++;
  }
  return { rows: rows.slice(0, rank), determinant: rank === rows.length ? determinant : zero };
}
