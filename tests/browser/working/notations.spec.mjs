import { box, enter, fillIn, focused, pw, summary, takePivot } from '../student.mjs';
import {
  choose,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  formula,
  phone,
  pivotButton,
  press,
  resultOf,
  tablesOf,
  test,
} from '../support.mjs';

const matrix = '2,1,-1;-3,-1,2;-2,1,2';
const cellsOf = async (page, selector) =>
  (await tablesOf(page, selector)).map(({ cells }) => cells);

test.use(phone);

test('switching the notation keeps the pivots', async ({ page, open }) => {
  const pivots = [
    [1, 2],
    [2, 1],
  ];
  await open(`m=${matrix}&pivots=${pivots.join(';')}`);
  await press(page, 'Menu');
  for (const [name, notation] of [
    ['Stiefel', 'stiefel'],
    ['Gauss-Jordan', 'gauss-jordan'],
  ]) {
    await choose(page, 'Notation', name);
    await expect
      .poll(() => cellsOf(page))
      .toEqual(pw.steps(matrix, { pivots, notation }).tables.map(({ cells }) => cells));
    await expect(page).toHaveURL(new RegExp(`notation=${notation}`));
  }
  await page.keyboard.press('Escape');
  await expect(formula(page, 'R3 − 4·R2')).toBeVisible();
  await pivotButton(page, 3, 3).click();
  await expect(resultOf(page)).toContainText('Once the rows are swapped');
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
});

test('a fold shows a dictionary’s step on [A | I], with the dictionary’s cells picked out', async ({
  page,
  open,
}) => {
  await open('m=2,1;5,3&pivots=1,1');
  await press(page, 'The same step on [A | I]');
  await expect
    .poll(async () => (await cellsOf(page, 'pivotwise-same-step table'))[1]?.join(';'))
    .toBe('1,1/2,1/2,0;0,1/2,-5/2,1');
  await expect(page.getByRole('table', { name: 'After the step' }).locator('.held')).toHaveText([
    '1/2',
    '1/2',
    '1/2',
    '−5/2',
  ]);
  await expectAccessible(page);
});

for (const notation of ['stiefel', 'gauss-jordan']) {
  test(`an inverse is practised to its end in ${notation} notation`, async ({ page, open }) => {
    await open(`mode=practise&notation=${notation}&m=2,1;5,3`);
    const { tables, reordered } = pw.steps('2,1;5,3', {
      notation,
      pivots: [
        [1, 2],
        [2, 1],
      ],
      derivations: true,
    });
    for (const table of tables.slice(1)) {
      await takePivot(page, table);
      await fillIn(page, table);
    }
    await expect(page.getByRole('heading', { name: /in(to)? order: your turn/ })).toBeVisible();
    await fillIn(page, reordered);
    await expect(summary(page)).toContainText(/(\d+) of \1 right at first try/);
  });
}

test('row operations are chosen freely, with their arithmetic asked for or done', async ({
  page,
  open,
}) => {
  await open('op=solve&mode=practise&notation=gauss-jordan&m=1,2,5;2,3,8');
  await box(page, 'Factor').fill('-2');
  await expectAccessible(page);
  await press(page, 'Apply');
  await expect(focused(page)).toBeVisible();
  await enter(page, '0', '-1', '18');
  await expect(page.locator('.practice .fault')).toContainText('added instead of subtracted');
  await enter(page, '-2');
  await expect(page.locator('.practice')).toHaveCount(0);

  await page.getByLabel('Do the arithmetic for me').check();
  await press(page, 'Multiply');
  await box(page, 'Factor').fill('0');
  await press(page, 'Apply');
  await expect(page.getByRole('alert').filter({ hasText: 'cannot be undone' })).toBeVisible();
  await box(page, 'Factor').fill('-');
  await press(page, 'Apply');
  await expect.poll(async () => (await cellsOf(page)).at(-1).join(';')).toBe('1,2,5;0,1,2');
  await expect(page.getByRole('button', { name: /^Pivot on/ })).toHaveCount(1);
  await pivotButton(page, 2, 2).click();
  await expect(formula(resultOf(page), 'x2 = 2')).toBeVisible();
});
