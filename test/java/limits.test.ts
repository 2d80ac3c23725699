// The limits of docs/java.md, on the interpreter alone. kernel-limits.test.ts tries them inside the kernel.
import { describe, expect, it } from 'vitest';
import { runJava } from './run-java';

/** The statements are on line 5, inside a `try` that would swallow anything that Java can catch. */
function guarded(statements: string, members = '') {
  return runJava(`import java.util.*;
    public class Main { ${members}
      public static void main(String[] args) {
        try {
          ${statements}
        } catch (Throwable throwable) {
          System.err.println("caught " + throwable);
        } finally {
          System.err.println("finally");
        }
      }
    }`);
}

describe('a runaway program is stopped on its own line, past every catch and finally', () => {
  it.each([
    ['an empty loop', 'steps', 'for (;;) {}'],
    ['a loop that makes garbage', 'steps', 'while (true) new Object();'],
    ['a loop that makes large garbage', 'steps', 'while (true) { int[] cells = new int[100000]; }'],
    ['a loop of library calls', 'steps', 'while (true) String.format("%5.2f", Math.random());'],
    ['a loop that catches', 'steps', 'while (true) try { args[0].length(); } catch (Throwable ignored) {}'],
    ['a string that grows slowly', 'steps', 'String text = ""; while (text.indexOf("y") < 0) text += "x";'],
    [
      'a builder that is read as it grows',
      'steps',
      'StringBuilder text = new StringBuilder(); while (text.append("x").charAt(0) > 0);',
    ],
    [
      'an endless stream',
      'steps',
      'java.util.stream.Stream.generate("x".repeat(2000)::toUpperCase).forEach(String::length);',
    ],
    ['a huge array', 'memory', 'int[] cells = new int[Integer.MAX_VALUE];'],
    ['a huge grid', 'memory', 'long[][] cells = new long[100000][100000];'],
    ['a grid of tiny rows', 'memory', 'int[][][] cells = new int[3000][3000][0];'],
    ['ever more interned strings', 'memory', 'for (int i = 0; ; i++) (i + "x".repeat(9000)).intern();'],
    ['a doubling string', 'memory', 'String text = "x"; while (true) text += text;'],
    [
      'a doubling builder',
      'memory',
      'StringBuilder text = new StringBuilder("x"); while (true) text.append(text);',
    ],
    ['a huge repeat', 'memory', '"ab".repeat(1 << 30);'],
    ['a huge format', 'memory', 'String.format("%999999999d", 1);'],
    [
      'a list of ever more arrays',
      'memory',
      'List<long[]> all = new ArrayList<>(); while (true) all.add(new long[1000000]);',
    ],
    [
      'a list of ever more objects',
      'memory',
      'List<Object> all = new ArrayList<>(); while (true) all.add(new int[24]);',
    ],
    ['endless printing', 'output', 'while (true) System.out.println("again");'],
    [
      'a list that contains itself',
      'recursion',
      'List<Object> all = new ArrayList<>(); all.add(all); all.hashCode();',
    ],
    ['System.exit', 'exit', 'System.exit(3);'],
    ['a monitor', 'unsupported', 'args.notify();'],
    ['a flag inside a regular expression', 'unsupported', '"a".matches("(?x:a)");'],
    ['catastrophic backtracking', 'steps', '"a".repeat(500).matches(".*".repeat(12) + "b");'],
    [
      'a growing tree',
      'steps',
      'Map<Integer, Integer> all = new TreeMap<>(); for (int i = 0; ; i++) all.put(i, i);',
    ],
    ['a date format', 'unsupported', 'String.format("%tY", 1L);'],
  ])('%s', async (_title, reason, statements) => {
    expect(await guarded(statements)).toMatchObject({
      diagnostics: [],
      stderr: '',
      stop: { reason, line: 5 },
    });
  });

  it.each([
    ['directly', 'static void again() { again(); }'],
    ['through a constructor', 'Main next = new Main(); static void again() { new Main(); }'],
    [
      'through toString',
      'public String toString() { return String.valueOf(this); } static void again() { new Main().toString(); }',
    ],
    ['through forEach', 'static void again() { List.of(1).forEach(each -> again()); }'],
    [
      'through a stream',
      'static void again() { List.of(1).stream().map(each -> { again(); return 1; }).toList(); }',
    ],
  ])('recursion %s', async (_title, members) => {
    expect(await guarded('again();', members)).toMatchObject({
      stderr: '',
      stop: { reason: 'recursion', line: 2 },
    });
  });
});

describe('heavy but finite work is left alone', () => {
  it.each([
    ['a million rounds', 'long sum = 0; for (int i = 0; i < 1000000; i++) sum += i;'],
    [
      'twice the memory limit in garbage',
      'String text = "x".repeat(10000); for (int i = 0; i < 20000; i++) text.concat("y");',
    ],
    [
      'a large table',
      'Map<Integer, String> all = new HashMap<>(); for (int i = 0; i < 100000; i++) all.put(i, "n" + i);',
    ],
    [
      'a report built by +=',
      'String text = ""; for (int i = 0; i < 10000; i++) text += "line " + i + "\\n";',
    ],
    [
      'lambdas that each take the place of the last',
      'Runnable task = null; for (int i = 0; i < 1000000; i++) { int copy = i; task = () -> Math.abs(copy); }',
    ],
  ])('%s', async (_title, statements) => {
    const { stderr, stop } = await guarded(statements);
    expect({ stderr, stop }).toEqual({ stderr: 'finally\n', stop: undefined });
  });
});
