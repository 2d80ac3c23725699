// The checks of one call of `do_refer`.
import type { Rule } from '../../report/finding';
import type { KernelCall, Place } from '../core/activity';
import { requestName } from '../core/constant-names';
import { MemoryWrite } from '../core/constants';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';
import { Access } from './access';
import type { Page } from './page';
import { MEMORY_RULES } from './rules';

export class Reference extends Access {
  constructor(
    kernel: Kernel,
    call: KernelCall,
    thread: Thread,
    private readonly address: number,
    private readonly referenceType: number,
  ) {
    super(kernel, call, thread, kernel.memory.pageAt(thread, address));
  }

  beforeFault(thread: Thread, referenceType: number, page: Page, isInterrupt: boolean): void {
    const { findings } = this.kernel;
    if (thread !== this.thread) {
      findings.fail(
        MEMORY_RULES.interruptVector,
        `This page fault names ${thread.label}, but the reference is by ${this.thread.label}.`,
      );
    }
    if (page !== this.page) {
      const isStale = isInterrupt && this.call.guest && !this.call.hasCalled('InterruptVector.setPage');
      this.failWrongPage(
        isStale ? MEMORY_RULES.interruptVector : MEMORY_RULES.referPage,
        'This page fault is for',
        page,
      );
    }
    if (page.isValid)
      findings.fail(MEMORY_RULES.referFault, `This causes a fault on ${page.label}, which is valid.`);
    if (!isInterrupt) {
      findings.warn(
        MEMORY_RULES.faultRoute,
        'do_refer() calls the handler itself. Expected a PageFault interrupt.',
      );
    }
    if (referenceType !== this.referenceType) {
      findings.warn(
        MEMORY_RULES.referenceType,
        `This page fault has the reference type ${requestName(referenceType)}. Expected ${requestName(this.referenceType)}.`,
      );
    }
  }

  finish(result: Page | null): void {
    const { page, thread } = this;
    if (result !== page) this.failWrongPage(MEMORY_RULES.referPage, 'do_refer() returns', result);
    this.checkNobodyIsStranded();
    if (!thread.isAlive) return;
    if (page.isValid) return this.checkBits();
    const absence = this.unexcusedAbsence();
    if (absence) {
      this.kernel.findings.fail(
        MEMORY_RULES.referFault,
        `do_refer() returns with ${page.label} invalid, and ${absence}.`,
      );
    }
  }

  private checkBits(): void {
    const { page, call, referenceType } = this;
    const { frame } = page;
    if (!frame) return;
    const fail = (state: string, place: Place | undefined): never =>
      this.kernel.findings.fail(
        MEMORY_RULES.referBits,
        `After a ${requestName(referenceType)} of ${page.label}, its ${frame.label} is ${state}.`,
        { place },
      );
    if (referenceType === MemoryWrite) {
      if (!frame.isDirty) fail('not dirty', call.lastCall('FrameTableEntry.setDirty'));
    } else if (frame.isDirty && !page.isModified && (frame.dirtiedAt?.callPosition ?? 0) >= call.position) {
      fail('dirty, though nothing has changed it', frame.dirtiedAt);
    }
    if (!frame.isReferenced) fail('not marked as referenced', call.lastCall('FrameTableEntry.setReferenced'));
  }

  private failWrongPage(rule: Rule, deed: string, page: Page | null): never {
    const { findings, memory } = this.kernel;
    return findings.fail(
      rule,
      `${deed} ${page?.label ?? 'null'}, but with ${memory.pageBytes} bytes in a page, address ${this.address} is in ${this.page.label}.`,
    );
  }
}
