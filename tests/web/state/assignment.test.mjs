import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { assignedExercise } from '../../../web/engine/exercises.ts';
import { jobs } from '../../../web/engine/jobs.ts';
import { stagesOf, textAt } from '../../../web/engine/stages.ts';
import { assignmentOf, defaultHomework } from '../../../web/export/homework.ts';
import {
  longestSuspendData,
  readSuspendData,
  writeSuspendData,
} from '../../../web/hosts/suspend-data.ts';
import { scoreSoFar } from '../../../web/state/assignment.ts';
import { recipeOf } from '../../../web/state/exercise.ts';
import { readLink, writeLink } from '../../../web/state/link.ts';
import { defaultProblem } from '../../../web/state/problem.ts';
import { engine, pw, seeded } from '../support.mjs';

function dealt(problem) {
  const matrix = assignedExercise(pw, { ...recipeOf(problem), number: problem.progress.number });
  return { ...problem, matrix };
}
const started = (settings, changes) =>
  dealt({ ...assignmentOf({ ...defaultHomework, ...settings }), seed: 'S1', ...changes });
const practiceOf = (problem) => jobs.answer(engine, { ...problem, skip: 0 }).practice;
const rightAway = (text) => ({ text, checked: true, hints: 0, first: text });

/** Works the first `count` stages after `first`. `entryOf` gets each right value and its count. */
function worked(problem, first, entryOf = rightAway, count = undefined) {
  const { matrix, operation, notation } = problem;
  const working = pw.steps(matrix, {
    operation,
    notation,
    pivots: first,
    finish: 'simplest',
    derivations: true,
  });
  const stages = stagesOf(working, { ...problem, ...engine.traits(operation) }).slice(0, count);
  let k = 0;
  const tables = stages.map(({ key, table, slots }) => {
    const right = table.pivot ? table : working.reordered;
    const entries = slots.map((slot) => [String(slot), entryOf(textAt(right, slot), k++)]);
    return [key, Object.fromEntries(entries)];
  });
  const pivots = stages.flatMap(({ table }) => (table.pivot ? [table.pivot.original] : []));
  return { ...problem, pivots, work: { ...problem.work, ...Object.fromEntries(tables) } };
}

const firstPivots = ({ matrix, operation }) => pw.steps(matrix, { operation }).legalPivots;

test('the exercises of an assignment differ, and the first is that of the seed alone', () => {
  const options = { order: 2, level: 'singular', seed: 'week5:S1' };
  const matrices = Array.from({ length: 20 }, (_, k) =>
    assignedExercise(pw, { ...options, number: k + 1 }),
  );
  expect(new Set(matrices.map(String)).size).toBe(20);
  expect(matrices[0]).toEqual(pw.generate(options));
});

describe.each(['stiefel', 'gauss-jordan'])('an assignment in %s notation', (notation) => {
  test.each(['determinant', 'inverse', 'solve', 'rref'])(
    'earns more with each right table of %s',
    (operation) => {
      for (const few of [false, true]) {
        const problem = started({ operation, notation, few, level: 'fractions', count: 1 });
        const first = firstPivots(problem).slice(-1);
        const scores = [0, 1, 2, 3, 4].map((count) =>
          scoreSoFar(problem, practiceOf(worked(problem, first, rightAway, count)).credit),
        );
        expect(scores).toEqual(scores.toSorted());
        expect([scores[0], scores[1] > 0, scores[1] < 1, scores[4]]).toEqual([0, true, true, 1]);
      }
    },
  );

  test('keeps its work apart from the dictionary’s', () => {
    const done = worked(started({ notation }), []);
    expect(practiceOf({ ...done, notation: 'dictionary' })).toMatchObject({
      open: { index: 1 },
      credit: { first: 0 },
    });
    expect(practiceOf(dealt(readLink(writeLink(done)).problem)).score.score).toBe(1);
  });
});

describe.each(['determinant', 'inverse', 'solve'])('the credit for %s', (operation) => {
  const slipping = (text, k) => ({
    ...rightAway(text),
    ...[{ first: '777' }, { first: '', hints: 4 }, { hints: 3 }][k],
  });

  test.each([false, true])('only grows with right work, to the whole (few: %s)', (few) => {
    for (const level of ['fractions', 'singular']) {
      const problem = started({ operation, level, few, count: 1 });
      const scores = [0, 1, 2, 3, 4].map((count) =>
        scoreSoFar(problem, practiceOf(worked(problem, [], rightAway, count)).credit),
      );
      expect(scores).toEqual(scores.toSorted());
      expect([scores[0], scores[4]]).toEqual([0, 1]);
      expect(scores[1]).toBeGreaterThan(0.2);
      expect(scores[1]).toBeLessThan(0.75);
    }
  });

  test('is less by a miss, whether or not the student then takes another pivot', () => {
    const problem = started({ operation });
    const [one, another] = firstPivots(problem);
    const begun = worked(problem, [one], slipping, 1);
    expect(practiceOf({ ...begun, pivots: [] }).credit).toEqual(practiceOf(begun).credit);
    for (const finished of [worked(problem, [one], slipping), worked(begun, [another])]) {
      const { credit, score } = practiceOf(finished);
      expect(credit).toMatchObject({ first: credit.asked - 2, final: credit.asked - 1 });
      expect(score).toMatchObject({ rightFirst: credit.first, hints: 7 });
    }
  });
});

describe('suspend data', () => {
  const finished = Array.from({ length: 19 }, (_, k) => ({
    asked: 264,
    first: 200 + k,
    final: 250,
  }));
  const settings = { order: 6, level: 'fractions', count: 20 };
  const last = (more, seed = 'S1') =>
    started({ ...settings, ...more }, { seed, progress: { number: 20, finished } });

  function reopened(problem) {
    const text = writeSuspendData({ problem, practice: practiceOf(problem) });
    expect(text.length).toBeLessThanOrEqual(longestSuspendData);
    expect(text).toMatch(/^[!-~]+$/);
    const { pivots, work, lost, progress } = defaultProblem;
    return dealt(readSuspendData(text, { ...problem, seed: '', pivots, work, lost, progress }));
  }

  test.each(['inverse', 'solve'])(
    'holds the largest %s in full, with every try missed',
    (operation) => {
      const missing = (text, k) => ({
        ...rightAway(text),
        first: `${(k * 37) % 101}/7`,
        hints: k % 4,
      });
      const problem = worked(last({ operation }), [], missing);
      expect(reopened(problem)).toEqual(problem);
    },
  );

  test('keeps the credit and the place, however much is typed', () => {
    const junk = fc.array(fc.bigInt(10n ** 8n, 10n ** 40n).map(String), {
      minLength: 500,
      maxLength: 500,
    });
    const name = (length) => fc.string({ unit: 'grapheme', minLength: length, maxLength: length });
    fc.assert(
      fc.property(junk, name(60), name(100), fc.nat(12), (texts, title, seed, restarts) => {
        const entryOf = (text, k) => ({
          ...rightAway(/[xy]/.test(text) ? text : `${text}+${texts[k]}-${texts[k]}`),
          ...(k % 9 === 0 && { first: texts[k + 1], hints: k % 5 }),
        });
        let problem = last(
          { name: title.slice(0, 120).toWellFormed() },
          seed.slice(0, 200).toWellFormed(),
        );
        for (const pivot of firstPivots(problem).slice(1, restarts))
          problem = worked(problem, [pivot], entryOf, 1);
        problem = worked(problem, firstPivots(problem).slice(0, 1), entryOf);
        const again = reopened(problem);
        expect(again.pivots).toEqual(problem.pivots);
        expect(again.progress).toEqual(problem.progress);
        expect(practiceOf(again).credit).toEqual(practiceOf(problem).credit);
      }),
      seeded(8),
    );
  });

  test('of another assignment is passed over', () => {
    const text = writeSuspendData({ problem: worked(started({ name: 'old' }), []) });
    const stated = started({ name: 'new' });
    expect(readSuspendData(text, stated)).toBe(stated);
  });
});

test('a stored assignment opens with its progress', () => {
  const link =
    'op=inverse&mode=practise&exercise=3,whole,week5&seed=S1&count=4&grading=final&progress=3;30,42,42;21,21,42&lost=2,1';
  const { problem, warnings } = readLink(link);
  expect(warnings).toEqual([]);
  expect(scoreSoFar(problem, { asked: 40, first: 0, final: 20 })).toBe(0.5);
  expect(writeLink(problem)).toBe(link);
});

test.each(['count=21', 'count=x', 'progress=3', 'progress=2;5,5,4', 'progress=0', 'lost=1'])(
  'a link with %s opens with a warning',
  (fragment) =>
    expect(readLink(fragment)).toEqual({ problem: defaultProblem, warnings: [expect.any(String)] }),
);
