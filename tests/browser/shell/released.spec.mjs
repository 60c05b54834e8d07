// Links and elements as the first release wrote them. Each has to keep opening whole.
import { test } from '../other-site.mjs';
import { expect } from '../support.mjs';

const stateOf = (page) =>
  page
    .locator('pivotwise-calculator')
    .evaluate(({ problem, matrix, result }) => ({ ...problem, matrix, result }));

for (const [fragment, state] of [
  ['op=determinant&m=1/2,-3;0.25,4&pivots=2,1;1,2&decimals=1', { decimals: true, result: '11/4' }],
  [
    'm=3,3;2,5&numbers=mod26&pivots=1,1;2,2&embed=1&title=Week%205',
    {
      compact: true,
      title: 'Week 5',
      result: {
        inverse: [
          ['15', '17'],
          ['20', '9'],
        ],
      },
    },
  ],
  [
    'op=solve&mode=practise&exercise=2,whole&seed=2026&few=1',
    {
      few: true,
      matrix: [
        ['-4', '-21', '58'],
        ['-1', '-5', '14'],
      ],
    },
  ],
  [
    'm=2,1;5,3&pivots=1,1&mode=practise&work=%7B%221,1%22%3A%7B%221,1%22%3A%220.5%22%7D%7D',
    { work: { '1,1': { '1,1': { text: '0.5', checked: true } } } },
  ],
]) {
  test(`the link ${fragment}`, async ({ page, open }) => {
    await open(fragment);
    await expect.poll(() => stateOf(page)).toMatchObject(state);
  });
}

test('an element with every kind of attribute', async ({ page, host }) => {
  await page.goto(
    await host(`<script src="element.js"></script><pivotwise-calculator operation="inverse" matrix="[[2,1],[5,3]]"
      pivots="1,1;2,2" rule="first" compact locked manual theme="dark" heading="Example 3" note="Look"></pivotwise-calculator>`),
  );
  await expect
    .poll(() => stateOf(page))
    .toMatchObject({
      rule: 'first',
      locked: true,
      manual: true,
      theme: 'dark',
      title: 'Example 3',
      note: 'Look',
      result: {
        inverse: [
          ['3', '-1'],
          ['-5', '2'],
        ],
      },
    });
});
