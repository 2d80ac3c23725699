// Where inference runs out, the code runs with a note, or is named as our limit. It is never called a mistake.
import { expect, test } from 'vitest';
import { runJava } from './run-java';

const program = (statements: string) => `import java.util.*; public class Main {
  static class Table<K extends List<V>, V> { K rows; }
  static <T> T firstOf(List<List<T>> rows) { return rows.get(0).get(0); }
  public static void main(String[] args) {
    ${statements}
  }
}`;

const WILDCARDS = 'List<List<?>> texts = List.of(List.of("text")), numbers = List.of(List.of(1));';

test('a wildcard that only repeats its declared bound runs, as javac allows', async () => {
  const result = await runJava(
    program(`List<Table<? extends List<String>, String>> bounded = new ArrayList<>();
      List<Table<?, String>> open = bounded;
      System.out.println(open.size());`),
  );
  expect(result).toMatchObject({ stdout: '0\n', diagnostics: [{ kind: 'deferred', span: { line: 6 } }] });
});

test('a wildcard in a result that javac goes on inferring runs', async () => {
  const result = await runJava(
    program(`class Views { <T> List<? extends T> of(List<? super T> all) { return List.of(); } }
      List<Object> none = Objects.requireNonNull(new Views().of(new ArrayList<Object>()));
      System.out.println(none);`),
  );
  expect(result).toMatchObject({ stdout: '[]\n', diagnostics: [{ kind: 'deferred', span: { line: 6 } }] });
});

test('a value whose type was left open is converted, and checked, where it is used', async () => {
  const { stdout, stderr, diagnostics } = await runJava(
    program(`${WILDCARDS}
      long number = (Integer) firstOf(numbers);
      var open = firstOf(texts);
      String text = open;
      System.out.println(text + number);
      int wrong = open;`),
  );
  expect(diagnostics).toMatchObject([6, 7].map((line) => ({ kind: 'deferred', span: { line } })));
  expect(stdout).toBe('text1\n');
  expect(stderr).toMatch(/ClassCastException[^]*Main.java:10/);
});

test('a member of such a value is our limit', async () => {
  const { diagnostics } = await runJava(program(`${WILDCARDS} firstOf(texts).length();`));
  expect(diagnostics.map(({ kind }) => kind).sort()).toEqual(['deferred', 'unsupported']);
});

test('what does not fit even without type arguments is still an error', async () => {
  const { diagnostics } = await runJava(program(`${WILDCARDS} firstOf(new HashSet<List<?>>());`));
  expect(diagnostics).toMatchObject([{ kind: 'error' }]);
});
