// The book's recipe for the Memory package has races. The workload keeps clear of them, so that code which
// follows the book is never blamed for one.
import { Page } from '../kernel/memory/page';
import type { Memory } from '../kernel/memory/wrappers';
import type { Thread } from '../kernel/threads/thread';

/** The book's `do_refer` takes it that a live thread comes back from a fault, or a wait, with its page valid. */
export function isSafeToRefer(memory: Memory, page: Page): boolean {
  // A prepager keeps a page valid that it will drop again, unsaved, if its thread is killed.
  if (page.fetcher) return page.fetcher.isAlive && !page.isValid;
  return page.isValid || memory.hasAvailableFrame;
}

/** Nothing in the book stops an eviction once its swap-out has begun, and nothing retries a lock that finds no frame. */
export function isSafeToLock(memory: Memory, page: Page): boolean {
  if (page.fetcher) return false;
  return page.isValid ? !page.frame?.reservedBy && !page.swap : memory.hasAvailableFrame;
}

/** Killing it would fail a fault that another thread is waiting for. */
export function isSafeToKill(live: readonly Thread[], thread: Thread): boolean {
  return !live.some(({ waits }) => waits.some((event) => event instanceof Page && event.fetcher === thread));
}
