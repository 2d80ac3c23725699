// The setters of a page. As in the course jar, a change that does harm is refused on the line that makes it.
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';
import { runningCall } from './callers';
import type { Frame } from './frame';
import type { Page } from './page';
import { MEMORY_RULES } from './rules';

export class PageChanges {
  constructor(private readonly kernel: Kernel) {}

  setValid(page: Page, isValid: boolean): void {
    if (page.isValid === isValid) return;
    if (runningCall(this.kernel)) {
      if (isValid) this.checkArrived(page);
      else this.checkEvictable(page);
      if (page.frame) page.frame.relinkedAt = this.kernel.host.here();
    }
    page.isValid = isValid;
    if (!isValid) page.loadedInto = null;
    else if (page.frame) page.frame.resident = page;
  }

  /** As in the course jar, this sets the frame's side of the link too. */
  setFrame(page: Page, frame: Frame | null): void {
    if (page.frame !== frame) {
      if (runningCall(this.kernel)) this.checkMovable(page, frame);
      this.detach(page);
    }
    if (frame) this.kernel.memory.frameChanges.setPage(frame, page);
    page.frame = frame;
  }

  setValidatingThread(page: Page, thread: Thread | null): void {
    if (thread) this.kernel.memory.runningFault?.pages.add(page);
    page.validatingThread = thread;
  }

  detach(page: Page): void {
    const { frame } = page;
    if (frame?.page === page) frame.page = null;
    if (frame?.resident === page) frame.resident = null;
    page.frame = page.loadedInto = null;
  }

  private checkArrived(page: Page): void {
    const { findings, memory } = this.kernel;
    const thread = memory.runningFault?.thread;
    const deed = `This makes ${page.label} valid`;
    if (thread && !thread.isAlive) {
      findings.fail(
        MEMORY_RULES.faultResult,
        `${deed}, but ${thread.label} was killed, so its fault has to fail.`,
      );
    }
    if (!page.frame) findings.fail(MEMORY_RULES.swapIn, `${deed}, but it has no frame.`);
    if (page.loadedInto !== page.frame) {
      findings.fail(MEMORY_RULES.swapIn, `${deed}, but it has not been read into ${page.frame?.label}.`);
    }
  }

  private checkEvictable(page: Page): void {
    const { findings, memory } = this.kernel;
    const { frame } = page;
    if (!frame || !page.isLive) return;
    const deed = `makes ${page.label} invalid`;
    memory.frameChanges.checkUnlocked(page, deed);
    memory.frameChanges.checkSaved(frame, deed);
    if (frame.isReferenced) {
      findings.fail(
        MEMORY_RULES.evictOrder,
        `This ${deed}, while ${frame.label} is still marked as referenced.`,
      );
    }
  }

  private checkMovable(page: Page, frame: Frame | null): void {
    const { findings, memory } = this.kernel;
    if (frame && memory.frames[frame.id] !== frame) {
      findings.fail(
        MEMORY_RULES.frameTable,
        `This gives ${page.label} a frame that is not in the frame table.`,
      );
    }
    if (!page.frame) return;
    const deed = `This takes ${page.label} out of ${page.frame.label}`;
    if (page.requestLocks > 0)
      findings.fail(MEMORY_RULES.evictLocked, `${deed}, while unfinished I/O has it locked.`);
    if (page.isValid && page.isLive)
      findings.fail(MEMORY_RULES.evictOrder, `${deed}, while the page is still valid.`);
  }
}
