import { signFactor } from '../formula/explanations.js';
import {
  brackets,
  commaList,
  type Formula,
  label,
  listed,
  number,
  type Phrase,
  phrase,
  row,
  symbol,
} from '../formula/formula.js';
import type { Level, Slip, Verdict } from '../records/practice.js';
import type { Slot, Tally } from '../records/work.js';

const d = label('d');
const sign = signFactor(symbol('r'), symbol('c'));
const count = (n: number, noun: string): string => `${n} ${noun}${n === 1 ? '' : 's'}`;

/** Each completes "That is what comes out if …". */
const slips: Record<Slip, string> = {
  'pivot-not-inverted': 'the pivot is not inverted',
  'minus-in-pivot-row': 'the minus sign goes into the pivot row',
  'no-minus-in-pivot-column': 'the minus sign of the pivot column is left out',
  'no-division': 'the division by the pivot is left out',
  added: 'the product is added instead of subtracted',
  'new-value-used': 'a new value is used in place of an old one',
  multiplied: 'you multiply by the pivot instead of dividing',
  unchanged: 'the old value is copied',
  'column-cleared': 'the pivot column is cleared, as in Gauss’s elimination',
  'wrong-sign': 'the sign from the pivot’s row and column is wrong',
  'pivot-left-out': 'the pivot is not multiplied into d',
  'old-d-left-out': 'the old d is left out',
  'not-reordered': 'the last table is not fully put in order',
  transposed: 'rows and columns are mixed up',
  'labels-not-exchanged': 'the labels are not exchanged',
  rounded: 'the value is rounded, where a fraction would be exact',
  'no-minus-in-pivot-row': 'the minus sign of the pivot row is left out',
  'minus-in-pivot-column': 'the minus sign goes into the pivot column',
  'lost-minus': 'a minus sign is lost',
  'right-side-unchanged': 'the right side is left as it was',
  miscopied: 'the entry is miscopied',
  subtracted: 'the product is subtracted instead of added',
  'multiplier-left-out': 'a row’s multiplier is left out',
  'row-lost': 'a row is replaced by a combination of the others alone',
  'swap-without-sign': 'a swap is made without changing the sign',
  'scaling-not-undone':
    'a row or a column is multiplied, and the factor in front does not undo that',
  'factor-dropped': 'the factor of the step before is dropped',
  'determinant-left-out': 'the division by the determinant is left out',
  opposite: 'the sign is turned round',
};

export const practiceWords = {
  mode: 'Mode',
  modes: { calculate: 'Calculate', practise: 'Practise', check: 'Check my work' },
  few: 'Easier: ask for only a few cells',
  invitation: 'Choose a pivot. Then you fill in the next table yourself.',
  nextInvitation: 'That is right. Choose the next pivot.',
  assistedInvitation: 'Choose a pivot. The arithmetic is done for you.',
  yourTurn: (index: number): string => `Step ${index}: your turn`,
  reorderTurn: 'Put the labels in order: your turn',
  before: 'The table before',
  last: 'The last table',
  yours: 'Your table',
  label: 'label',
  rowName: (i: number): string => `Row ${i}`,
  howTo: 'Any equal form is right: 1/2, 2/4 or 0.5.',
  keys: 'Enter checks a box and moves on. ? gives a hint.',
  next: 'Check',
  otherPivot: 'For another pivot, choose it in the table before.',
  hint: 'Hint',
  hintNames: ['Hint: the rule', 'Hint: the cells', 'Hint: the numbers', 'Hint: the value'],
  /** By position, since the labels may be what is asked. */
  slotName: ([i, j]: Slot): string =>
    i > 0 && j > 0
      ? `Your row ${i}, column ${j}`
      : i > 0
        ? `Label of row ${i}`
        : j > 0
          ? `Label of column ${j}`
          : 'Your d',
  verdicts: {
    blank: 'blank',
    right: 'right',
    follows: 'follows from an earlier slip',
    wrong: 'wrong',
    unreadable: 'unreadable',
    unclear: 'unclear',
  } satisfies Record<Verdict, string>,
  notRight: (written: string): string => `${written} is not right.`,
  diagnosis: (found: readonly Slip[]): string =>
    found.length === 0
      ? ''
      : `That is what comes out if ${found
          .slice(0, 2)
          .map((slip) => slips[slip])
          .join(', or if ')}.`,
  progress: (right: number, all: number): string => `${right} of ${all} right`,

  dRule: phrase`New ${d} = old ${d} · ${sign} · pivot.`,
  dCells: (r: number, c: number): Phrase =>
    phrase`The pivot is in row ${row(symbol('r'), '=', number(r))} and column ${row(symbol('c'), '=', number(c))} of the table before.`,
  labelsRule: 'The pivot’s row and column exchange their labels.',
  keptLabelsRule: 'The pivot’s row and column are deleted. The others keep their labels.',
  seePivot: 'Look at the labels of the pivot’s row and column.',
  pivotLabels: (y: Formula, x: Formula): Phrase => phrase`They are ${y} and ${x}.`,
  standsAt: (i: number, j: number): Phrase => phrase`It stands there in row ${i}, column ${j}.`,
  rowsUsed: (rows: Formula[], j: number): Phrase =>
    phrase`Use column ${j} of ${listed(rows, 'and')}.`,
  cellsUsed: (cells: Formula[][]): Phrase =>
    phrase`Use the marked ${cells.length > 1 ? 'cells' : 'cell'} ${listed(
      cells.map((labels) => brackets(commaList(labels))),
      'and',
    )}.`,
  itIs: (answer: Formula): Phrase => phrase`It is ${answer}.`,

  summary: 'Summary',
  rightFirst: ({ rightFirst, asked }: Tally): string =>
    `${rightFirst} of ${asked} right at first try`,
  hintsUsed: ({ hints }: Tally): string => `${count(hints, 'hint')} used`,
  tallyHeadings: ['Table', 'Right at first try', 'Hints'],
  share: ({ rightFirst, asked }: Tally): string => `${rightFirst} of ${asked}`,
  missedElsewhere: (missed: number): string =>
    `${missed} ${missed === 1 ? 'try' : 'tries'} in tables that you left still ${missed === 1 ? 'counts' : 'count'} as missed.`,
  slipCount: (slip: Slip, times: number): string =>
    `Likely slip in ${count(times, 'place')}: ${slips[slip]}.`,
  seedIs: (seed: string): string => `Exercise for number ${seed}.`,
  handIn: 'Copy link to hand in',

  random: 'Random matrix',
  another: 'New exercise',
  level: 'Level',
  levels: {
    whole: 'Whole numbers',
    fractions: 'Fractions',
    singular: 'Singular',
    parameter: 'With a parameter',
  } satisfies Record<Level, string>,
  studentNumber: 'Your student number',
  studentHint:
    'It chooses your own exercise. It is sent nowhere, but it is part of the link that you hand in.',
  begin: 'Begin',
};
