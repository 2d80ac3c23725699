// What a host sees of a run: steps, throws, blocking, and limits that span several calls.
import { describe, expect, it } from 'vitest';
import { JavaStack } from '../../interpreter/execution/machine-contract';
import { defineClass } from '../../interpreter/execution/native';
import { compileJava, finish, runJava, SILENT, startJava } from './run-java';

/** `Host.block()` yields to the test, as a kernel call that suspends its thread does. */
const host = defineClass({
  packageName: 'java.lang',
  header: 'public class Host',
  members: {
    'static int block(int value)': function* (_runtime, _self, value: number) {
      yield `blocked ${value}`;
      return value;
    },
  },
});

async function load(members: string) {
  const source = `import java.util.*; public class Main { ${members} public static void main(String[] args) {} }`;
  const { program, diagnostics } = await compileJava(source, [host]);
  expect(diagnostics).toEqual([]);
  const { machine, output } = startJava(program!);
  const call = (name: string, ...parameters: number[]) =>
    machine.invoke(machine.classNamed('Main').methodsNamed(name)[0], null, parameters);
  return { machine, output, call };
}

describe('an observer', () => {
  it('sees each step with the variables that are in scope, and each return', async () => {
    const seen: string[] = [];
    await runJava(
      `public class Main {
        static int twice(int value) {
          return 2 * value;
        }
        public static void main(String[] args) {
          int total;
          for (int i = 0; i < 1; i++) {
            int inner = twice(i + 4);
            total = inner;
          }
          String name = "x";
          Runnable task = () -> {
            name.length();
          };
          task.run();
        }
      }`,
      {
        observer: {
          ...SILENT,
          step(frame) {
            seen.push([frame.line, ...frame.variables().map(({ name }) => name)].join(' '));
            return true;
          },
          returned: ({ method, isLambda }, value) =>
            void seen.push(`${isLambda ? 'lambda' : method.name} gave ${value}`),
        },
      },
    );
    expect(seen.slice(seen.indexOf('7 args i'))).toEqual([
      '7 args i',
      '8 args i',
      '3 value',
      'twice gave 8',
      '9 args i inner',
      '7 args total i',
      '11 args total',
      '12 args total name',
      '15 args total name task',
      '13 args name',
      '14 args name',
      'lambda gave undefined',
      '16 args total name task',
      'main gave undefined',
    ]);
  });

  it.each([
    ['a catch of a superclass', 'try { fail(); } catch (Exception exception) {}', [true]],
    ['a catch of another class', 'try { fail(); } catch (ArithmeticException exception) {}', [false]],
    ['only a finally', 'try { fail(); } finally { args = null; }', [false]],
    ['only a resource', 'try (AutoCloseable resource = () -> {}) { fail(); }', [false]],
    [
      'a catch beyond a native',
      'try { java.util.List.of(1).forEach(each -> fail()); } catch (Exception exception) {}',
      [true],
    ],
    [
      'a catch that throws it again',
      'try { fail(); } catch (Exception exception) { throw exception; }',
      [true, false],
    ],
    ['an initialiser that wraps it', 'try { new Broken(); } catch (Exception exception) {}', [false, false]],
  ])('is told once whether a throw will be caught, given %s', async (_title, statements, expected) => {
    const told: boolean[] = [];
    await runJava(
      `public class Main {
        static class Broken { static { fail(); } }
        static void fail() { throw new IllegalStateException(); }
        public static void main(String[] args) throws Exception { ${statements} }
      }`,
      { observer: { ...SILENT, thrown: (_exception, caught) => told.push(caught) > 0 } },
    );
    expect(told).toEqual(expected);
  });
});

describe('calls from the host', () => {
  it('can block in the same method on separate stacks, and resume in any order', async () => {
    const { machine, call } = await load(`static int work(int id) {
      int[] sum = {0};
      List.of(1, 2).forEach(each -> sum[0] += 100 * id + Host.block(each * id));
      return sum[0];
    }`);
    const threads = [1, 3, 5].map((id) => ({ stack: new JavaStack(), routine: call('work', id) }));
    const outcomes = [0, 1, 2, 1, 0, 0, 1].map((index) => {
      machine.stack = threads[index].stack;
      return threads[index].routine.next().value;
    });
    expect(outcomes).toEqual(['blocked 1', 'blocked 3', 'blocked 5', 'blocked 6', 'blocked 2', 203, 609]);
    expect(threads.map(({ stack }) => stack.frames.length)).toEqual([0, 0, 2]);
  });

  it('each get the full step limit', async () => {
    const { call } = await load('static int spin() { int i = 0; while (i < 3000000) i++; return i; }');
    expect([finish(call('spin')), finish(call('spin'))]).toEqual([3000000, 3000000]);
  });

  it('are stopped by a leak that spans them, and not by garbage', async () => {
    const { call } = await load(`static List<int[]> kept = new ArrayList<>();
      static void waste() { int[] cells = new int[1000000]; }
      static void leak() { kept.add(new int[1000000]); }`);
    const repeat = (name: string) => Array.from({ length: 40 }, () => finish(call(name)));
    expect(repeat('waste')).toHaveLength(40);
    expect(() => repeat('leak')).toThrow(/100 MB/);
  });
});

it('derives identity hashes and Math.random from the seed alone', async () => {
  const source = `public class Main {
    public static void main(String[] args) { System.out.print(new Object() + " " + Math.random()); }
  }`;
  const [first, again, other] = await Promise.all(
    [1, 1, 2].map(async (seed) => (await runJava(source, { seed })).stdout.split(' ')),
  );
  expect(again).toEqual(first);
  expect(other.filter((word) => first.includes(word))).toEqual([]);
});
