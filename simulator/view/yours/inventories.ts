// Decides which of the student's collections are meant to mirror one of the kernel's books. A solution may
// keep others of the same objects, such as a list of dead threads, so the reading that fits best is taken.
import type { Type } from '../../../interpreter/types/model';
import type { KernelObject } from '../../kernel/core/kernel-object';
import type { Collection } from './collections';

/** One owner's book, such as a task's threads, and the collections that might mirror it. */
export interface Book<Item extends KernelObject> {
  readonly inKernel: readonly Item[];
  readonly collections: readonly Collection[];
  /** The method that may be half-way through an update of this item, if any. */
  readonly updatedBy: (item: Item) => string | undefined;
}

export interface Inventory<Item extends KernelObject> {
  readonly isItem: (record: KernelObject) => record is Item;
  /** The Java class of the items. */
  readonly className: string;
  /** An empty collection of a raw type has only its name to go by. */
  readonly namePattern: RegExp;
  /** A scheduler may keep an item that has left its queue, and skip it later. */
  readonly mayLinger?: boolean;
}

/** A difference in mid-update says little about a collection, and so only breaks ties. */
const SETTLED_WEIGHT = 1000;

/** The names of the collections that together come nearest to the kernel's books, in source order. */
export function mirrorsOf<Item extends KernelObject>(
  inventory: Inventory<Item>,
  books: readonly Book<Item>[],
): string[] {
  const containers = books.flatMap((book) => book.collections).filter(({ shape }) => shape !== 'reference');
  const byName = new Map<string, Collection[]>();
  for (const container of containers)
    byName.set(container.name, [...(byName.get(container.name) ?? []), container]);
  const isUnused = (name: string): boolean => byName.get(name)?.every(({ isEmpty }) => isEmpty) ?? true;
  const candidates = [...byName].flatMap(([name, all]) => {
    const holdsItems = all.some(({ records }) => records.some(inventory.isItem));
    const isDeclared = mentions(all[0].field.type, inventory.className);
    return holdsItems || isDeclared || (isUnused(name) && isRaw(all[0]) && inventory.namePattern.test(name))
      ? [name]
      : [];
  });

  const chosen: string[] = [];
  let least = Infinity;
  for (;;) {
    const distances = candidates.map((name) => distanceOf(inventory, books, [...chosen, name]));
    const distance = Math.min(...distances);
    if (distance >= least) break;
    least = distance;
    chosen.push(candidates[distances.indexOf(distance)]);
  }
  // While the kernel has no such object, an empty collection of a raw type may be the true mirror.
  const mayBeAnother =
    least >= SETTLED_WEIGHT &&
    books.every((book) => book.inKernel.length === 0) &&
    !chosen.some((name) => inventory.namePattern.test(name)) &&
    containers.some((container) => isUnused(container.name) && isRaw(container));
  return mayBeAnother ? [] : candidates.filter((name) => chosen.includes(name));
}

export function itemsIn<Item extends KernelObject>(
  inventory: Inventory<Item>,
  book: Book<Item>,
  name: string,
): Item[] {
  return book.collections
    .filter((collection) => collection.name === name)
    .flatMap(({ records }) => records.filter(inventory.isItem));
}

function distanceOf<Item extends KernelObject>(
  inventory: Inventory<Item>,
  books: readonly Book<Item>[],
  names: string[],
): number {
  let distance = 0;
  for (const book of books) {
    const held = names.flatMap((name) => itemsIn(inventory, book, name));
    for (const item of new Set([...book.inKernel, ...held])) {
      const surplus = held.filter((other) => other === item).length - (book.inKernel.includes(item) ? 1 : 0);
      distance += Math.abs(surplus) * (book.updatedBy(item) ? 1 : SETTLED_WEIGHT);
    }
  }
  return distance;
}

function isRaw({ field: { type } }: Collection): boolean {
  return type.kind === 'class' && type.typeArguments.length === 0;
}

function mentions(type: Type, className: string): boolean {
  if (type.kind === 'array') return mentions(type.element, className);
  return (
    type.kind === 'class' &&
    (type.symbol.name === className || type.typeArguments.some((argument) => mentions(argument, className)))
  );
}
