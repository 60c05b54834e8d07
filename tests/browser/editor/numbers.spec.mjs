import {
  cell,
  choose,
  entry,
  example,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  formula,
  fromMenu,
  phone,
  pivotButton,
  press,
  resultOf,
  settled,
  tablesOf,
  test,
} from '../support.mjs';

const resultCells = async (page) => (await tablesOf(page, '.result-body table'))[0]?.cells;

async function pivot(page, ...places) {
  for (const place of places) {
    await pivotButton(page, ...place).click();
    await settled(page);
  }
}

test('the tiny pivot gives the wrong answer, and the large one the right', async ({
  page,
  open,
}) => {
  await open();
  await example(page, 'The tiny pivot');
  await pivot(page, [1, 1], [2, 2]);
  expect(await resultCells(page)).toEqual([
    ['0', '1'],
    ['1', '-0.0001'],
  ]);
  await expect(resultOf(page)).toContainText('this answer is wrong');
  await expect(cell(page, 2, 1, 1).locator('.wrong')).toHaveText('0');
  await cell(page, 2, 1, 1).click();
  await expect(formula(page, 'Exactly: −10000/9999 ≈ −1')).toBeVisible();

  await fromMenu(page, 'Start again');
  await pivot(page, [2, 1], [1, 2]);
  expect(await resultCells(page)).toEqual([
    ['-1', '1'],
    ['1', '-0.0001'],
  ]);
  await expect(page.locator('.wrong')).toHaveCount(0);
});

test('the comparison loads the pivots of a rule', async ({ page, open }) => {
  await open('m=0.0001,1;1,1&numbers=digits3&pivots=1,1;2,2');
  await page.getByText('Compare pivot rules').click();
  await expect(page.getByRole('img', { name: /^Relative error/ })).toBeVisible();
  await page.getByText('Errors by step').click();
  await expect(page.getByRole('table', { name: 'Errors by step' }).getByRole('row')).toHaveCount(4);
  await expectAccessible(page);
  await press(page, 'Load the pivots of Partial pivoting');
  await expect(page).toHaveURL(/pivots=2,1;1,2/);
});

test('a modulus is typed, and a pivot that is no unit says why', async ({ page, open }) => {
  await open('m=13,3;2,5');
  await fromMenu(page, 'Modular or rounded numbers');
  await page.getByRole('combobox', { name: 'Numbers' }).selectOption('mod');
  await settled(page);
  await cell(page, 0, 1, 1).click();
  await expect(page.getByText('13 shares a factor with 26')).toBeVisible();
  await page.getByLabel('Modulus m').fill('1');
  await expect(page.getByRole('alert').filter({ hasText: 'from 2 up' })).toBeVisible();
  await page.getByLabel('Modulus m').fill('17');
  await expect(pivotButton(page, 1, 1)).toBeVisible();
  await expect(page).toHaveURL(/numbers=mod17/);
});

test('a modulus without pivots shows a way through', async ({ page, open }) => {
  await open('m=2,13;13,2&numbers=mod26');
  expect(await resultCells(page)).toEqual([
    ['20', '13'],
    ['13', '20'],
  ]);
  await press(page, 'Work over the rationals');
  await expect(pivotButton(page, 1, 1)).toBeVisible();
});

test('Solve adds b, and keeps it last while unknowns come and go', async ({ page, open }) => {
  await open('m=2,1;5,3');
  await choose(page, 'Operation', 'Solve');
  await entry(page, 1, 3).fill('4');
  await entry(page, 2, 3).fill('11');
  await press(page, 'More unknowns');
  await expect(entry(page, 2, 4)).toHaveValue('11');
  await press(page, 'Fewer unknowns');
  await press(page, 'Finish');
  await expect(formula(resultOf(page), 'x2 = 2')).toBeVisible();
  await choose(page, 'Operation', 'Inverse');
  await expect(entry(page, 1, 3)).toHaveCount(0);
  await choose(page, 'Operation', 'Solve');
  await expect(entry(page, 2, 3)).toHaveValue('11');
});

test('a long symbolic step can be cancelled', async ({ page, open }) => {
  const row = (i) =>
    Array.from(
      { length: 20 },
      (_, j) => `${((i * i + 3) * (j + 1) ** 3) % 23}${i === j ? '-k' : ''}`,
    );
  await open(`m=${Array.from({ length: 20 }, (_, i) => row(i)).join(';')}`);
  await press(page, 'Finish');
  await press(page, 'Cancel');
  await press(page, 'Calculate again');
  await expect(pivotButton(page, 1, 1)).toBeVisible();
});

test.describe('on a phone', () => {
  test.use(phone);
  for (const name of [
    'A rotation by 30°',
    'A parameter k',
    'A characteristic polynomial',
    'A Hill cipher key',
    'No solution',
    'Hilbert’s matrix, rounded',
  ]) {
    test(`${name} can be finished`, async ({ page, open }) => {
      await open();
      await example(page, name);
      await press(page, 'Finish');
      await expect(resultOf(page)).toBeVisible();
      await expectNoSidewaysScroll(page);
      await expectAccessible(page);
    });
  }
});
