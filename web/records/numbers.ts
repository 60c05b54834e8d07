// The names of the number systems.
import type { Numbers } from './calculation.js';

export const digitRange = { least: 2, most: 16 };

export function numbersNamed(text: string): Numbers | undefined {
  const name = text.toLowerCase().replace(/\s/g, '');
  return /^(exact|float64|digits([2-9]|1[0-6])|mod([2-9]|[1-9]\d{1,99}))$/.test(name)
    ? (name as Numbers)
    : undefined;
}

export const modulusOf = (numbers: Numbers): string | undefined => /^mod(\d+)$/.exec(numbers)?.[1];

/** The significant digits of a rounded system, and 0 for the others. */
export const digitsOf = (numbers: Numbers): number =>
  numbers === 'float64' ? digitRange.most : Number(/^digits(\d+)$/.exec(numbers)?.[1] ?? 0);

export const isRounding = (numbers: Numbers): boolean => digitsOf(numbers) > 0;
