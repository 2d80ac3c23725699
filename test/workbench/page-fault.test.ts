import { expect, test } from 'vitest';
import { courseFolder, lineOf, openWorkbench } from './harness';

test('stops inside a page-fault handler while another thread is blocked in it', async () => {
  const files = courseFolder('memory');
  // The handler notes who is inside it, so that there is a line which runs only when two are.
  const handler = files['PageFaultHandler.java']
    .replace('public static int do_handlePageFault', 'static ThreadCB inside;\n$&')
    .replace(/^.*swapIn\(page, frame, thread\).*$/m, (line) =>
      [
        'ThreadCB other = inside;',
        'if (other != null)',
        'other.toString();',
        'inside = thread;',
        line,
        'inside = null;',
      ].join('\n'),
    );
  const workbench = await openWorkbench({
    files: { ...files, 'PageFaultHandler.java': handler },
    size: { width: 1500, height: 1400 },
  });
  const { page, panel } = workbench;
  await workbench.waitForExtension();
  await workbench.openFile('PageFaultHandler.java');
  await workbench.toggleBreakpoint(lineOf(handler, 'other.toString()'));
  await page.keyboard.press('F5');
  await workbench.waitForStop('do_handlePageFault');
  await panel.getByRole('list', { name: 'Frames' }).waitFor();

  const threadIn = async (variable: string) =>
    /Thread\((\d+):/.exec(
      await workbench.row('.debug-variables', new RegExp(`^${variable}\\b`)).innerText(),
    )![1];
  const [running, blocked] = [await threadIn('thread'), await threadIn('other')];
  expect(blocked).not.toBe(running);

  await workbench.row('.debug-call-stack', `Thread ${running}:`).locator('.monaco-tl-twistie').click();
  const row = await workbench.scrollTo('.debug-call-stack', new RegExp(`Thread ${blocked}:.*blocked`));
  await row.locator('.monaco-tl-twistie').click();
  await (await workbench.scrollTo('.debug-call-stack', 'do_handlePageFault')).click();
  await workbench.waitForLine(lineOf(handler, 'swapIn(page, frame, thread)'));
  await expect.poll(() => threadIn('thread')).toBe(blocked);
});
