import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { courseFolder, lineOf, openWorkbench } from './harness';

test('marks a compile error as it is typed, links it to its rule, and clears it when it is mended', async () => {
  const files = courseFolder('first-bug');
  const workbench = await openWorkbench({ files });
  const { page } = workbench;
  await workbench.waitForExtension();
  await workbench.openFile('TaskCB.java');
  await workbench.runCommand('View: Focus Problems');
  await workbench.goToLine(lineOf(files['TaskCB.java'], 'setStatus(TaskTerm)'));
  await page.keyboard.insertText('int count = "many";');
  const squiggle = workbench.editor('TaskCB.java').locator('.squiggly-error');
  await squiggle.waitFor();

  await workbench
    .row('.markers-panel', /String/)
    .getByText('compile-error')
    .click();
  await workbench.panel.getByText('The sources must compile with javac.').waitFor();

  await workbench.editor('TaskCB.java').getByText('many').dblclick();
  await page.keyboard.press('ArrowRight');
  await page.keyboard.press('ArrowRight');
  await page.keyboard.insertText('.length()');
  await squiggle.waitFor({ state: 'detached' });
});

test('New Project writes a skeleton with a helpful first finding, and never overwrites it', async () => {
  const workbench = await openWorkbench({ files: { 'notes.txt': '' } });
  async function newProject() {
    await workbench.runCommand('OSP 2: New Project');
    await workbench.pick('TaskCB');
    await workbench.pick('In OSP project');
  }
  await newProject();
  await workbench.lens('Check package').click();
  await workbench.row('.markers-panel', /do_create/).waitFor();

  await workbench.goToLine(1);
  await workbench.page.keyboard.insertText('// mine\n');
  await workbench.runCommand('File: Save All Files');
  const source = () => readFileSync(join(workbench.folder, 'Tasks/TaskCB.java'), 'utf8');
  await expect.poll(source).toMatch(/^\/\/ mine\n/);
  await newProject();
  await workbench.notification('already exists').waitFor();
  expect(source()).toMatch(/^\/\/ mine\n/);
});

test('the walkthrough opens the example, and F5 finds its fault', async () => {
  const workbench = await openWorkbench({ files: { 'notes.txt': '' } });
  const { page } = workbench;
  await workbench.runCommand('Welcome: Open Walkthrough');
  await workbench.pick('Find Your First OSP 2 Bug');
  await workbench.panel.getByText('One class, and one fault').waitFor();
  await page
    .locator('.getting-started-step')
    .getByRole('button', { name: 'Open the Example' })
    .last()
    .click();
  await workbench.pick('In OSP project');
  await workbench.lens('Break on call').waitFor();
  await page.keyboard.press('F5');
  await page.locator('.exception-widget', { hasText: /port/i }).waitFor();
});
