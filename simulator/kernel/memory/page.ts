import { KernelEvent } from '../core/event';
import { KernelObject, type KernelValue } from '../core/kernel-object';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import type { Frame } from './frame';

export class PageTable extends KernelObject {
  readonly kind = 'PageTable';
  /** The pages that were made for it, by number. */
  readonly pages: Page[] = [];
  /** By the kernel's own books. */
  isDeallocated = false;

  constructor(
    id: number,
    readonly task: Task,
  ) {
    super(id);
  }

  override get taskId(): number {
    return this.task.id;
  }

  toString(): string {
    return `PageTable(${this.task})`;
  }

  properties(): Record<string, KernelValue> {
    return { task: this.task, validPages: this.pages.filter((page) => page.isValid), pages: this.pages };
  }
}

/** Its id is its number in the table. Threads wait on it while it is on its way into memory. */
export class Page extends KernelEvent {
  override readonly kind = 'Page';

  // What modules set.
  isValid = false;
  frame: Frame | null = null;
  validatingThread: Thread | null = null;

  constructor(
    readonly table: PageTable,
    pageNumber: number,
  ) {
    super(pageNumber);
  }

  override get label(): string {
    return `Page ${this.id} of ${this.table.task.label}`;
  }

  override get taskId(): number {
    return this.table.task.id;
  }

  override toString(): string {
    return `Page(${this.id}:${this.taskId}/${this.frame?.id ?? null})`;
  }

  override properties(): Record<string, KernelValue> {
    const { id, isValid, frame, validatingThread, waiters } = this;
    return { id, task: this.table.task, isValid, frame, validatingThread, waiters };
  }
}
