import { expect, inject, onTestFinished, test } from 'vitest';
import { courseFolder, openWorkbench } from './harness';
import { startServer } from './harness/server';

test('an untrusted workspace can be checked, and is refused the course jar until it is trusted', async () => {
  const server = await startServer({ vsix: inject('vsix'), distrustsFolders: true });
  onTestFinished(server.stop);
  const workbench = await openWorkbench({ files: courseFolder('first-bug') }, server.url);
  const { page } = workbench;
  const restricted = page.locator('.statusbar-item', { hasText: 'Restricted Mode' });
  await restricted.waitFor();
  await workbench.runCommand('OSP 2: Check Project');
  await workbench.row('.markers-panel', 'task-kill-port').waitFor();

  await workbench.runCommand('OSP 2: Run on Course Jar');
  const manageTrust = workbench
    .notification('needs a trusted workspace')
    .getByRole('button', { name: 'Manage Workspace Trust' });
  await manageTrust.waitFor();
  // The engine's first act is to look for the jar, which this folder lacks.
  const missingJar = workbench.notification('OSP.jar');
  expect(await missingJar.count()).toBe(0);

  await manageTrust.click();
  await page
    .locator('.workspace-trust-editor')
    .getByRole('button', { name: /^Trust\b/ })
    .first()
    .click();
  await restricted.waitFor({ state: 'detached' });
  await workbench.runCommand('OSP 2: Run on Course Jar');
  await missingJar.waitFor();
});
