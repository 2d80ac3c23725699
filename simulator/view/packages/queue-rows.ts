// A queue whose order is the module's policy: the ready queue, or a disk's.
import type { KernelObject } from '../../kernel/core/kernel-object';
import type { Row } from '../table';
import { compareBook } from '../yours/compare';
import { itemsIn, type Book, type Inventory } from '../yours/inventories';

interface Queue<Item extends KernelObject> {
  readonly inventory: Inventory<Item>;
  readonly book: Book<Item>;
  readonly mirrors: readonly string[];
  readonly updatedBy: (item: Item) => string | undefined;
  readonly rowOf: (item: Item) => Row;
}

/** In the student's order where they keep the queue. A scheduler may drop what has left it as late as it likes. */
export function queueRows<Item extends KernelObject>({
  inventory,
  book,
  mirrors,
  updatedBy,
  rowOf,
}: Queue<Item>): Row[] {
  const order = [...mirrors.flatMap((name) => itemsIn(inventory, book, name)), ...book.inKernel];
  return compareBook(inventory, book, mirrors, { updatedBy, mayLinger: true })
    .sort((first, second) => order.indexOf(first.item) - order.indexOf(second.item))
    .map(({ item, comparison }) => ({ ...rowOf(item), comparison }));
}
