// The cards after the last table: the reordering or another way to the result, and the check.

import { cellAt, dotProduct, placeBeforeReordering } from '../formula/explanations.js';
import { number, row } from '../formula/formula.js';
import { asRounded, type Shown } from '../formula/shown.js';
import { factor, marked } from '../formula/value.js';
import type { Modular, Outcome, Position } from '../records/calculation.js';
import { numberWords } from '../words/numbers.js';
import { solveWords } from '../words/solve.js';
import { workingWords as words } from '../words/working.js';
import type { Card, Origin } from './cards.js';

function reorderCard(start: Shown, last: Card): Card {
  const { rows, columns, cells, rightDigits } = last.table;
  const from = (at: Position): Position => placeBeforeReordering(last.table, at);
  const sorted = <T>(grid: T[][]): T[][] =>
    start.columns.map((x) =>
      start.rows.map((y) => grid[rows.indexOf(x)]?.[columns.indexOf(y)] as T),
    );
  const inOrder = `${rows},${columns}` === `${start.columns},${start.rows}`;
  return {
    title: words.reorderTitle,
    name: words.reorderTitle,
    table: {
      rows: start.columns,
      columns: start.rows,
      cells: sorted(cells),
      rightDigits: rightDigits && sorted(rightDigits),
    },
    lines: [inOrder ? words.alreadyInOrder : words.reorder],
    origin: (at) => ({
      caption: words.movedFrom(...from(at)),
      formula: marked(cellAt(last.table, from(at))),
      exact: last.origin(from(at)).exact,
      sources: [from(at)],
    }),
  };
}

function adjugateCard(
  start: Shown,
  modular: Modular,
  adjugate: string[][],
  inverse?: string[][],
): Card {
  return {
    title: numberWords.adjugateTitle,
    name: numberWords.adjugateTitle,
    table: { rows: start.columns.slice(0, adjugate.length), columns: start.rows, cells: adjugate },
    lines: numberWords.adjugate(modular),
    origin(at) {
      const product = row(
        number(modular.reciprocal ?? ''),
        '·',
        factor(cellAt({ cells: adjugate }, at)),
      );
      return {
        caption: numberWords.reduced(modular.modulus),
        formula: inverse ? row(product, '=', number(cellAt({ cells: inverse }, at))) : product,
        sources: [],
      };
    },
  };
}

function checkCard(
  start: Shown,
  { inverse, solved, rounding }: Outcome,
  product: string[][],
): Card {
  const mark = (text: string): string => (rounding ? asRounded(text) : text);
  const cells = product.map((line, i) => [
    ...line.map(mark),
    ...(solved ? (start.cells[i]?.slice(-1) ?? []) : []),
  ]);
  function origin([i, j]: Position): Origin {
    if (solved && j > 1)
      return {
        caption: solveWords.given(i),
        formula: marked(cellAt({ cells }, [i, j])),
        sources: [],
      };
    const right = solved?.solution ?? inverse?.map((line) => line[j - 1] ?? '') ?? [];
    return {
      caption: solved ? solveWords.substituted(i) : words.productOf(i, j),
      formula: dotProduct(start.cells[i - 1] ?? [], right, cellAt({ cells }, [i, j])),
      sources: solved ? [] : right.map((_, k) => [k + 1, j]),
    };
  }
  const check = solved
    ? solveWords.check(solved.free.length > 0, Boolean(rounding))
    : rounding
      ? numberWords.check
      : words.check;
  return {
    title: words.checkTitle,
    name: words.checkTitle,
    table: { rows: start.rows, columns: solved ? ['Ax', 'b'] : start.rows, cells },
    lines: [check, origin([1, 1]).formula],
    origin,
  };
}

export function closingCards(start: Shown, last: Card, outcome: Outcome): Card[] {
  const { inverse, modular, product } = outcome;
  const needsAdjugate = modular?.adjugate && (inverse || outcome.solved);
  return [
    ...(needsAdjugate && modular.adjugate
      ? [adjugateCard(start, modular, modular.adjugate, inverse)]
      : []),
    ...(inverse && !modular?.stuck ? [reorderCard(start, last)] : []),
    ...(product ? [checkCard(start, outcome, product)] : []),
  ];
}
