import type { Place } from '../core/activity';
import { KernelEvent } from '../core/event';
import { KernelObject, type KernelValue } from '../core/kernel-object';
import type { Iorb } from '../devices/iorb';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import type { Frame } from './frame';

export class PageTable extends KernelObject {
  readonly kind = 'PageTable';
  /** The pages that were made for it, by number. */
  readonly pages: Page[] = [];
  /** By the kernel's own books. */
  isDeallocated = false;
  /** Reads the student's array `pages` as it is now, if one has been assigned. */
  readArray: (() => readonly KernelValue[]) | undefined = undefined;

  constructor(
    id: number,
    readonly task: Task,
    /** Where the student's constructor made it, or assigned its array. */
    public madeAt: Place | undefined,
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

  // The kernel's own books.
  /** The thread whose fault on it is under way. */
  faultingThread: Thread | undefined = undefined;
  /** Its unfinished swap-in or swap-out. */
  swap: Iorb | undefined = undefined;
  /** The frame that a swap-in has filled with it. */
  loadedInto: Frame | null = null;
  /** Whether it has changed since it was last swapped. */
  isModified = false;
  /** The locks of unfinished requests. */
  requestLocks = 0;

  constructor(
    readonly table: PageTable,
    pageNumber: number,
  ) {
    super(pageNumber);
  }

  /** The pages of a dead task may be left in any state. */
  get isLive(): boolean {
    return !this.table.isDeallocated;
  }

  /** The thread that is bringing it in, for its own fault or ahead of need. */
  get fetcher(): Thread | null {
    return this.faultingThread ?? this.validatingThread;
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
