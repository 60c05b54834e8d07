// The files in tests/cases hold inputs with their right values, computed with SymPy and Python.
import { readdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { canonical, casesOf, pw, refusal } from '../support.mjs';

const names = readdirSync(new URL('../../cases', import.meta.url)).map((file) =>
  file.replace('.json', ''),
);

describe.each(names)('%s', (name) => {
  test.each(casesOf(name))('$id', (given) => {
    expect.hasAssertions();
    const input = given.input ?? Buffer.from(given.base64, 'base64');
    const { numbers, operation, pivots } = given;
    const steps = () => pw.steps(input, { numbers, operation, pivots });
    if (given.error) {
      const error = refusal(
        operation
          ? steps
          : numbers
            ? () => pw.determinant(input, { numbers })
            : () => pw.parse(input),
      );
      expect(error.name).toBe('PivotwiseError');
      expect(error.message).toMatch(new RegExp(given.error, 'i'));
    }
    if (given.rows)
      expect(pw.parse(input).rows).toEqual(
        /[a-z]/i.test(given.rows) ? canonical(given.rows) : given.rows,
      );
    if (given.determinant)
      expect(pw.determinant(input, { numbers })).toBe(canonical([[given.determinant]])[0][0]);
    if ('inverse' in given)
      expect(pw.inverse(input, { numbers }).inverse).toEqual(
        given.inverse && canonical(given.inverse),
      );
    if (given.tables && !numbers?.startsWith('digits'))
      expect(steps().tables).toMatchObject(given.tables);
    else if (given.tables) {
      const values = (tables) => tables.map(({ cells }) => canonical(cells));
      expect(values(steps().tables)).toEqual(values(given.tables));
    }
    if ('solution' in given) expect(pw.solve(input).solution).toEqual(given.solution);
    if ('nullity' in given) expect(pw.solve(input).nullSpace).toHaveLength(given.nullity);
  });
});
