import assert from 'node:assert/strict';
import type { Editor, Scenarios } from './editor';
import { THREE_EQUATIONS } from './models';
import { until } from './until';

export async function selectEquations(editor: Editor): Promise<void> {
  for (const key of ['Control+Home', 'ArrowDown', 'Control+Shift+End']) {
    await editor.page.keyboard.press(key);
  }
}

export async function awaitAggregate(editor: Editor): Promise<void> {
  await until('one constraint is left', async () => {
    return (await editor.text()).match(/^constraint /gm)?.length === 1;
  });
}

/** The bulb's list is as old as the bulb, so it is opened again until it has the action. */
async function takeFromBulb({ page }: Editor, title: RegExp): Promise<void> {
  const bulb = page
    .locator('.lightBulbWidget, [class*="codicon-gutter-lightbulb"]')
    .filter({ visible: true });
  const rows = page.locator('.action-widget .monaco-list-row.action');
  await until(`the bulb offers ${title.source}`, async () => {
    await bulb.first().click();
    const index = (await rows.allInnerTexts()).findIndex((text) => title.test(text));
    for (let step = 0; step < index; step++) {
      await page.keyboard.press('ArrowDown');
    }
    if (await rows.count()) {
      await page.keyboard.press(index < 0 ? 'Escape' : 'Enter');
    }
    return index >= 0;
  });
}

export const editing: Scenarios = {
  async 'an impossible equation is marked as it is typed, and the nearest value mends it'(editor) {
    const { page } = editor;
    await editor.open('typed.dio', 'var a, b, c, d;\n\n');
    await editor
      .status(/^\s*Dio$/)
      .locator('.codicon-play')
      .waitFor();
    await page.keyboard.press('Control+End');
    await page.keyboard.type('constraint 5a + 6b + 7c + 9d = 8;');
    await editor.command('View: Toggle Problems');
    await page.locator('.markers-panel').getByText('8 cannot be made from 5, 6, 7 and 9').waitFor();
    await page.locator('.squiggly-error').first().waitFor();
    await editor.screenshot('impossible');
    await editor.command('View: Toggle Panel Visibility');
    await page.locator('.monaco-editor.focused').waitFor();
    await page.keyboard.press('ArrowLeft');

    await takeFromBulb(editor, /right-hand side to 9/);
    await until('the text is mended', async () => (await editor.text()).includes('9d = 9;'));
    await until('the error clears', async () => !(await page.locator('.squiggly-error').count()));
  },

  async 'the light bulb aggregates three selected equations, and one undo restores them'(editor) {
    await editor.open('bulb.dio', THREE_EQUATIONS);
    await selectEquations(editor);
    await takeFromBulb(editor, /^Aggregate these 3 constraints \(largest coefficient/);
    await awaitAggregate(editor);
    await editor.screenshot('aggregated');
    await editor.page.keyboard.press('Control+Z');
    await until('the originals are back', async () => (await editor.text()) === THREE_EQUATIONS);
  },

  async 'the context menu aggregates too, and the result has the same solution'(editor) {
    await editor.open('menu.dio', THREE_EQUATIONS);
    await selectEquations(editor);
    await editor.page.keyboard.press('Shift+F10');
    await editor.choose(
      editor.page.getByRole('menuitem', { name: 'Aggregate selected constraints' }),
    );
    await awaitAggregate(editor);
    await editor.command('Dio: Run Model');
    await editor.result.getByRole('heading', { name: 'Feasible', exact: true }).waitFor();
    const [x = NaN, y = NaN, z = NaN, w = NaN] = (
      await editor.result.locator('td.value').allInnerTexts()
    ).map(Number);
    assert.deepEqual(
      [3 * x + 5 * y + 7 * z + 2 * w, x + y + z + w, 2 * x + y + 4 * z + 3 * w],
      [36, 7, 19],
    );
  },

  async 'a new model starts from a template, which runs'(editor) {
    await editor.closeAll();
    await editor.command('Dio: New Model');
    await editor.pick('model-knapsack');
    await until('the template is there', async () => (await editor.text()).includes('maximize'));
    await editor.command('Dio: Run Model');
    await editor.result.getByRole('heading', { name: 'Optimal' }).waitFor();
  },

  async 'the walkthrough opens an example, which runs unsaved'(editor) {
    await editor.closeAll();
    await editor.command('Welcome: Open Walkthrough...');
    await editor.pick('Get started with Dio');
    const open = editor.page.getByRole('button', { name: 'Open the Tour' }).last();
    await editor.result.getByText('A tour starts at the first node').waitFor();
    await editor.screenshot('walkthrough');
    await open.click();
    await editor.page.locator('.codelens-decoration a', { hasText: 'Run' }).click();
    await editor.result.getByRole('heading', { name: 'Optimal' }).waitFor();
    await editor.result.getByText('27 stops').waitFor();
    await editor.screenshot('example');
  },
};
