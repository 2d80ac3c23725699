// The checks of `do_dispatch`. The dispatcher trips over what other methods have left in the ready queue or on the
// CPU, so this remembers those calls, and blames them.
import type { Rule } from '../../report/finding';
import type { KernelCall, Place } from '../core/activity';
import { resultName, statusName } from '../core/constant-names';
import { FAILURE, SUCCESS, ThreadKill, ThreadReady, ThreadRunning } from '../core/constants';
import type { Slip } from '../core/findings';
import { listLabels } from '../core/lists';
import type { Kernel } from '../kernel';
import { THREAD_RULES } from './rules';
import type { Thread } from './thread';

export class DispatchChecks {
  /** How a thread that cannot run may have stayed within the dispatcher's reach. */
  private readonly leftBehind = new WeakMap<Thread, Slip>();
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
    const running = this.findRunning(call);
    if (running) this.checkContext(call, running);
    else this.checkIdle(call);
    this.checkStaleContext(running);
    this.checkResult(running, result);
    if (previous && previous !== running) this.afterBecomingReady(call, previous);
    return running;
  }

  private findRunning(call: KernelCall): Thread | null {
    let running: Thread | null = null;
    for (const thread of this.kernel.threads.live) {
      const expected = thread.statusOffCpu;
      if (thread.status === expected) continue;
      if (thread.status !== ThreadRunning || expected !== ThreadReady)
        failStatus(this.kernel, call, THREAD_RULES.contextSwitch, thread, expected);
      if (running) {
        const message = `After do_dispatch(), both ${running.label} and ${thread.label} are ThreadRunning.`;
        this.kernel.findings.failIn(call, THREAD_RULES.contextSwitch, message, 'ThreadCB.setStatus');
      }
      running = thread;
    }
    return running;
  }

  private checkContext(call: KernelCall, running: Thread): void {
    const { cpu, findings } = this.kernel;
    const { owner } = running;
    if (cpu.pageTable?.task !== owner) {
      const target = cpu.pageTable ? `the page table of ${cpu.pageTable.task.label}` : 'null';
      const message = `${running.label} of ${owner?.label} is ThreadRunning, but PTBR is ${target}.`;
      findings.failIn(call, THREAD_RULES.contextSwitch, message, 'MMU.setPTBR');
    }
    if (owner?.currentThread !== running) {
      const message = `${running.label} is ThreadRunning, but the current thread of its task is ${owner?.currentThread?.label ?? 'null'}.`;
      findings.failIn(call, THREAD_RULES.contextSwitch, message, 'TaskCB.setCurrentThread');
    }
  }

  /** For when no thread is ThreadRunning: then none may have the CPU, and none may be ready. */
  private checkIdle(call: KernelCall): void {
    const { cpu, threads, host, findings } = this.kernel;
    const current = cpu.pageTable?.task.currentThread;
    if (current) {
      if (!current.isAlive || current.waits.length > 0) this.failNotRunnable(current, 'still has the CPU');
      const message = `${current.label} has the CPU, but its status is ${statusName(current.status)}. Expected ThreadRunning.`;
      findings.failIn(call, THREAD_RULES.contextSwitch, message, 'TaskCB.setCurrentThread');
    }
    const ready = threads.live.filter((thread) => thread.waits.length === 0);
    if (ready.length === 0) return;
    const { counts } = host.holdingsOf();
    const lost = ready.find((thread) => !counts.has(thread));
    const slip = lost && {
      place: this.madeReadyAt.get(lost),
      deed: `made ${lost.label} ready, but it is in none of your queues`,
    };
    const message = `do_dispatch() leaves the CPU idle, although ${listLabels(ready)} ${ready.length === 1 ? 'is' : 'are'} ready.`;
    findings.failFor(slip, THREAD_RULES.idleCpu, message);
  }

  private checkStaleContext(running: Thread | null): void {
    const { tasks, cpu, findings } = this.kernel;
    for (const { currentThread: stale } of tasks.live) {
      if (!stale || stale === running) continue;
      const message = `${stale.label} has left the CPU, but is still the current thread of ${stale.owner?.label}.`;
      findings.fail(THREAD_RULES.staleContext, message, { place: this.leftBehind.get(stale)?.place });
    }
    if (!running && cpu.pageTable) {
      const message = `The CPU is idle, but PTBR still points at the page table of ${cpu.pageTable.task.label}.`;
      findings.fail(THREAD_RULES.staleContext, message);
    }
  }

  private checkResult(running: Thread | null, result: number): void {
    if (result === (running ? SUCCESS : FAILURE)) return;
    const { findings } = this.kernel;
    const returns = `do_dispatch() returns ${resultName(result)}, although`;
    if (running)
      findings.fail(THREAD_RULES.dispatchFailure, `${returns} ${running.label} runs. Expected SUCCESS.`);
    findings.warn(THREAD_RULES.dispatchSuccess, `${returns} the CPU is idle. Expected FAILURE.`);
  }

  private failNotRunnable(thread: Thread, event: string): never {
    const state = thread.isAlive ? `waits for ${thread.waits.at(-1)}` : 'is dead';
    const message = `${thread.label} ${event}, although it ${state}.`;
    return this.kernel.findings.failFor(this.leftBehind.get(thread), THREAD_RULES.notRunnable, message);
  }
}

export function failStatus(
  { findings }: Kernel,
  call: KernelCall,
  rule: Rule,
  thread: Thread,
  expected: number,
): never {
  const message = `After ${call.methodName}(), the status of ${thread.label} is ${statusName(thread.status)}. Expected ${statusName(expected)}.`;
  return findings.failIn(call, rule, message, 'ThreadCB.setStatus');
}
