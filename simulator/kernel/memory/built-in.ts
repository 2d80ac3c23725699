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
      this.kernel.memory.setFrame(id, yield* this.newFrame(id));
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
      memory.frameChanges.setReferenced(page.frame, true);
      if (referenceType === MemoryWrite) memory.frameChanges.setDirty(page.frame, true);
    }
    return page;
  }

  *handlePageFault(thread: Thread, _referenceType: number, page: Page): Routine<number> {
    const { threads, memory } = this.kernel;
    const frame = page.isValid ? undefined : this.chooseFrame();
    let result = page.isValid ? FAILURE : NotEnoughMemory;
    const fault = threads.newSystemEvent('PageFault');
    if (frame) {
      memory.frameChanges.reserve(frame, page.table.task);
      memory.pageChanges.setValidatingThread(page, thread);
      yield* threads.suspend(thread, fault);
      const succeeded = (yield* this.evict(frame, thread)) && (yield* this.swapIn(page, frame, thread));
      result = succeeded ? SUCCESS : FAILURE;
      // If the task has died meanwhile, the frame may already be another's.
      if (frame.reservedBy === page.table.task) memory.frameChanges.unreserve(frame, page.table.task);
      memory.pageChanges.setValidatingThread(page, null);
    }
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
    memory.frameChanges.addLock(page.frame);
    return SUCCESS;
  }

  *unlock({ frame }: Page): Routine {
    if (frame && frame.lockCount > 0) this.kernel.memory.frameChanges.removeLock(frame);
  }

  /** Pages keep their frames, which the disk interrupt handler needs for I/O that is still in flight. */
  *deallocate(table: PageTable): Routine {
    for (const frame of this.kernel.memory.frames) {
      if (frame.page?.table === table) this.free(frame);
      if (frame.reservedBy === table.task) this.kernel.memory.frameChanges.unreserve(frame, table.task);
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
    this.free(frame);
    this.kernel.memory.pageChanges.setValid(victim, false);
    this.kernel.memory.pageChanges.setFrame(victim, null);
    return true;
  }

  private *swapIn(page: Page, frame: Frame, thread: Thread): Routine<boolean> {
    const { swapFile } = page.table.task;
    const { pageChanges, frameChanges } = this.kernel.memory;
    pageChanges.setFrame(page, frame);
    if (swapFile) yield* this.kernel.files.read(swapFile, page.id, page, thread);
    if (!thread.isAlive) {
      pageChanges.setFrame(page, null);
      return false;
    }
    pageChanges.setValid(page, true);
    frameChanges.setDirty(frame, false);
    return true;
  }

  private free(frame: Frame): void {
    const { frameChanges } = this.kernel.memory;
    frameChanges.setPage(frame, null);
    frameChanges.setDirty(frame, false);
    frameChanges.setReferenced(frame, false);
  }
}
