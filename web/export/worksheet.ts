import type { SolvedExercise } from '../engine/exercises.js';
import { matrixA } from '../formula/explanations.js';
import { brackets, commaList, label, row } from '../formula/formula.js';
import { definitionOf } from '../operations/list.js';
import type { Operation } from '../records/calculation.js';
import { defaultProblem } from '../state/problem.js';
import { teacherWords as words } from '../words/teacher.js';
import { type Handout, handoutOf, type Section } from './handout.js';

export interface Worksheet {
  title: string;
  operation: Operation;
  exercises: readonly SolvedExercise[];
}

export function exerciseSection(
  { matrix }: SolvedExercise,
  k: number,
  operation: Operation,
): Section {
  const name = definitionOf({ operation }).hasB
    ? brackets(commaList([matrixA, label('b')]))
    : matrixA;
  return {
    title: words.exercise(k + 1),
    matrix: { lead: row(name, '='), cells: matrix },
    lines: [],
  };
}

export const solutionSections = ({ working }: SolvedExercise, operation: Operation): Section[] =>
  handoutOf({ ...defaultProblem, operation }, working).sections;

/** The exercises, and then each solution on a page of its own. */
export function worksheetHandout({ title, operation, exercises }: Worksheet): Handout {
  const solutions = exercises.flatMap((exercise, k): Section[] => [
    { title: words.solution(k + 1), isMajor: true, startsPage: true, lines: [[words.otherPivots]] },
    ...solutionSections(exercise, operation),
  ]);
  return {
    title,
    note: definitionOf({ operation }).words.task,
    sections: [
      ...exercises.map((exercise, k) => exerciseSection(exercise, k, operation)),
      ...solutions,
    ],
  };
}
