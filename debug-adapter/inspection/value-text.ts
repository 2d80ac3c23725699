// A value in one line.
import { JavaArray, type JavaObject, type Value } from '../../interpreter/execution/values';
import type { Contents } from '../../interpreter/execution/native';
import { textOf } from '../../interpreter/library/lang/object-protocol';
import { boxedPrimitive, isString } from '../../interpreter/library/lang/value-semantics';
import { primitiveText } from '../../interpreter/library/text/primitive-text';
import { formatClassName, formatType } from '../../interpreter/types/format';
import type { ClassSymbol, Type } from '../../interpreter/types/model';
import { KernelObject, type KernelValue } from '../../simulator/kernel/core/kernel-object';
import type { Simulation } from '../../simulator/simulation-contract';
import { Refusal } from '../refusal';
import { runJava } from './looking';

const PREVIEWED_ELEMENTS = 5;
const PREVIEWED_LENGTH = 40;
const SHOWN_LENGTH = 10_000;

/** `type` tells a `char` or a `double` from an `int`. */
export function valueText(simulation: Simulation, value: Value, type?: Type): string {
  if (value === null) return 'null';
  if (typeof value === 'object') return shorten(objectText(simulation, value, true), SHOWN_LENGTH);
  if (type?.kind !== 'primitive') return String(value);
  const text = primitiveText(value, type.name);
  return type.name === 'char' ? charLiteral(text) : text;
}

function charLiteral(character: string): string {
  if (character === "'") return "'\\''";
  return `'${character === '"' ? character : JSON.stringify(character).slice(1, -1)}'`;
}

/** As `System.out.print` would print it. */
export function printedText(simulation: Simulation, value: Value | undefined, type: Type): string {
  if (value === undefined) return '';
  if (typeof value !== 'object')
    return type.kind === 'primitive' ? primitiveText(value, type.name) : String(value);
  if (value instanceof JavaArray) return valueText(simulation, value);
  return shorten(
    runJava(simulation, 'look', () => textOf(simulation.machine, value)),
    SHOWN_LENGTH,
  );
}

export function kernelValueText(value: KernelValue): string {
  if (value === null || value === undefined) return 'null';
  if (typeof value !== 'object' || value instanceof KernelObject) return value.toString();
  return `size ${value.length} ${listText(value, kernelValueText, '[]')}`;
}

export function runtimeTypeName(object: JavaObject): string {
  return object instanceof JavaArray ? `${formatType(object.elementType)}[]` : formatClassName(object.type);
}

export function itemCount(contents: Contents | undefined): number {
  if (contents?.kind === 'elements') return contents.elements.length;
  return contents?.kind === 'entries' ? contents.entries.length : 0;
}

/** A preview goes one level down and no further, which is what makes a cycle safe. */
function objectText(simulation: Simulation, object: JavaObject, withPreview: boolean): string {
  const record = simulation.recordOf(object);
  if (record) return record.toString();
  if (isString(object)) return JSON.stringify(object.state);
  const primitive = boxedPrimitive(object);
  if (primitive) return valueText(simulation, object.state as Value, { kind: 'primitive', name: primitive });
  const contents = simulation.machine.contentsOf(object);
  if (!contents) return ownText(simulation, object) ?? `${runtimeTypeName(object)} #${object.id}`;
  if (contents.kind === 'text') return contents.text;
  const summary = `${runtimeTypeName(object)} (size ${itemCount(contents)})`;
  if (!withPreview) return summary;
  const preview = (value: Value): string =>
    typeof value === 'object' && value !== null
      ? shorten(objectText(simulation, value, false), PREVIEWED_LENGTH)
      : valueText(simulation, value, object instanceof JavaArray ? object.elementType : undefined);
  return contents.kind === 'elements'
    ? `${summary} ${listText(contents.elements, preview, '[]')}`
    : `${summary} ${listText(contents.entries, (entry) => entry.map(preview).join('='), '{}')}`;
}

/** What a `toString` of its own gives, if it has one that works. */
function ownText(simulation: Simulation, object: JavaObject): string | undefined {
  if (object.state === undefined && needsState(object.type)) return undefined;
  const inherited = simulation.machine
    .classNamed('java.lang.Object')
    .methods.find(({ name }) => name === 'toString');
  if (!inherited || object.type.findImplementation(inherited) === inherited) return undefined;
  try {
    return runJava(simulation, 'look', () => textOf(simulation.machine, object));
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

/** Whether `super(...)` has to have run before an instance can be asked anything. */
function needsState({ native, superclass, name }: ClassSymbol): boolean {
  if (native) return name !== 'Object' && name !== 'Record';
  return superclass !== undefined && needsState(superclass.symbol);
}

function listText<Item>(
  items: readonly Item[],
  textOfItem: (item: Item) => string,
  brackets: '[]' | '{}',
): string {
  const texts = items.slice(0, PREVIEWED_ELEMENTS).map((item) => textOfItem(item));
  if (items.length > PREVIEWED_ELEMENTS) texts.push('…');
  return brackets[0] + texts.join(', ') + brackets[1];
}

function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}
