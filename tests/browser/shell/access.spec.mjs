import {
  cell,
  expect,
  expectAccessible,
  expectNoSidewaysScroll,
  formula,
  phone,
  pivotButton,
  press,
  resultOf,
  settled,
  test,
} from '../support.mjs';

const hilbert8 = Array.from({ length: 8 }, (_, i) =>
  Array.from({ length: 8 }, (_, j) => `1/${i + j + 1}`),
).join(';');
const states = [
  '',
  'pivots=1,1;2,3',
  'pivots=1,1;2,3;3,2;4,4',
  'op=determinant&pivots=1,1;2,3;3,2;4,4',
  'm=1,2;2,4&pivots=1,1',
  'op=x&m=1,2;3',
  'op=solve&m=1,2,3;4,5,6&pivots=1,1;2,2',
  'mode=practise&pivots=1,1',
  'mode=check&m=2,1;5,3&tables=3 -1%0A-5 1',
  'embed=1&numbers=digits3&m=3,1;1,7&pivots=1,1',
  `m=${hilbert8}&pivots=1,1;2,2`,
];

for (const colorScheme of ['light', 'dark']) {
  for (const [name, device] of Object.entries({ desktop: {}, phone })) {
    test.describe(`${name}, ${colorScheme}`, () => {
      test.use({ ...device, colorScheme });
      test('no axe violation and no sideways scrolling', async ({ page, open }) => {
        for (const fragment of states) {
          await open(fragment);
          await expectAccessible(page);
          await expectNoSidewaysScroll(page);
        }
        await press(page, 'Menu');
        await expectAccessible(page);
        await press(page.locator('.panel'), 'How it works');
        for (const next of ['Next', 'Next', 'Next', 'Next', 'To the calculator']) {
          await settled(page);
          await expectAccessible(page);
          await expectNoSidewaysScroll(page);
          await press(page, next);
        }
      });
    });
  }
}

test('the keyboard alone works through the paper', async ({ page, open }) => {
  await open();
  const keys = async (text) => {
    for (const key of text.split(' ')) await page.keyboard.press(key);
  };
  await keys('Tab Enter');
  await expect(page.locator('.current .entry:focus')).toBeInViewport();
  await keys('Control+Home Enter');
  await expect(page.locator('.current button:focus')).toBeInViewport();
  await expect(page.locator('.step')).toHaveCount(2);
  await expect(page.locator('.current table [tabindex="0"]')).toHaveCount(1);
  await keys('Control+Home ArrowDown ArrowRight Enter');
  await expect(page.getByText(/entry is zero/)).toBeVisible();
  await keys('ArrowRight');
  await expect(formula(page, '1 − (4 · 3) ÷ 2 = −5')).toBeVisible();
  for (const [k, path] of [
    'Space',
    'Control+End ArrowUp ArrowLeft ArrowLeft Enter',
    'Enter',
  ].entries()) {
    await keys(path);
    const next =
      k < 2
        ? page
            .locator('.step')
            .nth(k + 2)
            .locator(':focus')
        : page.locator('.result:focus');
    await expect(next).toBeInViewport();
  }
  await expect(page).toHaveURL(/pivots=1,1;2,3;3,2;4,4$/);
});

test.describe('on a phone', () => {
  test.use(phone);

  test('a 4 × 4 fits, and the answer is one tap away', async ({ page, open }) => {
    await open();
    await expect(page.getByRole('button', { name: 'Finish' })).toBeInViewport({ ratio: 1 });
    await page.getByRole('button', { name: 'Finish' }).tap();
    await expect(resultOf(page)).toBeInViewport({ ratio: 1 });
    const hidden = await page
      .locator('.scroller')
      .evaluateAll((all) => all.map((box) => box.scrollWidth - box.clientWidth));
    expect(new Set(hidden)).toEqual(new Set([0]));
  });

  test('a formula can be seen without pivoting', async ({ page, open }) => {
    await open('pivots=1,1');
    await cell(page, 1, 1, 2).tap();
    await expect(formula(page.locator('.inspector'), '5 ÷ 2 = 5/2')).toBeVisible();
    const { x, y } = await pivotButton(page, 2, 3).boundingBox();
    const touch = await page.context().newCDPSession(page);
    await touch.send('Input.dispatchTouchEvent', {
      type: 'touchStart',
      touchPoints: [{ x: x + 9, y: y + 9 }],
    });
    await expect(formula(page, '1 − (4 · 3) ÷ 2 = −5')).toBeVisible();
    await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await settled(page);
    await expect(page.locator('.step')).toHaveCount(2);
    await pivotButton(page, 2, 3).tap();
    await expect(page.locator('.step')).toHaveCount(3);
  });
});

test('print has the tables and no controls', async ({ page, open }) => {
  await open('pivots=1,1;2,3;3,2;4,4');
  await page.emulateMedia({ media: 'print', colorScheme: 'dark' });
  await expect(page.locator('.button:visible, select:visible')).toHaveCount(0);
  await expect(page.getByRole('table')).toHaveCount(7);
  await expect(resultOf(page)).toHaveCSS('background-color', 'rgb(255, 255, 255)');
});

test('without workers it calculates on the main thread', async ({ page, open }) => {
  await page.addInitScript(() => delete window.Worker);
  await open();
  await press(page, 'Finish');
  await expect(formula(resultOf(page), 'det A = −28')).toBeVisible();
});

test('without WebAssembly it says so', async ({ page, open }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  await open();
  await expect(page.getByText(/calculates with WebAssembly/)).toBeVisible();
});
