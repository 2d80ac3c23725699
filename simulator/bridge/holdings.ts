// Finds what a student's fields hold, whatever their names and types.
import type { Machine } from '../../interpreter/execution/machine-contract';
import { JavaObject, type Value } from '../../interpreter/execution/values';
import type { ClassSymbol } from '../../interpreter/types/model';
import type { Holdings } from '../kernel/core/host';
import { KernelObject } from '../kernel/core/kernel-object';

/** Blame is only a help, so a very large heap is not worth walking to its end. */
const MOST_VALUES = 5_000;

/** Walks from the owner's fields and the static fields, and stops at other kernel objects. */
export function holdingsOf(machine: Machine, owner?: KernelObject): Holdings {
  const counts = new Map<KernelObject, number>();
  const repeated = new Set<KernelObject>();
  const visited = new Set<unknown>([owner?.peer]);
  const groups: (readonly Value[])[] = [
    owner?.peer instanceof JavaObject ? owner.peer.fields : [],
    ...machine.program.sourceClasses.map((type) => staticValues(machine, type)),
  ];
  let budget = MOST_VALUES;
  for (const group of groups) {
    budget -= group.length;
    if (budget < 0) break;
    group.forEach((value, index) => {
      if (!(value instanceof JavaObject) || visited.has(value)) return;
      if (value.state instanceof KernelObject) {
        if (counts.has(value.state) && group.indexOf(value) < index) repeated.add(value.state);
        counts.set(value.state, (counts.get(value.state) ?? 0) + 1);
      } else {
        visited.add(value);
        groups.push(value.fields, ...elementGroups(machine, value));
      }
    });
  }
  return { counts, repeated, isComplete: budget >= 0 };
}

export function sizeOfField(machine: Machine, { peer }: KernelObject, name: string): number | undefined {
  if (!(peer instanceof JavaObject)) return undefined;
  const field = peer.type.fields.find((each) => each.name === name && !each.isStatic);
  const value = field && machine.readField(peer, field);
  if (!(value instanceof JavaObject)) return undefined;
  const [elements] = elementGroups(machine, value);
  // A table of numbers is a tally, whose length says nothing.
  return elements?.every((each) => each === null || each instanceof JavaObject)
    ? elements.filter(Boolean).length
    : undefined;
}

function staticValues(machine: Machine, type: ClassSymbol): Value[] {
  if (!machine.isInitialized(type)) return [];
  return type.fields
    .filter((field) => field.isStatic && field.constant === undefined)
    .map((field) => machine.readField(null, field));
}

function elementGroups(machine: Machine, object: JavaObject): (readonly Value[])[] {
  const contents = machine.contentsOf(object);
  if (contents?.kind === 'elements') return [contents.elements];
  if (contents?.kind !== 'entries') return [];
  return [contents.entries.map(([key]) => key), contents.entries.map(([, value]) => value)];
}
