// What holds for any package: compiling against the API, the limits, the hooks, and the kernel by itself.
import { describe, expect, test } from 'vitest';
import { formatLogEntry } from '../../simulator/kernel/core/log';
import { BUILD_RULES } from '../../simulator/report/build-rules';
import { checkJava, edited, lineOf, readSources, runJava } from './check-java';
import { PARAMETER_SETS } from './parameter-sets';

const TASKS = { 'TaskCB.java': readSources('test/packages/tasks/styles')['lists.java'] };
const inCreate = (code) => edited(TASKS, [['task.setPriority(1);', `task.setPriority(1);\n${code}\n`]]);
const printedBy = (code) => runJava(inCreate(code), { scenario: 'create-and-kill' }).stdout;

describe('the built-in modules', () => {
  test.each(Object.entries(PARAMETER_SETS))('are clean with %s', (_, parameters) => {
    for (let seed = 1; seed <= 4; seed++) {
      const { findings } = runJava({}, { seed, parameters });
      expect(findings.filter(({ rule }) => rule !== 'run-stalled')).toEqual([]);
    }
  });

  test('work at the scale of the course jar', () => {
    const { statistics } = runJava({}, { parameters: { SimulationLength: 250_000 } });
    const ranges = {
      tasksCreated: [8, 25],
      threadsCreated: [70, 150],
      memoryReferences: [600, 1200],
      pageFaults: [500, 1000],
      dispatches: [2500, 4500],
      cpuUtilization: [40, 80],
    };
    for (const [key, [least, most]] of Object.entries(ranges)) {
      expect(statistics[key], key).toBeGreaterThanOrEqual(least);
      expect(statistics[key], key).toBeLessThanOrEqual(most);
    }
  });
});

test('a run that comes to a standstill says who waits for what, and stays clean', () => {
  const receiversOnly = {
    MemoryEventPercentage: 0,
    FileSysEventPercentage: 0,
    ResourceEventPercentage: 0,
    PortSendPercentage: 0,
  };
  const report = runJava({}, { parameters: { ...receiversOnly, ThreadLifeExpectancy: 100_000_000 } });
  expect(report).toMatchObject({
    verdict: 'clean',
    findings: [{ rule: 'run-stalled', message: expect.stringContaining('Thread 0 waits for Port(0:1/L)') }],
  });
});

describe('a run', () => {
  const sources = inCreate(
    'MyOut.print(task, Math.random() + " " + new Object().hashCode() + " " + System.nanoTime());',
  );
  const logText = (seed) => runJava(sources, { seed }).log.map(formatLogEntry).join('');

  test('gives the same log, byte for byte, for the same seed, and another for another', () => {
    expect(logText(3)).toBe(logText(3));
    expect(logText(3)).not.toBe(logText(4));
  });

  test("keeps its workload apart from the student's random numbers", () => {
    expect(runJava(sources).statistics).toEqual(runJava(TASKS).statistics);
  });

  test('logs in order of time, with the snapshots asked for', () => {
    const { log } = runJava(TASKS, { parameters: { NumberOfSnapshots: 4 } });
    const times = log.map((entry) => entry.time);
    expect(times).toEqual(times.toSorted((first, second) => first - second));
    expect(log.filter((entry) => entry.kind === 'snapshot')).toHaveLength(4);
  });

  test("leaves only the student's lines and the snapshots when the output flags are off", () => {
    const { log } = runJava(sources, { parameters: { SimulationOutputFlag: 0, ModuleOutputFlag: 0 } });
    expect(new Set(log.map((entry) => entry.kind))).toEqual(new Set(['student', 'snapshot']));
  });
});

describe('the API', () => {
  test('prints objects as the course jar does', () => {
    expect(
      printedBy('System.out.print(task + " " + userOption + " " + printableStatus(ThreadWaiting + 1));'),
    ).toBe('Task(1/L) null ThreadWaiting1');
  });

  test('passes the user option', () => {
    expect(
      runJava(inCreate('System.out.print(userOption);'), { scenario: 'create-and-kill', userOption: 'lru' })
        .stdout,
    ).toBe('lru');
  });

  const walk = (making, change) =>
    printedBy(`GenericList list = new GenericList(); String a = "a", b = "b", c = "c";
      list.append(a); list.append(b); list.append(c);
      java.util.Enumeration each = list.${making};
      ${change}
      while (each.hasMoreElements()) System.out.print(each.nextElement());`);

  test.each([
    ['forwardIterator()', 'list.remove(each.nextElement());', 'bc'],
    ['forwardIterator()', 'list.remove(a);', 'abc'],
    ['forwardIterator()', 'list.remove(b);', 'ac'],
    ['forwardIterator()', 'each.nextElement(); list.remove(b);', 'bc'],
    ['forwardIterator()', 'list.insert("x");', 'abcx'],
    ['forwardIterator()', 'list.remove(new String("a"));', 'abc'],
    ['forwardIterator()', 'each.nextElement(); each.nextElement(); list.remove(a);', 'c'],
    ['backwardIterator()', 'each.nextElement(); list.insert("x"); list.append("y"); list.remove(a);', 'cbxy'],
    ['forwardIterator(b)', '', 'bca'],
    ['backwardIterator()', '', 'acb'],
    ['backwardIterator(b)', '', 'bac'],
  ])('GenericList.%s, then %s', (making, change, expected) => {
    expect(walk(making, change)).toBe(expected);
  });
});

describe('code that goes wrong ends in a finding on its line', () => {
  test.each([
    ['uncaught-exception', 'int[] none = {}; none[0]++;'],
    ['uncaught-exception', 'ThreadCB.create(null);'],
    ['endless-loop', 'while (true) { try { while (true) {} } catch (Throwable swallowed) {} }'],
    ['endless-loop', 'while (true) task.getThreadCount();'],
    ['endless-loop', 'while (true) new PageTable(task);'],
    ['memory-limit', 'int[] huge = new int[Integer.MAX_VALUE - 8];'],
    ['output-limit', 'while (true) System.out.println("the same long line, again and again and again");'],
    ['system-exit', 'try { System.exit(0); } catch (Throwable swallowed) {}'],
    ['myout-error', 'MyOut.checkCondition(task == null, task, "no");'],
    ['myout-warning', 'MyOut.warning(task, "hmm");'],
  ])('%s: %s', (rule, code) => {
    const sources = inCreate(`if (task != null) { ${code} }`);
    const [finding] = checkJava(sources, { plan: [{ seed: 1 }] }).findings;
    expect(finding).toMatchObject({ rule, method: 'do_create', seed: 1, time: 0 });
    expect(lineOf(sources, finding)).toContain(code);
  });

  test('recursion through a wrapper', () => {
    const sources = edited(TASKS, [['return threads.size();', 'return getThreadCount();']]);
    expect(runJava(sources).findings).toMatchObject([
      { rule: 'endless-recursion', method: 'do_getThreadCount' },
    ]);
  });
});

describe('hooks', () => {
  const hooked = (code) =>
    edited(inCreate(code), [
      ['atError() {', 'atError() { System.out.print("E"); MyOut.error("", "again");'],
      ['atWarning() {', 'atWarning() { System.out.print("W");'],
    ]);

  test('atError runs once after an error, and cannot add another', () => {
    expect(runJava(hooked('MyOut.error(task, "first");'))).toMatchObject({
      stdout: 'E',
      findings: [{ rule: 'myout-error' }],
    });
  });

  test('atWarning runs after a warning, and the run goes on', () => {
    const report = runJava(hooked('MyOut.warning(task, "first");'));
    expect(report).toMatchObject({ stdout: 'W', verdict: 'warning', statistics: { simulatedTime: 50_000 } });
  });
});

describe('before anything runs', () => {
  const THREADS = readSources('examples/threads');
  const refusals = [
    ['compile-error', 'invalid', inCreate('int count = "none";')],
    ['missing-method', 'invalid', edited(TASKS, [['do_kill()', 'doKill()']])],
    [
      'missing-method',
      'invalid',
      edited(TASKS, [['public int do_getPortCount', 'public long do_getPortCount']]),
    ],
    ['missing-method', 'invalid', edited(TASKS, [['public void do_addFile', 'void do_addFile']])],
    ['missing-class', 'invalid', { 'TimerInterruptHandler.java': THREADS['TimerInterruptHandler.java'] }],
    ['built-in-class', 'clean', { 'ThreadCB.java': THREADS['ThreadCB.java'] }],
    ['hidden-api', 'warning', inCreate('task.getStatus();')],
  ];

  test.each(refusals)('%s gives the verdict %s', (rule, verdict, sources) => {
    expect(checkJava(sources, { plan: [{ seed: 1 }] })).toMatchObject({
      verdict,
      findings: [{ rule, line: expect.any(Number) }],
    });
  });

  test("the import of a package that the jar hides is a warning, and a template's imports are none", () => {
    const importing = (name) =>
      checkJava(edited(THREADS, [['import osp.Tasks.*;', `import osp.Tasks.*; import osp.${name}.*;`]]), {
        plan: [],
      });
    expect(importing('Ports').findings).toMatchObject([{ rule: 'hidden-api' }]);
    expect(importing('EventEngine').findings).toEqual([]);
  });

  test("a member that only the jar's insides have is our limit", () => {
    expect(checkJava(inCreate('printableShortStatus(TaskLive);')).findings).toMatchObject([
      { rule: 'unsupported-java' },
    ]);
  });

  test('every such rule is tried', () => {
    expect(new Set(refusals.map(([rule]) => rule))).toEqual(
      new Set(Object.values(BUILD_RULES).map((rule) => rule.id)),
    );
  });

  test('a method of their own may have the name of one that the jar hides', () => {
    expect(
      checkJava(
        edited(TASKS, [
          ['private String swapPath', 'public int getStatus() { return 7; }\nprivate String swapPath'],
        ]),
      ).findings,
    ).toEqual([]);
  });
});

test('what the live tasks hold counts against the memory limit together', () => {
  const sources = edited(TASKS, [
    ['extends IflTaskCB {', 'extends IflTaskCB { long[] cells = new long[7_000_000];'],
  ]);
  expect(runJava(sources).findings).toMatchObject([{ rule: 'memory-limit' }]);
});
