import {
  entry,
  expect,
  formula,
  paste,
  pivotButton,
  press,
  resultOf,
  settled,
  share,
  tablesOf,
  test,
} from '../support.mjs';

const firstTable = (page) => expect.poll(async () => (await tablesOf(page))[0]?.cells.join(';'));

test('a bad cell is marked where it is, and survives a reload', async ({ page, open }) => {
  await open();
  await entry(page, 2, 3).fill('1/0');
  await expect(page).toHaveURL(/1\/0/);
  await page.reload();
  await expect(entry(page, 2, 3)).toHaveAttribute('aria-invalid', 'true');
  await expect(entry(page, 2, 3)).toHaveAccessibleDescription(
    /Row 2, column 3: It divides by zero/,
  );
  await expect(entry(page, 1, 1)).toHaveAttribute('aria-invalid', 'false');
});

test('resizing and undoing lose nothing', async ({ page, open }) => {
  await open();
  await entry(page, 4, 4).selectText();
  await page.keyboard.type('-3/4');
  await press(page, 'Smaller matrix');
  await press(page, 'Smaller matrix');
  await entry(page, 1, 1).fill('9');
  for (let k = 0; k < 3; k++) await press(page, 'Larger matrix');
  await firstTable(page).toBe('9,5,3,2,0;4,10,1,7,0;1,5,2,1,0;2,1,2,-3/4,0;0,0,0,0,0');
  for (let k = 0; k < 6; k++) await press(page, 'Undo');
  await expect(entry(page, 4, 4)).toHaveValue('-3/4');
  await press(page, 'Undo');
  await expect(entry(page, 4, 4)).toHaveValue('1');
});

test('arrow keys move through the grid', async ({ page, open }) => {
  await open();
  await entry(page, 1, 1).focus();
  for (const key of ['ArrowRight', 'ArrowDown', 'ArrowRight', 'ArrowLeft'])
    await page.keyboard.press(key);
  await expect(entry(page, 2, 2)).toBeFocused();
  await page.keyboard.type('12');
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.type('/');
  await expect(entry(page, 2, 2)).toHaveValue('1/2');
});

test('a paste is an entry, a row or a whole matrix', async ({ page, open }) => {
  await open();
  await paste(page, entry(page, 3, 3), '1\t2\n3\t4\n');
  await firstTable(page).toBe('1,2;3,4');
  await paste(page, entry(page, 2, 2), '5 -6');
  await firstTable(page).toBe('1,2;5,-6');
  await paste(page, entry(page, 1, 1), '1 + 2/3\n');
  await firstTable(page).toBe('5/3,2;5,-6');
});

test('the matrix can be edited as text', async ({ page, open }) => {
  await open();
  await press(page, 'paste a matrix');
  await page.getByRole('textbox', { name: 'Matrix as text' }).fill('0.5 1\n2 3');
  await firstTable(page).toBe('1/2,1;2,3');
  await press(page, 'Back to the grid');
  await expect(entry(page, 1, 1)).toHaveValue('0.5');
});

test('Share copies an address with the same tables', async ({ page, open, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await open();
  await entry(page, 1, 1).fill('(1+2)*3');
  await expect(page).toHaveURL(/%28/);
  await pivotButton(page, 2, 2).click();
  await expect(page.locator('.step')).toHaveCount(2);
  await share(page, 'Copy link');
  await expect(page.getByText('Link copied.')).toBeVisible();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  expect(link).toBe(page.url());
  const other = await context.newPage();
  await other.goto(link);
  await settled(other);
  expect(await tablesOf(other)).toEqual(await tablesOf(page));
});

test('a damaged link says what is wrong and keeps the rest', async ({ page, open }) => {
  await open('pivots=1,1;2,2;3,3');
  await expect(page.getByText(/Pivot 2 .* is not legal. The entry is zero/)).toBeVisible();
  await expect(page.locator('.step')).toHaveCount(2);
  await open('op=<b>x</b>&m=1,2;3');
  await expect(page.getByText('“<b>x</b>” is not known')).toBeVisible();
  await expect(entry(page, 2, 1)).toHaveValue('3');
  await expect(entry(page, 2, 2)).toHaveAttribute('aria-invalid', 'true');
});

test('an edited address opens its problem', async ({ page, open }) => {
  await open();
  await page.evaluate(() => {
    location.hash = 'op=determinant&m=7&pivots=1,1';
  });
  await expect(formula(resultOf(page), 'det A = 7')).toBeVisible();
});
