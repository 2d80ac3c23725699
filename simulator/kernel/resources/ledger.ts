// The kernel's own books of who holds what and who waits, and what follows from them.
import { Avoidance } from '../core/constants';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';
import { deadlockedThreads, isSafeToGrant, type Allocation } from './deadlock';
import type { Resource, Rrb } from './resource';

export class Ledger implements Allocation {
  /** In order of arrival. */
  readonly waiting = new Set<Rrb>();
  private readonly holdings = new Map<Thread, number[]>();

  constructor(private readonly kernel: Kernel) {}

  get resources(): readonly Resource[] {
    return this.kernel.resources.table;
  }

  holders(): Thread[] {
    return [...this.holdings.keys()];
  }

  held(thread: Thread, resource: Resource): number {
    return this.holdings.get(thread)?.[resource.id] ?? 0;
  }

  free(resource: Resource): number {
    let free = resource.total;
    for (const held of this.holdings.values()) free -= held[resource.id];
    return free;
  }

  add(thread: Thread, resource: Resource, quantity: number): void {
    const held = this.holdings.get(thread) ?? this.resources.map(() => 0);
    held[resource.id] += quantity;
    if (held.some(Boolean)) this.holdings.set(thread, held);
    else this.holdings.delete(thread);
  }

  forget(thread: Thread): void {
    this.holdings.delete(thread);
    for (const rrb of this.waiting) if (rrb.thread === thread) this.waiting.delete(rrb);
  }

  isSafe(rrb: Rrb): boolean {
    const { parameters, resources } = this.kernel;
    return parameters.DeadlockMethod !== Avoidance || isSafeToGrant(rrb, this, resources.maxClaim);
  }

  canGrant(rrb: Rrb): boolean {
    return rrb.quantity <= this.free(rrb.resource) && this.isSafe(rrb);
  }

  deadlocked(): Thread[] {
    return deadlockedThreads(this, [...this.waiting]);
  }
}
