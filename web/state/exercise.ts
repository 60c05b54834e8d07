// An exercise is named by text such as "3,whole" or "4,fractions,week 5", and by a seed.
import { exerciseOrders, type GenerateOptions, type Level, levels } from '../records/practice.js';
import { longest, type Problem } from './problem.js';

export interface Exercise {
  order: number;
  level: Level;
  /** Sets one assignment apart from another for the same students. */
  name: string;
}

export function readExercise(text: string): Exercise | undefined {
  const [, digit, word = 'whole', name = ''] =
    /^\s*(\d)\s*(?:,\s*(\w+)\s*(?:,(.*))?)?$/s.exec(text) ?? [];
  const [order, level] = [Number(digit), levels.find((known) => known === word.toLowerCase())];
  return level && exerciseOrders.includes(order) ? { order, level, name } : undefined;
}

export const writeExercise = ({ order, level, name }: Exercise): string =>
  name ? `${order},${level},${name}` : `${order},${level}`;

export const needsSeed = ({ exercise, seed }: Problem): boolean => exercise !== '' && seed === '';

/** What makes the problem's matrix, if it is an exercise. */
export function recipeOf({ exercise, seed, operation }: Problem): GenerateOptions | undefined {
  const { order, level, name } = readExercise(exercise) ?? {};
  return level && seed
    ? { order, level, operation, seed: name ? `${name}:${seed}` : seed }
    : undefined;
}

/** However a student types their number, it gives the same exercise. */
export const seedFrom = (typed: string): string =>
  typed.normalize('NFKC').replace(/\s/g, '').toUpperCase().slice(0, longest.seed);

export const randomSeed = (): string => String(crypto.getRandomValues(new Uint32Array(1))[0]);
