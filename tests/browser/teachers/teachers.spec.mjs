import { readFileSync } from 'node:fs';
import { test } from '../other-site.mjs';
import { box, pw, summary, workThrough } from '../student.mjs';
import {
  downloaded,
  expect,
  expectAccessible,
  fromMenu,
  phone,
  press,
  settled,
  tablesOf,
} from '../support.mjs';

async function wish(page, name) {
  await fromMenu(page, 'For teachers');
  await press(page, name);
  return page.getByRole('dialog', { name: 'For teachers' });
}

async function copied(page, name) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await press(page, name);
  return page.evaluate(() => navigator.clipboard.readText());
}

test('an example for Moodle is TeX first, worked to its end, and a frame second', async ({
  page,
  open,
  host,
  site,
}) => {
  await open('m=3,1;10,1&pivots=1,1');
  const dialog = await wish(page, 'Show an example');
  const html = await copied(page, 'Copy HTML');
  expect(html).toContain('-\\frac{10}{3}');
  expect(html).toContain('<h3>Result</h3>');
  expect(html).not.toContain('<math');
  await expectAccessible(page);
  await dialog.getByLabel('Where').selectOption('canvas');
  expect(await copied(page, 'Copy HTML')).toContain('<mfrac>');
  await press(dialog, 'Live, to pivot');
  await dialog.getByLabel('Address of the hosted page').fill(site);
  await page.goto(await host(await copied(page, 'Copy snippet')));
  await expect(page.frameLocator('iframe').locator('.step')).toHaveCount(2);
});

test('an assignment link deals by student number, and its last link holds the score', async ({
  page,
  open,
  site,
}) => {
  await open('op=determinant');
  const dialog = await wish(page, 'Set marked homework');
  await dialog.getByLabel('Where').selectOption('link');
  await dialog.getByLabel('Number of exercises').selectOption('2');
  await dialog.getByLabel('Address of the hosted page').fill(site);
  await box(dialog, 'Name').fill('Week 5');
  await expect(dialog.getByRole('region', { name: 'Preview' })).toContainText('Exercise 1 of 2');
  await expectAccessible(page);
  await page.goto(await box(page, 'Assignment link').inputValue());
  await box(page, 'Your student number').fill(' s123 ');
  await page.keyboard.press('Enter');
  for (const seed of ['Week 5:S123', 'Week 5:S123:2']) {
    const matrix = pw.generate({ seed });
    await expect.poll(async () => (await tablesOf(page))[0]?.cells).toEqual(matrix);
    await expect(page.getByRole('button', { name: 'Finish' })).toHaveCount(0);
    const { tables } = pw.steps(matrix, { operation: 'determinant', finish: 'simplest' });
    await workThrough(page, tables.slice(1));
    await expect(summary(page)).toBeVisible();
    await expect.poll(() => page.url()).toContain('progress=');
    await page.reload();
    await settled(page);
  }
  await open((await copied(page, 'Copy link to hand in')).split('#')[1]);
  await expect(page.getByText('Your score: 100%')).toBeVisible();
});

test('a worksheet previews and prints, and its Moodle file is XML with the name as text', async ({
  page,
  open,
}) => {
  await open();
  const dialog = await wish(page, 'Print a worksheet');
  const name = 'a/b <i>&]]>\u0001';
  await box(dialog, 'Name').fill(name);
  await expect(dialog.locator('.paper td math')).toHaveText(
    pw
      .generate({ seed: `${name}:1` })
      .flat()
      .map((text) => text.replace('-', '− ')),
  );
  await press(page, 'Print');
  await expect(
    page
      .frameLocator('dialog iframe')
      .getByRole('heading', { name: /^Solution/, includeHidden: true }),
  ).toHaveCount(5);
  await press(dialog, 'Back');
  await expect(dialog.getByRole('button', { name: 'Print a worksheet' })).toBeFocused();
  await press(dialog, 'Set marked homework');
  await dialog.getByLabel('Where').selectOption('quiz');
  const xml = readFileSync(await downloaded(page, 'Download Moodle XML'), 'utf8');
  const found = await page.evaluate((text) => {
    const quiz = new DOMParser().parseFromString(text, 'text/xml');
    const all = (query) => Array.from(quiz.querySelectorAll(query), (node) => node.textContent);
    return [
      all('parsererror'),
      all('quiz > question[type=category] > category > text'),
      all('quiz > question[type=cloze] > questiontext[format=html] > text').length,
    ];
  }, xml);
  expect(found).toEqual([[], ['$course$/Pivotwise: a//b <i>&]]> '], 5]);
});

test.describe('on a phone', () => {
  test.use(phone);
  for (const name of ['Show an example', 'Set marked homework', 'Print a worksheet']) {
    test(`“${name}” fits`, async ({ page, open }) => {
      await open();
      const dialog = await wish(page, name);
      await expect(
        dialog.getByRole('region', { name: 'Preview' }).locator('td').first(),
      ).toBeVisible();
      expect(await dialog.evaluate((node) => node.scrollWidth - node.clientWidth)).toBe(0);
      await expectAccessible(page);
    });
  }
});
