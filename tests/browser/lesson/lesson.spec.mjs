import { enter, focused } from '../student.mjs';
import {
  expect,
  formula,
  fromMenu,
  pivotButton,
  press,
  resultOf,
  tablesOf,
  test,
} from '../support.mjs';

test('the lesson leads from two equations to the determinant, and keeps the problem', async ({
  page,
  open,
}) => {
  await open('m=1,2;3,4&pivots=2,1');
  await fromMenu(page, 'How it works');
  for (const name of [
    'y1 = 2·x1 + 8·x2',
    'x1 = 1/2·y1 − 4·x2',
    'y2 = 3 · (1/2·y1 − 4·x2) + 17·x2',
    'y2 = 3/2·y1 + 5·x2',
  ])
    await expect(formula(page, name)).toBeVisible();

  await press(page, 'Next');
  await expect(formula(page, '17 − (3 · 8) ÷ 2 = 5')).toBeVisible();
  await expect(page.locator('.rules li')).toHaveCount(4);

  await press(page, 'Next');
  await pivotButton(page, 1, 1).click();
  await expect(focused(page)).toBeVisible();
  await enter(page, 'y1', 'x1', '1/2', '3', '-2', '-2');
  await expect(page.getByText('That is right, and it is the whole method')).toBeVisible();

  await press(page, 'Next');
  await expect(formula(page, 'x2 = −3/10·y1 + 1/5·y2')).toBeVisible();

  await press(page, 'Next');
  await expect(formula(page, 'det A = 2 · 5 = 10')).toBeVisible();
  await pivotButton(page, 2, 1).click();
  await pivotButton(page, 1, 2).click();
  await expect(formula(resultOf(page), 'det A = 10')).toBeVisible();

  await press(page, 'To the calculator');
  await expect(page.locator('.current .entry:focus')).toBeInViewport();
  await expect(page).toHaveURL(/m=1,2;3,4&pivots=2,1$/);
  expect((await tablesOf(page))[0].cells.join(';')).toBe('1,2;3,4');
});
