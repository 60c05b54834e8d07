// Series of exercises, in which no matrix comes twice.

import type { Notation, Outcome, Working } from '../records/calculation.js';
import type { GenerateOptions } from '../records/practice.js';
import type { Engine } from './calls.js';

type Exerciser = Pick<Engine, 'generate' | 'steps'>;

export const mostOnWorksheet = 100;

export interface SolvedExercise {
  matrix: string[][];
  /** The working by the rule 'simplest'. */
  working: Working;
  inDecimals: Outcome;
}

/** The first `count` different matrices that the seeds `seedOf(1)`, `seedOf(2)`, … give. */
function series(
  engine: Exerciser,
  options: GenerateOptions,
  count: number,
  seedOf: (k: number) => string,
): string[][][] {
  const matrices = new Map<string, string[][]>();
  for (let k = 1; matrices.size < Math.min(count, mostOnWorksheet); k++) {
    const matrix = engine.generate({ ...options, seed: seedOf(k) });
    matrices.set(String(matrix), matrix);
  }
  return [...matrices.values()];
}

/** Exercise `number` of an assignment, counted from 1. The seeds are "seed", "seed:2", and so on. */
export function assignedExercise(
  engine: Exerciser,
  options: GenerateOptions & { number: number },
): string[][] {
  const seedOf = (k: number): string => `${options.seed}${k > 1 ? `:${k}` : ''}`;
  return series(engine, options, options.number, seedOf).at(-1) ?? [];
}

/** `count` exercises with their solutions. The seeds are "seed:1", "seed:2", and so on. */
export function worksheet(
  engine: Exerciser,
  options: GenerateOptions & { count: number; notation?: Notation },
): SolvedExercise[] {
  return series(engine, options, options.count, (k) => `${options.seed}:${k}`).map((matrix) => {
    const steps = (decimals: boolean): Working =>
      engine.steps(matrix, {
        operation: options.operation,
        notation: options.notation,
        finish: 'simplest',
        decimals,
        derivations: true,
      });
    return { matrix, working: steps(false), inDecimals: steps(true).outcome as Outcome };
  });
}
