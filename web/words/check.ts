// What Check my work says.
import { inverseOfA } from '../formula/explanations.js';
import { type Formula, label, type Phrase, phrase, row, word } from '../formula/formula.js';
import type { Notation, Position, Table } from '../records/calculation.js';
import type { Finding, MarkedTable, Verdict } from '../records/practice.js';
import type { Slot } from '../records/work.js';

const d = label('d');
const lineNames = (byColumns?: boolean): [line: string, across: string] =>
  byColumns ? ['column', 'row'] : ['row', 'column'];

export const checkWords = {
  checkTitle: 'Your tables',
  checkHint:
    'Add your steps one by one, or type or paste them with a blank line between. Any row reduction or exchange will do, and so will an answer alone.',
  checkExample: 'Try the paper’s own slip',
  checkPlaceholder: (sample: string): string => `For example:\n${sample}`,
  findings: 'Findings',
  allRight: (tables: number): string =>
    tables === 1 ? 'This table is right.' : `All ${tables} tables are right.`,
  firstWrong: (table: number, place: Phrase): Phrase =>
    phrase`The first slip is in table ${table}: ${place}.`,
  wrongCount: (wrong: number): string =>
    wrong === 1
      ? 'It is the only one.'
      : `${wrong} places are wrong, not counting what follows from them.`,
  followsHint:
    'A dashed cell is rightly worked from your own numbers, so its slip counts only once.',
  complete: 'The working goes all the way to a result.',
  notReordered: 'The last table is not the inverse yet: its labels still have to be put in order.',
  incomplete: 'The working is not finished yet.',
  noSlip: 'No new slip in this table.',
  noTruth:
    'With the right numbers this pivot, or an earlier one, is not legal. So this table is marked only against your own.',
  place: ({ rows, columns }: Table, [i, j]: Slot): Phrase =>
    i > 0 && j > 0
      ? phrase`row ${label(rows[i - 1] ?? '')}, column ${label(columns[j - 1] ?? '')}`
      : i + j > 0
        ? [`the label of ${i > 0 ? 'row' : 'column'} ${i + j}`]
        : [d],
  wrote: (place: Phrase, written: string): Phrase => phrase`For ${place} you wrote ${written}.`,
  fromOwn: (truth: Formula): Phrase =>
    phrase`That is from your own numbers. From the right ones it is ${truth}.`,
  moreWrong: (more: number): string => `And ${more} more, marked in the table.`,
  tableTitle: (k: number, stage: MarkedTable['stage']): string =>
    `Table ${k}${{ start: ' · the matrix', pivot: '', reordering: ' · the labels in order', conclusion: ' · the determinant', reduction: '', answer: '' }[stage]}`,
  pivotOf: (k: number): string => `Pivot of table ${k}`,
  pivotName: ([i, j]: Position): string => `row y${i}, column x${j}`,
  choosePivot: 'Choose…',

  readAs: {
    dictionary: '',
    stiefel: 'Your tables were read in Stiefel’s signs.',
    'gauss-jordan': '',
  } satisfies Record<Notation, string>,
  step: (k: number): string => `Step ${k}`,
  answer: 'Your answer',
  allStepsRight: 'Everything here is right.',
  markedStepsRight: 'All that was marked is right.',
  noneWrong: 'No slip was found, but not everything could be judged.',
  firstWrongStep: ({ table, row: i, column: j }: Finding): string =>
    `The first slip is in step ${table}${i ? `, row ${i}` : ''}${j ? `, column ${j}` : ''}.`,
  answerIsWrong: 'The first slip is in your answer.',
  slipCount: (wrong: number): string =>
    wrong === 1
      ? 'It is the only one.'
      : `There are ${wrong}, not counting what follows from them.`,
  verdicts: {
    blank: '',
    right: 'Right',
    follows: 'Right, from your numbers',
    wrong: 'Not right',
    unreadable: 'Not readable',
    unclear: 'No verdict',
  } satisfies Record<Verdict, string>,
  slipIn: (lines: readonly number[], byColumns?: boolean): string =>
    lines.length === 1
      ? `A slip in ${lineNames(byColumns)[0]} ${lines[0]}`
      : `Slips in ${lineNames(byColumns)[0]}s ${lines.join(', ')}`,
  slipInFactor: 'A slip in the factor',
  newRow: (name: Formula): Formula => row(word('new'), name),
  fitsExcept: (k: number, name: Formula, at: number, byColumns?: boolean): Phrase =>
    phrase`Your ${lineNames(byColumns)[0]} ${k} fits ${name}, except in ${lineNames(byColumns)[1]} ${at}:`,
  mayFit: (k: number, name: Formula, at: number, byColumns?: boolean): Phrase =>
    phrase`Did you mean ${name} for ${lineNames(byColumns)[0]} ${k}? Then in ${lineNames(byColumns)[1]} ${at}:`,
  notWritten: (sum: Formula, written: string): Phrase => phrase`${sum}, not ${written}.`,
  shouldBe: ([i, j]: Position, meant: Formula, written: string): Phrase =>
    phrase`In row ${i}, column ${j} it should be ${meant}, not ${written}.`,
  wouldFit: ([i, j]: Position, meant: Formula, written: string): Phrase =>
    phrase`Row ${i} does not follow from the matrix before. It would with ${meant} in place of ${written} in column ${j}.`,
  unexplained: (k: number, byColumns?: boolean): string =>
    `Your ${lineNames(byColumns)[0]} ${k} does not follow from the matrix before, and no single entry explains that. Write out the steps between to find the place.`,
  lostRow: (k: number): string => `With this row ${k}, the matrix says less than the one before.`,
  unclearRow: (k: number): string =>
    `Which operation gave row ${k}? No simple one does, and here nothing else can show whether it is right.`,
  factorShouldBe: (meant: Formula, written: string): Phrase =>
    written
      ? phrase`The factor in front should be ${meant}, not ${written}.`
      : phrase`It needs the factor ${meant} in front.`,
  goOn: (step: number): string => (step > 0 ? `Go on from step ${step}` : 'Work it from the start'),
  asAnswer: 'It is my final answer',

  addStep: 'Add a step',
  addAnswer: 'Add the answer',
  correctStep: 'Correct this step',
  nextStep: 'Your next step',
  gridHint: 'This is a copy of your last matrix. Change what your step changes.',
  entry: ([i, j]: Position): string => `Step’s row ${i}, column ${j}`,
  form: 'What this matrix is',
  forms: { rows: '[A | I]', table: 'Exchange', inverse: 'The inverse' },
  inverseIs: row(inverseOfA, '='),
  factor: 'Factor in front',
  rowUp: 'Swap with row above',
  crossOut: 'Cross out row and column',
  markStep: 'Check this step',
  markAnswer: 'Check the answer',
  notScored: 'It does not change your score.',
  showResult: 'Show the result',
  cancel: 'Cancel',
};
