// What there is to say about a result.
import type { Task } from '../engine/jobs.js';
import {
  determinantIs,
  inverseOfA,
  rowDependence,
  unknownsAre,
  vectorIs,
} from '../formula/explanations.js';
import { type Formula, type Line, label, row, symbol } from '../formula/formula.js';
import { asRounded, isInexact } from '../formula/shown.js';
import { marked, value } from '../formula/value.js';
import {
  type Invertibility,
  type Outcome,
  type Solved,
  tableOrder,
} from '../records/calculation.js';
import { modulusOf } from '../records/numbers.js';
import { numberWords } from '../words/numbers.js';
import { solveWords } from '../words/solve.js';
import { workingWords as words } from '../words/working.js';

export interface NamedMatrix {
  /** Such as "A⁻¹ =". */
  lead: Formula;
  cells: readonly (readonly string[])[];
}

/**
 * The inverse; or a solution and then a vector for each free unknown, as columns. A system of up
 * to `inWords` unknowns has none, because the summary writes its solution out.
 */
export function resultMatrix(outcome: Outcome, inWords = tableOrder): NamedMatrix | undefined {
  const { inverse, solved } = outcome;
  const relation = isInexact(outcome) ? '≈' : '=';
  if (inverse) return { lead: row(inverseOfA, relation), cells: inverse };
  if (!solved?.solution || solved.solution.length <= inWords) return undefined;
  const cells = solved.solution.map((text, i) => [
    text,
    ...solved.nullSpace.map((vector) => vector[i] ?? ''),
  ]);
  return { lead: row(label('x'), relation), cells };
}

export function singularLines({ singular, modular, rounding, determinant }: Outcome): Line[] {
  if (!singular) return [];
  if (rounding) return [numberWords.ranOut(singular.rank ?? 0)];
  const hasVectors = singular.nullVector.length > 0;
  return [
    ...(modular ? [numberWords.noInverse(determinant, modular)] : []),
    ...(singular.rank === undefined ? [] : [words.singular(singular.rank)]),
    ...(hasVectors
      ? [
          words.dependence,
          rowDependence(singular),
          words.nullVector,
          vectorIs(symbol('v'), singular.nullVector),
        ]
      : []),
  ];
}

function solvedLines(solved: Solved, outcome: Outcome): Line[] {
  const { solution, free, rank, contradictions } = solved;
  const mark = (text: string): string => (isInexact(outcome) ? asRounded(text) : text);
  const assumed = outcome.assumptions.length > 0 ? [solveWords.holdsIf(outcome.assumptions)] : [];
  const contradiction =
    contradictions.find(({ unless }) => unless.length === 0) ?? contradictions[0];
  const verdict = (line: Line): Line[] => [
    ...(outcome.rounding ? [solveWords.underRounding] : []),
    line,
  ];
  if (contradiction) {
    const { row: name, value: text, unless } = contradiction;
    return [
      ...verdict(solveWords.none(label(name), marked(mark(text)), unless)),
      solveWords.rank(rank),
      ...assumed,
    ];
  }
  const isListed = (solution?.length ?? 0) <= tableOrder;
  return [
    ...(free.length > 0
      ? verdict(solveWords.general(free.map(label)))
      : outcome.rounding
        ? []
        : [solveWords.one]),
    ...(isListed
      ? unknownsAre({ ...solved, solution: solution?.map(mark) ?? [] })
      : free.length > 0
        ? [solveWords.columns]
        : []),
    solveWords.rank(rank),
    ...assumed,
  ];
}

function invertibilityLines({ singularWhen, undefinedWhen }: Invertibility): Line[] {
  return [
    singularWhen.length > 0 ? numberWords.singularWhen(singularWhen) : numberWords.alwaysInvertible,
    ...(undefinedWhen.length > 0 ? [numberWords.undefinedWhen(undefinedWhen)] : []),
  ];
}

function determinantLine(outcome: Outcome): Formula {
  const { determinant, invertibility, rounding } = outcome;
  const plain = determinantIs(
    rounding && (isInexact(outcome) || outcome.inverse) ? asRounded(determinant) : determinant,
  );
  return invertibility && invertibility.factored !== determinant
    ? row(plain, '=', value(invertibility.factored))
    : plain;
}

/** How a rounded outcome stands to the exact one. */
function accuracyLines({ rounding }: Outcome, { operation }: Task, exact?: Outcome): Line[] {
  if (rounding?.error !== undefined) {
    const truth =
      operation === 'determinant' && exact && rounding.error > 0
        ? [numberWords.exactDeterminant(exact.determinant)]
        : [];
    return [numberWords.error(rounding.error), ...truth];
  }
  if (!exact) return rounding?.warning ? [[rounding.warning]] : [];
  if (exact.solved) return [solveWords.exactly(exact.solved)];
  return [exact.determinant === '0' ? numberWords.exactlySingular : numberWords.exactlyInvertible];
}

/** Everything but the entries of `resultMatrix`. `exact` stands beside a rounded outcome. */
export function summaryOf(outcome: Outcome, task: Task, exact?: Outcome): Line[] {
  const { determinant, singular, solved, invertibility, modular, rounding } = outcome;
  const modulus = modulusOf(task.numbers);
  const hasDeterminant =
    !solved && (task.operation === 'determinant' || (determinant && !singular));
  return [
    ...(hasDeterminant ? [determinantLine(outcome)] : []),
    ...(solved ? solvedLines(solved, outcome) : singularLines(outcome)),
    ...(singular && outcome.assumptions.length > 0
      ? [numberWords.rankAssumes(outcome.assumptions)]
      : []),
    ...(invertibility ? invertibilityLines(invertibility) : []),
    ...(modulus ? [numberWords.modulo(modulus)] : []),
    ...(modular?.gcd === '1' && !solved ? [numberWords.hasInverse(determinant, modular)] : []),
    ...(modular?.wholeDeterminant ? [numberWords.foundOtherwise(modular)] : []),
    ...(rounding
      ? [numberWords.rounded(task.numbers), ...accuracyLines(outcome, task, exact)]
      : []),
  ];
}
