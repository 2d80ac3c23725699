import { expect, test } from 'vitest';
import { IN_A_LIST, taskSource, type ThreadKeeping } from '../view/task-source';
import { lineOf, openWorkbench, type Workbench } from './harness';
import { PATIENCE_MS } from './harness/workbench';

async function openProject(keeping: ThreadKeeping): Promise<Workbench> {
  const workbench = await openWorkbench({
    files: { 'TaskCB.java': taskSource(keeping), 'Misc/params.osp': 'SimulationLength 100000\n' },
  });
  await workbench.waitForExtension();
  await workbench.openFile('TaskCB.java');
  return workbench;
}

test('marks a thread that is stale in the student’s list, and goes to when it was added', async () => {
  const workbench = await openProject({ ...IN_A_LIST, remove: '' });
  const { page, panel } = workbench;
  await page.keyboard.press('F5');

  const threads = panel.getByRole('table', { name: 'Threads' });
  const stale = threads.getByRole('row').filter({ has: panel.getByRole('img', { name: 'Mismatch' }) });
  expect(await stale.textContent()).toContain('only in your collection');
  expect(await threads.getByRole('columnheader', { name: 'Yours crew' }).count()).toBe(1);

  await stale.getByRole('button', { name: /^Go to when/ }).click();
  await panel
    .getByRole('status')
    .filter({ hasText: /addThread/ })
    .waitFor();
  expect(await stale.count()).toBe(0);
});

test('shows the duties of do_kill, breaks when a row is removed, and marks the removal', async () => {
  const workbench = await openProject(IN_A_LIST);
  const { page, panel } = workbench;
  await workbench.toggleBreakpoint(lineOf(taskSource(IN_A_LIST), 'setStatus(TaskTerm)'));
  await page.keyboard.press('F5');

  const duties = panel.getByRole('region', { name: 'Duties of do_kill' }).getByRole('listitem');
  await duties.filter({ hasText: 'thread' }).getByRole('img', { name: 'Done' }).waitFor();
  await duties.filter({ hasText: 'TaskTerm' }).getByRole('img', { name: 'To do' }).waitFor();

  await workbench.runCommand('Remove All Breakpoints');
  const files = panel.getByRole('table', { name: 'Open files' });
  await files.getByRole('button', { name: /^Break when \/vm\// }).click();
  await files.getByRole('button', { pressed: true }).waitFor();
  await workbench.debug('continue');
  await panel.getByRole('status').filter({ hasText: 'removeFile' }).waitFor();

  await workbench.debug('step-out');
  await panel.getByText(/Removed: \/vm\//).waitFor();
  expect(await files.getByRole('rowheader', { name: '/vm/' }).count()).toBe(0);
});

test('travels by the timeline: into a finished run, back by mouse, and forwards by keyboard', async () => {
  const workbench = await openProject(IN_A_LIST);
  const { page, panel } = workbench;
  await page.keyboard.press('F5');
  expect(await panel.getByRole('region', { name: 'Verdict' }).textContent()).toContain('Clean');

  const timeline = panel.getByRole('slider', { name: 'Timeline' });
  const time = async () =>
    Number(/t = ([\d,]+)/.exec(await panel.getByRole('banner').innerText())?.[1].replaceAll(',', ''));
  const clickAt = async (fraction: number) => {
    await panel.getByRole('banner').getByText(/t = /).waitFor();
    const { width } = (await timeline.boundingBox())!;
    const wanted = fraction * Number(await timeline.getAttribute('aria-valuemax'));
    await timeline.click({ position: { x: width * fraction, y: 5 } });
    await expect
      .poll(async () => Math.abs((await time()) - wanted), { timeout: PATIENCE_MS })
      .toBeLessThan(2000);
  };

  await clickAt(0.8);
  await panel.getByRole('status').filter({ hasText: 'Paused' }).waitFor();
  await clickAt(0.25);
  const earlier = await time();
  expect(Number(await timeline.getAttribute('aria-valuemax'))).toBeGreaterThan(2 * earlier);

  await page.mouse.move(0, 0);
  await timeline.press('PageUp');
  await timeline.press('ArrowRight');
  expect(await timeline.getAttribute('aria-valuetext')).toMatch(/(Task|Thread) \d+ is (created|killed)/);
  const chosen = Number(await timeline.getAttribute('aria-valuenow'));
  expect(chosen).toBeGreaterThan(earlier);
  await timeline.press('Enter');
  await expect.poll(time, { timeout: PATIENCE_MS }).toBe(chosen);
});

test('travels by keyboard from the Gantt chart and from a disk’s chart', async () => {
  const { page, panel } = await openProject(IN_A_LIST);
  await page.keyboard.press('F5');
  await panel.getByRole('region', { name: 'Verdict' }).waitFor();

  for (const [view, name] of [
    ['Threads', 'CPU Gantt chart'],
    ['Devices', 'Head movement'],
  ]) {
    await panel.getByRole('tab', { name: view }).click();
    const chart = panel.getByRole('group', { name }).first();
    await chart.locator('[tabindex="0"]').press('Home');
    await page.keyboard.press('ArrowRight');
    const label = await chart.locator('[data-mark="1"]:focus').getAttribute('aria-label');
    const [, time] = /(?:from|t =) ([\d,]+)/.exec(label!)!;
    await page.keyboard.press('Enter');
    await panel.getByRole('banner').getByText(`t = ${time} `).waitFor();
  }
});

test('shows a student’s markup as text, after Run Without Debugging and after being hidden', async () => {
  const markup = '<img src=x onerror=alert(1)><b>bold</b>';
  const workbench = await openProject({
    ...IN_A_LIST,
    add: `crew.add(thread); MyOut.print(this, "${markup}");`,
    remove: `if (thread != null) throw new IllegalStateException("${markup}");`,
  });
  const { page, panel } = workbench;
  await page.keyboard.press('Control+F5');

  expect(await panel.getByRole('region', { name: 'Findings' }).textContent()).toContain(markup);
  await panel.getByText('Event log').click();
  await panel.getByLabel('Filter by kind').selectOption('Your lines');
  const lines = panel.getByRole('listbox', { name: 'Event log' }).getByRole('option');
  await lines.filter({ hasText: markup }).first().waitFor();
  expect(await panel.locator('img, b').count()).toBe(0);

  await workbench.runCommand('Preferences: Open Keyboard Shortcuts');
  await page.locator('.keybindings-editor').waitFor();
  await workbench.runCommand('OSP 2: Show Panel');
  await lines.filter({ hasText: markup }).first().waitFor();
  expect(await panel.getByLabel('Filter by kind').inputValue()).toBe('student');
});

test('reaches both ends of a log of over 100,000 entries, and draws only a page of it', async () => {
  const { page, panel } = await openProject({
    ...IN_A_LIST,
    add: 'crew.add(thread); for (int i = 0; i < 4000; i++) MyOut.print(this, "Line " + i);',
  });
  await page.keyboard.press('Control+F5');
  await panel.getByText('Event log').click();
  const log = panel.getByRole('listbox', { name: 'Event log' });
  const total = Number(await log.getByRole('option').first().getAttribute('aria-setsize'));
  expect(total).toBeGreaterThan(100_000);

  await log.press('Home');
  await log.locator('[aria-selected="true"][aria-posinset="1"]').waitFor();
  await log.press('End');
  await log.locator(`[aria-selected="true"][aria-posinset="${total}"]`).waitFor();
  expect(await log.getByRole('option').count()).toBeLessThan(200);
});
