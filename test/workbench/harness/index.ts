// Tests in a real workbench: code-server with the packaged extension, driven through Chromium.
//
//   test('stops in do_kill', async () => {
//     const workbench = await openWorkbench({ files: courseFolder('tasks') });
//     await workbench.showDebugView();
//     await workbench.toggleKernelEvent('do_kill');
//     await workbench.page.keyboard.press('F5');
//     await workbench.waitForStop('do_kill');
//     await workbench.panel.getByText('Threads').first().waitFor();
//   });
//
// `npm run test:workbench -- NAME` packages the checkout and runs the test files that match NAME. To package
// only once: `npm run package -- --out try.vsix`, then set OSP2_VSIX=$PWD/try.vsix. A test that fails
// leaves a screenshot in .cache/workbench/; OSP2_PATIENCE_MS makes it fail sooner. A script that is no test
// uses startServer, launchBrowser and Workbench.open itself.
import { spawnSync } from 'node:child_process';
import { inject, onTestFinished } from 'vitest';
import { launchBrowser } from './browser';
import { Workbench, type WindowOptions } from './workbench';

export { courseFolder, lineOf } from './course-folder';
export type { Workbench };

/** Opens a window that closes when the test ends. */
export async function openWorkbench(
  options: WindowOptions,
  serverUrl = inject('serverUrl'),
): Promise<Workbench> {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const workbench = await Workbench.open(browser, serverUrl, options);
  onTestFinished(async ({ task }) => {
    if (task.result?.state === 'fail') {
      await workbench.page.screenshot({ path: `.cache/workbench/${task.name.replace(/\W+/g, '-')}.png` });
    }
    await workbench.close();
  });
  return workbench;
}

/** The ids of the debug adapters that are running under this server, and of no others. */
export function adapterProcesses(): number[] {
  const words = ['-g', String(inject('serverProcessGroup')), '-f', 'debug-adapter.js'];
  return spawnSync('pgrep', words, { encoding: 'utf8' }).stdout.split('\n').filter(Boolean).map(Number);
}
