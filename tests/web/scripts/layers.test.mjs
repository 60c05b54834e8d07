import { expect, test } from 'vitest';
import { designFaults, mostUnits } from '../../../scripts/lib/layers.mjs';

const crowd = (count) =>
  Object.fromEntries(Array.from({ length: count }, (_, k) => [`web/state/unit${k}.ts`, '']));

test.each([
  [{ 'web/words/a.ts': "import type { B } from '../state/b.js';" }, /from a later layer/],
  [{ 'web/ui/common/a.ts': "import '../shell/b.js';" }, /from a later layer/],
  [{ 'cpp/pivotwise/core/a.cpp': '#include "pivotwise/method/b.hpp"' }, /from a later layer/],
  [{ 'web/state/a.ts': "import './b.js';", 'web/state/b.ts': "import './a.js';" }, /each other/],
  [
    {
      'cpp/pivotwise/core/a.hpp': '#include "pivotwise/core/b.hpp"',
      'cpp/pivotwise/core/b.cpp': '#include "pivotwise/core/a.hpp"',
    },
    /each other/,
  ],
  [{ 'web/misc/a.ts': '' }, /none of the layers/],
  [crowd(mostUnits + 1), /21 units/],
])('the linter finds fault %#', (sources, fault) =>
  expect(designFaults(sources)).toEqual([expect.stringMatching(fault)]),
);

test('the linter lets imports point down, and a folder be full', () => {
  const sources = { ...crowd(mostUnits), 'web/hosts/a.ts': "import '../state/unit1.js';" };
  expect(designFaults(sources)).toEqual([]);
});
