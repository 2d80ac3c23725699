// The wrappers of the Memory package, the frame table, and the kernel's books on what is where.
import type { KernelCall, Place, Routine } from '../core/activity';
import { FAILURE, FileRead, MemoryWrite, SUCCESS, SwapDeviceID } from '../core/constants';
import type { Iorb } from '../devices/iorb';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import type { Access } from './access';
import { BuiltInMemory } from './built-in';
import { DEALLOCATE, HANDLE_FAULT, LOCK, REFER, runningCall, UNLOCK } from './callers';
import { MemoryChecks } from './checks';
import { Deallocation } from './deallocation';
import { Fault } from './fault';
import type { Frame } from './frame';
import { FrameChanges } from './frame-changes';
import { checkLockCount, Locking } from './locking';
import type { MemoryModule } from './module';
import { Page, PageTable } from './page';
import { PageChanges } from './page-changes';
import { Reference } from './reference';
import { MEMORY_RULES } from './rules';
import { checkFrameEntry, checkFrameTable } from './tables';

export class Memory {
  readonly module: MemoryModule;
  /** The module's `init` fills it. */
  readonly frames: Frame[] = [];
  readonly pageCount: number;
  /** Also the size of a disk block. */
  readonly pageBytes: number;
  readonly totals = { references: 0, pageFaults: 0 };

  readonly isJudged: boolean;
  readonly checks: MemoryChecks;
  readonly frameChanges: FrameChanges;
  readonly pageChanges: PageChanges;
  readonly underWay = new WeakMap<KernelCall, Access | Fault>();

  constructor(
    private readonly kernel: Kernel,
    readonly virtualAddressBits: number,
  ) {
    this.module = new BuiltInMemory(kernel);
    this.pageCount = 2 ** kernel.parameters.PageAddressBits;
    this.pageBytes = 2 ** virtualAddressBits / this.pageCount;
    this.isJudged = kernel.judges('Memory');
    this.checks = new MemoryChecks(kernel);
    this.frameChanges = new FrameChanges(kernel);
    this.pageChanges = new PageChanges(kernel);
  }

  get hasAvailableFrame(): boolean {
    return this.frames.some((frame) => frame.isAvailable);
  }

  /** The fault whose handler is the code that is running. */
  get runningFault(): Fault | undefined {
    const call = runningCall(this.kernel);
    const underWay = call && this.underWay.get(call);
    return underWay instanceof Fault ? underWay : undefined;
  }

  *boot(): Routine {
    yield* this.module.init();
    checkFrameTable(this.kernel);
  }

  setFrame(index: number, frame: Frame): void {
    checkFrameEntry(this.kernel, index, frame);
    this.frames[index] = frame;
  }

  newTableRecord(task: Task, madeAt?: Place): PageTable {
    return new PageTable(this.kernel.nextId('PageTable'), task, madeAt);
  }

  newPageRecord(table: PageTable, pageNumber: number): Page {
    this.kernel.countWork();
    const page = new Page(table, pageNumber);
    if (pageNumber >= 0 && pageNumber < this.pageCount) table.pages[pageNumber] ??= page;
    return page;
  }

  pageAt(thread: Thread, address: number): Page {
    const page = thread.owner?.pageTable?.pages[Math.floor(address / this.pageBytes)];
    if (!page) throw new Error(`${thread} has no page at address ${address}.`);
    return page;
  }

  *refer(address: number, referenceType: number, thread: Thread): Routine<Page | null> {
    const { kernel } = this;
    const call = yield* kernel.enter(REFER, undefined, address, referenceType, thread);
    const page = this.pageAt(thread, address);
    const reference = this.judge(() => new Reference(kernel, call, thread, address, referenceType));
    this.totals.references++;
    const result = yield* this.module.refer(address, referenceType, thread);
    reference?.finish(result);
    if (referenceType === MemoryWrite && thread.isAlive && page.isValid) page.isModified = true;
    return yield* kernel.leave(call, result);
  }

  *handleInterrupt(): Routine {
    const { thread, referenceType, page } = this.kernel.cpu.vector;
    if (thread && page) {
      yield* this.handlePageFault(thread, referenceType, page, true);
    } else if (runningCall(this.kernel)) {
      this.kernel.findings.fail(
        MEMORY_RULES.interruptVector,
        `This raises a page fault, but the interrupt vector has no ${page ? 'thread' : 'page'}.`,
      );
    }
  }

  *handlePageFault(thread: Thread, referenceType: number, page: Page, isInterrupt = false): Routine<number> {
    const { kernel } = this;
    yield* kernel.happen('pageFault', { thread, page });
    const call = yield* kernel.enter(HANDLE_FAULT, undefined, thread, referenceType, page);
    const access = this.checks.beforeFault(thread, referenceType, page, isInterrupt);
    const fault = this.judge(() => new Fault(kernel, call, thread, page));
    if (access) access.fault = fault;
    this.totals.pageFaults++;
    page.faultingThread = thread;
    const result = yield* this.module.handlePageFault(thread, referenceType, page);
    page.faultingThread = undefined;
    fault?.finish(result);
    for (const fetched of fault?.pages ?? [page]) this.forgetFetch(fetched, thread);
    if (!access) fault?.checkWaitersNotified();
    return yield* kernel.leave(call, result);
  }

  *lock(page: Page, iorb: Iorb): Routine<number> {
    const { kernel } = this;
    const call = yield* kernel.enter(LOCK, page, iorb);
    const locking = this.judge(() => new Locking(kernel, call, iorb.thread, page));
    const result = yield* this.module.lock(page, iorb);
    locking?.checkResult(result);
    locking?.checkClean();
    if (result === SUCCESS) noteLock(page, iorb);
    iorb.hasLockFailed = result !== SUCCESS;
    if (locking) checkLockCount(kernel, call, page.frame);
    return yield* kernel.leave(call, result === SUCCESS ? SUCCESS : FAILURE);
  }

  *unlock(page: Page): Routine {
    const call = yield* this.kernel.enter(UNLOCK, page);
    // An unlock without a lock is the slip of whoever asked for it.
    const frame = page.requestLocks > 0 ? page.frame : null;
    if (frame) noteUnlock(page, frame);
    yield* this.module.unlock(page);
    if (this.isJudged) checkLockCount(this.kernel, call, frame);
    yield* this.kernel.leave(call);
  }

  *deallocate(table: PageTable): Routine {
    const call = yield* this.kernel.enter(DEALLOCATE, table);
    this.kernel.tasks.checks.beforeDeallocate(table);
    table.isDeallocated = true;
    const deallocation = this.isJudged ? new Deallocation(this.kernel, call, table) : undefined;
    yield* this.module.deallocate(table);
    deallocation?.finish();
    yield* this.kernel.leave(call);
  }

  private judge<Checks extends Access | Fault>(begin: () => Checks): Checks | undefined {
    if (!this.isJudged) return undefined;
    const checks = begin();
    this.underWay.set(checks.call, checks);
    return checks;
  }

  /** The course jar tidies up after a killed thread, and students' handlers rely on that. */
  private forgetFetch(page: Page, thread: Thread): void {
    if (page.validatingThread === thread) page.validatingThread = null;
    if (!thread.isAlive && !page.isValid && !page.validatingThread && page.requestLocks === 0)
      this.pageChanges.detach(page);
  }
}

function noteLock(page: Page, iorb: Iorb): void {
  if (!page.frame) return;
  page.requestLocks++;
  page.frame.requestLocks++;
  if (iorb.deviceId === SwapDeviceID) page.swap = iorb;
  else if (iorb.ioType === FileRead) page.isModified = true;
}

function noteUnlock(page: Page, frame: Frame): void {
  page.requestLocks--;
  frame.requestLocks--;
  if (page.swap?.phase === 'done') {
    page.isModified = false;
    if (page.swap.ioType === FileRead) page.loadedInto = frame;
  }
  if (page.swap?.phase === 'done' || page.requestLocks === 0) page.swap = undefined;
}
