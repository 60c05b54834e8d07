// Reads the text that the engine writes for a value, such as "-3*sqrt(2)/2" or "(k+1)/(k^2-2)".
import {
  brackets,
  type Formula,
  fraction,
  number,
  type Operator,
  power,
  row,
  symbol,
} from './formula.js';

export interface Term {
  negative: boolean;
  body: Formula;
}

export function sum(terms: readonly Term[]): Formula {
  const sign = (term: Term, k: number): Operator[] => (term.negative ? ['−'] : k > 0 ? ['+'] : []);
  return terms.length === 0
    ? number(0)
    : row(...terms.flatMap((term, k) => [...sign(term, k), term.body]));
}

export function timesPowerOfTen(mantissa: Formula, exponent: string | undefined): Formula {
  return exponent ? row(mantissa, '×', power(number(10), sum(readTerms(exponent)))) : mantissa;
}

/** The tokens that are still to be read, last first. */
type Tokens = string[];

const take = (tokens: Tokens, token: string): boolean =>
  tokens.at(-1) === token && Boolean(tokens.pop());

function readAtom(tokens: Tokens): Formula {
  const token = tokens.pop() ?? '';
  if (token.endsWith('(')) {
    const inner = sum(readSum(tokens));
    tokens.pop();
    if (token === 'exp(') return power(symbol('e'), inner);
    if (token === 'sqrt(') return { kind: 'root', inner };
    return token === '(' ? brackets(inner) : { kind: 'call', name: token.slice(0, -1), inner };
  }
  if (/^\d/.test(token)) {
    const [digits = '', exponent] = token.split('e');
    return timesPowerOfTen(number(digits), exponent);
  }
  const [name = '', index] = token.split('_');
  return { kind: 'symbol', name, index, role: 'parameter' };
}

function readPower(tokens: Tokens): Formula {
  const base = readAtom(tokens);
  if (!take(tokens, '^')) return base;
  const exponent = readAtom(tokens);
  return base.kind === 'call' ? { ...base, exponent } : power(base, exponent);
}

const bare = (formula: Formula): Formula => (formula.kind === 'brackets' ? formula.inner : formula);

function readProduct(tokens: Tokens): Formula {
  const [top, bottom]: [Formula[], Formula[]] = [[readPower(tokens)], []];
  while (tokens.at(-1) === '*' || tokens.at(-1) === '/')
    (tokens.pop() === '*' ? top : bottom).push(readPower(tokens));
  return bottom.length > 0 ? fraction(bare(row(...top)), bare(row(...bottom))) : row(...top);
}

function readSum(tokens: Tokens): Term[] {
  const terms: Term[] = [];
  do {
    const negative = take(tokens, '-');
    terms.push({ negative, body: readProduct(tokens) });
  } while (take(tokens, '+') || tokens.at(-1) === '-');
  return terms;
}

export function readTerms(text: string): Term[] {
  const tokens =
    text.match(/\d[\d.]*(?:e-?\d+)?|(?:sqrt|sin|cos|exp)\(|\p{L}(?:_[\p{L}\d]+)?|[^≈]/gu) ?? [];
  return readSum(tokens.reverse());
}
