// What a reference and a lock have in common: one thread needs one page, and may have to fault or wait for it.
import type { KernelCall } from '../core/activity';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';
import type { Fault } from './fault';
import type { Page } from './page';
import { MEMORY_RULES } from './rules';

export abstract class Access {
  /** The latest fault that it has caused. */
  fault: Fault | undefined = undefined;
  hasWaited = false;
  private readonly waitLevels: number;

  constructor(
    protected readonly kernel: Kernel,
    readonly call: KernelCall,
    readonly thread: Thread,
    readonly page: Page,
  ) {
    this.waitLevels = thread.waits.length;
  }

  /** Checks a fault that the module causes, before the handler runs. */
  abstract beforeFault(thread: Thread, referenceType: number, page: Page, isInterrupt: boolean): void;

  /** What the caller of the handler may still make up for, as the course jar only looks now. */
  protected checkNobodyIsStranded(): void {
    this.fault?.checkWaitersNotified();
    checkResumed(this.kernel, this.call, this.thread, this.waitLevels);
  }

  /** Says why the page is not in memory, unless a fault that failed is an excuse. */
  protected unexcusedAbsence(): string | undefined {
    const { page, call } = this;
    if (this.fault) return undefined;
    const { fetcher } = page;
    if (!fetcher?.isAlive) return this.hasWaited ? undefined : 'no page fault has been caused for it';
    return call.hasCalled('ThreadCB.suspend')
      ? `the wait for it ended before ${fetcher.label} had fetched it`
      : `it does not wait for ${fetcher.label}, which is fetching it`;
  }
}

export function checkResumed(
  { findings }: Kernel,
  call: KernelCall,
  thread: Thread,
  waitLevels: number,
): void {
  if (!thread.isAlive || thread.waits.length <= waitLevels) return;
  findings.fail(
    MEMORY_RULES.faultResume,
    `This returns with ${thread.label} still suspended on ${thread.waits.at(-1)}, so it will never run again.`,
    { related: [['it was suspended here', call.lastCall('ThreadCB.suspend')]] },
  );
}
