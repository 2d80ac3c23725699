// The tree of variables. A row's children are made when it is opened, and its elements a page at a time.
import type { JavaFrame, Machine } from '../../interpreter/execution/machine-contract';
import {
  JavaArray,
  type JavaObject,
  type JavaThrowable,
  type Value,
} from '../../interpreter/execution/values';
import { rawType } from '../../interpreter/types/algebra/basics';
import { asSuper } from '../../interpreter/types/algebra/substitution';
import { formatType } from '../../interpreter/types/format';
import type { ClassSymbol, FieldSymbol, LocalVariable, Type } from '../../interpreter/types/model';
import { KernelObject, type KernelValue } from '../../simulator/kernel/core/kernel-object';
import type { Simulation } from '../../simulator/simulation-contract';
import { lookAt } from './looking';
import { itemCount, kernelValueText, runtimeTypeName, valueText } from './value-text';

/** Where a row's value is kept: what Set Variable writes to, and what a data breakpoint watches. */
export type Slot =
  | { readonly kind: 'local'; readonly frame: JavaFrame; readonly variable: LocalVariable }
  | { readonly kind: 'field'; readonly owner: JavaObject | null; readonly field: FieldSymbol }
  /** `type` is what may be put there. Only an array or a list has one. */
  | {
      readonly kind: 'element';
      readonly collection: JavaObject;
      readonly index: number;
      readonly type?: Type;
    }
  | { readonly kind: 'property'; readonly record: KernelObject; readonly name: string };

export interface Row {
  readonly name: string;
  readonly text: string;
  readonly type?: string;
  /** Java that gives the value again. */
  readonly path?: string;
  readonly slot?: Slot;
  /** The Java object that it shows. */
  readonly object?: JavaObject;
  readonly children?: Children;
}

export interface Children {
  named(): Row[];
  readonly indexedCount?: number;
  indexed?(indices: readonly number[]): Row[];
}

interface Origin {
  readonly name: string;
  readonly type?: Type;
  readonly path?: string;
  readonly slot?: Slot;
}

export function javaRow(simulation: Simulation, value: Value, { name, type, path, slot }: Origin): Row {
  const row = { name, path, slot, text: valueText(simulation, value, type) };
  if (typeof value !== 'object' || value === null) return { ...row, type: type && formatType(type) };
  return {
    ...row,
    type: runtimeTypeName(value),
    object: value,
    children: childrenOf(simulation, value, { type, path }),
  };
}

export function kernelRow(simulation: Simulation, name: string, value: KernelValue, slot?: Slot): Row {
  const row = { name, slot, text: kernelValueText(value) };
  if (typeof value !== 'object' || value === null) return row;
  if (value instanceof KernelObject) {
    const peer = (): JavaObject => lookAt(simulation, () => simulation.peerOf(value));
    return { ...row, type: value.kind, children: { named: () => memberRows(simulation, peer(), value) } };
  }
  const indexed = (indices: readonly number[]): Row[] =>
    indices.map((index) => kernelRow(simulation, `[${index}]`, value[index], slot));
  return value.length > 0
    ? { ...row, children: { named: () => [], indexedCount: value.length, indexed } }
    : row;
}

export function fieldRow(
  simulation: Simulation,
  owner: JavaObject | null,
  field: FieldSymbol,
  ownerPath?: string,
): Row {
  return javaRow(simulation, simulation.machine.readField(owner, field), {
    name: field.name,
    type: field.type,
    path: ownerPath && `${ownerPath}.${field.name}`,
    slot: { kind: 'field', owner, field },
  });
}

export function childrenOf(
  simulation: Simulation,
  object: JavaObject,
  origin: Pick<Origin, 'type' | 'path'>,
): Children | undefined {
  const record = simulation.recordOf(object);
  const indexedCount = itemCount(simulation.machine.contentsOf(object));
  const hasMembers = record || sourceFieldsOf(object.type).length > 0 || isThrowable(simulation, object);
  if (!hasMembers && indexedCount === 0) return undefined;
  return {
    named: () => memberRows(simulation, object, record, origin.path),
    indexedCount,
    indexed: (indices) => elementRows(simulation, object, indices, origin),
  };
}

/** The student's fields, and then what the kernel or the library keeps. */
function memberRows(simulation: Simulation, object: JavaObject, record?: KernelObject, path?: string): Row[] {
  const rows: Row[] = [];
  const add = (row: Row, origin: string): void => {
    const isTaken = rows.some(({ name }) => name === row.name);
    rows.push(isTaken ? { ...row, name: `${row.name} (${origin})`, path: undefined } : row);
  };
  for (const field of sourceFieldsOf(object.type))
    add(fieldRow(simulation, object, field, path), field.owner.name);
  if (record) {
    for (const [name, value] of Object.entries(record.properties())) {
      add(kernelRow(simulation, name, value, { kind: 'property', record, name }), 'kernel');
    }
  }
  if (isThrowable(simulation, object)) {
    add(javaRow(simulation, object.state.message, { name: 'message' }), 'Throwable');
    add(javaRow(simulation, object.state.cause, { name: 'cause' }), 'Throwable');
  }
  return rows;
}

/** The contents are read anew, as Set Variable may have changed them since the row was made. */
function elementRows(
  simulation: Simulation,
  collection: JavaObject,
  indices: readonly number[],
  { type: declared, path }: Pick<Origin, 'type' | 'path'>,
): Row[] {
  const { machine } = simulation;
  const contents = machine.contentsOf(collection);
  const isArray = collection instanceof JavaArray;
  const isList = machine.isInstance(collection, 'java.util.List');
  const listElementType = isList ? elementTypeOf(machine, declared) : undefined;
  const type = isArray ? collection.elementType : listElementType;
  return indices.map((index) => {
    const name = `[${index}]`;
    const slot = { kind: 'element', collection, index, type } as const;
    if (contents?.kind === 'entries')
      return { name, slot, ...entryParts(simulation, contents.entries[index]) };
    const element = contents?.kind === 'elements' ? contents.elements[index] : null;
    const access = isArray ? name : `.get(${index})`;
    return javaRow(simulation, element, {
      name,
      slot,
      type,
      path: path && (isArray || isList) ? path + access : undefined,
    });
  });
}

function entryParts(
  simulation: Simulation,
  [key, value]: readonly [Value, Value],
): Pick<Row, 'text' | 'children'> {
  const parts = [javaRow(simulation, key, { name: 'key' }), javaRow(simulation, value, { name: 'value' })];
  return { text: parts.map(({ text }) => text).join(' → '), children: { named: () => parts } };
}

/** A list does not know what it is a list of. Only the type that it was declared with can tell. */
function elementTypeOf(machine: Machine, declared: Type | undefined): Type | undefined {
  const iterable = declared && asSuper(declared, machine.classNamed('java.lang.Iterable'));
  if (!iterable) return undefined;
  const [element = rawType(machine.classNamed('java.lang.Object'))] = iterable.typeArguments;
  return element.kind === 'class' || element.kind === 'array' ? element : undefined;
}

function sourceFieldsOf(type: ClassSymbol | undefined): FieldSymbol[] {
  if (!type) return [];
  const own = type.native ? [] : type.fields.filter((field) => !field.isStatic);
  return [...own, ...sourceFieldsOf(type.superclass?.symbol)];
}

function isThrowable({ machine }: Simulation, object: JavaObject): object is JavaThrowable {
  // Its state is set by the constructor of Throwable, which a subclass's may not have reached.
  return object.state !== undefined && machine.isInstance(object, 'java.lang.Throwable');
}
