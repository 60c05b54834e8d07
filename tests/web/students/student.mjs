// A seeded student, who reduces a matrix in a style of their own and may make one slip.
import {
  add,
  fraction,
  isZero,
  minus,
  one,
  over,
  reduced,
  text,
  times,
  transposed,
  zero,
} from './fractions.mjs';
import { inverseOf, layouts, noteOf, solutionOf } from './handwriting.mjs';

function diceOf(seed) {
  let state = Math.imul(seed + 1, 2654435761) >>> 0;
  const below = (count) => {
    state = (Math.imul(state ^ (state >>> 15), 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * count);
  };
  return { below, pick: (items) => items[below(items.length)] };
}

/** Each gives what is written for the sum of `terms` in column j. */
const slips = {
  'lost minus': ({ terms, right }) => {
    const lost = terms.find(({ entry }) => entry.p < 0n);
    return lost ? add(right, times(fraction(-2), lost.product)) : minus(right);
  },
  'left unchanged': ({ terms }) => terms[0].entry,
  added: ({ terms, right }) => add(right, times(fraction(-2), terms.at(-1).product)),
  miscounted: ({ right }, dice) => add(right, fraction(dice.pick([-10, -3, -2, -1, 1, 2, 3, 10]))),
};

class Student {
  /** The written steps. */
  steps = [];
  factor = one;
  #notes = [];
  #moves = 0;

  constructor(dice, operation, rows, unknowns, slipAt) {
    Object.assign(this, { dice, operation, rows, unknowns, slipAt });
    this.isDeterminant = operation === 'determinant';
    this.style = {
      scaling: dice.pick(['first', 'last', 'no fractions']),
      grain: dice.pick(['entry', 'column', 'column', 'two columns']),
      pivots: dice.pick(['first', 'smallest', 'in place']),
      ends: dice.pick(['echelon', 'reduced', 'upwards']),
      notes: dice.pick(['none', 'none', 'arrow', 'bare', 'roman']),
      layout: dice.pick(Object.keys(layouts)),
      byColumns: this.isDeterminant && dice.below(4) === 0,
      expands: this.isDeterminant && dice.below(2) === 0,
    };
    if (this.style.byColumns) this.rows = transposed(rows);
  }

  /** What every right step keeps. */
  get #invariant() {
    const { rows, determinant } = reduced(this.rows);
    return this.isDeterminant
      ? text(times(this.factor, determinant))
      : String(rows.map((row) => row.map(text)));
  }

  /** Makes the one slip, if its time has come. It is on the paper before its row changes again. */
  #maySlip(kind, row, column, change) {
    if (this.slip || this.#moves < this.slipAt) return;
    const [before, written] = [
      this.#invariant,
      String([text(this.factor), this.rows.flat().map(text)]),
    ];
    change();
    if (String([text(this.factor), this.rows.flat().map(text)]) === written) return;
    const place = row === undefined ? [] : [row + 1, column + 1];
    if (this.style.byColumns) place.reverse();
    this.slip = {
      kind,
      table: this.steps.length + 1,
      row: place[0],
      column: place[1],
      shows: this.#invariant !== before,
    };
    this.slipped = row ?? -1;
  }

  #setCell(i, j, value) {
    this.rows = this.rows.with(i, this.rows[i].with(j, value));
  }

  write() {
    if (this.#notes.length === 0) return;
    const { dice, style, rows } = this;
    const kept = rows.findIndex((row) => this.written?.includes(row));
    if (kept >= 0 && dice.below(6) === 0) {
      const j = dice.below(rows[0].length);
      this.#maySlip('miscopied', kept, j, () =>
        this.#setCell(kept, j, slips.miscounted({ right: rows[kept][j] }, dice)),
      );
    }
    const notes = this.#notes
      .filter((note) => note !== 'expansion')
      .map((note) => noteOf(note, style.notes, style.byColumns ? 'C' : 'R'));
    // A step that works on several columns has skipped a matrix, which may be the one with the slip.
    const aims = new Set(this.#notes.flatMap(({ aim }) => aim ?? []));
    if (this.slipped !== undefined) this.slip.isInSkippedStep = aims.size > 1;
    const lead = text(this.factor) === '1' ? '=' : `= ${text(this.factor)} *`;
    this.steps.push(
      layouts[style.layout]({
        rows: style.byColumns ? transposed(this.rows) : this.rows,
        notes: style.notes === 'none' ? [] : notes,
        lead: this.isDeterminant ? lead : undefined,
        bar: this.unknowns,
      }),
    );
    [this.written, this.#notes, this.slipped] = [this.rows, [], undefined];
  }

  #swap(i, k) {
    if (this.slipped !== undefined) this.write();
    this.rows = this.rows.with(i, this.rows[k]).with(k, this.rows[i]);
    this.factor = minus(this.factor);
    this.#notes.push({ swap: [i, k] });
    if (this.isDeterminant)
      this.#maySlip('swap without sign', undefined, undefined, () => {
        this.factor = minus(this.factor);
      });
    if (this.style.grain !== 'two columns') this.write();
  }

  #combine(row, factors) {
    if (this.slipped === row) this.write();
    const old = this.rows;
    const termsIn = (j) =>
      factors.map(([factor, i]) => ({ entry: old[i][j], product: times(factor, old[i][j]) }));
    const made = old[row].map((_, j) =>
      termsIn(j).reduce((sum, { product }) => add(sum, product), zero),
    );
    this.rows = old.with(row, made);
    this.factor = over(this.factor, factors[0][0]);
    this.#notes.push({ row, terms: factors, aim: this.aim });
    this.#moves++;
    // A student does not slip on the 0 or the 1 that they aim at.
    const worked = made.flatMap((_, j) =>
      j === this.aim || isZero(termsIn(j).at(-1).entry) ? [] : [j],
    );
    if (worked.length > 0) {
      const [kind, j] = [this.dice.pick(Object.keys(slips)), this.dice.pick(worked)];
      this.#maySlip(kind, row, j, () =>
        this.#setCell(row, j, slips[kind]({ terms: termsIn(j), right: made[j] }, this.dice)),
      );
    }
    if (this.style.grain === 'entry') this.write();
  }

  #scale(p, j) {
    this.aim = j;
    if (text(this.rows[p][j]) !== '1' && !isZero(this.rows[p][j]))
      this.#combine(p, [[over(one, this.rows[p][j]), p]]);
  }

  #clear(p, j, targets) {
    this.aim = j;
    for (const i of targets) {
      if (isZero(this.rows[i][j]) || isZero(this.rows[p][j])) continue;
      const ratio = over(this.rows[i][j], this.rows[p][j]);
      const [own, other] =
        this.style.scaling === 'no fractions'
          ? [fraction(ratio.q), fraction(-ratio.p)]
          : [one, minus(ratio)];
      this.#combine(i, [
        [own, i],
        [other, p],
      ]);
    }
    if (this.style.grain === 'column' || j % 2 === 1) this.write();
  }

  #expand(p) {
    this.write();
    const others = this.rows.filter((_, i) => i !== p);
    if (others.some((row) => !isZero(row[0]))) return false;
    this.factor = times(this.factor, p % 2 ? minus(this.rows[p][0]) : this.rows[p][0]);
    this.rows = others.map((row) => row.slice(1));
    this.#notes.push('expansion');
    this.write();
    return true;
  }

  reduce() {
    const { style } = this;
    const pivots = [];
    const size = (value) => Math.abs(Number(value.p * value.q));
    for (let j = 0; j < Math.min(this.unknowns, this.rows[0].length); j++) {
      const open = this.rows.flatMap((_, i) => (pivots.some(([p]) => p === i) ? [] : [i]));
      const choices = open.filter((i) => !isZero(this.rows[i][j]));
      if (choices.length === 0) continue;
      if (style.pivots !== 'first')
        choices.sort((a, b) => size(this.rows[a][j]) - size(this.rows[b][j]));
      const p = style.pivots === 'in place' ? choices[0] : open[0];
      if (p !== choices[0]) this.#swap(p, choices[0]);
      if (style.scaling === 'first') this.#scale(p, j);
      const clearsAll = style.ends === 'reduced' && !this.isDeterminant;
      this.#clear(
        p,
        j,
        (clearsAll ? [...this.rows.keys()] : open).filter((i) => i !== p),
      );
      if (style.expands && j === 0 && this.rows.length > 2 && this.#expand(p)) j--;
      else pivots.push([p, j]);
    }
    this.write();
    if (this.isDeterminant || style.ends === 'echelon') return;
    for (const [k, [p, j]] of [...pivots.entries()].reverse()) {
      this.#scale(p, j);
      this.#clear(
        p,
        j,
        pivots.slice(0, k).map(([i]) => i),
      );
    }
    this.write();
  }

  answer() {
    const { rows, dice } = this;
    if (this.isDeterminant)
      return `${dice.pick(['=', 'det =', 'det(A) ='])} ${text(times(this.factor, reduced(rows).determinant))}`;
    if (this.operation === 'inverse') return inverseOf(rows);
    if (this.operation === 'rref') return `rank = ${reduced(rows).rows.length}`;
    return solutionOf(
      rows,
      dice.pick([
        ['x1', 'x2', 'x3', 'x4', 'x5', 'x6'],
        ['a', 'b', 'c', 'd', 'e', 'f'],
      ]),
    );
  }
}

/** A problem of `order`, the student's paper, and their slip if they made one. */
export function simulated(seed, { operation, order, slips: maySlip }) {
  const dice = diceOf(seed);
  const unknowns = order + (operation === 'rref' ? 1 + dice.below(2) : 0);
  const matrix = Array.from({ length: order }, () =>
    Array.from({ length: unknowns + Number(operation === 'solve') }, () =>
      fraction(dice.below(13) - 6),
    ),
  );
  if (dice.below(8) === 0)
    matrix[order - 1] = matrix[0].map((entry, j) => add(entry, matrix[1][j]));
  const start =
    operation === 'inverse'
      ? matrix.map((row, i) => [...row, ...row.map((_, j) => (i === j ? one : zero))])
      : matrix;
  const student = new Student(
    dice,
    operation,
    start,
    unknowns,
    maySlip
      ? 1 + dice.below((order * (order - 1)) / 2 + 2 * Number(operation !== 'determinant'))
      : Number.POSITIVE_INFINITY,
  );
  student.reduce();
  const paper = [...student.steps, ...(dice.below(3) > 0 ? [student.answer()] : [])].join('\n');
  return {
    matrix: matrix.map((row) => row.map(text)),
    paper,
    slip: student.slip,
    style: student.style,
    steps: student.steps.length,
  };
}
