import type { Routine } from '../core/activity';
import type { Iorb } from '../devices/iorb';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import type { Frame } from './frame';
import type { Page, PageTable } from './page';

/** What stands behind the wrappers of `MMU`, `PageFaultHandler`, `PageTable` and `PageTableEntry`. */
export interface MemoryModule {
  init(): Routine;
  newFrame(id: number): Routine<Frame>;
  newPage(table: PageTable, pageNumber: number): Routine<Page>;
  newPageTable(task: Task): Routine<PageTable>;
  refer(address: number, referenceType: number, thread: Thread): Routine<Page | null>;
  handlePageFault(thread: Thread, referenceType: number, page: Page): Routine<number>;
  lock(page: Page, iorb: Iorb): Routine<number>;
  unlock(page: Page): Routine;
  deallocate(table: PageTable): Routine;
}
