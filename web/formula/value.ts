// Lays out the values that the engine writes. Nothing is calculated here.
import { brackets, type Formula, type Operator, row } from './formula.js';
import { readTerms, sum, type Term } from './terms.js';

export const isRounded = (text: string): boolean => text.startsWith('≈');

/** "=" if all of these values are exact, and "≈" otherwise. */
export const equals = (...texts: string[]): Operator => (texts.some(isRounded) ? '≈' : '=');

/** A value without its mark of rounding, to follow `equals`. */
export const value = (text: string): Formula => sum(readTerms(text));

/** A value that stands alone, with its mark of rounding. */
export const marked = (text: string): Formula =>
  isRounded(text) ? row('≈', value(text)) : value(text);

/** A value to multiply or divide by: in brackets unless it is one positive piece. */
export function factor(text: string): Formula {
  const whole = value(text);
  return whole.kind === 'row' ? brackets(whole) : whole;
}

export interface Multiple {
  coefficient: string;
  subtracted?: boolean;
  /** What is multiplied. A constant has none. */
  of?: Formula;
}

/** A sum of multiples as a teacher writes it: no zero terms, no factor 1, no "+ −". */
export function combination(multiples: readonly Multiple[]): Formula {
  const terms = multiples
    .filter(({ coefficient }) => !/^≈?0$/.test(coefficient))
    .map(({ coefficient, subtracted = false, of }): Term => {
      const parts = readTerms(coefficient);
      const { negative, body } =
        parts.length === 1 && parts[0] ? parts[0] : { negative: false, body: brackets(sum(parts)) };
      const product = !of
        ? body
        : /^≈?-?1$/.test(coefficient)
          ? of
          : of.kind === 'symbol' && /^[≈\d./-]+$/.test(coefficient)
            ? row(body, of)
            : row(body, '·', of);
      return { negative: negative !== subtracted, body: product };
    });
  return sum(terms);
}
