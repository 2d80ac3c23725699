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
