import { maySkip, webkit } from '../../../scripts/lib/tools.mjs';
import { expect } from '../support.mjs';
import { test } from '../webkit.mjs';

test.skip(maySkip(webkit), 'WebKit is not installed');

const pivot = (i, j) =>
  `.work[aria-busy=false] [aria-label^="Pivot on"][aria-label$="row y${i}, column x${j}"]`;

for (const framed of [false, true]) {
  test(`WebKit pivots, finishes and practises ${framed ? 'in a frame' : 'on the page'}`, async ({
    webkitPage: page,
    host,
    site,
  }) => {
    async function open(fragment) {
      const frame = `<iframe title="Pivotwise" src="${site}#${fragment}" width="390" height="700" sandbox="allow-scripts"></iframe>`;
      await page.open('about:blank');
      await page.open(framed ? await host(frame) : `${site}#${fragment}`);
      if (framed) await page.enterFrame();
    }
    await open('');
    await page.find(pivot(4, 4));
    await page.screenshot('start');
    await page.click(pivot(1, 1));
    await expect
      .poll(() => page.texts('.current tbody tr:first-child td'))
      .toEqual(['1/2', '5/2', '3/2', '1']);
    const heightOf = async (selector) =>
      page.run('return arguments[0].getBoundingClientRect().height', await page.find(selector));
    expect(await heightOf('.current td .fraction')).toBeGreaterThan(28);
    expect(await heightOf('.current button.entry')).toBeGreaterThanOrEqual(40);
    await page.screenshot('step');
    await page.click('[aria-label=Finish]');
    await page.find('.result [aria-label="det A = −28"]');
    expect(await page.run('return document.documentElement.scrollWidth <= innerWidth')).toBe(true);
    await page.screenshot('result');

    await open('mode=practise&few=1&op=determinant&m=2,1;5,3');
    await page.click(pivot(1, 1));
    await expect.poll(page.focused).toMatch(/^Your /);
    await page.type('3\n');
    await page.find('.box.wrong');
    await page.screenshot('practice');
    await page.click('.box.wrong input');
    await page.run(`arguments[0].select()`, await page.find('.box.wrong input'));
    await page.type('1/2\n2\n');
    await page.click(pivot(2, 2));
    await expect.poll(page.focused).toMatch(/^Your /);
    await page.type('1\n');
    await expect.poll(() => page.texts('.score strong')).toEqual(['2 of 3 right at first try']);
  });
}
