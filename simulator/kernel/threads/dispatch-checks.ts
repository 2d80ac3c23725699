// The checks of `do_dispatch`. The dispatcher trips over what other methods have left in the ready queue or on the
// CPU, so this remembers those calls, and blames them.
import type { KernelCall, Place } from '../core/activity';
import { resultName, statusName } from '../core/constant-names';
import { FAILURE, SUCCESS, ThreadKill, ThreadReady, ThreadRunning } from '../core/constants';
import { listLabels } from '../core/lists';
import type { Kernel } from '../kernel';
import { THREAD_RULES } from './rules';
import type { Thread } from './thread';

interface Trace {
  readonly place: Place | undefined;
  readonly deed: string;
}

export class DispatchChecks {
  /** How a thread that cannot run may have stayed within the dispatcher's reach. */
  private readonly leftBehind = new WeakMap<Thread, Trace>();
  private readonly madeReadyAt = new WeakMap<Thread, Place | undefined>();

  constructor(private readonly kernel: Kernel) {}

  afterBecomingReady(call: KernelCall, thread: Thread): void {
    this.leftBehind.delete(thread);
    if (call.guest) this.madeReadyAt.set(thread, this.kernel.host.here());
  }

  afterLeavingCpu(thread: Thread): void {
    if (thread.owner?.currentThread !== thread || this.leftBehind.has(thread)) return;
    this.leftBehind.set(thread, {
      place: this.kernel.host.here(),
      deed: `left ${thread.label} as its task's current thread`,
    });
  }

  /** Returns what to call after the kill. */
  watchKill(thread: Thread): () => void {
    const { host, studentPackages } = this.kernel;
    const timesHeld = (): number | undefined => host.holdingsOf().counts.get(thread);
    const before = studentPackages.includes('Threads') && thread.status === ThreadReady && timesHeld();
    return () => {
      this.afterLeavingCpu(thread);
      if (before && before === timesHeld())
        this.leftBehind.set(thread, { place: host.here(), deed: `left ${thread.label} in your ready queue` });
    };
  }

  beforeSetStatus(thread: Thread, status: number): void {
    const call = this.kernel.scheduler.current?.calls.at(-1);
    const wakes = status === ThreadReady || status === ThreadRunning;
    const isBuried = !thread.isAlive && call?.receiver !== thread && status !== ThreadKill;
    if (isBuried || (wakes && thread.waits.length > 0 && call?.name === 'ThreadCB.dispatch')) {
      this.failNotRunnable(thread, `is set to ${statusName(status)}`);
    }
  }

  /** Gives the thread that has the CPU. */
  afterDispatch(call: KernelCall, previous: Thread | null, result: number): Thread | null {
    const { threads, cpu, findings } = this.kernel;
    const current = cpu.pageTable?.task.currentThread;
    const running = this.findRunning(call);
    if (running) this.checkContext(call, running);
    else if (current && (!current.isAlive || current.waits.length > 0))
      this.failNotRunnable(current, 'still has the CPU');
    else if (current)
      findings.failIn(
        call,
        THREAD_RULES.contextSwitch,
        `${current.label} has the CPU, but its status is ${statusName(current.status)}. Expected ThreadRunning.`,
        'TaskCB.setCurrentThread',
      );
    else
      this.checkIdle(
        call,
        threads.live.filter((thread) => thread.waits.length === 0),
      );
    this.checkStaleContext(running);
    if (running && result !== SUCCESS)
      findings.fail(
        THREAD_RULES.dispatchFailure,
        `do_dispatch() returns ${resultName(result)}, although ${running.label} runs. Expected SUCCESS.`,
      );
    if (!running && result !== FAILURE)
      findings.warn(
        THREAD_RULES.dispatchSuccess,
        `do_dispatch() returns ${resultName(result)}, although the CPU is idle. Expected FAILURE.`,
      );
    if (previous && previous !== running) this.afterBecomingReady(call, previous);
    return running;
  }

  private findRunning(call: KernelCall): Thread | null {
    let running: Thread | null = null;
    for (const thread of this.kernel.threads.live) {
      const expected = thread.waits.length > 0 ? thread.waitingStatus : ThreadReady;
      if (thread.status === expected) continue;
      if (thread.status !== ThreadRunning || expected !== ThreadReady) {
        this.kernel.findings.failIn(
          call,
          THREAD_RULES.contextSwitch,
          `After do_dispatch(), the status of ${thread.label} is ${statusName(thread.status)}. Expected ${statusName(expected)}.`,
          'ThreadCB.setStatus',
        );
      }
      if (running)
        this.kernel.findings.failIn(
          call,
          THREAD_RULES.contextSwitch,
          `After do_dispatch(), both ${running.label} and ${thread.label} are ThreadRunning.`,
          'ThreadCB.setStatus',
        );
      running = thread;
    }
    return running;
  }

  private checkContext(call: KernelCall, { label, owner }: Thread): void {
    const { pageTable } = this.kernel.cpu;
    if (pageTable?.task !== owner) {
      const target = pageTable ? `the page table of ${pageTable.task.label}` : 'null';
      this.kernel.findings.failIn(
        call,
        THREAD_RULES.contextSwitch,
        `${label} of ${owner?.label} is ThreadRunning, but PTBR is ${target}.`,
        'MMU.setPTBR',
      );
    }
    if (owner?.currentThread?.label !== label) {
      this.kernel.findings.failIn(
        call,
        THREAD_RULES.contextSwitch,
        `${label} is ThreadRunning, but the current thread of its task is ${owner?.currentThread?.label ?? 'null'}.`,
        'TaskCB.setCurrentThread',
      );
    }
  }

  private checkIdle(call: KernelCall, ready: readonly Thread[]): void {
    if (ready.length === 0) return;
    const { host, findings } = this.kernel;
    const message = `do_dispatch() leaves the CPU idle, although ${listLabels(ready)} ${ready.length === 1 ? 'is' : 'are'} ready.`;
    const lost = ready.find((thread) => !host.holdingsOf().counts.has(thread));
    const place = lost && this.madeReadyAt.get(lost);
    if (!place) return findings.failIn(call, THREAD_RULES.idleCpu, message);
    findings.fail(
      THREAD_RULES.idleCpu,
      `${place.method}() made ${lost.label} ready, but it is in none of your queues. ${message}`,
      {
        place,
        related: [['it comes to light here', host.here()]],
      },
    );
  }

  private checkStaleContext(running: Thread | null): void {
    const { tasks, cpu, findings } = this.kernel;
    const stale = tasks.live.find(
      ({ currentThread }) => currentThread && currentThread !== running,
    )?.currentThread;
    if (stale) {
      const message = `${stale.label} has left the CPU, but is still the current thread of ${stale.owner?.label}.`;
      findings.fail(THREAD_RULES.staleContext, message, { place: this.leftBehind.get(stale)?.place });
    }
    if (!running && cpu.pageTable)
      findings.fail(
        THREAD_RULES.staleContext,
        `The CPU is idle, but PTBR still points at the page table of ${cpu.pageTable.task.label}.`,
      );
  }

  private failNotRunnable(thread: Thread, event: string): never {
    const { findings, host } = this.kernel;
    const message = `${thread.label} ${event}, although it ${thread.isAlive ? `waits for ${thread.waits.at(-1)}` : 'is dead'}.`;
    const trace = this.leftBehind.get(thread);
    if (!trace?.place) return findings.fail(THREAD_RULES.notRunnable, message);
    return findings.fail(THREAD_RULES.notRunnable, `${trace.place.method}() ${trace.deed}. ${message}`, {
      place: trace.place,
      related: [['it comes to light here', host.here()]],
    });
  }
}
