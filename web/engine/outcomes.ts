// An outcome is all that is known at the end. A result is what one call of the API says of it.
import type {
  Inverse,
  Operation,
  Outcome,
  Result,
  Singularity,
  Solution,
  Solved,
} from '../records/calculation.js';

const warningOf = ({ rounding }: Outcome): { warning?: string } =>
  rounding?.warning ? { warning: rounding.warning } : {};

export function inverseOf(outcome: Outcome): Inverse {
  const { inverse, singular } = outcome;
  return {
    ...(inverse ? { inverse } : { inverse: null, ...(singular as Singularity) }),
    ...warningOf(outcome),
  };
}

export function solutionOf(outcome: Outcome): Solution {
  const { solution, nullSpace, rank, contradictions } = outcome.solved as Solved;
  // One contradiction that never vanishes is enough. Otherwise the first one's zeros stay open.
  const open = contradictions.every(({ unless }) => unless.length > 0)
    ? contradictions[0]?.unless
    : [];
  const assumptions = [...outcome.assumptions, ...(open ?? [])];
  return {
    solution,
    nullSpace,
    rank,
    ...(assumptions.length > 0 ? { assumptions } : {}),
    ...warningOf(outcome),
  };
}

export function resultOf(outcome: Outcome, operation: Operation | undefined): Result {
  if (operation === 'solve') return solutionOf(outcome);
  return operation === 'determinant' ? outcome.determinant : inverseOf(outcome);
}
