import { test } from '../other-site.mjs';
import { box, enter, pw, summary, takePivot, workThrough } from '../student.mjs';
import { expect, settled, tablesOf } from '../support.mjs';

/** A parent that keeps a report for each user, who is named after "?". It answers after `delay`. */
const parent = (address, { sandbox = '', delay = 0 } = {}) => `<script>
  const user = location.search.slice(1);
  report = () => JSON.parse(localStorage['report ' + user] ?? '{}');
  onmessage = ({ data, source }) => {
    if (data.subject === 'SPLICE.reportScoreAndState') localStorage['report ' + user] = JSON.stringify(data);
    if (data.subject !== 'SPLICE.getState') return;
    const answer = { subject: 'SPLICE.getState.response', message_id: data.message_id, state: report().state, user_id: user || undefined };
    setTimeout(() => source.postMessage(answer, '*'), ${delay});
  };</script><iframe ${sandbox} width="900" height="700" src="${address}"></iframe>`;
const sandbox = 'sandbox="allow-scripts"';
const reported = (page) => page.evaluate(() => window.report());
const fragment = 'op=determinant&m=4,1;1,1&mode=practise&few=1';
const { tables } = pw.steps('4 1;1 1', { operation: 'determinant', finish: 'first' });

test('a sandboxed frame reports each change, and gets half-done and finished work back', async ({
  page,
  host,
  site,
}) => {
  await page.goto(await host(parent(`${site}#${fragment}`, { sandbox, delay: 300 })));
  const frame = page.frameLocator('iframe');
  await settled(frame);
  expect(await reported(page)).toEqual({});
  await workThrough(page, [tables[1]], frame);
  await takePivot(frame, tables[2]);
  await page.keyboard.type('1/');
  await expect.poll(async () => (await reported(page)).state.link).toContain('%221/%22');
  expect((await reported(page)).score).toBe(2 / 3);

  await page.reload();
  await expect(box(frame, 'Your d')).toHaveValue('1/');
  await box(frame, 'Your d').focus();
  await enter(page, '3');
  await expect.poll(async () => (await reported(page)).score).toBe(1);
  await page.reload();
  await expect(summary(frame)).toContainText('3 of 3 right at first try');
});

test('a state of version 1 opens', async ({ page, host, site }) => {
  await page.goto(await host(parent(`${site}#${fragment}`, { sandbox })));
  const work = encodeURIComponent('{"1,2":{"1,1":"-3","0,0":"-1"},"1,2;2,1":{"0,0":"3"}}');
  await page.evaluate((link) => {
    localStorage['report '] = JSON.stringify({ state: { link } });
  }, `${fragment}&pivots=1,2;2,1&work=${work}&v=1`);
  await page.reload();
  await expect(summary(page.frameLocator('iframe'))).toContainText('3 of 3 right at first try');
});

test("the user's id is the seed, and the next user of the tab starts afresh", async ({
  page,
  host,
  site,
}) => {
  const address = await host(parent(`${site}#mode=practise&exercise=2,whole,quiz&locked=1`));
  const frame = page.frameLocator('iframe');
  for (const user of ['u1', 'u2']) {
    await page.goto(`${address}?${user}`);
    const matrix = pw.generate({ order: 2, seed: `quiz:${user.toUpperCase()}` });
    await expect.poll(async () => (await tablesOf(frame))[0]?.cells).toEqual(matrix);
    await takePivot(frame, pw.steps(matrix, { finish: 'first' }).tables[1]);
    await expect(box(frame, 'Label of column 1')).toHaveValue('');
    await page.keyboard.type(user);
    await expect.poll(async () => (await reported(page)).state?.link).toContain(user);
  }
  await page.goto(`${address}?u1`);
  await expect(box(frame, 'Label of column 1')).toHaveValue('u1');
});
