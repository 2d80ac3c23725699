// The kernel objects inside a collection, through nested collections, maps and the student's own nodes.
import { JavaObject, type Value } from '../../../interpreter/execution/values';
import type { ClassSymbol, FieldSymbol } from '../../../interpreter/types/model';
import type { KernelObject } from '../../kernel/core/kernel-object';
import type { Simulation } from '../../simulation-contract';

/** Far more than any inventory holds. A larger structure is a log or statistics, and too slow to read at every step. */
const MOST_VALUES = 20_000;

/** Undefined if the structure is too large to read. The walk stops at each kernel object. */
export function recordsIn(simulation: Simulation, root: JavaObject): KernelObject[] | undefined {
  const records: KernelObject[] = [];
  const visited = new Set<JavaObject>();
  const pending: Value[] = [root];
  let valuesSeen = 0;
  while (pending.length > 0) {
    const value = pending.pop();
    if (!(value instanceof JavaObject) || visited.has(value)) continue;
    const record = simulation.recordOf(value);
    if (record) {
      records.push(record);
      continue;
    }
    visited.add(value);
    const parts = partsOf(simulation, value);
    valuesSeen += parts.length;
    if (valuesSeen > MOST_VALUES) return undefined;
    pending.push(...parts.toReversed());
  }
  return records;
}

/** A kernel object, and those of its class that it leads to, as when threads are linked by a `next` field. */
export function chainFrom(simulation: Simulation, first: JavaObject): KernelObject[] {
  const chain = new Set([first]);
  for (const link of chain) {
    for (const field of instanceFieldsOf(link.type).filter(({ native }) => !native)) {
      const next = simulation.machine.readField(link, field);
      if (next instanceof JavaObject && next.type === first.type) chain.add(next);
    }
  }
  return [...chain].flatMap((link) => simulation.recordOf(link) ?? []);
}

/** An entry or a node that names one object twice still holds it once. */
function partsOf({ machine }: Simulation, object: JavaObject): readonly Value[] {
  const contents = machine.contentsOf(object);
  if (contents?.kind === 'elements') return contents.elements;
  if (contents?.kind === 'entries')
    return contents.entries.flatMap(([key, value]) => (key === value ? [key] : [key, value]));
  return [...new Set(instanceFieldsOf(object.type).map((field) => machine.readField(object, field)))];
}

/** With those of the API, such as `iorbQueue`, which a student fills. */
export function instanceFieldsOf(type: ClassSymbol): FieldSymbol[] {
  const inherited = type.superclass ? instanceFieldsOf(type.superclass.symbol) : [];
  return [...inherited, ...type.fields.filter((field) => !field.isStatic)];
}
