// The checks of the Resources package: the module's records against the ledger, and its decisions against the book.
import { counted } from '../../formats/figures';
import type { KernelCall, Place } from '../core/activity';
import { requestStatusName } from '../core/constant-names';
import { Denied, Granted, Suspended } from '../core/constants';
import type { KernelValue } from '../core/kernel-object';
import { listLabels } from '../core/lists';
import type { Kernel } from '../kernel';
import { Thread } from '../threads/thread';
import type { Ledger } from './ledger';
import type { Resource, Rrb } from './resource';
import { RESOURCE_RULES } from './rules';

export class ResourceChecks {
  private readonly granted = new WeakSet<Rrb>();
  private deadlockedAtStart: readonly Thread[] = [];
  private readonly gaveUpAt = new WeakMap<Thread, Place | undefined>();

  constructor(
    private readonly kernel: Kernel,
    private readonly ledger: Ledger,
  ) {}

  /** Returns the check to make after `do_acquire`. */
  acquire(call: KernelCall, thread: Thread, resource: Resource, quantity: number): (rrb: Rrb | null) => void {
    const { findings, resources } = this.kernel;
    const wouldHold = this.ledger.held(thread, resource) + quantity;
    const claim = resources.maxClaim(thread, resource);
    const asked = `${thread.label} asks for ${quantity} of ${resource.label}, and would then hold ${wouldHold} with a claim of ${claim} and a total of ${resource.total}`;
    return (rrb) => {
      // The book does not say how a request beyond the claim is refused, so a denied RRB will do as well as null.
      const isRefused =
        !rrb || (rrb.status === Denied && wouldHold <= resource.total && !this.granted.has(rrb));
      const isTheRequest = rrb?.thread === thread && rrb.resource === resource && rrb.quantity === quantity;
      if (wouldHold > claim ? !isRefused : isRefused || !isTheRequest) {
        findings.fail(RESOURCE_RULES.acquireResult, `do_acquire() returns ${rrb}, when ${asked}.`);
      }
      if (isRefused || this.granted.has(rrb)) {
        if (thread.waits.length > 0)
          findings.failIn(
            call,
            RESOURCE_RULES.suspend,
            `${thread.label} is left suspended, although its request does not wait.`,
            'ThreadCB.suspend',
          );
      } else {
        this.checkSuspended(call, rrb);
      }
      this.checkBooks(call, thread);
    };
  }

  /** Returns the check to make after `do_grant`. It goes by differences, as a release may be half done around it. */
  grant(call: KernelCall, rrb: Rrb): () => void {
    const { findings } = this.kernel;
    this.checkGrantable(rrb);
    this.granted.add(rrb);
    const { thread, resource, quantity } = rrb;
    const [available, held] = [resource.available - quantity, resource.heldBy(thread) + quantity];
    return () => {
      this.checkAmounts(call, thread, resource, held, available);
      if (rrb.status !== Granted) {
        findings.failIn(
          call,
          RESOURCE_RULES.grantState,
          `The status of ${rrb.label} is ${requestStatusName(rrb.status)}. Expected Granted.`,
          'RRB.setStatus',
        );
      }
      if (rrb.waiters.length > 0)
        findings.fail(
          RESOURCE_RULES.grantState,
          `${rrb.label} is granted, but ${thread.label} still waits for it.`,
        );
    };
  }

  afterFreeing(call: KernelCall, thread: Thread): void {
    const { findings, host } = this.kernel;
    if (!thread.isAlive) this.gaveUpAt.set(thread, host.here());
    this.checkBooks(call, thread);
    const overdue = [...this.ledger.waiting].find((rrb) => this.ledger.canGrant(rrb));
    if (overdue)
      findings.fail(
        RESOURCE_RULES.overdue,
        `This leaves ${this.describe(overdue)} waiting, although it can be granted now.`,
      );
  }

  /** Returns the check to make after `do_deadlockDetection`. */
  detection(): (result: KernelValue) => void {
    const { findings } = this.kernel;
    const deadlocked = (this.deadlockedAtStart = this.ledger.deadlocked());
    return (result) => {
      const entries: readonly KernelValue[] = Array.isArray(result) ? result : [];
      const named = entries.filter((entry) => entry instanceof Thread);
      const isRight =
        new Set(entries).size === deadlocked.length && deadlocked.every((thread) => named.includes(thread));
      if (!isRight || (result !== null && deadlocked.length === 0)) {
        const returned =
          result === null
            ? 'null'
            : named.length < entries.length
              ? 'something that is no thread'
              : `a vector of ${listLabels(named, 8)}`;
        const expected =
          deadlocked.length > 0
            ? `Deadlocked were ${listLabels(deadlocked, 8)}.`
            : 'There was no deadlock. Expected null.';
        findings.fail(RESOURCE_RULES.detection, `do_deadlockDetection() returns ${returned}. ${expected}`);
      }
      const left = this.ledger.deadlocked();
      if (left.length > 0)
        findings.fail(
          RESOURCE_RULES.deadlockLeft,
          `do_deadlockDetection() returns, and ${listLabels(left)} are still deadlocked.`,
        );
      this.deadlockedAtStart = [];
    };
  }

  beforeThreadKill(thread: Thread): void {
    const { scheduler, findings } = this.kernel;
    if (
      !scheduler.running.calls.at(-2)?.name.startsWith('ResourceCB.') ||
      this.ledger.deadlocked().includes(thread)
    )
      return;
    if (!this.deadlockedAtStart.includes(thread))
      findings.fail(RESOURCE_RULES.wrongKill, `This kills ${thread.label}, which was not deadlocked.`);
    findings.warn(
      RESOURCE_RULES.needlessKill,
      `This kills ${thread.label}, whose deadlock is broken already.`,
    );
  }

  private checkGrantable(rrb: Rrb): void {
    const { findings, host } = this.kernel;
    const { thread, resource, quantity } = rrb;
    if (!thread || !resource)
      findings.fail(
        RESOURCE_RULES.grantImpossible,
        `This grants ${rrb.label}, which has no thread or no resource.`,
      );
    const grants = `This grants ${this.describe(rrb)}`;
    if (this.granted.has(rrb))
      findings.fail(RESOURCE_RULES.grantImpossible, `${grants}, for the second time.`);
    if (!thread.isAlive) {
      const place = this.gaveUpAt.get(thread);
      findings.fail(
        RESOURCE_RULES.grantImpossible,
        `${place ? 'do_giveupResources() left a request of the dead thread waiting. ' : ''}${grants}, although the thread is dead.`,
        {
          place,
          related: place && [['it comes to light here', host.here()]],
        },
      );
    }
    const free = this.ledger.free(resource);
    if (quantity > free)
      findings.fail(
        RESOURCE_RULES.grantImpossible,
        `${grants}, although only ${free} ${free === 1 ? 'is' : 'are'} free.`,
      );
    const claim = this.kernel.resources.maxClaim(thread, resource);
    if (this.ledger.held(thread, resource) + quantity > claim)
      findings.fail(
        RESOURCE_RULES.grantImpossible,
        `${grants}, which takes it beyond its claim of ${claim}.`,
      );
    if (!this.ledger.isSafe(rrb))
      findings.fail(
        RESOURCE_RULES.grantUnsafe,
        `${grants}. After that there is no order in which all threads could reach their claims.`,
      );
  }

  private checkSuspended(call: KernelCall, rrb: Rrb): void {
    const { findings } = this.kernel;
    const { thread, status } = rrb;
    if (thread.waits.length !== 1 || thread.waits[0] !== rrb) {
      const times = counted(thread.waits.filter((event) => event === rrb).length, 'time');
      findings.failIn(
        call,
        RESOURCE_RULES.suspend,
        `grant() was not called for ${this.describe(rrb)}, and the thread is suspended on it ${times}.`,
        'ThreadCB.suspend',
      );
    }
    if (status !== Suspended) {
      findings.failIn(
        call,
        RESOURCE_RULES.suspend,
        `${rrb.label} waits with the status ${requestStatusName(status)}. Expected Suspended.`,
        'RRB.setStatus',
      );
    }
    if (this.ledger.canGrant(rrb)) {
      findings.failIn(
        call,
        RESOURCE_RULES.needlessWait,
        `This makes ${this.describe(rrb)} wait, although it can be granted.`,
        'ThreadCB.suspend',
      );
    }
  }

  private checkBooks(call: KernelCall, thread: Thread): void {
    for (const resource of this.ledger.resources) {
      this.checkAmounts(
        call,
        thread,
        resource,
        this.ledger.held(thread, resource),
        this.ledger.free(resource),
      );
    }
  }

  private checkAmounts(
    call: KernelCall,
    thread: Thread,
    resource: Resource,
    held: number,
    available: number,
  ): void {
    const { findings } = this.kernel;
    if (resource.heldBy(thread) !== held) {
      findings.failIn(
        call,
        RESOURCE_RULES.books,
        `${thread.label} is allocated ${resource.heldBy(thread)} of ${resource.label}. Expected ${held}.`,
        'ResourceCB.setAllocated',
      );
    }
    if (resource.available !== available) {
      findings.failIn(
        call,
        RESOURCE_RULES.books,
        `${resource.label} has ${resource.available} available. Expected ${available}.`,
        'ResourceCB.setAvailable',
      );
    }
  }

  private describe({ thread, quantity, resource }: Rrb): string {
    return `the request of ${thread.label} for ${quantity} of ${resource.label}`;
  }
}
