// An outcome is all that is known at the end. A result is what one call of the API says of it.
import type { Condition, Echelon, Singularity, Solved } from './calculation.js';

export type Inverse = ({ inverse: string[][] } | ({ inverse: null } & Singularity)) & {
  /** Why a rounded result cannot be trusted. */
  warning?: string;
};

export interface Solution extends Pick<Solved, 'solution' | 'nullSpace' | 'rank'> {
  /** The cases of the parameters that the answer does not cover, if there are any. */
  assumptions?: Condition[];
  warning?: string;
}

export interface Reduced extends Echelon {
  /** The cases of the parameters that the answer does not cover, if there are any. */
  assumptions?: Condition[];
  warning?: string;
}

export type Result = string | Inverse | Solution | Reduced;
