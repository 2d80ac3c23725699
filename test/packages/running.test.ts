// What holds for the running code of any package: the API, the limits and the hooks.
import { describe, expect, test } from 'vitest';
import { SCENARIOS } from '../../simulator/kernel/scenario-catalogue';
import { checkJava, edited, lineOf, runJava } from './check-java';
import { inCreate, TASKS } from './in-create';

const printedBy = (code) => runJava(inCreate(code), { scenario: 'create-and-kill' }).stdout;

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

test('what the live tasks hold counts against the memory limit together', () => {
  const sources = edited(TASKS, [
    ['extends IflTaskCB {', 'extends IflTaskCB { long[] cells = new long[7_000_000];'],
  ]);
  expect(runJava(sources).findings).toMatchObject([{ rule: 'memory-limit' }]);
});

test('no two scenarios of any packages share a name', () => {
  const names = SCENARIOS.map(({ name }) => name);
  expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([]);
});
