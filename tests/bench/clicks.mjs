// From a click on a pivot until the next table is painted, beside the first release's page.
import { chromium } from '@playwright/test';
import { fileAddress, launchOptions } from '../browser/launch.mjs';
import { pageOfCommit } from './baseline.mjs';
import { opened } from './probe.mjs';
import { median, randomMatrix } from './support.mjs';

const baseline = '5881c46';
/** The median is taken over this many clicks. With few, the ratio swings between runs. */
const clicks = 60;
/** For each order, how many times as fast as the baseline a click has to be. */
const targets = { 6: 1.5, 20: 2.5 };

/** The page works ahead while a pointer is on a pivot. A click by script gives it no such time. */
const ways = {
  mouse: {
    aim: (pivot) => pivot.hover(),
    click: (_, page) => page.mouse.down().then(() => page.mouse.up()),
  },
  script: {
    aim: (pivot) => pivot.scrollIntoViewIfNeeded(),
    click: (pivot) =>
      pivot.evaluate((button) =>
        button.dispatchEvent(new MouseEvent('click', { bubbles: true, composed: true, detail: 1 })),
      ),
  },
};

/** The time of each pivot of an inverse, in a fresh page. */
async function clickTimes(browser, address, order, { aim, click }) {
  const [page] = await opened(browser, `m=${randomMatrix(order).join(';')}`, address);
  const times = [];
  // A person reads before clicking, and the browser finishes its own start-up meanwhile.
  await page.waitForTimeout(1500);
  for (let count = 2; count <= order + 1; count++) {
    const pivot = await page.evaluateHandle(() => window.firstPivot());
    await aim(pivot);
    await page.waitForTimeout(250);
    await page.evaluate((wanted) => {
      window.clicked = new Promise((resolve) => {
        const onClick = async () => {
          const start = performance.now();
          resolve((await window.painted(wanted)) - start);
        };
        addEventListener('click', onClick, { capture: true, once: true });
      });
    }, count);
    await click(pivot, page);
    times.push(await page.evaluate(() => window.clicked));
    await page.waitForTimeout(250);
  }
  await page.close();
  return times;
}

const addresses = [pageOfCommit(baseline), fileAddress];
const browser = await chromium.launch(launchOptions);
const lines = [];
const cases = Object.keys(ways).flatMap((way) =>
  Object.entries(targets).map((pair) => [way, ...pair]),
);
for (const [way, order, target] of cases) {
  const times = [[], []];
  for (let run = 0; run < clicks / order; run++) {
    for (const [k, address] of addresses.entries())
      times[k].push(...(await clickTimes(browser, address, Number(order), ways[way])));
  }
  const [old, now] = times.map(median);
  lines.push({
    way,
    order,
    [baseline]: `${old.toFixed(0)} ms`,
    now: `${now.toFixed(0)} ms`,
    'times as fast': Number((old / now).toFixed(2)),
    target,
    holds: old / now >= target,
  });
}
await browser.close();
console.table(lines);
