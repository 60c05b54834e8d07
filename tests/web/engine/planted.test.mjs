// The exercises that are made from their answer.
import { expect, test } from 'vitest';
import { pw } from '../support.mjs';

const series = (operation, level) =>
  [2, 3, 4, 5, 6].flatMap((order) =>
    Array.from({ length: 12 }, (_, seed) => pw.generate({ operation, level, order, seed })),
  );
const isWhole = (text) => /^-?\d+$/.test(text);
const tuples = (vectors) => vectors.map((vector) => `(${vector.join(', ')})`).join(', ');
const marked = (matrix, operation, tables) => {
  const { wrong, complete, refused, tables: marks } = pw.mark(matrix, { operation, tables });
  return { wrong, complete, refused, areRight: marks.every(({ verdict }) => verdict === 'right') };
};
const right = { wrong: 0, complete: true, refused: undefined, areRight: true };

test.each(['whole', 'fractions', 'singular'])('a planted rank, at the level %s', (level) => {
  for (const matrix of series('rref', level)) {
    const { rank, rref, nullSpace } = pw.rref(matrix);
    expect(rref.flat().every(isWhole)).toBe(level !== 'fractions');
    expect(rank).toBeLessThanOrEqual(matrix.length - Number(level === 'singular'));
    expect(Math.max(...matrix.flat().map(Math.abs))).toBeLessThan(20);
    const doubled = nullSpace.map((vector) => vector.map((entry) => `-2*(${entry})`)).reverse();
    expect(marked(matrix, 'rref', `rank = ${rank}\nnull space: ${tuples(doubled)}`)).toEqual(right);
  }
});

test.each(['whole', 'fractions', 'singular'])('planted eigenvalues, at the level %s', (level) => {
  for (const matrix of series('eigen', level)) {
    const { eigenvalues } = pw.eigen(matrix);
    expect(eigenvalues.every(({ value }) => isWhole(value))).toBe(level !== 'fractions');
    expect(eigenvalues).toHaveLength(matrix.length - Number(level === 'singular'));
    const lines = eigenvalues.map(({ value, vectors }) => `λ = ${value}: basis ${tuples(vectors)}`);
    expect(marked(matrix, 'eigen', lines.join('\n'))).toEqual(right);
  }
});

test('a parameter has two whole special values, one with no solution and one with many', () => {
  for (const matrix of series('solve', 'parameter')) {
    const special = pw.cases(matrix).slice(0, -1);
    expect(special.map(({ solution }) => solution === null).sort()).toEqual([false, true]);
    const lines = special.map(
      ({ zero, solution }) =>
        `k = ${-Number(zero[0].slice(1))}: ${solution ? 'infinitely many' : 'no solution'}`,
    );
    expect(marked(matrix, 'solve', `${lines.join('; ')}; otherwise unique`)).toEqual(right);
  }
});

test('these seeds keep their matrices', () => {
  const drawn = (operation, level) => pw.generate({ operation, level, seed: 'week5' }).join(';');
  expect([drawn('rref', 'whole'), drawn('eigen', 'whole'), drawn('solve', 'parameter')]).toEqual([
    '1,1,0,2;-3,-2,-1,-4;-1,-3,3,-5',
    '0,4,4;-2,1,2;2,3,2',
    '1,1,-1,3;1,k+1,0,2;-2,-8,k-5,0',
  ]);
});
