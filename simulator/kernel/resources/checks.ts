// The checks of the Resources package: the module's records against the ledger, and its decisions against the book.
import { counted } from '../../formats/figures';
import type { KernelCall } from '../core/activity';
import { requestStatusName } from '../core/constant-names';
import { Denied, Granted, Suspended } from '../core/constants';
import type { Slip } from '../core/findings';
import type { KernelValue } from '../core/kernel-object';
import { listLabels, timesIn } from '../core/lists';
import type { Kernel } from '../kernel';
import { Thread } from '../threads/thread';
import type { Ledger } from './ledger';
import type { Resource, Rrb } from './resource';
import { RESOURCE_RULES } from './rules';

const MOST_THREADS_NAMED = 8;

export class ResourceChecks {
  private readonly granted = new WeakSet<Rrb>();
  private deadlockedAtStart: readonly Thread[] = [];
  private readonly leftWaiting = new WeakMap<Thread, Slip>();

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
      if (!isRefused && !this.granted.has(rrb)) {
        this.checkSuspended(call, rrb);
      } else if (thread.waits.length > 0) {
        const message = `${thread.label} is left suspended, although its request does not wait.`;
        findings.failIn(call, RESOURCE_RULES.suspend, message, 'ThreadCB.suspend');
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
        const message = `The status of ${rrb.label} is ${requestStatusName(rrb.status)}. Expected Granted.`;
        findings.failIn(call, RESOURCE_RULES.grantState, message, 'RRB.setStatus');
      }
      if (rrb.waiters.length > 0) {
        const message = `${rrb.label} is granted, but ${thread.label} still waits for it.`;
        findings.fail(RESOURCE_RULES.grantState, message);
      }
    };
  }

  afterFreeing(call: KernelCall, thread: Thread): void {
    const { findings, host, resources } = this.kernel;
    if (!thread.isAlive)
      this.leftWaiting.set(thread, { place: host.here(), deed: 'left a request of the dead thread waiting' });
    this.checkBooks(call, thread);
    const overdue = resources.waiting.find((rrb) => this.ledger.canGrant(rrb));
    if (!overdue) return;
    const message = `This leaves ${describe(overdue)} waiting, although it can be granted now.`;
    findings.fail(RESOURCE_RULES.overdue, message);
  }

  /** Returns the check to make after `do_deadlockDetection`. */
  detection(): (result: KernelValue) => void {
    const deadlocked = (this.deadlockedAtStart = this.ledger.deadlocked());
    return (result) => {
      this.checkReported(result, deadlocked);
      const left = this.ledger.deadlocked();
      if (left.length > 0) {
        const message = `do_deadlockDetection() returns, and ${listLabels(left)} are still deadlocked.`;
        this.kernel.findings.fail(RESOURCE_RULES.deadlockLeft, message);
      }
      this.deadlockedAtStart = [];
    };
  }

  beforeThreadKill(thread: Thread): void {
    const { caller, findings } = this.kernel;
    if (!caller?.name.startsWith('ResourceCB.') || this.ledger.deadlocked().includes(thread)) return;
    const kills = `This kills ${thread.label}`;
    if (!this.deadlockedAtStart.includes(thread))
      findings.fail(RESOURCE_RULES.wrongKill, `${kills}, which was not deadlocked.`);
    findings.warn(RESOURCE_RULES.needlessKill, `${kills}, whose deadlock is broken already.`);
  }

  /** A student's Vector may hold anything. */
  private checkReported(result: KernelValue, deadlocked: readonly Thread[]): void {
    const entries: readonly KernelValue[] = Array.isArray(result) ? result : [];
    const named = entries.filter((entry) => entry instanceof Thread);
    const namesThemAll =
      new Set(entries).size === deadlocked.length && deadlocked.every((thread) => named.includes(thread));
    if (deadlocked.length > 0 ? namesThemAll : result === null) return;
    const vector =
      named.length < entries.length
        ? 'something that is no thread'
        : `a vector of ${listLabels(named, MOST_THREADS_NAMED)}`;
    const expected =
      deadlocked.length > 0
        ? `Deadlocked were ${listLabels(deadlocked, MOST_THREADS_NAMED)}.`
        : 'There was no deadlock. Expected null.';
    const message = `do_deadlockDetection() returns ${result === null ? 'null' : vector}. ${expected}`;
    this.kernel.findings.fail(RESOURCE_RULES.detection, message);
  }

  private checkGrantable(rrb: Rrb): void {
    const { findings, resources } = this.kernel;
    const { thread, resource, quantity } = rrb;
    const rule = RESOURCE_RULES.grantImpossible;
    if (!thread || !resource)
      findings.fail(rule, `This grants ${rrb.label}, which has no thread or no resource.`);
    const grants = `This grants ${describe(rrb)}`;
    if (this.granted.has(rrb)) findings.fail(rule, `${grants}, for the second time.`);
    if (!thread.isAlive)
      findings.failFor(this.leftWaiting.get(thread), rule, `${grants}, although the thread is dead.`);
    const free = this.ledger.free(resource);
    if (quantity > free)
      findings.fail(rule, `${grants}, although only ${free} ${free === 1 ? 'is' : 'are'} free.`);
    const claim = resources.maxClaim(thread, resource);
    if (this.ledger.held(thread, resource) + quantity > claim)
      findings.fail(rule, `${grants}, which takes it beyond its claim of ${claim}.`);
    if (!this.ledger.isSafe(rrb)) {
      const message = `${grants}. After that there is no order in which all threads could reach their claims.`;
      findings.fail(RESOURCE_RULES.grantUnsafe, message);
    }
  }

  private checkSuspended(call: KernelCall, rrb: Rrb): void {
    const { findings } = this.kernel;
    const { thread, status } = rrb;
    if (thread.waits.length !== 1 || thread.waits[0] !== rrb) {
      const times = counted(timesIn(thread.waits, rrb), 'time');
      const message = `grant() was not called for ${describe(rrb)}, and the thread is suspended on it ${times}.`;
      findings.failIn(call, RESOURCE_RULES.suspend, message, 'ThreadCB.suspend');
    }
    if (status !== Suspended) {
      const message = `${rrb.label} waits with the status ${requestStatusName(status)}. Expected Suspended.`;
      findings.failIn(call, RESOURCE_RULES.suspend, message, 'RRB.setStatus');
    }
    if (this.ledger.canGrant(rrb)) {
      const message = `This makes ${describe(rrb)} wait, although it can be granted.`;
      findings.failIn(call, RESOURCE_RULES.needlessWait, message, 'ThreadCB.suspend');
    }
  }

  private checkBooks(call: KernelCall, thread: Thread): void {
    const { ledger } = this;
    for (const resource of ledger.resources)
      this.checkAmounts(call, thread, resource, ledger.held(thread, resource), ledger.free(resource));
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
      const message = `${thread.label} is allocated ${resource.heldBy(thread)} of ${resource.label}. Expected ${held}.`;
      findings.failIn(call, RESOURCE_RULES.books, message, 'ResourceCB.setAllocated');
    }
    if (resource.available !== available) {
      const message = `${resource.label} has ${resource.available} available. Expected ${available}.`;
      findings.failIn(call, RESOURCE_RULES.books, message, 'ResourceCB.setAvailable');
    }
  }
}

function describe({ thread, quantity, resource }: Rrb): string {
  return `the request of ${thread.label} for ${quantity} of ${resource.label}`;
}
