// Finds the student's collections by reading their fields, whatever the names and types. No Java runs.
import { JavaArray, JavaObject } from '../../../interpreter/execution/values';
import type { ClassSymbol, FieldSymbol } from '../../../interpreter/types/model';
import { instanceFieldsOf, recordsIn } from '../../bridge/records-in';
import type { KernelObject } from '../../kernel/core/kernel-object';
import type { PackageName } from '../../packages';
import type { Simulation } from '../../simulation-contract';

export interface Collection {
  /** A path such as `threads` or `inventory.threads`. */
  readonly name: string;
  readonly field: FieldSymbol;
  /** `reference` is a field that holds one kernel object, and so is no inventory. */
  readonly shape: 'container' | 'array' | 'reference';
  /** In the collection's own order, with repeats. */
  readonly records: readonly KernelObject[];
  readonly isEmpty: boolean;
}

/** How many helper objects deep a collection is looked for. */
const DEEPEST_HELPER = 3;
/** Far more than any inventory holds. A larger structure is a log or statistics, and too slow to read at every step. */
const MOST_VALUES = 20_000;

/** For each owner, those in its own fields, and its part of the static ones, which serve all owners. */
export function collectionsOfEach<Owner extends KernelObject>(
  simulation: Simulation,
  packageName: PackageName,
  owners: readonly Owner[],
  belongsTo: (record: KernelObject, owner: Owner) => boolean,
): Collection[][] {
  if (!simulation.build.packages.includes(packageName)) return owners.map(() => []);
  const shared = staticCollections(simulation, packageName);
  return owners.map((owner) => [
    ...ownCollections(simulation, owner),
    ...shared.map((collection) => ({
      ...collection,
      records: collection.records.filter((record) => belongsTo(record, owner)),
    })),
  ]);
}

function ownCollections(simulation: Simulation, { peer }: KernelObject): Collection[] {
  if (!(peer instanceof JavaObject)) return [];
  return instanceFieldsOf(peer.type).flatMap((field) => collectionsAt(simulation, peer, field, []));
}

export function staticCollections(simulation: Simulation, packageName: PackageName): Collection[] {
  return simulation.build.program.sourceClasses
    .filter((type) => type.packageName === `osp.${packageName}` && simulation.machine.isInitialized(type))
    .flatMap((type) => type.fields.filter((field) => field.isStatic))
    .flatMap((field) => collectionsAt(simulation, null, field, []));
}

function collectionsAt(
  simulation: Simulation,
  holder: JavaObject | null,
  field: FieldSymbol,
  outer: string[],
): Collection[] {
  const value = simulation.machine.readField(holder, field);
  if (!(value instanceof JavaObject)) return [];
  const path = [...outer, field.name];
  const name = path.join('.');
  if (simulation.recordOf(value)) {
    const shape = isLinkedNode(value.type) ? 'container' : 'reference';
    return [{ name, field, shape, records: chainFrom(simulation, value), isEmpty: false }];
  }

  const contents = simulation.machine.contentsOf(value);
  if (!contents && !isLinkedNode(value.type)) {
    if (value.type.native || path.length > DEEPEST_HELPER) return [];
    return instanceFieldsOf(value.type).flatMap((inner) => collectionsAt(simulation, value, inner, path));
  }
  const { records, isComplete } = recordsIn(simulation.machine, [value], MOST_VALUES);
  if (!isComplete || contents?.kind === 'text') return [];
  const isEmpty =
    (contents?.kind === 'elements' && contents.elements.every((element) => element === null)) ||
    (contents?.kind === 'entries' && contents.entries.length === 0);
  return [{ name, field, shape: value instanceof JavaArray ? 'array' : 'container', records, isEmpty }];
}

/** A kernel object, and those of its class that it leads to, as when threads are linked by a `next` field. */
function chainFrom(simulation: Simulation, first: JavaObject): KernelObject[] {
  const chain = new Set([first]);
  for (const link of chain) {
    for (const field of instanceFieldsOf(link.type).filter(({ native }) => !native)) {
      const next = simulation.machine.readField(link, field);
      if (next instanceof JavaObject && next.type === first.type) chain.add(next);
    }
  }
  return [...chain].flatMap((link) => simulation.recordOf(link) ?? []);
}

/** A node of a hand-made list or tree stands for all the nodes that it leads to. */
function isLinkedNode(type: ClassSymbol): boolean {
  return instanceFieldsOf(type).some((field) => field.type.kind === 'class' && field.type.symbol === type);
}
