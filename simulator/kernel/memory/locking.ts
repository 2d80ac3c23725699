// The checks of one call of `do_lock`, and of the lock count that it and `do_unlock` leave.
import type { KernelCall } from '../core/activity';
import { requestName, resultName } from '../core/constant-names';
import { MemoryLock, SUCCESS } from '../core/constants';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';
import { Access } from './access';
import type { Frame } from './frame';
import type { Page } from './page';
import { MEMORY_RULES } from './rules';

export class Locking extends Access {
  /** The page is invalid, and the lock is for the very read that will fill it. */
  private readonly isForSwapIn = !this.page.isValid && this.page.validatingThread === this.thread;

  beforeFault(thread: Thread, referenceType: number, page: Page, isInterrupt: boolean): void {
    const { findings } = this.kernel;
    if (thread !== this.thread || page !== this.page || referenceType !== MemoryLock) {
      findings.fail(
        MEMORY_RULES.lockType,
        `This is a ${requestName(referenceType)} fault by ${thread.label} on ${page.label}. ` +
          `Expected a MemoryLock fault by ${this.thread.label} on ${this.page.label}.`,
      );
    }
    if (isInterrupt) {
      findings.warn(
        MEMORY_RULES.faultRoute,
        'do_lock() raises an interrupt. Expected a call of handlePageFault().',
      );
    }
  }

  /** Comes before the kernel counts the lock. */
  checkResult(result: number): void {
    const { page, thread } = this;
    const fail = (why: string): never =>
      this.kernel.findings.fail(
        MEMORY_RULES.lockResult,
        `do_lock() returns ${resultName(result)}, but ${why}.`,
      );
    this.checkNobodyIsStranded();
    if (!thread.isAlive) {
      if (result === SUCCESS && (this.fault || this.hasWaited))
        fail(`${thread.label} was killed while it waited`);
    } else if (page.isValid || this.isForSwapIn) {
      if (result !== SUCCESS) fail(`${page.label} has its frame, and ${thread.label} is alive`);
    } else {
      const absence = this.unexcusedAbsence();
      if (absence) fail(`${page.label} is invalid, and ${absence}`);
      if (result === SUCCESS) fail(`the fault on ${page.label} has failed`);
    }
  }

  checkClean(): void {
    const { page, fault } = this;
    if (!fault || !page.isValid || !page.frame?.isDirty || page.isModified) return;
    const place = page.frame.dirtiedAt;
    if (place?.callPosition !== fault.call.position) return;
    const message = `A MemoryLock fault on ${page.label} leaves ${page.frame.label} dirty.`;
    this.kernel.findings.warn(MEMORY_RULES.lockDirty, message, { place });
  }
}

export function checkLockCount({ findings }: Kernel, call: KernelCall, frame: Frame | null): void {
  if (!frame) return;
  const expected = frame.requestLocks + frame.moduleLocks;
  if (frame.lockCount === expected) return;
  const message = `This leaves ${frame.label} with the lock count ${frame.lockCount}. Expected ${expected}.`;
  const place =
    call.lastCall('FrameTableEntry.incrementLockCount') ??
    call.lastCall('FrameTableEntry.decrementLockCount');
  findings.fail(MEMORY_RULES.lockCount, message, { place });
}
