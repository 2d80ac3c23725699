import { describe, expect, test } from 'vitest';
import { TASK_RULES } from '../../../simulator/kernel/tasks/rules';
import { TASK_SCENARIOS } from '../../../simulator/kernel/tasks/scenarios';
import { checkJava, edited, lineOf, readSources, runJava } from '../check-java';
import { PARAMETER_SETS } from '../parameter-sets';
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

describe('planted faults', () => {
  test.each(FAULTS)('$rule: $name', ({ style = 'lists', edits, rule, severity, method, line }) => {
    const sources = edited(styled(style), edits);
    const [first] = checkJava(sources, { seeds: 0 }).findings;
    expect(first).toMatchObject({ rule, severity, method });
    expect(lineOf(sources, first)).toContain(line);
  });

  test('cover every rule', () => {
    const triggered = FAULTS.map((fault) => fault.rule);
    expect(Object.values(TASK_RULES).filter((rule) => !triggered.includes(rule.id))).toEqual([]);
  });
});

describe.each(Object.keys(STYLES))('%s', (file) => {
  test.each(Object.entries(PARAMETER_SETS))('is clean with %s', (_, parameters) => {
    expect(checkJava({ 'TaskCB.java': STYLES[file] }, { parameters }).findings).toEqual([]);
  });
});

test('the example is clean', () => {
  expect(checkJava(readSources('examples/tasks')).findings).toEqual([]);
});

describe('scenarios', () => {
  const logOf = (scenario) => runJava(LISTS, { scenario }).log.map((entry) => entry.text);

  test.each(TASK_SCENARIOS)('$name plays to its end, and kills a task', ({ name }) => {
    const log = logOf(name).join('\n');
    expect(log).not.toContain('ends early');
    expect(log).toContain('TaskCB.kill()');
  });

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
