import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadParser } from '../../host/java-parser';
import { compile } from '../../interpreter/compile';
import { compileJava } from './run-java';
import { JAVAC_LINES_PATH, wrongPrograms } from './wrong-programs';

const javacLines: Record<string, number[]> = JSON.parse(readFileSync(JAVAC_LINES_PATH, 'utf8'));

/** Here javac goes on to blame lines that are only consequences of the first. */
const CASCADING = ['StaticLocal', 'UnclosedComment'];

async function diagnosticsOf(statements: string, imports = '') {
  const source = `import java.util.*; ${imports} class Main {\nvoid run() throws Exception { ${statements}\n} }`;
  return (await compileJava(source)).diagnostics;
}

describe("a wrong program is refused on javac's lines", () => {
  test.each(wrongPrograms())('$name', async ({ name, text }) => {
    const { program, diagnostics } = compile(await loadParser(), [{ path: `${name}.java`, text }], []);
    expect(program).toBeUndefined();
    expect(diagnostics.filter(({ kind }) => kind !== 'error')).toEqual([]);
    const expected = javacLines[name].slice(0, CASCADING.includes(name) ? 1 : undefined);
    expect([...new Set(diagnostics.map(({ span }) => span.line))]).toEqual(expected);
  });
});

test('like javac, we stop after a hundred errors', async () => {
  const uses = Array.from({ length: 150 }, (_, index) => `missing${index}++;`);
  expect(await diagnosticsOf(uses.join('\n'))).toHaveLength(100);
});

describe('a message says what to do', () => {
  test.each([
    ['int a = 1', '";" is missing here.'],
    ['if (true); { } else { }', 'This else has no if.'],
    ['int count = 0; cuont++;', 'Did you mean count?'],
    ['File file;', 'Add: import java.io.File;'],
    ['int n = "a".length;', 'It is a method: write length().'],
    ['int a = 0; if (a = 1) {}', 'To compare, write ==.'],
    ['int a = 1L;', 'it takes a cast: (int).'],
    ['List<int> all;', 'Use Integer.'],
    ['new ArrayList<String>().add(1);', 'This is int, but String is needed by add(String).'],
    [
      'String text = Optional.of(1).stream().reduce("", (all, each) -> each, String::concat);',
      'but String is needed',
    ],
    ['Math.floorDiv(1.5, 2);', 'floorDiv cannot take (double, int)'],
    ['new PriorityQueue<String>(1.5);', 'PriorityQueue cannot take (double)'],
    [
      'Map<Integer, Integer> sizes = List.of("a").stream().collect(java.util.stream.Collectors.groupingBy(String::length));',
      'This is Map<Integer, List<String>>, but',
    ],
    ['List<?> all = null; all.add("a");', 'A ? stands for one type'],
    ['switch (1) { case 1 -> {} default: }', 'must all end in ":", or all in "->".'],
    ['// C:\\users', 'even in a comment'],
    ['Collections.sort(new ArrayList<Object>());', 'T extends Comparable<? super T>'],
  ])('%s', async (statements, advice) => {
    expect(await diagnosticsOf(statements)).toMatchObject([{ message: expect.stringContaining(advice) }]);
  });

  test('and suggests no cast that would only hide the mistake', async () => {
    expect(await diagnosticsOf('List<?> some = null; List<String> all = some;')).toMatchObject([
      { message: 'This is List<?>, but List<String> is needed.' },
    ]);
  });

  test('and where it is, after Unicode escapes', async () => {
    expect(await diagnosticsOf('// \\u000a int \\u0061 = true;')).toMatchObject([
      { span: { line: 2, column: 54, endColumn: 58 } },
    ]);
  });

  test('and where it is', async () => {
    expect(await diagnosticsOf('\n  int a = "text";')).toMatchObject([
      { method: 'run', span: { file: 'Main.java', line: 3, column: 11, endLine: 3, endColumn: 17 } },
    ]);
  });
});

describe('what only the JDK has is our limit, with no error in its wake', () => {
  test.each([
    'java.net.Socket socket = new java.net.Socket("host", 1); int port = socket.getPort() + 1;',
    'Object methods = getClass().getDeclaredMethods()[0].getName();',
    'new ArrayList<String>().spliterator().forEachRemaining(text -> text.length());',
    'class Task extends java.util.concurrent.RecursiveAction { protected void compute() { fork(); } } new Task().join();',
    'try { Class.forName("A").getMethod("b"); } catch (java.sql.SQLException | RuntimeException failure) { }',
    'new String(new byte[1], 0, 1);',
    'java.util.stream.Stream.of(getClass().getMethods()).filter(each -> each.getName().isEmpty());',
    'new IndexOutOfBoundsException(1L);',
    'class Failure extends IndexOutOfBoundsException { Failure() { super(1L); } }',
  ])('%s', async (statements) => {
    const diagnostics = await diagnosticsOf(statements);
    expect(new Set(diagnostics.map(({ kind, span }) => `${kind} on line ${span.line}`))).toEqual(
      new Set(['unsupported on line 2']),
    );
  });

  test('and an unused import of it is harmless', async () => {
    const imports =
      'import java.awt.*; import java.net.Socket; import javax.xml.ws.Holder; import sun.misc.*; import static java.awt.Color.RED;';
    expect(await diagnosticsOf('', imports)).toEqual([]);
  });
});
