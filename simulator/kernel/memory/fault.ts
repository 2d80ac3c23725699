// The checks of one call of `do_handlePageFault`. They hold under any policy: they never ask which frame it took.
import type { ChecklistItem, KernelCall, Place } from '../core/activity';
import { resultName } from '../core/constant-names';
import { FAILURE, NotEnoughMemory, SUCCESS } from '../core/constants';
import { listLabels } from '../core/lists';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';
import { checkResumed } from './access';
import type { Frame } from './frame';
import type { Page } from './page';
import { MEMORY_RULES } from './rules';
import { checkMappings } from './tables';

export class Fault {
  /** The page that faulted, and any that the handler fetches ahead. */
  readonly pages: Set<Page>;
  /** The frames that it has reserved and not given up, and where. */
  private readonly reservations = new Map<Frame, Place | undefined>();
  private readonly waitLevels: number;
  private readonly wasValid: boolean;
  private readonly hadFrame: boolean;
  private returnedAt: Place | undefined = undefined;

  constructor(
    private readonly kernel: Kernel,
    readonly call: KernelCall,
    readonly thread: Thread,
    readonly page: Page,
  ) {
    this.pages = new Set([page]);
    this.waitLevels = thread.waits.length;
    this.wasValid = page.isValid;
    this.hadFrame = kernel.memory.hasAvailableFrame;
    call.checklist = () => this.checklist();
  }

  get hasSuspendedThread(): boolean {
    return this.thread.waits.length > this.waitLevels;
  }

  noteReservation(frame: Frame): void {
    this.reservations.set(frame, this.kernel.host.here());
  }

  beforeUnreserve(frame: Frame): void {
    const { page } = frame;
    if (this.thread.isAlive && page && !page.isValid && this.pages.has(page)) {
      this.kernel.findings.fail(
        MEMORY_RULES.unreserve,
        `This unreserves ${frame.label} before ${page.label} is valid in it.`,
      );
    }
    this.reservations.delete(frame);
  }

  finish(result: number): void {
    const { kernel, call, thread } = this;
    this.returnedAt = kernel.host.here();
    this.checkResult(result);
    checkResumed(kernel, call, thread, this.waitLevels);
    this.checkReservations(result);
    checkMappings(kernel);
    for (const page of this.pages) {
      if (!thread.isAlive || page.validatingThread !== thread) continue;
      kernel.findings.warn(
        MEMORY_RULES.faultValidatingLeft,
        `The handler returns with ${thread.label} still the validating thread of ${page.label}.`,
      );
    }
    // Suspending asks for a dispatch too, so only the handler's own call counts, and the built-in module leaves no
    // record of those. A fault on a valid page has changed nothing.
    if (call.guest && !this.wasValid && !call.hasCalled('ThreadCB.dispatch')) {
      kernel.findings.warn(
        MEMORY_RULES.faultDispatch,
        `The handler returns ${resultName(result)} without calling dispatch().`,
      );
    }
  }

  checkWaitersNotified(): void {
    for (const page of this.pages) {
      const waiters = page.waiters.filter((waiter) => waiter.isAlive);
      // A page that was fetched ahead and evicted since may be the subject of another fault by now.
      if (waiters.length === 0 || page.fetcher?.isAlive) continue;
      this.kernel.findings.fail(
        MEMORY_RULES.faultNotify,
        `The fault on ${page.label} is over, and nothing has woken ${listLabels(waiters)}, waiting for that page.`,
        { place: this.returnedAt },
      );
    }
  }

  private checkResult(result: number): void {
    const { page, thread } = this;
    const fail = (why: string): never =>
      this.kernel.findings.fail(
        MEMORY_RULES.faultResult,
        `The handler returns ${resultName(result)}, but ${why}.`,
      );
    if (this.wasValid) {
      if (result !== FAILURE) fail(`${page.label} was valid already. Expected FAILURE`);
    } else if (!thread.isAlive) {
      if (result !== FAILURE) fail(`${thread.label} was killed meanwhile. Expected FAILURE`);
      if (page.isValid) fail(`it leaves ${page.label} valid`);
    } else if (page.isValid) {
      if (result !== SUCCESS)
        fail(`${page.label} is now valid, and ${thread.label} is alive. Expected SUCCESS`);
    } else if (result === SUCCESS) {
      fail(`${page.label} is not valid`);
    } else if (this.hadFrame) {
      fail(`${thread.label} is alive, and there was a frame that was neither locked nor reserved`);
    } else if (result !== NotEnoughMemory) {
      fail('every frame is locked or reserved. Expected NotEnoughMemory');
    }
  }

  private checkReservations(result: number): void {
    const { findings } = this.kernel;
    for (const [frame, place] of this.heldReservations()) {
      const message = `The handler returns ${resultName(result)} with ${frame.label} still reserved.`;
      const blame = { related: [['it was reserved here', place] as const] };
      if (result === SUCCESS && frame === this.page.frame)
        findings.fail(MEMORY_RULES.unreserve, message, blame);
      findings.warn(MEMORY_RULES.reservationLeft, message, blame);
    }
  }

  /** The death of the task may have ended some. */
  private heldReservations(): [Frame, Place | undefined][] {
    return [...this.reservations].filter(([frame]) => frame.reservedBy === this.thread.owner);
  }

  private checklist(): ChecklistItem[] {
    const { page, call } = this;
    const isIn = page.isValid;
    const holdsFrame = this.heldReservations().length > 0;
    return [
      { duty: 'Suspend the thread on a system event', done: isIn || this.hasSuspendedThread },
      { duty: 'Set the validating thread', done: isIn || page.validatingThread === this.thread },
      { duty: 'Reserve a frame', done: isIn || holdsFrame },
      { duty: 'Empty the frame, and give it to the page', done: page.frame !== null },
      { duty: 'Swap the page in', done: page.loadedInto !== null },
      { duty: 'Make the page valid', done: isIn },
      { duty: 'Unreserve the frame', done: isIn && !holdsFrame },
      { duty: 'Clear the validating thread', done: isIn && !page.validatingThread },
      {
        duty: 'Wake the thread, and any that wait for the page',
        done: isIn && !this.hasSuspendedThread && page.waiters.length === 0,
      },
      { duty: 'Call the dispatcher', done: call.hasCalled('ThreadCB.dispatch') },
    ];
  }
}
