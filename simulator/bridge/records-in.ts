// Finds the kernel's records inside Java objects: through collections, maps and the student's own nodes,
// whatever their names and types. The walk stops at each record. No Java runs.
import type { Machine } from '../../interpreter/execution/machine-contract';
import { JavaObject, type Value } from '../../interpreter/execution/values';
import type { ClassSymbol, FieldSymbol } from '../../interpreter/types/model';
import { KernelObject } from '../kernel/core/kernel-object';

interface Found {
  /** In the order of the collections, with repeats. */
  readonly records: readonly KernelObject[];
  /** Those that stand more than once in one collection. */
  readonly repeated: ReadonlySet<KernelObject>;
  /** False if the walk gave up after `mostValues`. */
  readonly isComplete: boolean;
}

export function recordsIn(machine: Machine, roots: readonly Value[], mostValues: number): Found {
  const records: KernelObject[] = [];
  const repeated = new Set<KernelObject>();
  const visited = new Set<JavaObject>();
  const pending = roots.toReversed();
  let valuesSeen = 0;
  while (pending.length > 0) {
    const value = pending.pop();
    if (!(value instanceof JavaObject) || visited.has(value)) continue;
    if (value.state instanceof KernelObject) {
      records.push(value.state);
      continue;
    }
    visited.add(value);
    const elements = elementsOf(machine, value);
    const fields = fieldValuesOf(machine, value);
    valuesSeen += elements.length + fields.length;
    if (valuesSeen > mostValues) return { records, repeated, isComplete: false };
    for (const record of repeatsIn(elements)) repeated.add(record);
    pending.push(...fields.reverse(), ...elements.toReversed());
  }
  return { records, repeated, isComplete: true };
}

function repeatsIn(elements: readonly Value[]): KernelObject[] {
  const seen = new Set<KernelObject>();
  const repeats: KernelObject[] = [];
  for (const element of elements) {
    if (!(element instanceof JavaObject && element.state instanceof KernelObject)) continue;
    if (seen.has(element.state)) repeats.push(element.state);
    seen.add(element.state);
  }
  return repeats;
}

/** An entry that maps an object to itself holds it once. */
function elementsOf(machine: Machine, object: JavaObject): readonly Value[] {
  const contents = machine.contentsOf(object);
  if (contents?.kind === 'elements') return contents.elements;
  if (contents?.kind !== 'entries') return [];
  return contents.entries.flatMap(([key, value]) => (key === value ? [key] : [key, value]));
}

/** Likewise a node that names one object twice. An inner class's outer instance is no field, and so is left out. */
function fieldValuesOf(machine: Machine, object: JavaObject): Value[] {
  if (object.fields.length === 0) return [];
  return [...new Set(instanceFieldsOf(object.type).map((field) => machine.readField(object, field)))];
}

/** With those of the API, such as `iorbQueue`, which a student fills. */
export function instanceFieldsOf(type: ClassSymbol): FieldSymbol[] {
  const inherited = type.superclass ? instanceFieldsOf(type.superclass.symbol) : [];
  return [...inherited, ...type.fields.filter((field) => !field.isStatic)];
}
