// Sets one of the kernel's books beside the student's collections, row by row. A difference counts as a fault
// only where no correct solution would show it.
import type { KernelObject } from '../../kernel/core/kernel-object';
import type { Comparison, Mismatch } from '../table';
import { itemsIn, type Book, type Inventory } from './inventories';

interface ComparedItem<Item> {
  readonly item: Item;
  /** Absent if no collection of the student's mirrors the book. */
  readonly comparison: Comparison | undefined;
}

/** The kernel's items in its order, then those that only the student has. */
export function compareBook<Item extends KernelObject>(
  inventory: Inventory<Item>,
  book: Book<Item>,
  mirrors: readonly string[],
): ComparedItem<Item>[] {
  if (mirrors.length === 0) return book.inKernel.map((item) => ({ item, comparison: undefined }));
  const held = mirrors.map((name) => itemsIn(inventory, book, name));
  return [...new Set([...book.inKernel, ...held.flat()])].map((item) => {
    const inKernel = book.inKernel.includes(item);
    const counts = held.map((items) => items.filter((other) => other === item).length);
    const kind = differenceOf(inKernel, counts);
    if (!kind) return { item, comparison: { inKernel, counts } };

    const method = book.updatedBy(item);
    const isExcused =
      kind === 'missing'
        ? book.collections.some(({ records }) => records.includes(item))
        : inventory.mayLinger ||
          mirrors.every((name, index) => isOnlyLeftOver(book, name, held[index], item));
    const text = method ? `${method} is under way` : WORDING[kind];
    return {
      item,
      comparison: { inKernel, counts, mismatch: { kind, isFault: !method && !isExcused, text } },
    };
  });
}

const WORDING: Record<Mismatch['kind'], string> = {
  missing: 'not in your collection',
  stale: 'only in your collection',
  repeated: 'repeated in your collection',
};

function differenceOf(inKernel: boolean, counts: readonly number[]): Mismatch['kind'] | undefined {
  const most = Math.max(...counts);
  if (!inKernel) return 'stale';
  if (most === 0) return 'missing';
  return most > 1 ? 'repeated' : undefined;
}

/** An array that is used with a count may keep anything in the slots after those in use. */
function isOnlyLeftOver<Item extends KernelObject>(
  book: Book<Item>,
  name: string,
  held: readonly Item[],
  item: Item,
): boolean {
  const isArray = book.collections.some(
    (collection) => collection.name === name && collection.shape === 'array',
  );
  const lastInUse = Math.max(-1, ...book.inKernel.map((live) => held.indexOf(live)));
  const inUse = isArray ? held.slice(0, lastInUse + 1) : held;
  return inUse.filter((other) => other === item).length <= (book.inKernel.includes(item) ? 1 : 0);
}
