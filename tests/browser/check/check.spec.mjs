import { box, enter } from '../student.mjs';
import {
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  formula,
  phone,
  press,
  resultOf,
  settled,
  tablesOf,
  test,
} from '../support.mjs';

const system = 'op=solve&mode=check&m=2,1,-1,8;-3,-1,2,-11;-2,1,2,-3';
const card = (page, k) => page.locator('.checked').nth(k);
const withSlip = '2 1 -1 8\n0 1 1 2\n0 2 1 11\n\n2 1 -1 8\n0 1 1 2\n0 0 -1 7';

test.use(phone);

test('a row reduction gets its operations, its one slip, and what follows from that', async ({
  page,
  open,
}) => {
  await open(system);
  await box(page, 'Your tables').fill(`${withSlip}\n\nx = 2, y = 4, z = <b>`);
  await expect(page.locator('.verdict')).toHaveText(
    'The first slip is in step 1, row 3, column 4. It is the only one.',
  );
  await expect(formula(card(page, 0), '2·R2 + 3·R1')).toBeVisible();
  await expect(card(page, 0).locator('.marked.wrong')).toContainText('11');
  await expect(formula(card(page, 0), '−3 + 8 = 5')).toBeVisible();
  await expect(card(page, 0)).toContainText('a minus sign is lost');
  await expect(card(page, 1)).toContainText('Right, from your numbers');
  await expect(card(page, 2)).toContainText('No verdict');
  await expect(card(page, 2)).toContainText('z = <b>');
  await expectNoSidewaysScroll(page);
  await expectAccessible(page);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);
});

test('steps are added in a grid, corrected there, and ended by an answer', async ({
  page,
  open,
}) => {
  await open('op=solve&mode=check&m=1,2,5;2,3,8');
  await press(page, 'Add a step');
  await expect(box(page, 'Step’s row 1, column 1')).toBeFocused();
  await expectAccessible(page);
  await box(page, 'Step’s row 2, column 1').focus();
  await enter(page, '0', '-1', '18');
  await expect(card(page, 0)).toContainText('added instead of subtracted');
  await press(page, 'Correct this step');
  await box(page, 'Step’s row 2, column 3').fill('-2');
  await press(page, 'Check this step');
  await expect(page.locator('.checked h3')).toHaveText([/Step 1 ✓ Right$/]);
  await press(page, 'Add a step');
  await expect(box(page, 'Step’s row 2, column 3')).toHaveValue('-2');
  await press(page, 'Cancel');
  await press(page, 'Add the answer');
  await expect(box(page, 'Your answer')).toBeFocused();
  await enter(page, 'x = 1, y = 2');
  await expect(card(page, 1)).toContainText('Your answer ✓ Right');
  await expect(page.locator('.verdict')).toHaveText('Everything here is right.');
  const text = box(page, 'Your tables');
  const typed = await text.inputValue();
  await text.fill(`${typed}\nThat was easy`);
  await expect(page.locator('.verdict')).toHaveText('All that was marked is right.');
  await text.fill(typed);
  await expect(page.locator('.verdict')).toHaveText('Everything here is right.');
  await page.reload();
  await expect(page.locator('.checked')).toHaveCount(2);
});

test('a determinant’s step can swap rows, take a factor, and be expanded', async ({
  page,
  open,
}) => {
  await open('op=determinant&mode=check&m=0,2;3,1');
  await press(page, 'Add a step');
  await box(page, 'Step’s row 2, column 1').focus();
  await press(page, 'Swap with row above');
  await press(page, 'Check this step');
  await expect(card(page, 0)).toContainText('a swap is made without changing the sign');
  await press(page, 'Correct this step');
  await box(page, 'Factor in front').fill('-');
  await press(page, 'Check this step');
  await press(page, 'Add a step');
  await press(page, 'Cross out row and column');
  await box(page, 'Factor in front').fill('-3');
  await press(page, 'Check this step');
  await expect(page.locator('.checked h3')).toHaveText([/✓ Right$/, /✓ Right$/]);
});

test('one tap goes on from the last right matrix of [A | I]', async ({ page, open }) => {
  await open('mode=check&m=1,2;3,7');
  await box(page, 'Your tables').fill('2 4 | 2 0\n0 1 | -3 1\n\n2 0 | 14 4\n0 1 | -3 1');
  await press(page, 'Go on from step 1');
  await expect
    .poll(async () => (await tablesOf(page))[1]?.cells.join(';'))
    .toBe('2,4,2,0;0,1,-3,1');
  await press(page, 'Finish');
  await expect
    .poll(async () => (await tablesOf(resultOf(page), 'table'))[0]?.cells.join(';'))
    .toBe('7,-2;-3,1');
  await page.reload();
  await settled(page);
  await expect(page.getByRole('heading', { name: 'Step 1: your own matrix' })).toBeVisible();
});

test('a matrix that fits no pivot can be declared the answer', async ({ page, open }) => {
  await open('mode=check&m=2,1;0,3');
  await box(page, 'Your tables').fill('71 72\n73 74');
  await press(page, 'It is my final answer');
  await expect(card(page, 0)).toContainText(
    'Row 1 of A times column 1 of your matrix gives 2·71 + 1·73 = 215',
  );
});
