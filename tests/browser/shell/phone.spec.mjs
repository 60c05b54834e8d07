import {
  entry,
  expect,
  expectNoSidewaysScroll,
  fromMenu,
  phone,
  pivotButton,
  press,
  resultOf,
  settled,
  share,
  tablesOf,
  test,
} from '../support.mjs';

test.use({ ...phone, viewport: { width: 390, height: 740 } });

const controls = ':is(button, select, summary, a, textarea, input, label.check)';
/** The name and the box of every control that is drawn. */
const boxesOf = (page, selector = controls) =>
  page.locator(`${selector}:visible`).evaluateAll((all) =>
    all.map((one) => ({
      name: one.ariaLabel ?? one.textContent,
      ...one.getBoundingClientRect().toJSON(),
    })),
  );

test('the first screen has the matrix, all 16 pivots, and at most 12 other controls', async ({
  page,
  open,
}) => {
  await open();
  const toolbar = await page.locator('.toolbar').boundingBox();
  const boxes = await boxesOf(page);
  const own = boxes.filter(({ name }) => /^(Pivot on|Row \d)/.test(name));
  expect(own).toHaveLength(32);
  expect(Math.max(...own.map(({ bottom }) => bottom))).toBeLessThanOrEqual(toolbar.y);
  expect(boxes.filter((box) => !own.includes(box) && box.top < 740).length).toBeLessThanOrEqual(12);
});

test('every target is at least 40 px', async ({ page, open }) => {
  const states = {
    '': () => press(page, 'Menu'),
    'pivots=1,1;2,3;3,2;4,4': () => share(page, 'Embed'),
    'op=solve&m=1,2,3;4,5,6&numbers=mod7': () => entry(page, 1, 1).tap(),
    'mode=practise&m=2,1,-1;-3,-1,2;-2,1,2&pivots=1,1': () => fromMenu(page, 'Examples'),
    'embed=1': () => share(page, 'Copy link'),
  };
  for (const [fragment, act] of Object.entries(states)) {
    await open(fragment);
    await act();
    const boxes = await boxesOf(page, `${controls}:not(.skip, .check input)`);
    expect(boxes.filter(({ width, height }) => Math.min(width, height) < 40)).toEqual([]);
  }
});

test('a matrix is typed with Clear, the number pad and its keys', async ({ page, open }) => {
  await open('m=1,2;3,4');
  await press(page, 'Clear');
  await expect(entry(page, 1, 1)).toBeFocused();
  await expect(entry(page, 1, 1)).toHaveAttribute('inputmode', 'decimal');
  for (const key of [
    'Minus',
    '3',
    'Fraction bar',
    '4',
    'Next',
    '5',
    'Enter',
    '6',
    'Enter',
    'abc: the keyboard with letters',
  ]) {
    if (key.length === 1 || key === 'Enter') await page.keyboard.press(key);
    else await page.getByRole('button', { name: key, exact: true }).tap();
    await settled(page);
    await expect(page.locator('.fault')).toHaveCount(0);
  }
  await expect(entry(page, 2, 2)).toHaveAttribute('inputmode', 'text');
  await page.keyboard.type('k\n');
  await expect(page.locator('.current .entry:focus')).toBeInViewport();
  expect((await tablesOf(page))[0].cells).toEqual([
    ['-3/4', '5'],
    ['6', 'k'],
  ]);
});

test('Undo takes Clear back, and a cleared grid grows by empty cells', async ({ page, open }) => {
  await open('m=1,2;3,4');
  await press(page, 'Clear');
  await press(page, 'Larger matrix');
  await expect(entry(page, 3, 3)).toHaveValue('');
  await press(page, 'Undo');
  await press(page, 'Undo');
  await expect(entry(page, 2, 2)).toHaveValue('4');
});

test('a tapped entry keeps its place on the page, and the result follows the last', async ({
  page,
  open,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await open();
  for (const [k, [i, j]] of [
    [1, 1],
    [2, 3],
    [3, 2],
    [4, 4],
  ].entries()) {
    const button = await pivotButton(page, i, j).elementHandle();
    const place = () =>
      button.evaluate((one) => [
        one.getBoundingClientRect().x,
        Math.round(one.getBoundingClientRect().y + scrollY),
      ]);
    const before = await place();
    await button.tap();
    await expect(
      page
        .locator('.step')
        .nth(k + 1)
        .getByRole('table'),
    ).toBeInViewport({ ratio: 1 });
    expect(await place()).toEqual(before);
  }
  await expect(resultOf(page)).toBeInViewport({ ratio: 1 });
});

for (const problem of [
  'op=inverse&m=2,1,-1;-3,-1,2;-2,1,2',
  'op=determinant&m=2,1,-1;-3,-1,2;-2,1,2',
  'op=solve&m=2,1,-1,8;-3,-1,2,-11;-2,1,2,-3',
]) {
  test(`both tables of an exercise stay above the keyboard: ${problem}`, async ({ page, open }) => {
    await open(`mode=practise&${problem}`);
    await pivotButton(page, 1, 1).tap();
    await expect(page.locator('.practice input:focus')).toBeVisible();
    await page.setViewportSize({ width: 390, height: 400 });
    for (const part of await page.locator('.practice :is(table, .keys)').all())
      await expect(part).toBeInViewport({ ratio: 0.99 });
  });
}

test('a compact embed opens on its table', async ({ page, open }) => {
  await page.setViewportSize({ width: 390, height: 400 });
  await open('embed=1');
  await expect(page.getByRole('table')).toBeInViewport({ ratio: 1 });
});

// A window of 640 × 360 is a laptop's at 200% zoom.
for (const viewport of [
  { width: 320, height: 568 },
  { width: 640, height: 360 },
]) {
  test(`nothing is cut off at ${viewport.width} × ${viewport.height}`, async ({ page, open }) => {
    await page.setViewportSize(viewport);
    for (const fragment of [
      '',
      'pivots=1,1;2,3;3,2;4,4',
      'op=solve&m=1,2,3;4,5,6',
      'mode=practise&pivots=1,1',
      'mode=check',
    ]) {
      await open(fragment);
      await press(page, 'Menu');
      await expectNoSidewaysScroll(page);
      const boxes = await boxesOf(page, `:is(${controls}, .sum > *):not(.scroller *)`);
      expect(boxes.filter(({ left, right }) => left < 0 || right > viewport.width)).toEqual([]);
    }
  });
}
