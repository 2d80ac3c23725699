// The checks around `do_create`, `do_kill`, `do_suspend` and `do_resume`.
import { counted } from '../../formats/figures';
import type { Rule } from '../../report/finding';
import type { KernelCall } from '../core/activity';
import { statusName } from '../core/constant-names';
import { ThreadKill, ThreadReady } from '../core/constants';
import type { KernelEvent } from '../core/event';
import { listLabels } from '../core/lists';
import type { Kernel } from '../kernel';
import { Rrb } from '../resources/resource';
import type { Task } from '../tasks/task';
import { DispatchChecks } from './dispatch-checks';
import { THREAD_RULES } from './rules';
import type { Thread } from './thread';

/** Each method notes how things stand before the module runs, and returns the check to make afterwards. */
export class ThreadChecks {
  readonly dispatcher: DispatchChecks;

  constructor(private readonly kernel: Kernel) {
    this.dispatcher = new DispatchChecks(kernel);
  }

  create(call: KernelCall, task: Task): (thread: Thread | null) => void {
    const before = [...task.threads];
    const limit = this.kernel.parameters.MaxThreadsPerTask;
    const state = `${task.label} has ${counted(before.length, 'thread')} and MaxThreadsPerTask is ${limit}`;
    return (thread) => {
      if (before.length >= limit) {
        if (thread)
          this.kernel.findings.failIn(
            call,
            THREAD_RULES.createLimit,
            `do_create() returns ${thread.label}, although ${state}. Expected null.`,
          );
      } else if (!thread || before.includes(thread) || !thread.isAlive) {
        this.kernel.findings.failIn(
          call,
          THREAD_RULES.createResult,
          `do_create() returns ${thread?.label ?? 'null'}, although ${state}. Expected a new thread.`,
        );
      } else {
        this.checkNewThread(call, task, thread, before.length);
      }
    };
  }

  kill(call: KernelCall, thread: Thread): () => void {
    const { label, owner } = thread;
    const hadRequest = thread.waits.some((event) => event instanceof Rrb);
    const afterKill = this.dispatcher.watchKill(thread);
    return () => {
      this.checkStatus(call, THREAD_RULES.killStatus, thread, ThreadKill);
      if (owner?.threads.includes(thread))
        this.kernel.findings.failIn(
          call,
          THREAD_RULES.killLink,
          `${label} is dead, but ${owner.label} still has it.`,
        );
      const device = this.kernel.devices.table.find(({ queue }) =>
        queue.some((iorb) => iorb.thread === thread),
      );
      if (device)
        this.kernel.findings.failIn(
          call,
          THREAD_RULES.killIo,
          `${label} is dead, but a request of its is still queued on ${device.label}.`,
          'Device.cancelPendingIO',
        );
      this.checkResourcesGivenUp(call, thread, hadRequest);
      if (owner?.phase === 'live' && owner.threads.length === 0) {
        this.kernel.findings.failIn(
          call,
          THREAD_RULES.killTaskMissed,
          `${label} was the last thread of ${owner.label}, which has not been killed.`,
          'TaskCB.getThreadCount',
        );
      }
      afterKill();
    };
  }

  afterSuspend(call: KernelCall, thread: Thread, event: KernelEvent): void {
    this.checkStatus(call, THREAD_RULES.waitLevel, thread, thread.waitingStatus);
    const times = event.waiters.filter((waiter) => waiter === thread).length;
    if (times === 0 || times > thread.waits.filter((awaited) => awaited === event).length) {
      this.kernel.findings.failIn(
        call,
        THREAD_RULES.suspendQueue,
        `${thread.label} stands ${counted(times, 'time')} in the queue of ${event}. Expected once.`,
        'Event.addThread',
      );
    }
    this.dispatcher.afterLeavingCpu(thread);
  }

  afterResume(call: KernelCall, thread: Thread): void {
    this.checkStatus(
      call,
      THREAD_RULES.waitLevel,
      thread,
      thread.waits.length > 0 ? thread.waitingStatus : ThreadReady,
    );
    if (thread.waits.length === 0) this.dispatcher.afterBecomingReady(call, thread);
  }

  /** `requestsBefore` is the activity's count from before the module ran. */
  afterAny(call: KernelCall, requestsBefore: number): void {
    if (this.kernel.scheduler.running.dispatchRequests > requestsBefore) return;
    const direct = call.lastCalls?.get('ThreadCB.do_dispatch');
    const deed = direct ? 'calls do_dispatch() itself, in place of' : 'returns without calling';
    this.kernel.findings.warn(
      THREAD_RULES.noDispatch,
      `do_${call.name.split('.')[1]}() ${deed} dispatch().`,
      { place: direct },
    );
  }

  beforeTaskKill(task: Task): void {
    const caller = this.kernel.scheduler.running.calls.at(-1);
    if (!caller?.name.startsWith('ThreadCB.') || task.threads.length === 0) return;
    this.kernel.findings.fail(
      THREAD_RULES.killTaskEarly,
      `This kills ${task.label} while it still has ${listLabels(task.threads)}.`,
    );
  }

  beforeAdd(task: Task, thread: Thread): void {
    if (thread.addedAt === undefined) return;
    this.kernel.findings.fail(
      THREAD_RULES.createLink,
      `This gives ${thread.label} to ${task.label}, although it was added before.`,
    );
  }

  private checkNewThread(call: KernelCall, task: Task, thread: Thread, countBefore: number): void {
    if (!task.threads.includes(thread) || task.threads.length !== countBefore + 1) {
      const state = task.threads.includes(thread)
        ? 'was given more than one thread'
        : `has not been given ${thread.label}`;
      this.kernel.findings.failIn(
        call,
        THREAD_RULES.createLink,
        `${task.label} ${state}.`,
        'TaskCB.addThread',
      );
    }
    if (thread.task !== task) {
      this.kernel.findings.failIn(
        call,
        THREAD_RULES.createLink,
        `The task of ${thread.label} is ${thread.task?.label ?? 'null'}. Expected ${task.label}.`,
        'ThreadCB.setTask',
      );
    }
    this.checkStatus(call, THREAD_RULES.createStatus, thread, ThreadReady);
    this.dispatcher.afterBecomingReady(call, thread);
  }

  private checkResourcesGivenUp(call: KernelCall, thread: Thread, hadRequest: boolean): void {
    if (!call.guest || call.lastCalls?.has('ResourceCB.giveupResources')) return;
    const held = this.kernel.resources.table.filter((resource) => resource.heldBy(thread) > 0);
    if (held.length === 0 && !hadRequest) return;
    const what =
      held.length > 0 ? `holds instances of ${listLabels(held)}` : 'has a request for a resource waiting';
    this.kernel.findings.failIn(
      call,
      THREAD_RULES.killResources,
      `${thread.label} is dead, but still ${what}.`,
    );
  }

  private checkStatus(call: KernelCall, rule: Rule, thread: Thread, expected: number): void {
    if (thread.status === expected) return;
    const message = `After do_${call.name.split('.')[1]}(), the status of ${thread.label} is ${statusName(thread.status)}. Expected ${statusName(expected)}.`;
    this.kernel.findings.failIn(call, rule, message, 'ThreadCB.setStatus');
  }
}
