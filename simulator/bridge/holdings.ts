// Finds what a student's fields hold, whatever their names and types.
import type { Machine } from '../../interpreter/execution/machine-contract';
import { JavaObject, type Value } from '../../interpreter/execution/values';
import type { ClassSymbol } from '../../interpreter/types/model';
import type { Holdings } from '../kernel/core/host';
import { KernelObject } from '../kernel/core/kernel-object';

/** Blame is only a help, so a very large heap is not worth walking to its end. */
const MOST_VALUES = 5_000;

/** Walks from the owner's fields and the static fields, and stops at other kernel objects. */
export function holdingsOf(machine: Machine, owner: KernelObject): Holdings {
  const objects = new Set<KernelObject>();
  const visited = new Set<unknown>([owner.peer]);
  const pending: Value[] = owner.peer instanceof JavaObject ? [...owner.peer.fields] : [];
  for (const type of machine.program.sourceClasses) pending.push(...staticValues(machine, type));

  let fingerprint = 0;
  for (let index = 0; index < Math.min(pending.length, MOST_VALUES); index++) {
    const value = pending[index];
    fingerprint =
      (Math.imul(fingerprint, 31) + (value instanceof JavaObject ? value.id : Number(value)) + 1) | 0;
    if (!(value instanceof JavaObject) || visited.has(value)) continue;
    visited.add(value);
    if (value.state instanceof KernelObject) objects.add(value.state);
    else pending.push(...value.fields, ...elementsOf(machine, value).slice(0, MOST_VALUES));
  }
  return { objects, fingerprint };
}

function staticValues(machine: Machine, type: ClassSymbol): Value[] {
  if (!machine.isInitialized(type)) return [];
  return type.fields
    .filter((field) => field.isStatic && field.constant === undefined)
    .map((field) => machine.readField(null, field));
}

function elementsOf(machine: Machine, object: JavaObject): readonly Value[] {
  const contents = machine.contentsOf(object);
  if (contents?.kind === 'entries') return contents.entries.flat();
  return contents?.kind === 'elements' ? contents.elements : [];
}
