import { describe, expect, test } from 'vitest';
import { TASK_RULES } from '../../../simulator/kernel/tasks/rules';
import { TASK_SCENARIOS } from '../../../simulator/kernel/tasks/scenarios';
import { checkJava, edited, readSources, runJava } from '../check-java';
import { testPackage } from '../package-suite';
import { FAULTS, KILL_THREADS } from './faults';

const EXAMPLE = readSources('examples/tasks');
const styles = { example: EXAMPLE };
for (const [file, text] of Object.entries(readSources('test/packages/tasks/styles')))
  styles[file.replace('.java', '')] = { 'TaskCB.java': text };

testPackage({ rules: TASK_RULES, scenarios: TASK_SCENARIOS, styles, faults: FAULTS });

describe('scenarios', () => {
  test('a kill during I/O defers some closes, whose files are removed after do_kill', () => {
    const { log, statistics } = runJava(EXAMPLE, { scenario: 'kill-during-io' });
    const killTime = log.find((entry) => entry.text.startsWith('TaskCB.kill()')).time;
    const removals = log.filter((entry) => entry.text.startsWith('TaskCB.removeFile('));
    expect(statistics.deferredCloses).toBe(2);
    expect(removals.filter((entry) => entry.time > killTime)).toHaveLength(2);
    expect(removals.filter((entry) => entry.time === killTime)).toHaveLength(4);
  });

  test('a full swap device makes do_create return null', () => {
    const { log } = runJava(EXAMPLE, { scenario: 'swap-device-full' });
    expect(log.map(({ text }) => text)).toContain('TaskCB.create returns null');
  });
});

test("a student's own warning about a call that only a scenario makes is no finding", () => {
  const sources = edited(EXAMPLE, [
    [
      'return threads.remove(thread) ?',
      'if (!threads.contains(thread)) MyOut.warning(this, "odd");\nreturn threads.remove(thread) ?',
    ],
  ]);
  expect(checkJava(sources).findings).toEqual([]);
});

test.each([
  ['doubles the separator in its swap path', 'MountPoint + getID()', 'MountPoint + "/" + getID()'],
  ['asks for one more dispatch', 'ThreadCB.create(task);', 'ThreadCB.create(task).dispatch();'],
  [
    'kills its first thread until none is left',
    KILL_THREADS,
    'while (!threads.isEmpty()) threads.get(0).kill();',
  ],
  [
    'lets go of its page table and swap file',
    'FileSys.delete(swapPath());',
    'FileSys.delete(swapPath()); setPageTable(null); setSwapFile(null);',
  ],
  [
    'ends itself when its last thread is removed',
    'return threads.remove(thread) ? SUCCESS : FAILURE;',
    'if (!threads.remove(thread)) return FAILURE; if (threads.isEmpty()) kill(); return SUCCESS;',
  ],
  [
    'tidies up when the swap device is full',
    'ThreadCB.dispatch();',
    'task.setStatus(TaskTerm); task.getPageTable().deallocateMemory(); FileSys.delete(task.swapPath()); ThreadCB.dispatch();',
  ],
  [
    'tells itself of a removal that the kernel has made already',
    'thread.kill();',
    '{ thread.kill(); do_removeThread(thread); }',
  ],
  [
    'closes the swap file apart from the rest',
    'file.close();',
    'if (file != getSwapFile()) file.close(); getSwapFile().close();',
  ],
])('a task that %s is clean', (_, from, to) => {
  expect(checkJava(edited(EXAMPLE, [[from, to]])).findings).toEqual([]);
});
