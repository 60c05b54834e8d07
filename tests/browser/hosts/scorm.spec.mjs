import { execFileSync } from 'node:child_process';
import { enter, fillIn, focused, pw, summary, takePivot, workThrough } from '../student.mjs';
import {
  dist,
  downloaded,
  expect,
  expectAccessible,
  fromMenu,
  phone,
  pivotButton,
  press,
  settled,
  tablesOf,
} from '../support.mjs';
import { test } from './course-site.mjs';

const packageIn = (page) => page.frameLocator('iframe').frameLocator('iframe');
const standing = (scope) => scope.getByRole('region', { name: 'Assignment' });
const notice = (scope) => scope.getByText('Your score is not being recorded');

/** Determinants of order 2, which ask for five places each. */
function byCommand(...options) {
  const file = test.info().outputPath('week5.zip');
  const fixed = ['--operation', 'determinant', '--order', '2', '--name', 'week5', '--count', '2'];
  const output = ['--format', 'scorm', '--output', file];
  execFileSync(process.execPath, [`${dist}/cli.js`, 'assignment', ...fixed, ...output, ...options]);
  return file;
}

async function onThePage(page, open) {
  await open('op=determinant');
  await fromMenu(page, 'For teachers');
  await press(page, 'Set marked homework');
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Order', { exact: true }).selectOption('2');
  await dialog.getByLabel('Number of exercises').selectOption('2');
  await dialog.getByLabel('Name', { exact: true }).fill('week5');
  return downloaded(page, 'Download SCORM package');
}

/** The tables of a student's exercise, from the matrix on. */
function workingOf(seed, pivots = []) {
  const matrix = pw.generate({ order: 2, seed: `week5:${seed}` });
  return pw.steps(matrix, { operation: 'determinant', pivots, finish: 'first' }).tables;
}

async function sitDown(page, site, student, options) {
  await page.goto(site.address(student, options));
  await settled(packageIn(page));
  return packageIn(page);
}

const expectScore = (site, student, raw, lesson_status = 'incomplete') =>
  expect
    .poll(() => site.records[student]?.core)
    .toMatchObject({ score: { raw, min: '0', max: '100' }, lesson_status, exit: 'suspend' });

for (const [maker, make] of Object.entries({ page: onThePage, command: () => byCommand() })) {
  test(`two students work a package from the ${maker}, one of them in two sittings`, async ({
    page,
    open,
    courseSite,
  }) => {
    const site = await courseSite(await make(page, open));
    let frame = await sitDown(page, site, 'ada');
    await expect(standing(frame)).toContainText(/Exercise 1 of 2\s+Score so far: 0%/);
    await workThrough(page, workingOf('ADA').slice(1), frame);
    await expectScore(site, 'ada', '50');
    await expect(frame.getByRole('button', { name: /Undo|Start again|instead/ })).toHaveCount(0);
    await press(frame, 'Next exercise');
    const [, second, last] = workingOf('ADA:2');
    await takePivot(frame, second);
    await enter(page, second.columns[0], second.rows[0], '9999');
    await expectScore(site, 'ada', '70');
    await page.keyboard.type('-');
    expect(await page.evaluate(() => window.refused)).toEqual([]);
    await page.goto('about:blank');
    await expect.poll(() => site.records.ada.core.session_time).not.toBe('00:00:00');

    frame = await sitDown(page, site, 'bo');
    await expect(standing(frame)).toContainText(/Exercise 1 of 2\s+Score so far: 0%/);
    expect((await tablesOf(frame)).map(({ cells }) => cells)).toEqual([workingOf('BO')[0].cells]);
    await workThrough(page, workingOf('BO').slice(1), frame);
    await press(frame, 'Next exercise');
    await workThrough(page, workingOf('BO:2').slice(1), frame);
    await expect(standing(frame)).toContainText('Your score: 100%');

    frame = await sitDown(page, site, 'ada');
    await expect(standing(frame)).toContainText(/Exercise 2 of 2\s+Score so far: 70%/);
    await expect(frame.getByLabel('Your d')).toHaveValue('-');
    await expect(frame.getByLabel('Your row 1, column 1')).toHaveValue('9999');
    await frame.getByLabel('Your row 1, column 1').focus();
    await fillIn(page, second, frame);
    await workThrough(page, [last], frame);
    await expect(summary(frame)).toContainText('You have finished the assignment.');
    await expectScore(site, 'ada', '90', 'completed');
    await expectScore(site, 'bo', '100', 'completed');
    await expect(notice(frame)).toHaveCount(0);
    expect(await page.evaluate(() => window.refused)).toEqual([]);
    expect(await page.evaluate(() => sessionStorage.length + localStorage.length)).toBe(0);

    frame = await sitDown(page, site, 'ada');
    await expect(standing(frame)).toContainText('Your score: 90%');
  });
}

for (const [grading, score] of [
  ['first', '30'],
  ['final', '40'],
]) {
  test(`misses outlast Undo, Start again and a reload, when ${grading} answers count`, async ({
    page,
    courseSite,
  }) => {
    const site = await courseSite(byCommand('--grading', grading));
    let frame = await sitDown(page, site, 'cy');
    await takePivot(frame, workingOf('CY')[1]);
    await enter(page, 'x9');
    for (let stage = 0; stage < 4; stage++) await page.keyboard.press('?');
    await press(frame, 'Undo');
    await takePivot(frame, workingOf('CY', [[2, 1]])[1]);
    await fromMenu(frame, 'Start again');
    await expect.poll(() => site.records.cy?.suspend_data).toMatch(/^(?!.*pivots).*x9/);
    frame = await sitDown(page, site, 'cy');
    await workThrough(page, workingOf('CY', [[2, 2]]).slice(1), frame);
    await expect(summary(frame)).toContainText('3 of 5 right at first try');
    await expectScore(site, 'cy', score);
    frame = await sitDown(page, site, 'cy');
    await expect(standing(frame)).toContainText(
      new RegExp(`Exercise 2 of 2\\s+Score so far: ${score}%`),
    );
  });
}

test('a package in a window of its own finds the API, and leaves nothing in its address', async ({
  page,
  courseSite,
}) => {
  const site = await courseSite(byCommand());
  await page.goto(site.address('di', { popup: 1 }));
  const [popup] = await Promise.all([page.waitForEvent('popup'), press(page, 'Enter')]);
  await workThrough(popup, workingOf('DI').slice(1, 2));
  await expectScore(site, 'di', '40');
  expect(popup.url()).toBe(`${site.root}/package/index.html`);
});

test.describe('on a phone', () => {
  test.use(phone);
  test('without an API the exercise works, and says that it is not recorded', async ({
    page,
    courseSite,
  }) => {
    const site = await courseSite(byCommand());
    await page.goto(`${site.root}/package/index.html`);
    await expect(notice(page)).toBeInViewport();
    await settled(page);
    const [{ cells }] = await tablesOf(page);
    const { tables } = pw.steps(cells, { operation: 'determinant', finish: 'first' });
    await workThrough(page, tables.slice(1));
    await expect(standing(page)).toContainText('Score so far: 50%');
    await expectAccessible(page);
  });
});

test('a failed commit is told, and is made up for', async ({ page, courseSite }) => {
  const site = await courseSite(byCommand());
  const frame = await sitDown(page, site, 'ed');
  site.isDown = true;
  await workThrough(page, workingOf('ED').slice(1, 2), frame);
  await expect(notice(frame)).toBeInViewport();
  site.isDown = false;
  await expectScore(site, 'ed', '40');
  await expect(notice(frame)).toHaveCount(0);
});

test('nothing is written in a preview, or over work that could not be read', async ({
  page,
  courseSite,
}) => {
  const site = await courseSite(byCommand());
  site.records.flo = { core: { exit: 'suspend' }, suspend_data: 'z=H4sIcutshort' };
  for (const [student, options] of [['gus', { credit: 'no-credit' }], ['flo']]) {
    const frame = await sitDown(page, site, student, options);
    await expect(notice(frame)).toBeVisible();
    await pivotButton(frame, 1, 1).click();
    await expect(focused(frame)).toBeVisible();
    const held = () => [window.API.cmi.suspend_data, window.API.cmi.core.score.raw];
    expect(await page.evaluate(held)).toEqual([student === 'flo' ? 'z=H4sIcutshort' : '', '']);
  }
});

test('the manifest keeps the rules of SCORM 1.2, and holds the name as text', async ({
  page,
  courseSite,
}) => {
  const name = '<b>"Wöche" 5</b> & ]]> $& </script>';
  const site = await courseSite(byCommand('--name', `${name}\u0001`));
  const found = await page.evaluate((text) => {
    const root = new DOMParser().parseFromString(text, 'text/xml').documentElement;
    const all = (query) => [...root.querySelectorAll(query)];
    const names = (parent) => [...parent.children].map(({ localName }) => localName);
    const [organizations] = all('organizations');
    const [item] = all('organization > item');
    const [resource] = all(
      `resources > resource[identifier=${item.getAttribute('identifierref')}]`,
    );
    return {
      root: [root.localName, ...new Set([root, ...all('*')].map((node) => node.namespaceURI))],
      order: [names(root), names(item.parentNode)],
      schema: all('metadata > *').map(({ textContent }) => textContent),
      identifiers: [root, ...all('[identifier]')].map((node) => node.getAttribute('identifier')),
      hasDefault:
        organizations.getAttribute('default') === item.parentNode.getAttribute('identifier'),
      titles: all('title').map(({ textContent }) => textContent),
      resource: [
        resource.getAttribute('type'),
        resource.getAttributeNS('http://www.adlnet.org/xsd/adlcp_rootv1p2', 'scormtype'),
        resource.getAttribute('href'),
      ],
      files: all('resource > file').map((file) => file.getAttribute('href')),
    };
  }, new TextDecoder().decode(site.files['imsmanifest.xml']));
  expect(found).toMatchObject({
    root: ['manifest', 'http://www.imsproject.org/xsd/imscp_rootv1p1p2'],
    order: [
      ['metadata', 'organizations', 'resources'],
      ['title', 'item'],
    ],
    schema: ['ADL SCORM', '1.2'],
    hasDefault: true,
    titles: [`${name} `, `${name} `],
    resource: ['webcontent', 'sco', 'index.html'],
  });
  expect(new Set(found.identifiers).size).toBe(4);
  for (const identifier of found.identifiers) expect(identifier).toMatch(/^[A-Za-z_][\w.-]*$/);
  expect(Object.keys(site.files)).toEqual(['imsmanifest.xml', ...found.files]);
  const frame = await sitDown(page, site, 'hal');
  await expect(frame.getByRole('heading', { name })).toBeVisible();
});
