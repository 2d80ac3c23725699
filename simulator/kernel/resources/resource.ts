import { requestStatusName } from '../core/constant-names';
import { NONE } from '../core/constants';
import { KernelEvent } from '../core/event';
import { KernelObject, type KernelValue } from '../core/kernel-object';
import type { Thread } from '../threads/thread';

/** A type of resource, with `total` interchangeable instances. */
export class Resource extends KernelObject {
  readonly kind = 'Resource';

  // What modules set.
  available: number;
  /** Only threads that hold something are in it. */
  readonly allocated = new Map<Thread, number>();

  constructor(
    id: number,
    readonly total: number,
  ) {
    super(id);
    this.available = total;
  }

  heldBy(thread: Thread): number {
    return this.allocated.get(thread) ?? 0;
  }

  setHeldBy(thread: Thread, quantity: number): void {
    if (quantity === 0) this.allocated.delete(thread);
    else this.allocated.set(thread, quantity);
  }

  toString(): string {
    return `ResourceCB(Id(${this.id}),Total(${this.total}),Avail(${this.available}))`;
  }

  properties(): Record<string, KernelValue> {
    const allocated = [...this.allocated].map(([thread, quantity]) => `${quantity} to ${thread}`);
    return { id: this.id, total: this.total, available: this.available, allocated };
  }
}

/**
 * A request for instances of one resource. Its thread waits on it until it is granted. Students make one of nulls
 * to stand for "no request", which may be printed but is never granted.
 */
export class Rrb extends KernelEvent {
  override readonly kind = 'RRB';

  /** The Resources module sets this. */
  status = NONE;

  constructor(
    id: number,
    readonly thread: Thread,
    readonly resource: Resource,
    readonly quantity: number,
  ) {
    super(id);
  }

  override get taskId(): number | undefined {
    return this.thread?.taskId;
  }

  override toString(): string {
    return `RRB(Id(${this.id}),${this.thread},Resource(${this.resource?.id}),Requested(${this.quantity}))`;
  }

  override properties(): Record<string, KernelValue> {
    const { id, thread, resource, quantity, waiters } = this;
    return { id, status: requestStatusName(this.status), thread, resource, quantity, waiters };
  }
}
