import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { buildStandIn } from '../course-jar/stand-in';
import { scratchFolder } from '../project/scratch-folder';
import { courseFolder, lineOf, openWorkbench, type Workbench } from './harness';

const CORRECT = courseFolder('tasks');

async function showTests(files: Record<string, string>) {
  const workbench = await openWorkbench({
    files,
    settings: { 'osp2.checkSeeds': 2, 'testing.automaticallyOpenPeekView': 'never' },
  });
  await workbench.waitForExtension();
  await workbench.page.locator('.activitybar .codicon-test-view-icon').click();
  await workbench.expand('.test-explorer', 'OSP project');
  await workbench.expand('.test-explorer', 'Random workloads');
  return workbench;
}

async function press(workbench: Workbench, text: string, button: string) {
  const row = workbench.row('.test-explorer', text);
  await row.hover();
  await row.getByRole('button', { name: button, exact: true }).click();
  return row;
}

test('the Test Explorer runs scenarios and seeds, and debugs one', async () => {
  const workbench = await showTests(courseFolder('first-bug'));
  await press(workbench, 'OSP project', 'Run Test');
  await workbench.row('.test-explorer', 'Seed 1').locator('.codicon-testing-failed-icon').waitFor();
  await workbench.expand('.test-explorer', 'Scenarios');
  await workbench.page.locator('.test-explorer .codicon-testing-passed-icon').first().waitFor();

  await workbench.row('.test-explorer', 'Scenarios').locator('.monaco-tl-twistie').click();
  await press(workbench, 'Seed 1', 'Debug Test');
  await workbench.page.locator('.exception-widget', { hasText: /port/i }).waitFor();
});

test('coverage shows the lines that a seed leaves untried, and the scenarios reach', async () => {
  const workbench = await showTests(CORRECT);
  const percentage = async () =>
    parseFloat(
      /[\d.]+%/.exec(
        await workbench.row('[aria-label="Test Coverage Explorer"]', 'TaskCB.java').innerText(),
      )![0],
    );
  await press(workbench, 'Seed 1', 'Run Test with Coverage');
  const bySeed = await percentage();
  expect(bySeed).toBeGreaterThan(50);
  await workbench.openFile('TaskCB.java');
  await workbench.goToLine(lineOf(CORRECT['TaskCB.java'], 'ThreadCB.dispatch()'));
  const untried = workbench.editor('TaskCB.java').locator('.coverage-deco-gutter.coverage-deco-miss');
  await untried.first().waitFor();

  await press(workbench, 'Scenarios', 'Run Test with Coverage');
  await expect.poll(percentage).toBeGreaterThan(bySeed);
});

test('Java that the built-in engine lacks leads to the course jar, and its finding to the log', async () => {
  const source = CORRECT['TaskCB.java'].replace('threads.add(thread);', 'new Thread(() -> {}).start();');
  const workbench = await openWorkbench({ files: { 'TaskCB.java': source } });
  const { page } = workbench;
  await workbench.waitForExtension();
  await page.keyboard.press('Control+F5');
  await workbench.notification('real JVM').getByRole('button', { name: 'Run on Course Jar' }).click();
  await workbench.notification('OSP.jar').getByRole('button', { name: 'Open Settings' }).waitFor();

  copyFileSync(buildStandIn(scratchFolder()), join(workbench.folder, 'OSP.jar'));
  await page.locator('.activitybar .codicon-test-view-icon').click();
  await workbench.expand('.test-explorer', 'OSP project');
  const row = await press(workbench, 'Course jar', 'Run Test');
  await row.locator('.codicon-testing-failed-icon').waitFor();
  await workbench.runCommand('View: Focus Problems');
  await workbench.row('.markers-panel', 'The thread count is wrong').waitFor();
  await workbench.runCommand("OSP 2: Open the Course Jar's Log at a Finding");
  await workbench.editor('OSP.log').getByText('<<Error!>>').waitFor();
  await page.locator('.statusbar-item', { hasText: 'Ln 3,' }).waitFor();
});
