// What is said of the cases of a parameter.
import { fails, holds, matrixA } from '../../formula/explanations.js';
import { type Formula, listed, type Phrase, phrase } from '../../formula/formula.js';
import type { Condition } from '../../records/calculation.js';

export const caseWords = {
  title: 'The cases',
  where(places: Condition[][], exceptions: Condition[]): Phrase {
    const equations = places.flatMap((where, k) => [
      ...(k > 0 ? [' or '] : []),
      ...listed(where.map(holds), 'and'),
    ]);
    const others = listed(exceptions.map(fails), 'and');
    if (exceptions.length === 0) return places.length > 0 ? equations : ['For all values'];
    return places.length > 0 ? phrase`${equations}, with ${others}` : others;
  },
  open: 'This case stays open: its equation cannot be solved for a parameter.',
  undefinedHere: 'An entry divides by zero, so there is no matrix.',
  none: (rank: number): Phrase => phrase`No solution. ${matrixA} has rank ${rank}.`,
  one: ['Exactly one solution:'],
  many: (free: number): Phrase =>
    phrase`Infinitely many solutions, with ${free} free ${free === 1 ? 'unknown' : 'unknowns'}:`,
  rank: (rank: number): Phrase => phrase`Rank ${rank}:`,
  rankAsAbove: (rank: number): Phrase => phrase`Rank ${rank}, with the echelon form above.`,
  singular: (rank: number): Phrase => phrase`No inverse. ${matrixA} has rank ${rank}.`,
  inverseAbove: ['The inverse is the one above.'],
  holdsWhere: (cases: Condition[]): Phrase =>
    phrase`This holds where ${listed(cases.map(fails), 'and')}.`,
  workingFor: (name: Formula): Phrase => phrase`Working for ${name}`,
  task: 'Also say what happens for each special value of k.',
  quizTask: 'For two values of k, the square matrix A has no inverse. Which are they?',
  whatToType: 'Type two whole numbers, the lesser one first.',
  lastQuestion: 'Now say what happens for each value of the parameter.',
  sampleAnswers: {
    solve: 'k = 1: no solution; otherwise unique',
    inverse: 'singular if k = 1 or k = 2',
    rref: 'k = 1: rank 2; otherwise rank 3',
  } as Record<string, string>,
  isFor: (name: string): string => `This is the matrix for ${name}.`,
  back: 'Back to the whole result',
};
