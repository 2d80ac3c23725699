// The setters of a frame. As in the course jar, a change that does harm is refused on the line that makes it.
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import { DEALLOCATE, LOCK, REFER, runningCall, threadOf, UNLOCK } from './callers';
import type { Frame } from './frame';
import { PageTable, type Page } from './page';
import { MEMORY_RULES } from './rules';

export class FrameChanges {
  constructor(private readonly kernel: Kernel) {}

  setPage(frame: Frame, page: Page | null): void {
    if (frame.page === page) return;
    if (runningCall(this.kernel)) {
      const deed = page ? `gives ${frame.label} to ${page.label}` : `empties ${frame.label}`;
      this.checkOwner(frame, deed);
      this.checkUnlocked(frame.page, deed);
      this.checkSaved(frame, deed);
      frame.relinkedAt = this.kernel.host.here();
    }
    frame.page = page;
  }

  setDirty(frame: Frame, isDirty: boolean): void {
    if (frame.isDirty === isDirty) return;
    if (runningCall(this.kernel)) {
      const deed = `marks ${frame.label} as ${isDirty ? 'dirty' : 'clean'}`;
      this.checkOwner(frame, deed);
      if (isDirty) {
        this.checkThreadLives(deed);
        frame.dirtiedAt = this.kernel.host.here();
      } else {
        this.checkSaved(frame, deed);
      }
    }
    frame.isDirty = isDirty;
  }

  setReferenced(frame: Frame, isReferenced: boolean): void {
    if (isReferenced && !frame.isReferenced) this.checkThreadLives(`marks ${frame.label} as referenced`);
    frame.isReferenced = isReferenced;
  }

  reserve(frame: Frame, task: Task | null): void {
    const { findings, memory } = this.kernel;
    if (task && runningCall(this.kernel)) {
      if (frame.reservedBy) {
        findings.fail(
          MEMORY_RULES.reserve,
          `This reserves ${frame.label} for ${task.label}, but ${frame.reservedBy.label} has reserved it already.`,
        );
      }
      if (frame.requestLocks > 0) {
        findings.fail(
          MEMORY_RULES.reserve,
          `This reserves ${frame.label}, which is locked by unfinished I/O.`,
        );
      }
      memory.runningFault?.noteReservation(frame);
    }
    frame.reservedBy = task;
  }

  unreserve(frame: Frame, task: Task | null): void {
    const { findings, memory } = this.kernel;
    if (runningCall(this.kernel)) {
      if (!task || frame.reservedBy !== task) {
        findings.fail(
          MEMORY_RULES.unreserve,
          `This unreserves ${frame.label} for ${task?.label ?? 'no task'}, but ${frame.reservedBy?.label ?? 'no task'} has it reserved.`,
        );
      }
      memory.runningFault?.beforeUnreserve(frame);
    }
    if (frame.reservedBy === task) frame.reservedBy = null;
  }

  addLock(frame: Frame): void {
    const call = runningCall(this.kernel);
    if (call && call.name !== LOCK) frame.moduleLocks++;
    frame.lockCount++;
  }

  removeLock(frame: Frame): void {
    const call = runningCall(this.kernel);
    if (call && call.name !== LOCK && call.name !== UNLOCK) {
      if (frame.moduleLocks === 0) {
        const why = frame.lockCount > 0 ? 'which belongs to unfinished I/O' : 'which has none';
        this.kernel.findings.fail(MEMORY_RULES.lockCount, `This takes a lock off ${frame.label}, ${why}.`);
      }
      frame.moduleLocks--;
    }
    frame.lockCount--;
  }

  /** A swap-in's own lock does not count: that page is not in the frame yet. */
  checkUnlocked(page: Page | null, deed: string): void {
    if (!page?.isLive || !page.isValid || page.requestLocks === 0) return;
    this.kernel.findings.fail(
      MEMORY_RULES.evictLocked,
      `This ${deed}, while unfinished I/O has ${page.label} locked.`,
    );
  }

  /** The book has a failed prepager drop the page that faulted, and a dead thread cannot save it first. */
  checkSaved({ isDirty, resident }: Frame, deed: string): void {
    if (!isDirty || !resident?.isLive || !resident.isModified || resident.faultingThread?.isAlive === false)
      return;
    const thread = this.kernel.memory.runningFault?.thread;
    const killed =
      thread && !thread.isAlive ? ` ${thread.label} was killed, so its swap-out may not have happened.` : '';
    this.kernel.findings.fail(
      MEMORY_RULES.evictDirty,
      `This ${deed}, but the changes to ${resident.label} have not been written to its swap file.${killed}`,
    );
  }

  private checkOwner({ page }: Frame, deed: string): void {
    const { findings, memory } = this.kernel;
    const call = runningCall(this.kernel);
    const table = call?.name === DEALLOCATE ? call.receiver : memory.runningFault?.page.table;
    if (!page?.isLive || !(table instanceof PageTable) || !table.isDeallocated) return;
    findings.fail(
      MEMORY_RULES.otherTask,
      `This ${deed} on behalf of ${table.task.label}, which is dead, but the frame holds ${page.label}.`,
    );
  }

  private checkThreadLives(deed: string): void {
    const call = runningCall(this.kernel);
    const thread = call?.name === REFER ? threadOf(call) : undefined;
    if (!thread || thread.isAlive) return;
    this.kernel.findings.fail(
      MEMORY_RULES.referKilled,
      `This ${deed}, but ${thread.label} was killed while it waited.`,
    );
  }
}
