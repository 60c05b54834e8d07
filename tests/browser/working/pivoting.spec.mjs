import { load } from '../../../dist/pivotwise.js';
import {
  casesOf,
  cell,
  choose,
  example,
  expect,
  fileAddress,
  formula,
  fromMenu,
  pivotButton,
  press,
  resultOf,
  settled,
  tablesOf,
  test,
} from '../support.mjs';

for (const given of casesOf('calculator').filter(({ tables }) => tables)) {
  for (const from of ['HTTP', 'file://']) {
    test(`clicks reproduce ${given.id} from ${from}`, async ({ page, open }) => {
      const requests = [];
      page.on('request', (request) => requests.push(request.url()));
      await open('', from === 'HTTP' ? undefined : fileAddress);
      if (given.operation === 'determinant') await choose(page, 'Operation', 'Determinant');
      for (const [i, j] of given.pivots) await pivotButton(page, i, j).click();
      await expect(formula(resultOf(page), 'det A = −28')).toBeVisible();
      const expected = given.tables
        .filter(({ rows }) => rows.length > 0)
        .map(({ d: _, ...table }) => table);
      expect((await tablesOf(page)).slice(0, expected.length)).toEqual(expected);
      expect(requests.filter((address) => !/^(blob|data):/.test(address))).toHaveLength(1);
      expect(page.workers()).toHaveLength(1);
    });
  }
}

test('the inverse is reordered and checked', async ({ page, open }) => {
  await open('pivots=1,1;2,3;3,2;4,4');
  await expect(page.locator('.step table')).toHaveCount(6);
  const [sorted, check] = (await tablesOf(page, ':is(.step, .result) table')).slice(5);
  expect(sorted.rows).toEqual(['x1', 'x2', 'x3', 'x4']);
  expect(sorted.cells).toEqual(casesOf('calculator').find(({ id }) => id === 'paper').inverse);
  expect(check.cells.join(';')).toBe('1,0,0,0;0,1,0,0;0,0,1,0;0,0,0,1');
  await expect(formula(page, 'B = {x1, y2, y3, y4}')).toHaveCount(0);
  await page.getByText('As equations').nth(1).click();
  await expect(formula(page, 'B = {x1, y2, y3, y4}')).toBeVisible();
  await expect(formula(page, 'y2 = 2·y1 − 5·x3 + 3·x4')).toBeVisible();
});

test('pointing shows the formula and marks its sources', async ({ page, open }) => {
  await open('pivots=1,1;2,3');
  await pivotButton(page, 3, 4).hover();
  await expect(formula(page, '0 − (1/2 · 3) ÷ (−5) = 3/10')).toBeVisible();
  const sources = await page
    .locator('.step')
    .nth(1)
    .locator('.source')
    .evaluateAll((cells) => cells.map(({ dataset }) => dataset.at));
  expect(sources).toEqual(['2,3', '2,4', '3,3', '3,4']);
});

test('any other cell says why it is not a pivot', async ({ page, open }) => {
  await open('pivots=1,1');
  for (const [i, j, reason] of [
    [2, 2, /entry is zero/],
    [1, 2, /row is already used/],
    [3, 1, /column is already used/],
  ]) {
    await cell(page, 1, i, j).click();
    await expect(page.getByText(reason)).toBeVisible();
  }
  await expect(page.locator('.step')).toHaveCount(2);
});

test('history, and switching the operation, keep the pivots', async ({ page, open }) => {
  await open('pivots=1,1;2,3');
  await choose(page, 'Operation', 'Determinant');
  await expect(page).toHaveURL(/op=determinant.*pivots=1,1;2,3$/);
  await settled(page);
  await press(page.locator('.step').nth(1), 'Choose −1 instead, row y4, column x4');
  await expect(page).toHaveURL(/pivots=1,1;4,4$/);
  await fromMenu(page, 'Start again');
  await expect(page.locator('.step')).toHaveCount(1);
  for (let k = 0; k < 2; k++) await press(page, 'Undo');
  await expect(page).toHaveURL(/pivots=1,1;2,3$/);
  await press(page, 'Redo');
  await expect(page).toHaveURL(/pivots=1,1;4,4$/);
});

test('quick presses of Next pivot all count, and follow the rule', async ({ page, open }) => {
  await open('rule=complete');
  await page
    .getByRole('button', { name: 'Next pivot' })
    .evaluate((next) => [1, 2, 3].map(() => next.click()));
  await expect(page.locator('.step')).toHaveCount(4);
  await expect(page).toHaveURL(/pivots=2,2;/);
});

test('the answer is one click away, and can be copied', async ({ page, open, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open('m=3,1;3,2&decimals=1');
  await press(page, 'Finish');
  await expect(resultOf(page)).toBeInViewport({ ratio: 1 });
  expect((await tablesOf(page, '.result table'))[0].cells).toEqual([
    ['≈0.6667', '≈-0.3333'],
    ['-1', '1'],
  ]);
  await press(page, 'Copy result');
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('2/3  -1/3\n -1     1');
});

test('each example works through', async ({ page, open }) => {
  await open('op=determinant');
  const determinants = {
    'The paper’s, as printed': '12',
    '2 × 2': '1',
    'A zero in the first place': '−1',
    'Hilbert’s matrix': '1/6048000',
    'A singular matrix': '0',
  };
  for (const [name, determinant] of Object.entries(determinants)) {
    await example(page, name);
    await press(page, 'Finish');
    await expect(formula(resultOf(page), `det A = ${determinant}`).first()).toBeVisible();
  }
  await expect(resultOf(page)).toContainText('its rank is 2');
  await expect(formula(resultOf(page), 'R1 − 2·R2 + R3 = 0')).toBeVisible();
  await expect(formula(resultOf(page), 'v = (1, −2, 1)')).toBeVisible();
});

test('above order 20 the result comes alone', async ({ page, open }) => {
  const rows = Array.from({ length: 21 }, (_, i) =>
    Array.from({ length: 21 }, (_, j) => (i === j ? 2 : 0)),
  );
  await open(`op=determinant&m=${rows.join(';')}`);
  await expect(formula(resultOf(page), `det A = ${2 ** 21}`)).toBeVisible();
  await expect(resultOf(page)).toContainText('order 20');
});

test('a large table is drawn whole after a click, with the values of the API', async ({
  page,
  open,
}) => {
  const rows = Array.from({ length: 14 }, (_, i) =>
    Array.from({ length: 14 }, (_, j) => ((i * i + 3 * j + i * j) % 17) + 1),
  );
  await open(`m=${rows.join(';')}`);
  const pivots = [
    [1, 1],
    [2, 2],
    [3, 4],
  ];
  // The pointer rests on another pivot first, whose answer is then worked out for nothing.
  for (const [i, j] of pivots) {
    await pivotButton(page, i + 1, j + 1).hover();
    await pivotButton(page, i, j).click();
  }
  const expected = (await load()).steps(rows, { pivots }).tables.map(({ cells }) => cells);
  await expect.poll(async () => (await tablesOf(page)).map(({ cells }) => cells)).toEqual(expected);
});
