// Results that have several items: the four spaces, the cases of a parameter, and eigenvalues.
import { box } from '../student.mjs';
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
  test,
} from '../support.mjs';

test.use(phone);

const titles = (page) => resultOf(page).locator('.parts > tbody > tr > th');

test('free pivots are led on to the echelon form, and each space shows its cells', async ({
  page,
  open,
}) => {
  await open('op=rref&m=1,2,3;2,4,6');
  await pivotButton(page, 1, 3).click();
  await expect(page.getByRole('heading', { name: /Towards the echelon form/ })).toBeVisible();
  await expect(titles(page)).toHaveText([
    'Null space, dimension 2',
    'Column space, dimension 1',
    'Row space, dimension 1',
    'Left null space, dimension 1',
  ]);
  await expect(formula(page, '(−2, 1, 0), (−3, 0, 1)')).toBeVisible();
  await page.getByText('Where it is read off').first().click();
  // The two exchanges leave x3 at the head of the first column, and x2 at that of the second.
  await expect(page.locator('details[open] .held')).toHaveText(['3', '2']);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
});

test('a tap on a case opens its working, and a link to that leads back', async ({ page, open }) => {
  await open('op=solve&m=k,1,1,1;1,k,1,1;1,1,k,1');
  await press(page, 'Finish');
  await expect(titles(page)).toHaveCount(3);
  await expect(resultOf(page)).toContainText('No solution');
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  await press(page, 'Working for k = −2');
  await expect(page.locator('.way-back')).toContainText('k = −2');
  await pivotButton(page, 1, 1).click();
  await expect(page).toHaveURL(/pivots=1,1&/);
  await page.reload();
  await press(page, 'Back to the whole result');
  await expect(titles(page)).toHaveCount(3);
  await expect(page.locator('.way-back')).toHaveCount(0);
});

test('eigenvalues come with a picture, a diagonal form and the working of each eigenspace', async ({
  page,
  open,
}) => {
  await open('m=1,1;-2,4');
  await choose(page, 'Operation', 'Eigenvalues');
  await pivotButton(page, 1, 2).click();
  await pivotButton(page, 2, 1).click();
  await expect(resultOf(page).getByRole('img').locator('text')).toHaveText(['λ = 2', 'λ = 3']);
  await expect(formula(page, 'A · P = P · D = [2, 3; 2, 6]')).toBeVisible();
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
  await press(page, 'Working for λ = 3');
  await pivotButton(page, 1, 2).click();
  await expect(titles(page).first()).toHaveText('Null space, dimension 1');
});

test('Practise asks for the eigenvalues before it shows them', async ({ page, open }) => {
  await open('op=eigen&m=1,1;-2,4&mode=practise&notation=gauss-jordan&assisted=1&pivots=1,2;2,1');
  await expect(box(page, 'Your answer')).toBeVisible();
  await expect(resultOf(page)).toBeHidden();
  await box(page, 'Your answer').fill('lambda = 2: (5, 5)\nlambda = 3: (1, 3)');
  await press(page, 'Check the answer');
  await expect(page.locator('.checked h3')).toHaveText([/Right/, /Not right/]);
  await expectAccessible(page);
  await page.getByText('Show the result').click();
  await expect(resultOf(page)).toBeVisible();
});
