// The names that the JVM gives types, in `Class` and in its messages.
import type { ClassSymbol, PrimitiveName, Type } from '../types/model';
import { erase } from './type-tests';

const DESCRIPTORS: Readonly<Record<PrimitiveName, string>> = {
  boolean: 'Z',
  byte: 'B',
  short: 'S',
  char: 'C',
  int: 'I',
  long: 'J',
  float: 'F',
  double: 'D',
};

function nameWith(type: Type, className: (symbol: ClassSymbol) => string, ofObject: string): string {
  const erased = erase(type);
  if (erased.kind === 'array') return `${nameWith(erased.element, className, ofObject)}[]`;
  if (erased.kind === 'class') return className(erased.symbol);
  if (erased.kind === 'primitive') return erased.name;
  return erased.kind === 'void' ? 'void' : ofObject;
}

/** `java.util.Map$Entry[]` */
export function sourceName(type: Type): string {
  return nameWith(type, (symbol) => symbol.binaryName, 'java.lang.Object');
}

/** `Entry[]`, and nothing for an anonymous class. */
export function simpleName(type: Type): string {
  return nameWith(
    type,
    (symbol) => (/\$\d+$/.test(symbol.binaryName) ? '' : symbol.name.replace(/.*\./, '')),
    'Object',
  );
}

/** Whether a class is local or anonymous, or lies within one that is. */
export function isLocalClass(symbol: ClassSymbol): boolean {
  return /\$\d/.test(symbol.binaryName);
}

/** `java.util.Map.Entry[]`. Local classes have none. */
export function canonicalName(type: Type): string | undefined {
  const name = sourceName(type);
  return /\$\d/.test(name) ? undefined : name.replaceAll('$', '.');
}

/** `[Ljava.util.Map$Entry;` */
export function runtimeName(type: Type): string {
  if (type.kind !== 'array') return sourceName(type);
  const { element } = type;
  if (element.kind === 'array') return `[${runtimeName(element)}`;
  return element.kind === 'primitive' ? `[${DESCRIPTORS[element.name]}` : `[L${sourceName(element)};`;
}
