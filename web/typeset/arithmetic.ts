// How one step makes its table, sorted by rule.
import type { Arithmetic, NamedLine, RuleGroup } from '../formula/card.js';
import {
  cellAt,
  derivationAt,
  determinantStep,
  labelsAt,
  signFactor,
} from '../formula/explanations.js';
import { type Phrase, row, symbol } from '../formula/formula.js';
import { value } from '../formula/value.js';
import {
  type CellRule,
  cellRules,
  type Position,
  type Step,
  type Table,
  type Traits,
} from '../records/calculation.js';
import { workingWords as words } from '../words/working.js';

export function changeOf(before: Table, step: Step, { reducesOrder }: Traits): Phrase {
  const [rowLabel, column] = labelsAt(before, step.place);
  return reducesOrder ? words.crossedOut(rowLabel, column) : words.changePlaces(column, rowLabel);
}

function determinantLines(before: Table, step: Step, table: Table): NamedLine[] {
  const [r, c] = step.inBlock;
  const sign = row(signFactor(symbol('r'), symbol('c')), '=', value((r + c) % 2 ? '-1' : '1'));
  return [
    { name: words.sign, rule: words.signRule(r, c), formula: sign },
    { name: words.dName, rule: words.dRule, formula: determinantStep(before, step, table) },
  ];
}

/** A 0 hides most of a rule, and a 1 hides a product or a division. */
const hiddenBy = (text: string): number => (text === '0' ? 4 : Number(/^-?1$/.test(text)));

function groupsOf(before: Table, table: Table): RuleGroup[] {
  const byRule = new Map(cellRules.map((rule): [CellRule, Position[]] => [rule, []]));
  table.derivations?.forEach((line, i) => {
    for (const [j, { rule }] of line.entries()) byRule.get(rule)?.push([i + 1, j + 1]);
  });
  return [...byRule].flatMap(([rule, places]) => {
    let [best, least] = [0, Number.POSITIVE_INFINITY];
    for (let k = 0; k < places.length && least > 0; k++) {
      const { sources } = derivationAt(table, places[k] as Position);
      const hidden = sources.reduce((sum, source) => sum + hiddenBy(cellAt(before, source)), 0);
      if (hidden < least) [best, least] = [k, hidden];
    }
    return places.length > 0 ? [{ rule, places: [...places.splice(best, 1), ...places] }] : [];
  });
}

export function arithmeticOf(before: Table, step: Step, table: Table, traits: Traits): Arithmetic {
  return {
    lines: traits.reducesOrder ? determinantLines(before, step, table) : [],
    groups: groupsOf(before, table),
  };
}
