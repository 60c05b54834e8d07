import type { Problem } from '../state/problem.js';
import { elementMarkup } from './snippets.js';

/** The built `page`, opening on `problem`. `extra` holds further attributes of its element. */
export function pageOpeningOn(page: string, problem: Problem, extra = ''): string {
  return page.replace(/<pivotwise-calculator.*/, () => elementMarkup(problem, ` page${extra}`));
}
