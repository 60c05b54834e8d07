import { spawn } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { firefox, maySkip } from '../../../scripts/lib/tools.mjs';
import { blocksOf } from '../../manual.mjs';
import { test } from '../other-site.mjs';
import {
  dist,
  expect,
  formula,
  pivotButton,
  press,
  resultOf,
  settled,
  share,
  tablesOf,
} from '../support.mjs';

const script = '<script src="element.js"></script>';

test("the manual's element reports its result", async ({ page, host }) => {
  await page.goto(await host(blocksOf('docs/reference.md', 'html')[0]));
  await pivotButton(page, 2, 2).click();
  await expect(page.locator('output')).toHaveText('3,-1;-5,2');
});

test('properties go in and events come out', async ({ page, host }) => {
  await page.goto(
    await host(`<pivotwise-calculator id="one"></pivotwise-calculator><script>
      one.pivots = [[1, 1]]; one.matrix = [[2, 1], [5, 3]]; window.seen = [];
      for (const type of ['pivot', 'finish']) addEventListener(type, ({ detail }) => seen.push(detail));</script>${script}`),
  );
  await settled(page);
  await page.evaluate(() => window.one.setAttribute('operation', 'determinant'));
  await expect(page.getByRole('combobox', { name: 'Operation' })).toHaveValue('determinant');
  await pivotButton(page, 2, 2).click();
  const pivots = [
    [1, 1],
    [2, 2],
  ];
  await expect
    .poll(() => page.evaluate(() => window.seen))
    .toEqual([
      { row: 2, column: 2, pivots },
      { operation: 'determinant', pivots, result: '1' },
    ]);
  expect(await page.evaluate(() => [window.one.pivots, window.one.result])).toEqual([pivots, '1']);
});

test('twenty elements share one engine, and leave a hostile host alone', async ({ page, host }) => {
  const elements = Array.from(
    { length: 20 },
    (_, k) =>
      `<pivotwise-calculator compact operation="determinant" matrix="${k + 1},0;0,1"></pivotwise-calculator>`,
  );
  const address =
    await host(`<style>html { font-size: 6px } * { color: red; letter-spacing: 9px; text-transform: uppercase }
    button, table { display: none } body { width: 400px; --pivotwise-y: rgb(1, 2, 3) }</style><input autofocus>${elements.join('')}${script}`);
  await page.goto(`${address}#m=9`);
  await expect(page.locator('.step table')).toHaveCount(20);
  const hostState = () =>
    page.evaluate(() => [location.hash, scrollY, document.styleSheets.length]);
  await expect(page.locator('body > input')).toBeFocused();
  const first = page.locator('pivotwise-calculator').first();
  await press(first, 'Finish');
  await expect(formula(resultOf(page), 'det A = 1')).toBeVisible();
  expect(await hostState()).toEqual(['#m=9', 0, 1]);
  expect(page.workers()).toHaveLength(1);
  await expect(first.locator('.label-y').first()).toHaveCSS('color', 'rgb(1, 2, 3)');
  await expect(first.locator('h3').first()).toHaveCSS('letter-spacing', 'normal');
  expect(await first.evaluate((element) => element.scrollWidth)).toBe(400);
});

test('a cross-origin frame reports its height, up and down', async ({ page, host, site }) => {
  await page.goto(
    await host(
      `<iframe src="${site}#m=2,1;5,3&embed=1" width="700" height="200"></iframe>${blocksOf(
        'docs/hosts.md',
        'html',
      )
        .find((code) => code.includes('frameResize'))
        .replace(/<iframe.*?<\/iframe>/s, '')}`,
    ),
  );
  const frame = page.frameLocator('iframe');
  const height = async () => (await page.locator('iframe').boundingBox()).height;
  await settled(frame);
  await expect.poll(height).toBeGreaterThan(300);
  await press(frame, 'Finish');
  await expect.poll(height).toBeGreaterThan(1000);
  await press(frame, 'Undo');
  await expect.poll(height).toBeLessThan(800);
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test('at a fixed height the frame scrolls to the new table', async ({ page, host, site }) => {
  await page.goto(await host(`<iframe src="${site}#embed=1" width="800" height="450"></iframe>`));
  const frame = page.frameLocator('iframe');
  await press(frame, 'Next pivot');
  await press(frame, 'Next pivot');
  await expect(frame.locator('.step').nth(2)).toBeInViewport({ ratio: 0.9 });
});

test('in a sandboxed srcdoc frame it calculates, and still offers the link', async ({
  page,
  host,
}) => {
  const source = readFileSync(`${dist}/index.html`, 'utf8')
    .replaceAll('&', '&amp;')
    .replaceAll('"', '&quot;');
  await page.goto(
    await host(
      `<iframe sandbox="allow-scripts" width="1200" height="700" srcdoc="${source}"></iframe>`,
    ),
  );
  const frame = page.frameLocator('iframe');
  await pivotButton(frame, 1, 1).click();
  await expect(frame.locator('.step')).toHaveCount(2);
  await share(frame, 'Copy link');
  await expect(frame.getByText('would not copy')).toBeVisible();
  await expect(frame.getByRole('textbox', { name: 'Link' })).toHaveValue(
    /^index.html#op=inverse&m=2,5.*pivots=1,1$/,
  );
});

test('under a strict Content-Security-Policy it runs on the main thread', async ({
  page,
  host,
}) => {
  const policy = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'";
  await page.goto(
    await host(`${script}<pivotwise-calculator></pivotwise-calculator>`, {
      'content-security-policy': policy,
    }),
  );
  await press(page, 'Finish');
  await expect(formula(resultOf(page), 'det A = −28')).toBeVisible();
  await expect(resultOf(page)).toHaveCSS('border-radius', '12px');
  expect(page.workers()).toHaveLength(0);
  expect((await tablesOf(page))[0].cells[0]).toEqual(['2', '5', '3', '2']);
});

test('Firefox reaches the result by clicks', async ({ host }) => {
  test.skip(maySkip(firefox), 'Firefox is not installed');
  let report;
  const address = await host(
    `${script}<pivotwise-calculator id="one" operation="determinant"></pivotwise-calculator><script>
      setInterval(() => one.shadowRoot.querySelector('[aria-label^="Pivot on"]')?.click(), 200);
      addEventListener('finish', ({ detail }) => {
        const fraction = one.shadowRoot.querySelector('.step td .fraction');
        const [whole, bar] = [fraction, fraction.children[0]].map((part) => part.getBoundingClientRect());
        const stacked = whole.top + 10 < bar.top && bar.bottom < whole.bottom - 10;
        fetch('/report?' + [detail.result, stacked]);
      });</script>`,
    {},
    (text) => {
      report = text;
    },
  );
  const profile = test.info().outputPath('profile');
  mkdirSync(profile, { recursive: true });
  // Firefox's own traffic goes to the test's host, so nothing leaves the machine.
  const { port } = new URL(address);
  const preferences = {
    'network.proxy.type': 1,
    'network.proxy.http': '127.0.0.1',
    'network.proxy.http_port': Number(port),
    'network.proxy.ssl': '127.0.0.1',
    'network.proxy.ssl_port': Number(port),
    'network.proxy.failover_direct': false,
    'network.dns.disablePrefetch': true,
    'network.connectivity-service.enabled': false,
    'network.captive-portal-service.enabled': false,
  };
  writeFileSync(
    `${profile}/user.js`,
    Object.entries(preferences)
      .map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});\n`)
      .join(''),
  );
  const browser = spawn(
    firefox.find(),
    ['--headless', '--no-remote', '--profile', profile, address],
    { stdio: 'ignore', env: { ...process.env, HOME: profile } },
  );
  try {
    await expect.poll(() => report, { timeout: 50_000 }).toBe('-28,true');
  } finally {
    browser.kill();
  }
});
