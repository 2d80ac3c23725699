// The Memory module that runs when the student has not written one: demand paging with second chance.
import type { Routine } from '../core/activity';
import { FAILURE, MemoryLock, MemoryWrite, NotEnoughMemory, PageFault, SUCCESS } from '../core/constants';
import type { Iorb } from '../devices/iorb';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import { Frame } from './frame';
import type { MemoryModule } from './module';
import type { Page, PageTable } from './page';

export class BuiltInMemory implements MemoryModule {
  private hand = 0;

  constructor(private readonly kernel: Kernel) {}

  *init(): Routine {
    for (let id = 0; id < this.kernel.parameters.FramesOfPhysicalMemory; id++) {
      this.kernel.memory.frames[id] = yield* this.newFrame(id);
    }
  }

  *newFrame(id: number): Routine<Frame> {
    return new Frame(id);
  }

  *newPage(table: PageTable, pageNumber: number): Routine<Page> {
    return this.kernel.memory.newPageRecord(table, pageNumber);
  }

  *newPageTable(task: Task): Routine<PageTable> {
    const { memory } = this.kernel;
    const table = memory.newTableRecord(task);
    for (let pageNumber = 0; pageNumber < memory.pageCount; pageNumber++)
      memory.newPageRecord(table, pageNumber);
    return table;
  }

  *refer(address: number, referenceType: number, thread: Thread): Routine<Page | null> {
    const { memory, cpu, threads } = this.kernel;
    const page = memory.pageAt(thread, address);
    if (!page.isValid && page.validatingThread) {
      yield* threads.suspend(thread, page);
    } else if (!page.isValid) {
      Object.assign(cpu.vector, { page, referenceType, thread });
      yield* cpu.interrupt(PageFault);
    }
    if (thread.isAlive && page.isValid && page.frame) {
      page.frame.isReferenced = true;
      if (referenceType === MemoryWrite) page.frame.isDirty = true;
    }
    return page;
  }

  *handlePageFault(thread: Thread, _referenceType: number, page: Page): Routine<number> {
    const { threads } = this.kernel;
    const frame = page.isValid ? undefined : this.chooseFrame();
    let result = page.isValid ? FAILURE : NotEnoughMemory;
    const fault = threads.newSystemEvent('PageFault');
    if (frame) {
      frame.reservedBy = page.table.task;
      yield* threads.suspend(thread, fault);
      const succeeded = (yield* this.evict(frame, thread)) && (yield* this.swapIn(page, frame, thread));
      result = succeeded ? SUCCESS : FAILURE;
      // If the task has died meanwhile, the frame may already be another's.
      if (frame.reservedBy === page.table.task) frame.reservedBy = null;
    }
    page.validatingThread = null;
    yield* threads.notify(page);
    yield* threads.notify(fault);
    threads.dispatch();
    return result;
  }

  *lock(page: Page, { thread }: Iorb): Routine<number> {
    const { memory, threads } = this.kernel;
    // The validating thread comes back here for its own swap-in.
    if (!page.isValid && page.validatingThread !== thread) {
      if (page.validatingThread) yield* threads.suspend(thread, page);
      else yield* memory.handlePageFault(thread, MemoryLock, page);
      if (!thread.isAlive || !page.isValid) return FAILURE;
    }
    if (!page.frame) return FAILURE;
    page.frame.lockCount++;
    return SUCCESS;
  }

  *unlock({ frame }: Page): Routine {
    if (frame && frame.lockCount > 0) frame.lockCount--;
  }

  /** Pages keep their frames, which the disk interrupt handler needs for I/O that is still in flight. */
  *deallocate(table: PageTable): Routine {
    for (const frame of this.kernel.memory.frames) {
      if (frame.page?.table === table) free(frame);
      if (frame.reservedBy === table.task) frame.reservedBy = null;
    }
  }

  private chooseFrame(): Frame | undefined {
    const { frames } = this.kernel.memory;
    const empty = frames.find((frame) => frame.isAvailable && !frame.page);
    if (empty) return empty;
    for (let looked = 0; looked < 2 * frames.length; looked++) {
      const frame = frames[this.hand];
      this.hand = (this.hand + 1) % frames.length;
      if (!frame.isAvailable) continue;
      if (!frame.isReferenced) return frame;
      frame.isReferenced = false;
    }
    return undefined;
  }

  private *evict(frame: Frame, thread: Thread): Routine<boolean> {
    const victim = frame.page;
    if (!victim) return true;
    this.kernel.log.mod?.('memory', victim, `Evicting ${frame.isDirty ? 'dirty' : 'clean'} ${victim}`);
    const { swapFile } = victim.table.task;
    if (frame.isDirty && swapFile) yield* this.kernel.files.write(swapFile, victim.id, victim, thread);
    if (!thread.isAlive) return false;
    victim.isValid = false;
    victim.frame = null;
    free(frame);
    return true;
  }

  private *swapIn(page: Page, frame: Frame, thread: Thread): Routine<boolean> {
    const { swapFile } = page.table.task;
    page.frame = frame;
    frame.page = page;
    if (swapFile) yield* this.kernel.files.read(swapFile, page.id, page, thread);
    if (thread.isAlive) {
      page.isValid = true;
      frame.isDirty = false;
      return true;
    }
    page.frame = null;
    if (frame.page === page) free(frame);
    return false;
  }
}

function free(frame: Frame): void {
  frame.page = null;
  frame.isDirty = false;
  frame.isReferenced = false;
}
