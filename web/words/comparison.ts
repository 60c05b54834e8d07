import { inverseOfA, matrixA } from '../formula/explanations.js';
import { type Formula, type Phrase, phrase } from '../formula/formula.js';
import { shellWords } from './shell.js';

export const comparisonWords = {
  title: 'Compare pivot rules',
  runs: [
    'Your pivots',
    shellWords.rules.first,
    shellWords.rules.partial,
    shellWords.rules.complete,
  ],
  columns: ['Pivots', 'Final error', 'Growth'],
  load: (name: string): string => `Load the pivots of ${name}`,
  noResult: 'no match',
  finished: (rule: string): string => `Your pivots are finished by the rule “${rule}”.`,
  measures:
    'The error is the largest difference from the exact result, relative to its largest entry. “No match” means that the rounded or the exact working has no single result. Growth is the largest entry met in a y row and an x column, relative to the largest of A. Choose a rule to load its pivots.',
  chart:
    'Relative error of each table, by step. The same numbers are in the table “Errors by step”.',
  byStep: 'Errors by step',
  step: 'Pivots taken',
  axis: 'Relative error',
  condition: (value: Formula): Phrase =>
    phrase`The condition number, the largest absolute row sum of ${matrixA} times that of ${inverseOfA}, is ${value}.`,
  noCondition: phrase`${matrixA} has no inverse, so it has no finite condition number.`,
  lesson:
    'A good pivot limits the growth of rounding errors, but no pivot can mend a large condition number: each of its powers of ten may cost one digit.',
};
