import type { Routine } from '../core/activity';
import type { Thread } from '../threads/thread';
import type { Resource, Rrb } from './resource';

/** What stands behind the wrappers of `ResourceCB` and `RRB`. The caller is the running thread. */
export interface ResourceModule {
  init(): Routine;
  newResource(total: number): Routine<Resource>;
  newRrb(thread: Thread, resource: Resource, quantity: number): Routine<Rrb>;
  acquire(resource: Resource, quantity: number): Routine<Rrb | null>;
  release(resource: Resource, quantity: number): Routine;
  giveUp(thread: Thread): Routine;
  detectDeadlock(): Routine<Thread[] | null>;
  grant(rrb: Rrb): Routine;
}
