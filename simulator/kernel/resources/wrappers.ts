// The wrappers of `ResourceCB` and `RRB`, and the resource table.
import type { Routine } from '../core/activity';
import { Detection } from '../core/constants';
import { Random } from '../core/random';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';
import { BuiltInResources } from './built-in';
import type { ResourceModule } from './module';
import { Resource, Rrb } from './resource';

export class Resources {
  readonly module: ResourceModule;
  readonly table: Resource[] = [];
  readonly totals = { acquires: 0, releases: 0, deadlocks: 0 };
  private readonly claims = new WeakMap<Thread, number[]>();

  constructor(private readonly kernel: Kernel) {
    this.module = new BuiltInResources(kernel);
  }

  /** The requests that live threads are suspended on. */
  get waiting(): Rrb[] {
    return this.kernel.threads.live.flatMap((thread) => thread.waits.filter((event) => event instanceof Rrb));
  }

  /** The most that the thread will ever hold. It follows from the seed, so that asking changes nothing. */
  readonly maxClaim = (thread: Thread, resource: Resource): number => {
    let claims = this.claims.get(thread);
    if (!claims) {
      const random = new Random(this.kernel.seed, `claims of ${thread.id}`);
      claims = this.table.map(({ total }) => random.between(1, total));
      this.claims.set(thread, claims);
    }
    return claims[resource.id] ?? 0;
  };

  *boot(): Routine {
    const { parameters, seed, clock, scheduler } = this.kernel;
    const random = new Random(seed, 'resource table');
    const most = parameters.MaxResourceInstance;
    while (this.table.length < parameters.ResourceTableSize) {
      this.table.push(yield* this.module.newResource(random.between(Math.ceil(most / 2), most)));
    }
    yield* this.module.init();
    if (parameters.DeadlockMethod !== Detection) return;
    clock.repeat(
      () => parameters.DetectionInterval,
      () => scheduler.start('deadlock detection', this.detectDeadlock()),
    );
  }

  newResourceRecord(total: number): Resource {
    return new Resource(this.kernel.nextId('Resource'), total);
  }

  newRrbRecord(thread: Thread, resource: Resource, quantity: number): Rrb {
    return new Rrb(this.kernel.nextId('RRB'), thread, resource, quantity);
  }

  *acquire(resource: Resource, quantity: number): Routine<Rrb | null> {
    const call = yield* this.kernel.enter('ResourceCB.acquire', resource, quantity);
    call.subject = this.kernel.cpu.running ?? undefined;
    this.totals.acquires++;
    return yield* this.kernel.leave(call, yield* this.module.acquire(resource, quantity));
  }

  *release(resource: Resource, quantity: number): Routine {
    const call = yield* this.kernel.enter('ResourceCB.release', resource, quantity);
    call.subject = this.kernel.cpu.running ?? undefined;
    this.totals.releases++;
    yield* this.module.release(resource, quantity);
    yield* this.kernel.leave(call);
  }

  *giveUp(thread: Thread): Routine {
    const call = yield* this.kernel.enter('ResourceCB.giveupResources', undefined, thread);
    yield* this.module.giveUp(thread);
    yield* this.kernel.leave(call);
  }

  *detectDeadlock(): Routine<Thread[] | null> {
    const call = yield* this.kernel.enter('ResourceCB.deadlockDetection');
    const deadlocked = yield* this.module.detectDeadlock();
    if (deadlocked?.length) this.totals.deadlocks++;
    return yield* this.kernel.leave(call, deadlocked);
  }

  *grant(rrb: Rrb): Routine {
    const call = yield* this.kernel.enter('RRB.grant', rrb);
    yield* this.module.grant(rrb);
    yield* this.kernel.leave(call);
  }
}
