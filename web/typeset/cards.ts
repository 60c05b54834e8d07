// A working as a list of cards: one for each table, and then those that close it.
import type { Task } from '../engine/jobs.js';
import type { Card } from '../formula/card.js';
import { cellAt, labelsAt, workedCell } from '../formula/explanations.js';
import { type Formula, type Line, label, type Phrase, row, word } from '../formula/formula.js';
import { shownTable } from '../formula/shown.js';
import { equals, marked, value } from '../formula/value.js';
import { definitionOf } from '../operations/list.js';
import type { Position, Step, Table, Working } from '../records/calculation.js';
import { digitsOf, isRounding, modulusOf } from '../records/numbers.js';
import { numberWords } from '../words/numbers.js';
import { solveWords } from '../words/solve.js';
import { workingWords as words } from '../words/working.js';
import { arithmeticOf, changeOf } from './arithmetic.js';

function startLines(table: Table, task: Task): Line[] {
  const { numbers } = task;
  const modulus = modulusOf(numbers);
  return [
    ...(modulus ? [numberWords.modulo(modulus), numberWords.division] : []),
    ...(isRounding(numbers) ? [numberWords.rounded(numbers), numberWords.marks] : []),
    ...(table.cells.flat().some((text) => /(?<![_\p{L}])[xy]/u.test(text))
      ? [numberWords.notLabels]
      : []),
  ];
}

function lastLines(table: Table, { outcome }: Working, task: Task): Line[] {
  const definition = definitionOf(task);
  // A rounded zero proves nothing, and a system may well have a zero row.
  const [zeroRow] = isRounding(task.numbers) || definition.hasB ? [] : table.zeroRows;
  const lines: Line[] = zeroRow ? [words.zeroRow(label(zeroRow))] : [];
  if (!outcome) {
    const d = row(label('d'), equals(table.d), value(table.d));
    return [
      ...(definition.reducesOrder && !table.pivot ? [d] : []),
      ...lines,
      ...(zeroRow ? [[words.findRank]] : []),
    ];
  }
  if (outcome.modular?.stuck) return [numberWords.stuck(outcome.modular.modulus)];
  return [...lines, ...definition.lastLines(table, outcome)];
}

function warningsOf(table: Table, before?: Table, step?: Step): Phrase[] {
  const { exact } = table;
  const first = (places: Position[] = []): [Formula, Formula, number][] =>
    places.slice(0, 1).map((at) => [...labelsAt(table, at), places.length - 1]);
  return [
    ...(step?.assumptions.length ? [numberWords.assumes(step.assumptions)] : []),
    ...first(exact?.residues).map((place) => numberWords.residue(...place)),
    ...first(exact?.wipedOut).map((place) => numberWords.wipedOut(...place)),
    ...(before?.exact && !exact ? [numberWords.noExactTable] : []),
  ];
}

function exactValue({ exact }: Table, at: Position): Formula | undefined {
  if (!exact) return undefined;
  const [text, decimal] = [cellAt(exact, at), cellAt({ cells: exact.decimals }, at)];
  const whole = row(word(numberWords.exactly), value(text));
  return text === decimal ? whole : row(whole, equals(decimal), value(decimal));
}

function tableCard(working: Working, tables: readonly Table[], k: number, task: Task): Card {
  const [before, table, next] = [tables[k - 1], tables[k] as Table, tables[k + 1]];
  const definition = definitionOf(task);
  // The table's own text has the pivot's mark of rounding.
  const pivot = next?.pivot && { ...next.pivot, value: cellAt(table, next.pivot.place) };
  const step = before &&
    table.pivot && { ...table.pivot, value: cellAt(before, table.pivot.place) };
  const steps = Math.min(
    tables[0]?.rows.length ?? 0,
    (tables[0]?.columns.length ?? 0) - Number(definition.hasB),
  );
  return {
    kind: 'table',
    title: k === 0 ? words.start : words.stepOf(k, steps),
    ...(before &&
      step && {
        change: changeOf(before, step, definition),
        arithmetic: () => arithmeticOf(before, step, table, definition),
      }),
    goal: k === 0 ? definition.words.goal : undefined,
    name: words.tableName(k),
    table,
    lines: [
      ...(k === 0 ? startLines(table, task) : []),
      ...(next ? [] : lastLines(table, working, task)),
    ],
    pivotLines: next && pivot && definition.pivotLines(table, pivot, next),
    warnings: warningsOf(table, before, pivot),
    pivot,
    dictionary: definition.reducesOrder ? undefined : table,
    origin(at) {
      const exact = exactValue(table, at);
      if (!before || !table.pivot) {
        const caption =
          table.columns[at[1] - 1] === 'b' ? solveWords.given(at[0]) : words.given(...at);
        return { caption, formula: marked(cellAt(table, at)), exact, sources: [] };
      }
      const { rule, ...found } = workedCell(before, table, at);
      return {
        ...found,
        caption: words.source(...labelsAt(table, at)),
        rule: words.cellRules[rule],
        exact,
      };
    },
  };
}

/** Requires a working with its derivations. */
export function cardsOf(working: Working, task: Task): Card[] {
  const tables = working.tables.map((table) => shownTable(table, digitsOf(task.numbers)));
  const cards = tables.map((_, k) => tableCard(working, tables, k, task));
  const [start, last] = [cards[0], cards.at(-1)];
  return start && last && working.outcome
    ? [
        ...cards,
        ...definitionOf(task).closingCards({
          start: start.table,
          last,
          working,
          outcome: working.outcome,
        }),
      ]
    : cards;
}
