// A working as a list of cards: one for each table, and then those that close it.
import type { Task } from '../engine/jobs.js';
import {
  cellAt,
  derivation,
  determinantIs,
  determinantStep,
  labelsAt,
} from '../formula/explanations.js';
import { type Formula, type Line, label, type Phrase, row, word } from '../formula/formula.js';
import { type Shown, shownTable } from '../formula/shown.js';
import { equals, marked, value } from '../formula/value.js';
import type { Position, Step, Table, Working } from '../records/calculation.js';
import { digitsOf, isRounding, modulusOf } from '../records/numbers.js';
import { numberWords } from '../words/numbers.js';
import { solveWords } from '../words/solve.js';
import { workingWords as words } from '../words/working.js';
import { closingCards } from './closing.js';
import { singularLines } from './summary.js';

/** Where a cell comes from. */
export interface Origin {
  caption: Phrase;
  formula: Formula;
  rule?: string;
  /** What exact arithmetic has in a rounded cell's place. */
  exact?: Formula;
  /** Cells of the card before. */
  sources: Position[];
}

export interface Card {
  title: string;
  /** What a screen reader calls the table. */
  name: string;
  table: Shown;
  lines: Line[];
  /** What the pivot assumes, and what rounding has done to the pivots. */
  warnings?: Phrase[];
  /** The pivot taken in this table. */
  pivot?: Step;
  /** Present where the table can be read as equations. */
  dictionary?: Table;
  origin(at: Position): Origin;
}

function startLines(table: Table, { operation, numbers }: Task): Line[] {
  const modulus = modulusOf(numbers);
  return [
    words.goal[operation],
    ...(modulus ? [numberWords.modulo(modulus), numberWords.division] : []),
    ...(isRounding(numbers) ? [numberWords.rounded(numbers), numberWords.marks] : []),
    ...(table.cells.flat().some((text) => /(?<![_\p{L}])[xy]/u.test(text))
      ? [numberWords.notLabels]
      : []),
  ];
}

function pivotLines(table: Table, step: Step, next: Table, { operation }: Task): Line[] {
  const pivot = marked(step.value);
  const [leaves, enters] = labelsAt(table, step.place);
  return operation === 'determinant'
    ? [words.reduced(pivot, ...step.inBlock), determinantStep(table, step, next)]
    : [words.exchanged(pivot, enters, leaves)];
}

function lastLines(table: Table, { outcome }: Working, { operation, numbers }: Task): Line[] {
  // A rounded zero proves nothing, and a system may well have a zero row.
  const [zeroRow] = isRounding(numbers) || operation === 'solve' ? [] : table.zeroRows;
  const lines: Line[] = zeroRow ? [words.zeroRow(label(zeroRow))] : [];
  if (!outcome) {
    const d = row(label('d'), equals(table.d), value(table.d));
    return [
      ...(operation === 'determinant' ? [d] : []),
      ...lines,
      ...(zeroRow ? [[words.findRank]] : []),
    ];
  }
  if (outcome.modular?.stuck) return [numberWords.stuck(outcome.modular.modulus)];
  if (outcome.solved)
    return [[words.noPivotLeft], outcome.solved.solution ? solveWords.readOff : solveWords.seeRow];
  if (outcome.singular) return [...lines, [words.noPivotLeft], ...singularLines(outcome)];
  return operation === 'determinant'
    ? [words.determinantFound, determinantIs(table.d)]
    : [words.allExchanged];
}

function warningsOf(table: Table, before?: Table, step?: Step): Phrase[] {
  const { exact } = table;
  const first = (places: Position[] = []): [Formula, Formula, number][] =>
    places.slice(0, 1).map((at) => [...labelsAt(table, at), places.length - 1]);
  return [
    ...(step?.assumptions.length ? [numberWords.assumes(step.assumptions)] : []),
    ...first(exact?.residues).map((place) => numberWords.residue(...place)),
    ...first(exact?.wipedOut).map((place) => numberWords.wipedOut(...place)),
    ...(before?.exact && !exact ? [numberWords.noTwin] : []),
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
  const stepFrom = (from: Table, step: Step): Step => ({
    ...step,
    value: cellAt(from, step.place),
  });
  const pivot = next?.pivot && stepFrom(table, next.pivot);
  return {
    title: words.title(k),
    name: words.tableName(k),
    table,
    lines: [
      ...(k === 0 ? startLines(table, task) : []),
      ...(next && pivot ? pivotLines(table, pivot, next, task) : lastLines(table, working, task)),
    ],
    warnings: warningsOf(table, before, pivot),
    pivot,
    dictionary: task.operation === 'determinant' ? undefined : table,
    origin(at) {
      const exact = exactValue(table, at);
      if (!before || !table.pivot) {
        const caption =
          table.columns[at[1] - 1] === 'b' ? solveWords.given(at[0]) : words.given(...at);
        return { caption, formula: marked(cellAt(table, at)), exact, sources: [] };
      }
      const { rule, ...found } = derivation(
        before,
        stepFrom(before, table.pivot),
        table,
        at,
        isRounding(task.numbers),
      );
      return {
        ...found,
        caption: words.source(...labelsAt(table, at)),
        rule: words.cellRules[rule],
        exact,
      };
    },
  };
}

export function cardsOf(working: Working, task: Task): Card[] {
  const tables = working.tables.map((table) => shownTable(table, digitsOf(task.numbers)));
  const cards = tables.map((_, k) => tableCard(working, tables, k, task));
  const [start, last] = [cards[0], cards.at(-1)];
  return start && last && working.outcome
    ? [...cards, ...closingCards(start.table, last, working.outcome)]
    : cards;
}
