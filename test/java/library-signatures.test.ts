// What we declare must be what the JDK declares: a wrong signature would refuse correct code, or accept wrong code.
import { readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { javaLibrary } from '../../interpreter/library';
import { jdkHasClass, jdkHasMember, jdkHasPackage } from '../../interpreter/library/jdk-index';
import { abstractMethodsOf } from '../../interpreter/types/symbols/members';
import { binaryNameOf } from '../../scripts/jdk/class-names';
import { hasJdk17, runTool } from '../../scripts/jdk/run-on-jdk';
import { compileJava } from './run-java';

const publicNames = javaLibrary.filter(({ header }) => header.startsWith('public')).map(binaryNameOf);

/** Where the JDK goes through a type that we lack, and we declare what it comes to. */
const STAND_INS = [
  /^java\.lang\.Enum\|<init>/, // The compiler supplies the name and the ordinal.
  /Stream\|(sequential|parallel|unordered)\|/, // BaseStream
  /Stream\|abstract\|/, // To implement a stream takes Spliterator.
  /(CopyOnWriteArrayList|KeySetView)\|extends\|java\.util\.Abstract/, // They share those classes' methods.
];

/** In the notation of ListSignatures.java. */
function describeType(type) {
  if (type.kind === 'variable') return '_';
  if (type.kind === 'array') return `${describeType(type.element)}[]`;
  if (type.lowerBound) return `? super ${describeType(type.lowerBound)}`;
  if (type.kind === 'wildcard') return type.upperBound ? `? extends ${describeType(type.upperBound)}` : '?';
  if (type.kind !== 'class') return type.name ?? type.kind;
  const typeArguments = type.typeArguments.map(describeType).join();
  return type.symbol.binaryName + (typeArguments && `<${typeArguments}>`);
}

function describeMember(owner, { name, parameters, isStatic, returnType, thrownTypes }) {
  const result = (isStatic ? 'static ' : '') + describeType(returnType);
  const types = parameters.map(({ type }) => describeType(type)).join(';');
  return [owner, name, types, result, thrownTypes.map(describeType).join(';')].join('|');
}

function ancestorsOf(symbol) {
  const parents = [symbol.superclass ?? [], symbol.interfaces].flat();
  return [symbol, ...parents.flatMap((parent) => ancestorsOf(parent.symbol))];
}

describe.runIf(process.env.CI || hasJdk17())('against the JDK', () => {
  let symbols;
  let real;
  const isInvented = (line) => !real.has(line) && !STAND_INS.some((pattern) => pattern.test(line));
  beforeAll(async () => {
    const { program } = await compileJava('public class Main {}');
    symbols = publicNames.map((name) => program.findClass(name));
    real = new Set(runTool('ListSignatures', publicNames).trim().split('\n'));
  });

  test('every member has the signature of a real one', () => {
    const ours = symbols.flatMap((symbol) =>
      [...symbol.constructors, ...symbol.methods]
        .filter(({ access }) => access === 'public' || access === 'protected')
        .map((member) => describeMember(symbol.binaryName, member)),
    );
    expect(ours.filter(isInvented)).toEqual([]);
  });

  test('a subclass owes no method that the JDK would give it', () => {
    const owed = symbols.flatMap((symbol) =>
      abstractMethodsOf(symbol).map(({ name }) => `${symbol.binaryName}|abstract|${name}`),
    );
    expect(owed.filter(isInvented)).toEqual([]);
  });

  test('every class has its real supertypes, of those that we provide', () => {
    const ours = symbols.flatMap((symbol) =>
      ancestorsOf(symbol).map(({ binaryName }) => `${symbol.binaryName}|extends|${binaryName}`),
    );
    const isProvided = (line) => line.includes('|extends|') && publicNames.includes(line.split('|')[2]);
    const missing = [...real].filter(
      (line) => isProvided(line) && !line.endsWith('.Object') && !ours.includes(line),
    );
    expect({ missing, invented: ours.filter((line) => isProvided(line) && isInvented(line)) }).toEqual({
      missing: [],
      invented: [],
    });
  });
});

test('docs/java.md lists exactly the classes that we provide', () => {
  const rows = readFileSync('docs/java.md', 'utf8').matchAll(/^\| `(java\.[\w.]+)` +\|(.*)\|$/gm);
  const listed = [...rows].flatMap(([, packageName, names]) =>
    names.split(',').map((name) => `${packageName}.${name.trim().replace('.', '$')}`),
  );
  expect(listed.sort()).toEqual(publicNames.toSorted());
});

test('the index tells real names from typos', () => {
  const packages = { 'java.awt.event': true, 'javax.xml.ws': true, 'java.utils': false, constructor: false };
  const classes = {
    'java.util.Scanner': true,
    'java.util.Map.Entry': true,
    'javax.swing.JFrame': true,
    'com.sun.xml.internal.Thing': true,
    'java.util.Arraylist': false,
    'javax.swing.JFram': false,
  };
  for (const [name, isReal] of Object.entries(packages)) expect(jdkHasPackage(name), name).toBe(isReal);
  for (const [name, isReal] of Object.entries(classes)) expect(jdkHasClass(name), name).toBe(isReal);
});

test.each([
  ['java.util.Stack', 'spliterator', 0, true],
  ['java.util.List', 'wait', undefined, true],
  ['java.util.List', 'of', 14, true],
  ['java.util.Collections', 'EMPTY_LIST', undefined, true],
  ['java.util.Date', '<init>', 3, true],
  ['java.util.Stack', '<init>', 1, false],
  ['java.util.ArrayList', 'length', undefined, false],
  ['java.util.ArrayList', 'get', 2, false],
])('the index on %s.%s with %s arguments', (owner, name, count, isReal) => {
  expect(jdkHasMember(owner, name, count)).toBe(isReal);
});
