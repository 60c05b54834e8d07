// A page that can tell when its tables have been painted.
import { fileAddress } from '../browser/launch.mjs';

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

/** The page, and the time at which it painted its first table. */
export async function opened(browser, fragment, address = fileAddress) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await page.addInitScript(installProbe);
  await page.goto(`${address}#${fragment}`);
  return [page, await page.evaluate(() => window.firstTable)];
}
