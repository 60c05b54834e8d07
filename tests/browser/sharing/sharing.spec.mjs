import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import jsQR from 'jsqr';
import { test } from '../other-site.mjs';
import {
  downloaded,
  entry,
  expect,
  expectAccessible,
  fileAddress,
  press,
  settled,
  share,
  tablesOf,
} from '../support.mjs';

const markup = '<img src=x onerror=alert(1)> "$&" </script>';

test('a link carries a title and a note as text, and its QR code holds it', async ({
  page,
  open,
}) => {
  await open('m=2,1;5,3');
  await share(page, 'Copy link');
  await page.getByLabel('Title').fill(markup);
  await page.getByLabel('Note to the reader').fill('Week 3: 100% + more');
  await expectAccessible(page);
  const link = await page.getByRole('textbox', { name: 'Link' }).inputValue();
  const { data, width } = await page.getByRole('img', { name: 'QR code' }).evaluate(async (svg) => {
    const image = new Image(400, 400);
    image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
    await image.decode();
    const context = new OffscreenCanvas(400, 400).getContext('2d');
    context.drawImage(image, 0, 0, 400, 400);
    return { data: context.getImageData(0, 0, 400, 400).data, width: 400 };
  });
  expect(jsQR(data, width, width).data).toBe(link);
  await open(link.split('#')[1]);
  await expect(page.getByRole('heading', { name: markup })).toBeVisible();
  await expect(page.getByText('Week 3: 100% + more')).toBeVisible();
});

test('the Embed dialog asks for a host, and each snippet works there', async ({
  page,
  open,
  host,
  site,
}) => {
  await open('m=2,1;5,3&pivots=1,1', fileAddress);
  await share(page, 'Embed');
  const dialog = page.getByRole('dialog', { name: 'Share' });
  await expect(dialog.getByText('Students cannot reach')).toBeVisible();
  await dialog.getByLabel('Address of the hosted page').fill(site);
  await dialog.getByLabel('Lock the matrix').check();
  await dialog.getByLabel('Hide Next pivot').check();
  await dialog.getByLabel('Theme').selectOption('dark');
  const isAsChosen = async (scope) => {
    await expect(scope.locator('.step')).toHaveCount(2);
    await expect(scope.getByRole('button', { name: 'Finish' })).toHaveCount(0);
    await expect(entry(scope, 1, 1)).toHaveCount(0);
    await expect(scope.locator('.app')).toHaveCSS('background-color', 'rgb(19, 22, 28)');
  };
  await isAsChosen(dialog.getByRole('region', { name: 'Preview' }));
  await expectAccessible(page);
  const snippets = [];
  for (const kind of ['Iframe', 'Script and element', 'Plain link']) {
    await press(dialog, kind);
    snippets.push(await dialog.getByRole('textbox', { name: 'Snippet' }).inputValue());
  }
  await page.goto(await host(snippets[0]));
  await isAsChosen(page.frameLocator('iframe'));
  await page.goto(await host(snippets[1]));
  await isAsChosen(page);
  await page.goto(snippets[2]);
  await isAsChosen(page);
});

test('a downloaded example opens offline on the same problem', async ({ page, open, context }) => {
  await open(`m=1/2,1%2C5;5,3&pivots=1,1&title=${encodeURIComponent(markup)}`);
  const tables = await tablesOf(page);
  await share(page, 'Embed');
  const file = await downloaded(page, 'Download this example');
  expect(readFileSync(file, 'utf8')).toContain('Boost Software License');
  await context.setOffline(true);
  await page.goto(pathToFileURL(file).href);
  await settled(page);
  expect(await tablesOf(page)).toEqual(tables);
  await expect(page.getByRole('heading', { name: markup })).toBeVisible();
});

test('the Export dialog saves the working and shows the result', async ({ page, open }) => {
  await open('m=2,1;4,3&pivots=1,1;2,2');
  await share(page, 'Export');
  await expectAccessible(page);
  expect(readFileSync(await downloaded(page, 'Download'), 'utf8')).toContain('\\boxed{2}');
  await press(page, 'The result alone');
  await page.getByLabel('Format').selectOption('mathematica');
  await expect(page.getByLabel('Exported text')).toHaveValue('{{3/2, -1/2},\n {-2, 1}}');
});
