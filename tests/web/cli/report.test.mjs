import { expect, test } from 'vitest';
import { report, reportOfCases } from '../../../web/cli/report.ts';
import { defaultProblem } from '../../../web/state/problem.ts';
import { pw } from '../support.mjs';

const asked = (operation) => ({ ...defaultProblem, operation });

test.each([
  ['text', /^rref A =\n1 {2}0\n0 {2}1\n.*k = −1:\nRank 1/s],
  ['latex', /^\\\[ \\operatorname\{rref\} A = \\begin.*\$k = -1\$:\n\nRank 1/s],
  ['markdown', /^\$\$\n\\operatorname\{rref\} A = \\begin.*\$k = -1\$:\n\nRank 1/s],
])('cases as %s start with the general result that they refer to', (format, expected) => {
  expect(reportOfCases(pw, '1 k; k 1', asked('rref'), format)).toMatch(expected);
});

test.each([
  ['text', /λ = 3:\n.*\n\(1, 1\)/],
  ['latex', /\$\\lambda = 3\$:\n\n.*\n\n.*1 \\\\ 1/],
])('eigenvalues as %s come with their vectors', (format, expected) => {
  expect(report(pw, '2 1; 1 2', asked('eigen'), format, false, () => {})).toMatch(expected);
});
