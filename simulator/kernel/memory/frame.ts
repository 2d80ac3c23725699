import type { Place } from '../core/activity';
import { KernelObject, type KernelValue } from '../core/kernel-object';
import type { Task } from '../tasks/task';
import type { Page } from './page';

export class Frame extends KernelObject {
  readonly kind = 'Frame';

  // What modules set.
  page: Page | null = null;
  lockCount = 0;
  reservedBy: Task | null = null;
  isDirty = false;
  isReferenced = false;

  // The kernel's own books.
  /** The page that became valid here, until it lets go of the frame. */
  resident: Page | null = null;
  /** The locks of unfinished requests. */
  requestLocks = 0;
  /** Locks that the module has taken for itself, outside `do_lock`. */
  moduleLocks = 0;
  /** Where the module last changed the link between this frame and a page. */
  relinkedAt: Place | undefined = undefined;
  /** Where the module last turned the dirty bit on. */
  dirtiedAt: Place | undefined = undefined;

  /** Whether a page fault may take it. A frame without a page can still be locked, by a dead task's I/O. */
  get isAvailable(): boolean {
    return this.lockCount === 0 && this.reservedBy === null;
  }

  toString(): string {
    return `Frame(${this.id})`;
  }

  properties(): Record<string, KernelValue> {
    const { id, page, lockCount, reservedBy, isDirty, isReferenced } = this;
    return { id, page, lockCount, reservedBy, isDirty, isReferenced };
  }
}
