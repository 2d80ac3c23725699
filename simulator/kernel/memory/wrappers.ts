// The wrappers of the Memory package, and the frame table.
import type { Routine } from '../core/activity';
import type { Iorb } from '../devices/iorb';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import { BuiltInMemory } from './built-in';
import type { Frame } from './frame';
import type { MemoryModule } from './module';
import { Page, PageTable } from './page';

export const VIRTUAL_ADDRESS_BITS = 16;

export class Memory {
  readonly module: MemoryModule;
  /** The module's `init` fills it. */
  readonly frames: Frame[] = [];
  readonly pageCount: number;
  /** Also the size of a disk block. */
  readonly pageBytes: number;
  readonly totals = { references: 0, pageFaults: 0 };

  constructor(
    private readonly kernel: Kernel,
    readonly virtualAddressBits: number,
  ) {
    this.module = new BuiltInMemory(kernel);
    this.pageCount = 2 ** kernel.parameters.PageAddressBits;
    this.pageBytes = 2 ** virtualAddressBits / this.pageCount;
  }

  *boot(): Routine {
    yield* this.module.init();
  }

  newTableRecord(task: Task): PageTable {
    return new PageTable(this.kernel.nextId('PageTable'), task);
  }

  newPageRecord(table: PageTable, pageNumber: number): Page {
    this.kernel.countWork();
    const page = new Page(table, pageNumber);
    if (pageNumber >= 0 && pageNumber < this.pageCount) table.pages[pageNumber] = page;
    return page;
  }

  pageAt(thread: Thread, address: number): Page {
    const page = thread.owner?.pageTable?.pages[Math.floor(address / this.pageBytes)];
    if (!page) throw new Error(`${thread} has no page at address ${address}.`);
    return page;
  }

  *refer(address: number, referenceType: number, thread: Thread): Routine<Page | null> {
    const call = yield* this.kernel.enter('MMU.refer', undefined, address, referenceType, thread);
    this.totals.references++;
    return yield* this.kernel.leave(call, yield* this.module.refer(address, referenceType, thread));
  }

  *handleInterrupt(): Routine {
    const { thread, referenceType, page } = this.kernel.cpu.vector;
    if (thread && page) yield* this.handlePageFault(thread, referenceType, page);
  }

  /** As in the course jar, the wrapper too sets and clears the validating thread. */
  *handlePageFault(thread: Thread, referenceType: number, page: Page): Routine<number> {
    const { kernel } = this;
    yield* kernel.happen('pageFault', { thread, page });
    const call = yield* kernel.enter(
      'PageFaultHandler.handlePageFault',
      undefined,
      thread,
      referenceType,
      page,
    );
    this.totals.pageFaults++;
    page.validatingThread ??= thread;
    const result = yield* this.module.handlePageFault(thread, referenceType, page);
    if (page.validatingThread === thread) page.validatingThread = null;
    return yield* kernel.leave(call, result);
  }

  *lock(page: Page, iorb: Iorb): Routine<number> {
    const call = yield* this.kernel.enter('PageTableEntry.lock', page, iorb);
    return yield* this.kernel.leave(call, yield* this.module.lock(page, iorb));
  }

  *unlock(page: Page): Routine {
    const call = yield* this.kernel.enter('PageTableEntry.unlock', page);
    yield* this.module.unlock(page);
    yield* this.kernel.leave(call);
  }

  *deallocate(table: PageTable): Routine {
    const call = yield* this.kernel.enter('PageTable.deallocateMemory', table);
    this.kernel.tasks.checks.beforeDeallocate(table);
    yield* this.module.deallocate(table);
    table.isDeallocated = true;
    yield* this.kernel.leave(call);
  }
}
