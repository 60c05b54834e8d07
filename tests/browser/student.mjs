// What a simulated student does in practise mode. `scope` is the page, or a frame in it.
import { load } from '../../dist/pivotwise.js';
import { expect, pivotButton } from './support.mjs';

export const pw = await load();
export const box = (scope, name) => scope.getByRole('textbox', { name, exact: true });
export const summary = (scope) => scope.getByRole('region', { name: 'Summary' });
export const focused = (scope) => scope.locator('.practice input:focus');

export async function enter(page, ...texts) {
  for (const text of texts) {
    await page.keyboard.type(text);
    await page.keyboard.press('Enter');
  }
}

/** Types what `table` has into whichever box has the focus, until each open one has had it. */
export async function fillIn(page, { rows, columns, cells, d }, scope = page) {
  await expect(focused(scope)).toBeVisible();
  for (let left = await scope.locator('.practice .box:not(.right)').count(); left > 0; left--) {
    const [i, j] = (await focused(scope).getAttribute('data-at')).split(',').map(Number);
    await enter(page, cells[i - 1]?.[j - 1] ?? rows?.[i - 1] ?? columns?.[j - 1] ?? d);
  }
}

export async function takePivot(scope, table) {
  await pivotButton(scope, ...table.pivot.original).click();
  await expect(focused(scope)).toBeVisible();
}

/** Takes the pivot of each table, and fills it in rightly. */
export async function workThrough(page, tables, scope = page) {
  for (const table of tables) {
    await takePivot(scope, table);
    await fillIn(page, table, scope);
    await expect(scope.locator('.practice')).toHaveCount(0);
  }
}
