import { requestName } from '../core/constant-names';
import { NONE } from '../core/constants';
import { KernelEvent } from '../core/event';
import type { KernelValue } from '../core/kernel-object';
import type { OpenFile } from '../files/open-file';
import type { Page } from '../memory/page';
import type { Thread } from '../threads/thread';

/** `enqueuing` can last: locking the page may take a page fault. */
type IorbPhase = 'new' | 'enqueuing' | 'queued' | 'dequeued' | 'in service' | 'done' | 'dropped';

/** A request to move one block between a page and a disk. */
export class Iorb extends KernelEvent {
  override readonly kind = 'IORB';

  /** The Devices module sets this. */
  cylinder = NONE;

  // The kernel's own books.
  phase: IorbPhase = 'new';
  enqueuedAt = 0;
  hasLockFailed = false;

  constructor(
    id: number,
    readonly thread: Thread,
    readonly page: Page,
    readonly block: number,
    readonly deviceId: number,
    readonly ioType: number,
    readonly file: OpenFile,
  ) {
    super(id);
  }

  override get taskId(): number | undefined {
    return this.thread.taskId;
  }

  override toString(): string {
    const { id, deviceId, page, block, ioType, file, thread } = this;
    return `IORB(Id(${id}),Device(${deviceId}),${page},Diskblock(${block}),${requestName(ioType)},${file},${thread})`;
  }

  override properties(): Record<string, KernelValue> {
    const { id, phase, thread, page, file, deviceId, block, cylinder, waiters } = this;
    return {
      id,
      ioType: requestName(this.ioType),
      phase,
      thread,
      page,
      file,
      deviceId,
      block,
      cylinder,
      waiters,
    };
  }
}
