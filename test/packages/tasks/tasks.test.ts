import { describe, expect, test } from 'vitest';
import { TASK_RULES } from '../../../simulator/kernel/tasks/rules';
import { TASK_SCENARIOS } from '../../../simulator/kernel/tasks/scenarios';
import { checkJava, edited, readSources, runJava } from '../check-java';
import { testPackage } from '../package-suite';
import cases from './cases.json';
import { FAULTS } from './faults';

const STYLES = readSources('test/packages/tasks/styles');
const styled = (style) => ({ 'TaskCB.java': STYLES[`${style}.java`] });
const LISTS = styled('lists');

describe('variants of a correct solution', () => {
  test.each(cases.filter((variant) => variant.expect === 'clean'))('$name is clean', ({ edits }) => {
    expect(checkJava(edited(LISTS, edits)).findings).toEqual([]);
  });

  test.each(cases.filter((variant) => variant.expect === 'fault'))(
    '$name is blamed on $blame',
    ({ edits, blame }) => {
      const report = checkJava(edited(LISTS, edits));
      expect(['error', 'warning']).toContain(report.verdict);
      expect(blame).toContain(report.findings[0].method);
    },
  );
});

testPackage({
  rules: TASK_RULES,
  scenarios: TASK_SCENARIOS,
  styles: {
    ...Object.fromEntries(
      Object.keys(STYLES)
        .map((file) => file.replace('.java', ''))
        .map((style) => [style, styled(style)]),
    ),
    example: readSources('examples/tasks'),
  },
  faults: FAULTS.map((fault) => ({ ...fault, style: fault.style ?? 'lists' })),
});

describe('scenarios', () => {
  const logOf = (scenario) => runJava(LISTS, { scenario }).log.map((entry) => entry.text);

  test('a kill during I/O defers some closes, whose files are removed after do_kill', () => {
    const { log, statistics } = runJava(LISTS, { scenario: 'kill-during-io' });
    const killTime = log.find((entry) => entry.text.startsWith('TaskCB.kill()')).time;
    const removals = log.filter((entry) => entry.text.startsWith('TaskCB.removeFile('));
    expect(statistics.deferredCloses).toBe(2);
    expect(removals.filter((entry) => entry.time > killTime)).toHaveLength(2);
    expect(removals.filter((entry) => entry.time === killTime)).toHaveLength(4);
  });

  test('a full swap device makes do_create return null', () => {
    expect(logOf('swap-device-full')).toContain('TaskCB.create returns null');
  });
});

test("a student's own warning about a call that only a scenario makes is no finding", () => {
  const sources = edited(LISTS, [
    [
      'return threads.remove(thread) ?',
      'if (!threads.contains(thread)) MyOut.warning(this, "odd");\nreturn threads.remove(thread) ?',
    ],
  ]);
  expect(checkJava(sources).findings).toEqual([]);
});

test.each([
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
  expect(checkJava(edited(LISTS, [[from, to]])).findings).toEqual([]);
});
