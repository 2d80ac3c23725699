// The Resources module that runs when the student has not written one. It decides by the kernel's ledger.
import type { Routine } from '../core/activity';
import { Granted, Suspended } from '../core/constants';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';
import type { ResourceModule } from './module';
import type { Resource, Rrb } from './resource';

export class BuiltInResources implements ResourceModule {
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
    if (!thread || resource.heldBy(thread) + quantity > resources.maxClaim(thread, resource)) return null;
    const rrb = yield* this.newRrb(thread, resource, quantity);
    if (resources.ledger.canGrant(rrb)) {
      yield* resources.grant(rrb);
    } else {
      rrb.status = Suspended;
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
    for (const resource of this.kernel.resources.table) takeBack(resource, thread, resource.heldBy(thread));
    yield* this.grantWaiting();
  }

  *detectDeadlock(): Routine<Thread[] | null> {
    const { resources, threads, log } = this.kernel;
    const deadlocked = resources.ledger.deadlocked();
    for (let [victim] = deadlocked; victim; [victim] = resources.ledger.deadlocked()) {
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

  private *grantWaiting(): Routine {
    const { resources } = this.kernel;
    for (const rrb of resources.waiting) if (resources.ledger.canGrant(rrb)) yield* resources.grant(rrb);
  }
}

function takeBack(resource: Resource, thread: Thread, quantity: number): void {
  resource.available += quantity;
  resource.setHeldBy(thread, resource.heldBy(thread) - quantity);
}
