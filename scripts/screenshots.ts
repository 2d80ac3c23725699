// `npm run screenshots`: takes the documentation's pictures in a real workbench. With arguments, only those named.
import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchBrowser } from '../test/workbench/harness/browser';
import { courseFolder, lineOf } from '../test/workbench/harness/course-folder';
import { startServer } from '../test/workbench/harness/server';
import { Workbench, type WindowOptions } from '../test/workbench/harness/workbench';

const FIRST_BUG = courseFolder('first-bug');
const WINDOW: WindowOptions = {
  files: FIRST_BUG,
  size: { width: 1500, height: 900 },
  settings: {
    'debug.toolBarLocation': 'commandCenter',
    'editor.stickyScroll.enabled': false,
    'editor.fontSize': 13,
    'testing.automaticallyOpenTestResults': 'neverOpen',
    'testing.automaticallyOpenPeekView': 'never',
  },
};

/** Each brings a fresh window to the state that its picture shows. */
const SCENES: Record<string, (workbench: Workbench) => Promise<void>> = {
  async finding({ page, panel }) {
    await page.keyboard.press('F5');
    await page.locator('.exception-widget').waitFor();
    await panel.getByRole('table', { name: 'Ports' }).getByRole('rowheader').first().waitFor();
  },
  async 'kernel-events'(workbench) {
    await workbench.showDebugView();
    await workbench.toggleKernelEvent('do_kill');
    await workbench.row('.debug-breakpoints', 'do_kill').waitFor();
    await workbench.page.keyboard.press('F5');
    await workbench.row('.debug-call-stack', 'do_kill').waitFor();
    await workbench.row('.debug-variables', 'Task(').waitFor();
    for (const title of ['Watch', 'Call Stack']) {
      await workbench.page.locator('.pane-header', { hasText: title }).locator('.twisty-container').click();
    }
    await workbench.panel.getByRole('table', { name: 'Open files' }).getByRole('rowheader').first().waitFor();
  },
  async hover(workbench) {
    await workbench.page.setViewportSize({ width: 1000, height: 480 });
    await workbench.goToLine(lineOf(FIRST_BUG['TaskCB.java'], 'ports.get(i)'));
    await workbench.lens('Check package').waitFor();
    await workbench.editor('TaskCB.java').getByText('deallocateMemory').click();
    await workbench.runCommand('Show or Focus Hover');
    await workbench.page.locator('.monaco-hover', { hasText: 'frame' }).waitFor();
  },
  async comparison(workbench) {
    await workbench.runCommand('View: Close All Editors');
    cpSync('examples/memory', join(workbench.folder, 'lru'), { recursive: true });
    cpSync('examples/memory-random', join(workbench.folder, 'random'), { recursive: true });
    writeFileSync(join(workbench.folder, 'lru/params.osp'), 'UseLocalAccessPattern 1\n');
    rmSync(join(workbench.folder, 'TaskCB.java'));
    await workbench.runCommand('OSP 2: Compare Variants');
    await workbench.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await workbench.panel.getByRole('table').waitFor();
  },
  async 'test-explorer'(workbench) {
    await workbench.page.locator('.activitybar .codicon-test-view-icon').click();
    await workbench.expand('.test-explorer', 'OSP project');
    await workbench.expand('.test-explorer', 'Scenarios');
    await workbench.runCommand('OSP 2: Check Project');
    await workbench.row('.markers-panel', 'task-kill-port').click();
  },
};

async function takeScreenshots(names: readonly string[]): Promise<void> {
  const server = await startServer();
  const browser = await launchBrowser();
  try {
    for (const name of names) {
      const workbench = await Workbench.open(browser, server.url, WINDOW);
      await workbench.waitForExtension();
      await workbench.openFile('TaskCB.java');
      await SCENES[name](workbench);
      await workbench.page.mouse.move(0, 0);
      await workbench.page.screenshot({ path: `docs/images/${name}.png`, animations: 'disabled' });
      await workbench.close();
    }
  } finally {
    await browser.close();
    await server.stop();
  }
}

const requested = process.argv.slice(2);
void takeScreenshots(requested.length > 0 ? requested : Object.keys(SCENES));
