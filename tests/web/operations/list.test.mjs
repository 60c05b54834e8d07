import { expect, test } from 'vitest';
import { definitions } from '../../../web/operations/list.ts';
import { pw } from '../support.mjs';

test.each(Object.entries(definitions))(
  '%s has the traits that the engine works by',
  (operation, own) => {
    const matrix = own.hasB ? '2 1 1; 5 3 1' : '2 1; 5 3';
    const { tables, reordered } = pw.steps(matrix, {
      operation,
      finish: 'first',
      derivations: true,
    });
    expect(own).toMatchObject({
      hasB: tables[0].columns.includes('b'),
      reducesOrder: tables[1].rows.length < 2,
      endsInLabelOrder: reordered !== undefined,
    });
  },
);
