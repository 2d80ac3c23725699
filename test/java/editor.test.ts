import { describe, expect, test } from 'vitest';
import { loadParser } from '../../host/java-parser';
import { completionsAt, describeAt, expressionCompletionsAt, signaturesAt } from '../../interpreter/editor';
import { compileJava } from './run-java';

const parser = await loadParser();

/** The cursor is at the `|` in the statements. */
function at(statements: string) {
  const [before, after] = `import java.util.*;
class Main {
  private List<String> names;
  static int total;
  static class Vault { private int secret; int open; }
  void run(int[] sizes) {
    ${statements}
  }
}
class Other { private int hidden; int shown; }`.split('|');
  const lines = before.split('\n');
  const project = { parser, sources: [{ path: 'Main.java', text: before + after }], natives: [] };
  return [project, { file: 'Main.java', line: lines.length, column: lines.at(-1)!.length + 1 }] as const;
}

describe('a hover', () => {
  test.each([
    ['names.g|et(0);', 'String get(int index)', 'List'],
    ['na|mes.clear();', 'List<String> names', 'Main'],
    ['var copy = new ArrayList<>(names); co|py.clear();', 'ArrayList<String> copy', undefined],
    ['names.forEach(name -> na|me.length());', 'String name', undefined],
    ['for (String each : |names) {}', 'List<String> names', 'Main'],
    ['Va|ult vault', 'class Vault', undefined],
    ['int a = \n names.get(0).len|gth(', 'int length()', 'String'],
  ])('on %s', (statements, signature, owner) => {
    const found = describeAt(...at(statements));
    expect([found?.signature, found?.owner?.name]).toEqual([signature, owner]);
  });

  test('is absent in a comment', () => {
    expect(describeAt(...at('// na|mes'))).toBeUndefined();
  });
});

describe('completions', () => {
  test.each([
    ['names.|', ['add', 'stream', 'toString'], ['names', 'of', 'clone']],
    ['names.|\n total = 1;', ['add'], ['total']],
    ['if (names.get(0).st|', ['startsWith'], ['add']],
    ['if (names.|) {}', ['isEmpty'], []],
    ['names.stream().map(name -> name.|)', ['length'], ['add']],
    ['sizes.|', ['length'], ['add']],
    ['Math.|', ['max', 'PI'], ['toString']],
    ['Main.|', ['total', 'Vault'], ['names']],
    ['new Other().|', ['shown'], ['hidden']],
    [
      'int early; { int gone; } |\n int late;',
      ['early', 'sizes', 'names', 'run', 'HashMap', 'Other'],
      ['gone', 'late'],
    ],
    ['Object a = new Arr|', ['ArrayList'], []],
    ['java.util.|', ['TreeMap'], ['String']],
  ])('at %s', (statements, offered, withheld) => {
    const names = completionsAt(...at(statements)).map(({ name }) => name);
    expect(names).toEqual(expect.arrayContaining(offered));
    expect(names.filter((name) => withheld.includes(name))).toEqual([]);
  });

  test('are absent in a string', () => {
    expect(completionsAt(...at('String a = "names.|";'))).toEqual([]);
  });

  test("in a debugger's expression include private members", async () => {
    const { program } = await compileJava('class Main { Other other; } class Other { private int hidden; }');
    const text = 'Math.abs(other.hi';
    const found = expressionCompletionsAt(parser, program!, text, text.length, {
      owner: program!.findClass('Main'),
      variables: [],
    });
    expect(found.map(({ signature }) => signature)).toContain('int hidden');
  });
});

describe('signature help', () => {
  test.each([
    ['names.set(|', 'set', 0],
    ['names.set(0, |)', 'set', 1],
    ['names.set(0, "a".substring(|));', 'substring', 0],
    ['names.set(Math.abs(1)|, "a");', 'set', 0],
    ['new StringBuilder(|);', 'StringBuilder', 0],
    ['String.format("", 1, 2, 3|);', 'format', 1],
  ])('at %s', (statements, name, activeParameter) => {
    const help = signaturesAt(...at(statements))!;
    expect([help.signatures[help.activeSignature].name, help.activeParameter]).toEqual([
      name,
      activeParameter,
    ]);
  });

  test('is absent outside the parentheses', () => {
    expect(signaturesAt(...at('names.clear()|;'))).toBeUndefined();
  });
});

test('an outline survives syntax errors', () => {
  const text =
    'package osp.Tasks;\npublic class TaskCB {\n  void first() { int a = \n  }\n  void second() {\n';
  const methods = [
    { name: 'first', line: 3 },
    { name: 'second', line: 5 },
  ];
  expect(parser.outline({ path: 'TaskCB.java', text })).toMatchObject({
    packageName: 'osp.Tasks',
    classes: [{ name: 'TaskCB', isPublic: true, line: 2, methods }],
  });
});
