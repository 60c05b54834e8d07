import type { Operation } from '../records/calculation.js';
import type { Definition } from './definition.js';
import { determinant } from './determinant.js';
import { inverse } from './inverse.js';
import { solve } from './solve.js';

export const definitions = { determinant, inverse, solve } satisfies Record<Operation, Definition>;

/** The definition of a problem's operation, or of anything else that names an operation. */
export const definitionOf = ({ operation }: { operation: Operation }): Definition =>
  definitions[operation];

/** What a person calls each operation. */
export const operationNames = Object.fromEntries(
  Object.entries(definitions).map(([operation, { words }]) => [operation, words.name]),
) as Record<Operation, string>;
