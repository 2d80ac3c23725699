// Something that threads wait for. Pages, ports, IORBs and RRBs are all events.
import type { Thread } from '../threads/thread';
import { KernelObject, type KernelValue, type ObjectKind } from './kernel-object';

export class KernelEvent extends KernelObject {
  readonly kind: ObjectKind = 'Event';
  /** The queue that the Threads module adds to. */
  readonly waiters: Thread[] = [];

  toString(): string {
    return `Event(${this.id})`;
  }

  properties(): Record<string, KernelValue> {
    return { waiters: this.waiters };
  }
}

/** Suspending on one raises the thread's wait level, but does not block: the thread goes on in the kernel. */
export class SystemEvent extends KernelEvent {
  override readonly kind = 'SystemEvent';

  constructor(
    id: number,
    readonly name: string,
  ) {
    super(id);
  }

  override toString(): string {
    return `SystemEvent(${this.name})`;
  }
}
