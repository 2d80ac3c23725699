// The checks around `do_create`, `do_kill`, `do_suspend` and `do_resume`.
import { counted } from '../../formats/figures';
import type { Rule } from '../../report/finding';
import type { KernelCall } from '../core/activity';
import { ThreadKill, ThreadReady } from '../core/constants';
import type { KernelEvent } from '../core/event';
import { listLabels, timesIn } from '../core/lists';
import type { Kernel } from '../kernel';
import { Rrb } from '../resources/resource';
import type { Task } from '../tasks/task';
import { DispatchChecks, failStatus } from './dispatch-checks';
import { THREAD_RULES } from './rules';
import type { Thread } from './thread';

/** `create` and `kill` note how things stand before the module runs, and return the check to make afterwards. */
export class ThreadChecks {
  readonly dispatcher: DispatchChecks;

  constructor(private readonly kernel: Kernel) {
    this.dispatcher = new DispatchChecks(kernel);
  }

  create(call: KernelCall, task: Task): (thread: Thread | null) => void {
    const before = [...task.threads];
    const limit = this.kernel.parameters.MaxThreadsPerTask;
    return (thread) => {
      const fail = (rule: Rule, expected: string): never =>
        this.kernel.findings.fail(
          rule,
          `do_create() returns ${thread?.label ?? 'null'}, although ${task.label} has ` +
            `${counted(before.length, 'thread')} and MaxThreadsPerTask is ${limit}. Expected ${expected}.`,
        );
      if (before.length >= limit) {
        if (thread) fail(THREAD_RULES.createLimit, 'null');
      } else if (!thread || before.includes(thread) || !thread.isAlive) {
        fail(THREAD_RULES.createResult, 'a new thread');
      } else {
        this.checkNewThread(call, task, thread, before.length);
      }
    };
  }

  kill(call: KernelCall, thread: Thread): () => void {
    const { devices, findings } = this.kernel;
    const { label, owner } = thread;
    const hadRequest = thread.waits.some((event) => event instanceof Rrb);
    const afterKill = this.dispatcher.watchKill(thread);
    return () => {
      this.checkStatus(call, THREAD_RULES.killStatus, thread, ThreadKill);
      if (owner?.threads.includes(thread))
        findings.fail(THREAD_RULES.killLink, `${label} is dead, but ${owner.label} still has it.`);
      const device = devices.table.find(({ queue }) => queue.some((iorb) => iorb.thread === thread));
      if (device) {
        const message = `${label} is dead, but a request of its is still queued on ${device.label}.`;
        findings.failIn(call, THREAD_RULES.killIo, message, 'Device.cancelPendingIO');
      }
      this.checkResourcesGivenUp(call, thread, hadRequest);
      if (owner?.phase === 'live' && owner.threads.length === 0) {
        const message = `${label} was the last thread of ${owner.label}, which has not been killed.`;
        findings.failIn(call, THREAD_RULES.killTaskMissed, message, 'TaskCB.getThreadCount');
      }
      afterKill();
    };
  }

  afterSuspend(call: KernelCall, thread: Thread, event: KernelEvent): void {
    this.checkStatus(call, THREAD_RULES.waitLevel, thread, thread.statusOffCpu);
    const times = timesIn(event.waiters, thread);
    if (times === 0 || times > timesIn(thread.waits, event)) {
      const message = `${thread.label} stands ${counted(times, 'time')} in the queue of ${event}. Expected once.`;
      this.kernel.findings.failIn(call, THREAD_RULES.suspendQueue, message, 'Event.addThread');
    }
    this.dispatcher.afterLeavingCpu(thread);
  }

  afterResume(call: KernelCall, thread: Thread): void {
    this.checkStatus(call, THREAD_RULES.waitLevel, thread, thread.statusOffCpu);
    if (thread.waits.length === 0) this.dispatcher.afterBecomingReady(call, thread);
  }

  afterAny(call: KernelCall): void {
    if (call.hasAskedForDispatch) return;
    const place = call.lastCall('ThreadCB.do_dispatch');
    const deed = place ? 'calls do_dispatch() itself, in place of' : 'returns without calling';
    this.kernel.findings.warn(THREAD_RULES.noDispatch, `${call.methodName}() ${deed} dispatch().`, { place });
  }

  /** Comes before the wrapper of the task's kill is entered. */
  beforeTaskKill(task: Task): void {
    const caller = this.kernel.scheduler.running.calls.at(-1);
    if (!caller?.name.startsWith('ThreadCB.') || task.threads.length === 0) return;
    const message = `This kills ${task.label} while it still has ${listLabels(task.threads)}.`;
    this.kernel.findings.fail(THREAD_RULES.killTaskEarly, message);
  }

  beforeAdd(task: Task, thread: Thread): void {
    if (thread.addedAt === undefined) return;
    const message = `This gives ${thread.label} to ${task.label}, although it was added before.`;
    this.kernel.findings.fail(THREAD_RULES.createLink, message);
  }

  private checkNewThread(call: KernelCall, task: Task, thread: Thread, countBefore: number): void {
    const { findings } = this.kernel;
    const isGiven = task.threads.includes(thread);
    if (!isGiven || task.threads.length !== countBefore + 1) {
      const state = isGiven ? 'was given more than one thread' : `has not been given ${thread.label}`;
      findings.failIn(call, THREAD_RULES.createLink, `${task.label} ${state}.`, 'TaskCB.addThread');
    }
    if (thread.task !== task) {
      const message = `The task of ${thread.label} is ${thread.task?.label ?? 'null'}. Expected ${task.label}.`;
      findings.failIn(call, THREAD_RULES.createLink, message, 'ThreadCB.setTask');
    }
    this.checkStatus(call, THREAD_RULES.createStatus, thread, ThreadReady);
    this.dispatcher.afterBecomingReady(call, thread);
  }

  private checkResourcesGivenUp(call: KernelCall, thread: Thread, hadRequest: boolean): void {
    if (!call.guest || call.hasCalled('ResourceCB.giveupResources')) return;
    const held = this.kernel.resources.table.filter((resource) => resource.heldBy(thread) > 0);
    if (held.length === 0 && !hadRequest) return;
    const what =
      held.length > 0 ? `holds instances of ${listLabels(held)}` : 'has a request for a resource waiting';
    this.kernel.findings.fail(THREAD_RULES.killResources, `${thread.label} is dead, but still ${what}.`);
  }

  private checkStatus(call: KernelCall, rule: Rule, thread: Thread, expected: number): void {
    if (thread.status !== expected) failStatus(this.kernel, call, rule, thread, expected);
  }
}
