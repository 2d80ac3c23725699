// The Resources module that runs when the student has not written one.
import type { Routine } from '../core/activity';
import { Avoidance, Granted, Suspended } from '../core/constants';
import { removeFrom } from '../core/lists';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';
import { deadlockedThreads, isSafeToGrant } from './deadlock';
import type { ResourceModule } from './module';
import type { Resource, Rrb } from './resource';

export class BuiltInResources implements ResourceModule {
  private waiting: Rrb[] = [];

  constructor(private readonly kernel: Kernel) {}

  *init(): Routine {}

  *newResource(total: number): Routine<Resource> {
    return this.kernel.resources.newResourceRecord(total);
  }

  *newRrb(thread: Thread, resource: Resource, quantity: number): Routine<Rrb> {
    return this.kernel.resources.newRrbRecord(thread, resource, quantity);
  }

  *acquire(resource: Resource, quantity: number): Routine<Rrb | null> {
    const { cpu, resources, threads } = this.kernel;
    const thread = cpu.running;
    if (!thread || resource.heldBy(thread) + quantity > resource.total) return null;
    const rrb = yield* this.newRrb(thread, resource, quantity);
    if (this.canGrant(rrb)) {
      yield* resources.grant(rrb);
    } else {
      rrb.status = Suspended;
      this.waiting.push(rrb);
      yield* threads.suspend(thread, rrb);
    }
    return rrb;
  }

  *release(resource: Resource, quantity: number): Routine {
    const thread = this.kernel.cpu.running;
    if (!thread) return;
    takeBack(resource, thread, Math.min(quantity, resource.heldBy(thread)));
    yield* this.grantWaiting();
  }

  *giveUp(thread: Thread): Routine {
    this.waiting = this.waiting.filter((rrb) => rrb.thread !== thread);
    for (const resource of this.kernel.resources.table) takeBack(resource, thread, resource.heldBy(thread));
    yield* this.grantWaiting();
  }

  *detectDeadlock(): Routine<Thread[] | null> {
    const { resources, threads, log } = this.kernel;
    const deadlocked = deadlockedThreads(resources.table, this.waiting);
    for (let [victim] = deadlocked; victim; [victim] = deadlockedThreads(resources.table, this.waiting)) {
      log.mod?.('resource', victim, `Killing ${victim} to break a deadlock`);
      yield* threads.kill(victim);
    }
    return deadlocked.length > 0 ? deadlocked : null;
  }

  *grant(rrb: Rrb): Routine {
    takeBack(rrb.resource, rrb.thread, -rrb.quantity);
    rrb.status = Granted;
    yield* this.kernel.threads.notify(rrb);
  }

  private canGrant(rrb: Rrb): boolean {
    const { resources, parameters } = this.kernel;
    if (rrb.quantity > rrb.resource.available) return false;
    return parameters.DeadlockMethod !== Avoidance || isSafeToGrant(rrb, resources.table, resources.maxClaim);
  }

  private *grantWaiting(): Routine {
    for (const rrb of [...this.waiting]) {
      if (!this.canGrant(rrb)) continue;
      removeFrom(this.waiting, rrb);
      yield* this.kernel.resources.grant(rrb);
    }
  }
}

function takeBack(resource: Resource, thread: Thread, quantity: number): void {
  resource.available += quantity;
  resource.setHeldBy(thread, resource.heldBy(thread) - quantity);
}
