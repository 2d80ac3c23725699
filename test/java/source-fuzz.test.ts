// Whatever the source, the reader ends in a program or in a message with a place, never in an exception.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { loadParser } from '../../host/java-parser';
import { compile } from '../../interpreter/compile';
import { completionsAt } from '../../interpreter/editor';
import { SOURCE_LIMIT } from '../../interpreter/syntax/parser';
import { scan } from '../../interpreter/syntax/tokens';
import { conformancePrograms } from './conformance-programs';
import { compileJava, runJava } from './run-java';

const parser = await loadParser();
const samples = conformancePrograms()
  .filter(({ title }) => /^(language|typing)\//.test(title))
  .map((program) => ({ ...program, tokens: scan(program.source).tokens }));

function expectResultOrLocatedMessage(path: string, text: string) {
  const { program, diagnostics } = compile(parser, [{ path, text }], []);
  expect(program === undefined).toBe(diagnostics.length > 0);
  const lines = text.split('\n');
  for (const { span, message } of diagnostics) {
    expect(span.file).toBe(path);
    expect(span.column).toBeGreaterThan(0);
    expect(span.column).toBeLessThanOrEqual(lines[span.line - 1].length + 1);
    expect(message).not.toMatch(/undefined|\[object/);
  }
}

/** A sample with a run of its tokens replaced by another run of them. */
const spliced = fc
  .tuple(fc.constantFrom(...samples), fc.nat(), fc.nat(2), fc.nat(), fc.nat(2))
  .map(([{ name, source, tokens }, at, removed, from, added]) => {
    const offset = (index: number) => tokens[index]?.start ?? source.length;
    const [start, donor] = [at % tokens.length, from % tokens.length];
    const before = source.slice(0, offset(start)) + source.slice(offset(donor), offset(donor + added));
    return { path: `${name}.java`, before, text: `${before} ${source.slice(offset(start + removed))}` };
  });

test('damaged programs', () => {
  fc.assert(
    fc.property(spliced, ({ path, text }) => expectResultOrLocatedMessage(path, text)),
    { seed: 1, numRuns: 120 },
  );
});

test('damaged programs in an editor, where checking goes on past syntax errors', () => {
  fc.assert(
    fc.property(spliced, ({ path, before, text }) => {
      const lines = before.split('\n');
      const position = { file: path, line: lines.length, column: lines.at(-1)!.length + 1 };
      for (const { name, signature } of completionsAt(
        { parser, sources: [{ path, text }], natives: [] },
        position,
      )) {
        expect(signature).toContain(name);
      }
    }),
    { seed: 2, numRuns: 60 },
  );
});

test('arbitrary text', () => {
  const piece = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 3 }),
    fc.constantFrom(...'class A { } ( ) ; " \' /* \\u \n = < int new'.split(' ')),
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 30 }), (pieces) =>
      expectResultOrLocatedMessage('A.java', pieces.join(' ')),
    ),
    { seed: 3, numRuns: 200 },
  );
});

const inMain = (code: string) =>
  `public class Main { static int f(int a) { return a; } public static void main(String[] words) {\n${code} } }`;
const numbered = (count: number, line: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => line(index)).join(' ');

const NESTINGS: Record<string, (depth: number) => string> = {
  parentheses: (depth) => `int a = ${'('.repeat(depth)}1${')'.repeat(depth)};`,
  blocks: (depth) => '{'.repeat(depth) + '}'.repeat(depth),
  sums: (depth) => `int a = 1${' + f(1)'.repeat(depth)};`,
  calls: (depth) => `${'f('.repeat(depth)}1${')'.repeat(depth)};`,
  'else if': (depth) => `${'if (f(1) == 0) f(1); else '.repeat(depth)};`,
  'generic calls': (depth) => `Object a = ${'java.util.List.of('.repeat(depth)}1${')'.repeat(depth)};`,
  lambdas: (depth) => `${numbered(depth, (index) => `Runnable r${index} = () -> {`)}${'};'.repeat(depth)}`,
  resources: (depth) =>
    `try (${numbered(depth, (index) => `AutoCloseable r${index} = null;`)}) {} catch (Exception failure) {}`,
  'array types': (depth) => `int${'[]'.repeat(depth)} a;`,
};

describe.each(Object.entries(NESTINGS))('nested %s', (_name, nest) => {
  test('run at a depth beyond real use', async () => {
    expect(await runJava(inMain(nest(25)))).toMatchObject({ diagnostics: [], stderr: '' });
  });

  test('are refused at an absurd depth, with the line', async () => {
    const { diagnostics } = await compileJava(inMain(nest(20_000)));
    expect(diagnostics).toMatchObject([
      { kind: 'unsupported', message: expect.stringContaining('limit'), span: { line: 2 } },
    ]);
  });
});

test.each([
  [
    'constants',
    (index: number) => `static final int C${index} = C${index + 1} + 1;`,
    'static final int C5000 = 0;',
  ],
  [
    'superclasses',
    (index: number) => `static class C${index} extends C${index + 1} {}`,
    'static class C5000 {}',
  ],
])('an absurd chain of %s is refused', async (_name, link, last) => {
  const { diagnostics } = await compileJava(
    `class Main {\n${numbered(5000, link).replaceAll('= C', '= Main.C')} ${last} }`,
  );
  expect(diagnostics).toMatchObject([
    { kind: 'unsupported', message: expect.stringContaining('limit'), span: { line: 2 } },
  ]);
});

test('an oversized file is refused', async () => {
  const { diagnostics } = await compileJava(inMain(' '.repeat(SOURCE_LIMIT)));
  expect(diagnostics).toMatchObject([{ kind: 'unsupported', span: { file: 'Main.java', line: 2 } }]);
});

test.each(['int a = 1', 'a = a + ;', 'f((a;'])(
  'thousands of lines like %s are refused at the first',
  async (line) => {
    const { diagnostics } = await compileJava(inMain(`${line}\n`.repeat(5000)));
    expect(diagnostics[0]).toMatchObject({ kind: 'error', span: { line: 2 } });
  },
);

test('a long file is read to its end', async () => {
  const { stdout } = await runJava(inMain(`int a = 0; ${'a += f(1);\n'.repeat(4000)} System.out.print(a);`));
  expect(stdout).toBe('4000');
});
