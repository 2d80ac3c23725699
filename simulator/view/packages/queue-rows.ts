// A queue whose order is the module's policy: the ready queue, or a disk's.
import type { KernelObject } from '../../kernel/core/kernel-object';
import type { Row } from '../table';
import { compareBook } from '../yours/compare';
import { itemsIn, type Book, type Inventory } from '../yours/inventories';

/** In the student's order, where they keep the queue. */
export function queueRows<Item extends KernelObject>(
  inventory: Inventory<Item>,
  book: Book<Item>,
  mirrors: readonly string[],
  rowOf: (item: Item) => Row,
): Row[] {
  const order = [...mirrors.flatMap((name) => itemsIn(inventory, book, name)), ...book.inKernel];
  return compareBook(inventory, book, mirrors)
    .sort((first, second) => order.indexOf(first.item) - order.indexOf(second.item))
    .map(({ item, comparison }) => ({ ...rowOf(item), comparison }));
}
