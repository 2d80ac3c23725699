// Tells the kernel what a student's fields hold, so that it can choose whom to blame.
import type { Machine } from '../../interpreter/execution/machine-contract';
import { JavaObject, type Value } from '../../interpreter/execution/values';
import type { ClassSymbol } from '../../interpreter/types/model';
import type { Holdings } from '../kernel/core/host';
import type { KernelObject } from '../kernel/core/kernel-object';
import { recordsIn } from './records-in';

/** Blame is only a help, so a very large heap is not worth walking to its end. */
const MOST_VALUES = 5_000;

/** Of the owner's fields and the static fields. */
export function holdingsOf(machine: Machine, owner?: KernelObject): Holdings {
  const roots = [
    ...(owner?.peer instanceof JavaObject ? owner.peer.fields : []),
    ...machine.program.sourceClasses.flatMap((type) => staticValues(machine, type)),
  ];
  const { records, repeated, isComplete } = recordsIn(machine, roots, MOST_VALUES);
  const counts = new Map<KernelObject, number>();
  for (const record of records) counts.set(record, (counts.get(record) ?? 0) + 1);
  return { counts, repeated, isComplete };
}

export function sizeOfField(machine: Machine, { peer }: KernelObject, name: string): number | undefined {
  if (!(peer instanceof JavaObject)) return undefined;
  const field = peer.type.fields.find((each) => each.name === name && !each.isStatic);
  const value = field && machine.readField(peer, field);
  const contents = value instanceof JavaObject ? machine.contentsOf(value) : undefined;
  if (contents?.kind === 'entries') return contents.entries.length;
  // A table of numbers is a tally, whose length says nothing.
  return contents?.kind === 'elements' && contents.elements.every((each) => typeof each === 'object')
    ? contents.elements.filter(Boolean).length
    : undefined;
}

function staticValues(machine: Machine, type: ClassSymbol): Value[] {
  if (!machine.isInitialized(type)) return [];
  return type.fields
    .filter((field) => field.isStatic && field.constant === undefined)
    .map((field) => machine.readField(null, field));
}
