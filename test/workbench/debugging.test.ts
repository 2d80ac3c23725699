import { expect, test } from 'vitest';
import { adapterProcesses, courseFolder, lineOf, openWorkbench, type Workbench } from './harness';

const FIRST_BUG = courseFolder('first-bug');
const lineWith = (text: string) => lineOf(FIRST_BUG['TaskCB.java'], text);

function namesIn({ panel }: Workbench, table: string) {
  return panel.getByRole('table', { name: table }).getByRole('rowheader').allInnerTexts();
}

test('ticks do_kill, stops there on F5, sees a killed thread leave the panel, and stops at do_removeFile', async () => {
  const source = FIRST_BUG['TaskCB.java'].replace('i < ports.size(); i++', '!ports.isEmpty();');
  const workbench = await openWorkbench({ files: { ...FIRST_BUG, 'TaskCB.java': source } });
  const { page, panel } = workbench;
  await workbench.showDebugView();
  await workbench.toggleKernelEvent('do_kill');
  await workbench.row('.debug-breakpoints', 'TaskCB.do_kill').waitFor();
  await page.keyboard.press('F5');
  await workbench.waitForLine(lineWith('while (!threads'));
  await workbench.editor('TaskCB.java').locator('.debug-top-stack-frame-line').waitFor();
  await panel.getByRole('table', { name: 'Ports' }).waitFor();
  await panel
    .getByRole('table', { name: 'Open files' })
    .getByText(/\/vm\/\d+/)
    .waitFor();

  // Not every task that dies still has a thread.
  await workbench.toggleKernelEvent('do_kill');
  await workbench.row('.debug-breakpoints', 'TaskCB.do_kill').waitFor({ state: 'detached' });
  await workbench.toggleBreakpoint(lineWith('.kill()'));
  await workbench.debug('continue');
  await workbench.waitForLine(lineWith('.kill()'));
  await expect.poll(() => namesIn(workbench, 'Threads')).not.toEqual([]);
  const [victim, ...others] = await namesIn(workbench, 'Threads');
  await workbench.toggleBreakpoint(lineWith('.kill()'));
  await workbench.debug('step-over');
  await panel.locator('del', { hasText: victim }).waitFor();
  expect(await namesIn(workbench, 'Threads')).toHaveLength(others.length);

  await workbench.toggleKernelEvent('do_removeFile');
  await workbench.row('.debug-breakpoints', 'TaskCB.do_removeFile').waitFor();
  await workbench.debug('continue');
  await workbench.waitForLine(lineWith('files.remove(file)'));
  await workbench.row('.debug-call-stack', 'OpenFile.close').waitFor();
  await workbench
    .editor('TaskCB.java')
    .getByText(/file\s=\sOpenfile/)
    .first()
    .waitFor();
});

test('steps back from a finding, and the panel rewinds', async () => {
  const workbench = await openWorkbench({ files: FIRST_BUG });
  const { page } = workbench;
  await workbench.waitForExtension();
  await page.keyboard.press('F5');
  await page.locator('.exception-widget', { hasText: /port/i }).waitFor();
  await expect.poll(() => namesIn(workbench, 'Ports')).not.toEqual([]);
  const left = await namesIn(workbench, 'Ports');

  await workbench.debug('step-back');
  await page.locator('.exception-widget').waitFor({ state: 'detached' });
  await page.locator('.debug-toolbar .codicon-history').click();
  await workbench.waitForLine(lineWith('void do_kill'));
  await expect.poll(async () => (await namesIn(workbench, 'Ports')).length).toBeGreaterThan(left.length);
});

test('a mend during a session is not blamed for the old code, and a restart runs it', async () => {
  const workbench = await openWorkbench({ files: FIRST_BUG });
  const { page, panel } = workbench;
  await workbench.waitForExtension();
  await page.keyboard.press('F5');
  await page.locator('.exception-widget').waitFor();
  await workbench.row('.customview-tree', 'yours').waitFor();
  await workbench.debug('step-back');
  await workbench.waitForLine(lineWith('FileSys.delete') + 1);

  await workbench.goToLine(lineWith('i < ports.size()'));
  await page.keyboard.insertText('while (!ports.isEmpty()) ports.get(0).destroy();');
  await workbench.runCommand('OSP 2: Check Project');
  const clean = page.locator('.statusbar-item', { hasText: /OSP 2: Tasks\s+clean/ });
  await clean.waitFor();
  await workbench.debug('continue');
  await page.locator('.exception-widget').waitFor();
  expect(await clean.count()).toBe(1);

  await workbench.notification('before your edit').getByRole('button', { name: 'Restart' }).click();
  await panel.getByRole('region', { name: 'Verdict' }).getByText('Clean').waitFor();
  await page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  expect(await workbench.notification('unexpectedly').count()).toBe(0);
});

test('a restart that does not compile ends the session, and the next F5 works', async () => {
  const workbench = await openWorkbench({ files: FIRST_BUG });
  const { page } = workbench;
  await workbench.waitForExtension();
  await page.keyboard.press('F5');
  await page.locator('.exception-widget').waitFor();
  await workbench.goToLine(lineWith('setStatus(TaskTerm)'));
  await page.keyboard.insertText('#');
  await workbench.debug('restart');
  await workbench.row('.markers-panel', 'compile-error').waitFor();
  await page.locator('.debug-toolbar').waitFor({ state: 'hidden' });

  await workbench.goToLine(lineWith('setStatus(TaskTerm)'));
  await page.keyboard.press('Delete');
  await page.keyboard.press('F5');
  await workbench.waitForLine(lineWith('ports.get(i)'));
});

test('Kernel Events follows the Breakpoints view and can stop on return, and a print opens the console', async () => {
  const source = FIRST_BUG['TaskCB.java'].replace('init() {', '$& System.out.println("from init");');
  const workbench = await openWorkbench({ files: { 'TaskCB.java': source } });
  const { page } = workbench;
  await workbench.showDebugView();
  const event = workbench.row('.customview-tree', 'do_create');
  await workbench.toggleKernelEvent('do_create');
  await workbench.row('.debug-breakpoints', 'TaskCB.do_create').getByRole('checkbox').first().click();
  await event.getByRole('checkbox', { checked: false }).waitFor();

  await event.hover();
  await event.getByRole('button', { name: 'Also Stop on Return' }).click();
  await workbench.row('.debug-breakpoints', 'TaskCB.do_create:return').waitFor();
  await page.keyboard.press('F5');
  await workbench.waitForLine(lineWith('return task;'));
  await workbench.row('.repl', 'from init').waitFor();
});

test('asks which of two variants to run, and ends on its verdict', async () => {
  const workbench = await openWorkbench({
    files: {
      'first/TaskCB.java': FIRST_BUG['TaskCB.java'],
      'second/TaskCB.java': courseFolder('tasks')['TaskCB.java'],
    },
  });
  await workbench.waitForExtension();
  await workbench.page.keyboard.press('F5');
  await workbench.pick('second');
  await workbench.panel.getByRole('region', { name: 'Verdict' }).getByText('Clean').waitFor();
  await workbench.page.locator('.statusbar-item', { hasText: /OSP 2: second\s+clean/ }).waitFor();
});

test('says that the adapter has crashed, and the next F5 works', async () => {
  const workbench = await openWorkbench({ files: FIRST_BUG });
  const { page } = workbench;
  await workbench.waitForExtension();
  await page.keyboard.press('F5');
  await page.locator('.exception-widget').waitFor();
  const adapters = adapterProcesses();
  expect(adapters).toHaveLength(1);
  process.kill(adapters[0], 'SIGKILL');
  await page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
  await workbench.notification('ended unexpectedly').waitFor();

  await workbench.runCommand('OSP 2: Debug Project');
  await page.locator('.exception-widget').waitFor();
  await workbench.debug('stop');
  await expect.poll(adapterProcesses).toEqual([]);
});
