// How source meets classes that a host declares: replacing them, extending them, and their cautions.
import { expect, test } from 'vitest';
import { loadParser } from '../../host/java-parser';
import { checkDebuggerExpression } from '../../interpreter/compile';
import { defineClass } from '../../interpreter/execution/native';
import { formatType } from '../../interpreter/types/format';
import { compileJava, runJava } from './run-java';

const natives = [
  defineClass({
    packageName: 'host',
    header: 'public class Base',
    members: {
      'Base()': () => undefined,
      'static Main none()': () => null,
      'final int hidden()': () => 1,
      'private int secret': { get: () => 2 },
    },
    cautions: { 'final int hidden()': 'It may be absent.' },
  }),
  defineClass({
    packageName: 'host',
    header: 'public class Main extends Base',
    members: { 'int builtIn()': () => 0 },
  }),
];

const inMain = (statements: string, members = '') =>
  `package host; public class Main extends Base { int own; ${members} public static void main(String[] words) { ${statements} } }`;

test("a native's signature names the source class that replaces a native one", async () => {
  const { diagnostics } = await compileJava(inMain('int a = none().own; none().builtIn();'), natives);
  expect(diagnostics).toMatchObject([{ kind: 'error', message: 'Main has no method builtIn.' }]);
});

test('a member with a caution runs, with its warning', async () => {
  expect(await runJava(inMain('System.out.print(new Main().hidden());'), { natives })).toMatchObject({
    stdout: '1',
    diagnostics: [{ kind: 'caution', message: 'It may be absent.', method: 'main' }],
  });
});

test('a source member of the same name neither clashes with it nor overrides it', async () => {
  const source = inMain(
    'Main main = new Main(); System.out.print(main.hidden() + ((Base) main).hidden());',
    'String hidden() { return "own"; }',
  );
  expect(await runJava(source, { natives })).toMatchObject({
    stdout: 'own1',
    diagnostics: [{ kind: 'caution' }],
  });
});

test.each([
  ['secret + hidden() * 2L', 'long'],
  ['List.of(this).get(0)', 'Base'],
  ['secret +', 'This is not a complete Java expression.'],
  ['1); int other = (2', 'This is not a complete Java expression.'],
  ['own', 'Nothing named own is declared here.'],
])("a debugger's %s, in a native class, gives %s", async (text, expected) => {
  const { program } = await compileJava(inMain(''), natives);
  const result = checkDebuggerExpression(await loadParser(), program!, text, {
    owner: program!.findClass('host.Base'),
    variables: [],
  });
  expect(Array.isArray(result) ? result[0].message : formatType(result.expression.type)).toBe(expected);
});
