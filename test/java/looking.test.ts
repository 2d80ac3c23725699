// Evaluating an expression in a stopped frame must leave the run as it would have been.
import { describe, expect, it } from 'vitest';
import { loadParser } from '../../host/java-parser';
import { checkDebuggerExpression } from '../../interpreter/compile';
import { JavaThrow, WouldChangeRun } from '../../interpreter/execution/signals';
import type { Reference } from '../../interpreter/execution/values';
import { textOf } from '../../interpreter/library/lang/object-protocol';
import { compileJava, finish, SILENT, startJava } from './run-java';

const SOURCE = `import java.util.*;
  public class Main {
    static class Later { static int value = Math.abs(-1); }
    static int counter;
    int field = 5;
    static int bump() { return ++counter; }
    static int sum(int last) { int[] total = {0}; for (int i = 1; i <= last; i++) total[0] += i; return total[0]; }
    static int spin() { while (true); }
    void work(int local, int[] cells, StringBuilder text, List<String> names) {
      System.out.println(local + " " + field + " " + cells[0] + " " + text + names + counter + Later.value);
      System.out.println("fresh".hashCode() + " " + System.identityHashCode("fresh") + " " + System.identityHashCode(77));
      System.out.println(new Object() + " " + String.class.hashCode() + " " + System.err.hashCode() + " " + Math.random());
    }
    public static void main(String[] args) {
      new Main().work(3, new int[] {4}, new StringBuilder("ab"), new ArrayList<>(List.of("x")));
    }
  }`;

/** Stops at the first statement of `work`. */
async function stop() {
  const parser = await loadParser();
  const program = (await compileJava(SOURCE)).program!;
  const { machine, output, main } = startJava(program, {
    observer: { ...SILENT, step: ({ line }) => line === 10 },
  });
  main.next();
  const frame = machine.stack.frames.at(-1)!;
  function* show(text: string) {
    const scope = { method: frame.method, variables: frame.variables() };
    const checked = checkDebuggerExpression(parser, program, `(Object) (${text})`, scope);
    if (Array.isArray(checked)) throw new Error(checked[0].message);
    return yield* textOf(machine, (yield* machine.evaluate(checked, frame)) as Reference);
  }
  return {
    look: (text: string) => machine.look(() => show(text)),
    intervene: (text: string) => machine.intervene(() => show(text)),
    rest: () => (finish(main), output.stdout),
  };
}

const undisturbed = stop().then(({ rest }) => rest());

describe('looking', () => {
  it.each([
    ['local + field * cells[0]', '23'],
    ['sum(local)', '6'],
    ['new StringBuilder(text).append(names).reverse()', ']x[ba'],
    ['names.stream().map(name -> name + local + field).toList()', '[x35]'],
    ['"fresh" == "fresh".intern() && Integer.valueOf(77) == Integer.valueOf(77)', 'true'],
    ['String.class.getName() + (System.err == System.err)', 'java.lang.Stringtrue'],
    ['new Main().field += 1', '6'],
  ])('gives %s and leaves no trace', async (text, expected) => {
    const { look, rest } = await stop();
    expect(look(text)).toBe(expected);
    expect(rest()).toBe(await undisturbed);
  });

  it.each([
    'local++',
    'field = 1',
    'cells[0] = 1',
    'bump()',
    'Later.value',
    'text.append(1)',
    'names.add("y")',
    'Math.random()',
    'System.out.append("x")',
  ])('refuses %s before it changes anything', async (text) => {
    const { look, rest } = await stop();
    expect(() => look(text)).toThrow(WouldChangeRun);
    expect(rest()).toBe(await undisturbed);
  });

  it('survives an exception and a runaway expression', async () => {
    const { look, rest } = await stop();
    expect(() => look('cells[1]')).toThrow(expect.any(JavaThrow));
    expect(() => look('spin()')).toThrow(/1,000,000 steps/);
    expect(rest()).toBe(await undisturbed);
  });
});

it('lets the changes of an intervention stand', async () => {
  const { intervene, rest } = await stop();
  intervene('(local = 30) + (field = 50) + (cells[0] = 40) + bump()');
  expect(rest()).toMatch(/^30 50 40 ab\[x\]11\n/);
});
