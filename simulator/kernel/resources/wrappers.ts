// The wrappers of `ResourceCB` and `RRB`, and the resource table.
import type { Routine } from '../core/activity';
import { Detection } from '../core/constants';
import { Random } from '../core/random';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';
import { BuiltInResources } from './built-in';
import { ResourceChecks } from './checks';
import { Ledger } from './ledger';
import type { ResourceModule } from './module';
import { Resource, Rrb } from './resource';
import { RESOURCE_RULES } from './rules';

export class Resources {
  readonly module: ResourceModule;
  readonly ledger: Ledger;
  readonly checks: ResourceChecks;
  readonly table: Resource[] = [];
  readonly totals = { acquires: 0, releases: 0, deadlocks: 0 };
  private readonly claims = new WeakMap<Thread, number[]>();

  constructor(private readonly kernel: Kernel) {
    this.module = new BuiltInResources(kernel);
    this.ledger = new Ledger(kernel);
    this.checks = new ResourceChecks(kernel, this.ledger);
  }

  /** The requests that live threads are suspended on. */
  get waiting(): Rrb[] {
    return [...this.ledger.waiting];
  }

  /** The most that the thread may hold: under detection, everything. It follows from the seed, so that asking changes nothing. */
  readonly maxClaim = (thread: Thread, resource: Resource): number => {
    if (this.kernel.parameters.DeadlockMethod === Detection) return resource.total;
    let claims = this.claims.get(thread);
    if (!claims) {
      const random = new Random(this.kernel.seed, `claims of ${thread.id}`);
      claims = this.table.map(({ total }) => random.between(1, total));
      this.claims.set(thread, claims);
    }
    return claims[resource.id] ?? 0;
  };

  setClaims(thread: Thread, claimOf: (resource: Resource) => number): void {
    this.claims.set(thread, this.table.map(claimOf));
  }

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
    const thread = (call.subject = this.runningThread());
    this.totals.acquires++;
    const check = this.checks.acquire(call, thread, resource, quantity);
    const rrb = yield* this.module.acquire(resource, quantity);
    check(rrb);
    if (rrb && thread.waits.includes(rrb)) this.ledger.waiting.add(rrb);
    return yield* this.kernel.leave(call, rrb);
  }

  *release(resource: Resource, quantity: number): Routine {
    const call = yield* this.kernel.enter('ResourceCB.release', resource, quantity);
    const thread = (call.subject = this.runningThread());
    this.totals.releases++;
    this.ledger.add(thread, resource, -Math.min(quantity, this.ledger.held(thread, resource)));
    yield* this.module.release(resource, quantity);
    this.checks.afterFreeing(call, thread);
    yield* this.kernel.leave(call);
  }

  *giveUp(thread: Thread): Routine {
    const call = yield* this.kernel.enter('ResourceCB.giveupResources', undefined, thread);
    this.ledger.forget(thread);
    yield* this.module.giveUp(thread);
    this.checks.afterFreeing(call, thread);
    yield* this.kernel.leave(call);
  }

  *detectDeadlock(): Routine<Thread[] | null> {
    const call = yield* this.kernel.enter('ResourceCB.deadlockDetection');
    const check = this.checks.detection();
    const deadlocked = yield* this.module.detectDeadlock();
    check(deadlocked);
    if (deadlocked?.length) this.totals.deadlocks++;
    return yield* this.kernel.leave(call, deadlocked);
  }

  *grant(rrb: Rrb): Routine {
    const call = yield* this.kernel.enter('RRB.grant', rrb);
    const check = this.checks.grant(call, rrb);
    this.ledger.waiting.delete(rrb);
    this.ledger.add(rrb.thread, rrb.resource, rrb.quantity);
    yield* this.module.grant(rrb);
    check();
    yield* this.kernel.leave(call);
  }

  private runningThread(): Thread {
    const { cpu, findings } = this.kernel;
    return (
      cpu.running ??
      findings.fail(
        RESOURCE_RULES.acquireResult,
        'Resources are acquired and released by the running thread, and there is none.',
      )
    );
  }
}
