import { expect, test } from 'vitest';
import { simulated } from '../students/student.mjs';
import { pw } from '../support.mjs';

const operations = ['determinant', 'inverse', 'solve', 'rref'];

function classOf(operation, slips) {
  return Array.from({ length: 150 }, (_, seed) => {
    const student = simulated(seed + (slips ? 1000 : 0), {
      operation,
      order: 3 + (seed % 3),
      slips,
    });
    return { ...student, marking: pw.mark(student.matrix, { operation, tables: student.paper }) };
  });
}

test.each(operations)('every right working of %s is accepted, with its notes', (operation) => {
  for (const { marking, matrix, paper, steps } of classOf(operation, false)) {
    const remarks = marking.tables
      .flatMap((table) => table.remarks)
      .filter((remark) => /note/.test(remark));
    const faults = [marking.firstWrong, marking.refused, marking.notes[0], remarks[0]];
    expect(faults.filter(Boolean), `${matrix.join(';')}\n${paper}`).toEqual([]);
    expect(marking.tables.length).toBeGreaterThanOrEqual(steps);
  }
});

test.each(operations)(
  'a slip in %s is found in its step and row, and mostly in its cell',
  (operation) => {
    const slipped = classOf(operation, true).filter(({ slip }) => slip?.shows);
    expect(slipped.length).toBeGreaterThan(100);
    for (const { marking, matrix, paper, slip, style } of slipped) {
      // Without the skipped matrix, a slip in either of two rows can give the same numbers.
      const keys = slip.isInSkippedStep ? ['table'] : ['table', style.byColumns ? 'column' : 'row'];
      expect(
        keys.map((key) => marking.firstWrong?.[key]),
        `${matrix.join(';')}\n${paper}`,
      ).toEqual(keys.map((key) => slip[key]));
    }
    const exact = slipped.filter(
      ({ marking: { firstWrong, wrong }, slip }) =>
        wrong === 1 && firstWrong.row === slip.row && firstWrong.column === slip.column,
    );
    expect(exact.length / slipped.length).toBeGreaterThanOrEqual(0.9);
  },
);
