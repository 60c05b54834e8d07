// The page's budgets: its size, its start, and a click until the next table is painted.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { chromium } from '@playwright/test';
import { fileAddress, launchOptions } from '../browser/launch.mjs';
import { against, median, randomMatrix } from './support.mjs';

/** In the page: resolves with the time at which `count` tables have been painted. */
function installProbe() {
  window.tables = () =>
    document.querySelector('pivotwise-calculator')?.shadowRoot?.querySelectorAll('.step table') ??
    [];
  window.painted = (count) =>
    new Promise((resolve) => {
      const look = () =>
        window.tables().length >= count
          ? setTimeout(() => resolve(performance.now()))
          : requestAnimationFrame(look);
      requestAnimationFrame(look);
    });
  window.firstPivot = () => [...window.tables()].at(-1).querySelector('button');
  window.firstTable = window.painted(1);
}

async function opened(browser, fragment) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.addInitScript(installProbe);
  await page.goto(`${fileAddress}#${fragment}`);
  return [page, await page.evaluate(() => window.firstTable)];
}

/** For each pivot of an inverse, the median over three fresh pages. */
async function clickTimes(browser, order) {
  const runs = [];
  for (let run = 0; run < 3; run++) {
    const [page] = await opened(browser, `m=${randomMatrix(order).join(';')}`);
    const times = [];
    // A person reads before clicking, and the browser finishes its own start-up meanwhile.
    await page.waitForTimeout(2000);
    for (let count = 2; count <= order + 1; count++) {
      await page.waitForTimeout(300);
      // A real pointer reaches the pivot before it clicks.
      await page.evaluate(() => window.firstPivot().focus());
      await page.waitForTimeout(200);
      times.push(
        await page.evaluate(async (wanted) => {
          const start = performance.now();
          window.firstPivot().click();
          return (await window.painted(wanted)) - start;
        }, count),
      );
    }
    runs.push(times);
    await page.close();
  }
  return runs[0].map((_, k) => median(runs.map((times) => times[k])));
}

/** The frames while the float64 inverse of order 1000 is scrolled diagonally. */
async function scrollFrames(browser) {
  const [page] = await opened(browser, 'numbers=float64');
  const buffer = Buffer.from(randomMatrix(1000).join('\n'));
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer });
  await page.getByRole('grid').waitFor();
  await page.waitForTimeout(2000);
  return page.getByRole('grid').evaluate(async (box) => {
    const stamps = [];
    while (stamps.length <= 200) {
      box.scrollBy(90, 60);
      await new Promise(requestAnimationFrame);
      stamps.push(performance.now());
    }
    return stamps.slice(1).map((stamp, k) => stamp - stamps[k]);
  });
}

const browser = await chromium.launch(launchOptions);
const starts = [];
for (let run = 0; run < 5; run++) {
  const [page, start] = await opened(browser, '');
  starts.push(start);
  await page.close();
}
const lines = [
  against(
    'index.html, gzipped',
    gzipSync(readFileSync(new URL(fileAddress))).length / 1000,
    480,
    'KB',
  ),
  against('first table', median(starts), 1000, 'ms'),
];
for (const [order, budget] of [
  [6, 50],
  [20, 200],
]) {
  const times = await clickTimes(browser, order);
  lines.push(against(`click, order ${order}, median`, median(times), budget, 'ms'));
  lines.push(against(`click, order ${order}, slowest`, Math.max(...times), budget, 'ms'));
}
lines.push(
  against('scrolling at order 1000, median frame', median(await scrollFrames(browser)), 20, 'ms'),
);
await browser.close();
console.table(lines);
