// Check my work: its time on a long working, and how well it finds simulated students' slips.
import { load } from '../../dist/pivotwise.js';
import { simulated } from '../web/students/student.mjs';
import { against, time } from './support.mjs';

const pw = await load();
const operations = ['determinant', 'inverse', 'solve', 'rref'];

/** The first simulated working that has at least `steps` matrices. */
function longWorking(options, steps) {
  for (let seed = 0; ; seed++) {
    const student = simulated(seed, options);
    if (student.steps >= steps && Boolean(student.slip?.shows) === options.slips) return student;
  }
}

console.table(
  ['inverse', 'solve'].flatMap((operation) =>
    [false, true].map((slips) => {
      const { matrix, paper, steps } = longWorking({ operation, order: 6, slips }, 30);
      const taken = time(() => pw.mark(matrix, { operation, tables: paper }), 9);
      return against(
        `${operation}, order 6, ${steps} steps, ${slips ? 'one slip' : 'right'}`,
        taken,
        100,
        'ms',
      );
    }),
  ),
);

const count = 1000;
console.table(
  operations.map((operation) => {
    const found = {
      operation,
      right: count,
      accepted: 0,
      slips: 0,
      'in step and row': 0,
      'in cell, once': 0,
    };
    for (let seed = 0; seed < 2 * count; seed++) {
      const slips = seed >= count;
      const { matrix, paper, slip, style } = simulated(50_000 + seed, {
        operation,
        order: 3 + (seed % 3),
        slips,
      });
      const { firstWrong, refused, wrong } = pw.mark(matrix, { operation, tables: paper });
      found.accepted += Number(!slips && !firstWrong && !refused);
      if (!slip?.shows) continue;
      const agrees = (...keys) => keys.every((key) => firstWrong?.[key] === slip[key]);
      found.slips++;
      found['in step and row'] += Number(agrees('table', style.byColumns ? 'column' : 'row'));
      found['in cell, once'] += Number(agrees('table', 'row', 'column') && wrong === 1);
    }
    return found;
  }),
);
