// What wrappers ask before they act, so that a bad call by the Memory module is caught on its own line.
import type { KernelCall } from '../core/activity';
import { FileRead } from '../core/constants';
import { SystemEvent, type KernelEvent } from '../core/event';
import type { OpenFile } from '../files/open-file';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import { Access } from './access';
import { callingCall, DAEMON_ROUND, HANDLE_FAULT, threadOf } from './callers';
import { Fault } from './fault';
import { Page } from './page';
import { MEMORY_RULES } from './rules';
import { adoptPages, checkMappings, checkVacated } from './tables';

export class MemoryChecks {
  constructor(private readonly kernel: Kernel) {}

  afterTaskCreate({ pageTable }: Task): void {
    if (pageTable?.madeAt) adoptPages(this.kernel, pageTable);
  }

  afterDaemonRound(): void {
    if (this.kernel.memory.isJudged) checkMappings(this.kernel);
  }

  /** Gives the reference or lock that causes the fault, if one does. */
  beforeFault(thread: Thread, referenceType: number, page: Page, isInterrupt: boolean): Access | undefined {
    const { findings, memory, scheduler } = this.kernel;
    const caller = callingCall(this.kernel);
    if (!caller) return undefined;
    const underWay = memory.underWay.get(caller);
    const access = underWay instanceof Access ? underWay : undefined;
    if (access) access.beforeFault(thread, referenceType, page, isInterrupt);
    else this.checkThread(caller, thread, `causes a page fault for ${thread.label}`);
    const deed = `This causes a fault on ${page.label}`;
    if (scheduler.running.calls.filter(({ name }) => name === HANDLE_FAULT).length > 1) {
      findings.fail(
        MEMORY_RULES.duplicateFault,
        `${deed}, but ${thread.label} is inside the page-fault handler already.`,
      );
    }
    const { fetcher } = page;
    if (fetcher?.isAlive) {
      findings.fail(
        MEMORY_RULES.duplicateFault,
        `${deed}, which has ${fetcher.label} as its validating thread already.`,
      );
    }
    return access;
  }

  beforeSuspend(thread: Thread, event: KernelEvent): void {
    const { findings, memory } = this.kernel;
    const caller = callingCall(this.kernel);
    if (!caller || caller.name === DAEMON_ROUND) return;
    this.checkThread(caller, thread, `suspends ${thread.label}`);
    const underWay = memory.underWay.get(caller);
    if (underWay instanceof Access) underWay.hasWaited ||= !(event instanceof SystemEvent);
    if (!(event instanceof Page) || !thread.isAlive) return;
    const { fetcher } = event;
    if (fetcher && fetcher !== thread) return;
    findings.fail(
      MEMORY_RULES.wait,
      `This makes ${thread.label} wait for ${event.label}, which ${fetcher ? 'it is fetching itself' : 'no thread is fetching'}, so nothing will wake it.`,
    );
  }

  /** Says whether a read or write may go ahead. One that the module starts for a dead thread just fails. */
  admitsTransfer(ioType: number, file: OpenFile, block: number, page: Page, thread: Thread): boolean {
    const { findings, memory } = this.kernel;
    const caller = callingCall(this.kernel);
    if (!caller) return true;
    const deed = `${ioType === FileRead ? 'reads' : 'writes'} ${page.label}`;
    this.checkThread(caller, thread, `${deed} on behalf of ${thread.label}`);
    if (!thread.isAlive) {
      findings.warn(
        MEMORY_RULES.faultKilled,
        `This ${deed} on behalf of ${thread.label}, which has been killed.`,
      );
      return false;
    }
    this.checkWrapperUsed(caller);
    const fault = memory.underWay.get(caller);
    if (fault instanceof Fault && !fault.hasSuspendedThread) {
      findings.fail(
        MEMORY_RULES.faultSuspend,
        `This ${deed} while ${thread.label} is not suspended on a SystemEvent.`,
      );
    }
    if (ioType === FileRead) this.checkSwapIn(page, thread);
    else this.checkSwapOut(page);
    const { swapFile, label } = page.table.task;
    if (file === swapFile && block === page.id) return true;
    const message = `This ${deed} at block ${block} of ${file.path}. Expected block ${page.id} of the swap file of ${label}.`;
    // The course jar does not mind which swap block it is, but anything else would leave the page where it was.
    if (
      file.phase !== 'open' ||
      file.inode.deviceId !== swapFile?.inode.deviceId ||
      block < 0 ||
      block >= memory.pageCount
    ) {
      findings.fail(ioType === FileRead ? MEMORY_RULES.swapIn : MEMORY_RULES.swapOut, message);
    }
    findings.warn(MEMORY_RULES.swapPlace, message);
    return true;
  }

  private checkThread(caller: KernelCall, thread: Thread, deed: string): void {
    const own = threadOf(caller);
    if (thread === own) return;
    const why = own ? `the call is for ${own.label}` : 'this method runs for no thread, and must not block';
    this.kernel.findings.fail(MEMORY_RULES.wait, `This ${deed}, but ${why}.`);
  }

  private checkWrapperUsed(caller: KernelCall): void {
    const place = caller.lastCall('PageFaultHandler.do_handlePageFault');
    if (!place) return;
    this.kernel.findings.fail(
      MEMORY_RULES.referFault,
      'This calls do_handlePageFault() itself, so the kernel never learns of the page fault.',
      { place },
    );
  }

  private checkSwapIn(page: Page, thread: Thread): void {
    const { findings } = this.kernel;
    const { frame, label } = page;
    if (page.isValid) findings.fail(MEMORY_RULES.swapIn, `This reads ${label}, which is valid already.`);
    if (!frame)
      return findings.fail(MEMORY_RULES.swapIn, `This reads ${label}, which has no frame to be read into.`);
    if (!frame.reservedBy) {
      findings.fail(MEMORY_RULES.reserve, `This reads ${label} into ${frame.label}, which is not reserved.`);
    }
    if (frame.resident !== page) checkVacated(this.kernel, frame);
    if (page.validatingThread !== thread) {
      findings.fail(
        MEMORY_RULES.faultValidating,
        `This reads ${label} for ${thread.label}, but its validating thread is ${page.validatingThread?.label ?? 'null'}.`,
      );
    }
  }

  /** A page cleaner need not reserve: the write itself locks the frame. */
  private checkSwapOut(page: Page): void {
    const { findings } = this.kernel;
    const { frame, label } = page;
    if (!page.isLive) findings.fail(MEMORY_RULES.swapOut, `This writes ${label}, but that task is dead.`);
    if (!page.isValid || !frame)
      return findings.fail(MEMORY_RULES.swapOut, `This writes ${label}, which is not in memory.`);
    if (!frame.isDirty) {
      findings.warn(MEMORY_RULES.swapClean, `This writes ${label}, but ${frame.label} is not dirty.`);
    }
  }
}
