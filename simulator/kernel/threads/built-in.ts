// The Threads module that runs when the student has not written one: round robin.
import type { Routine } from '../core/activity';
import { FAILURE, SUCCESS, ThreadKill, ThreadReady, ThreadRunning, ThreadWaiting } from '../core/constants';
import type { KernelEvent } from '../core/event';
import { Handler } from '../core/handler';
import { removeFrom } from '../core/lists';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { ThreadModule } from './module';
import type { Thread } from './thread';

const QUANTUM_TICKS = 100;

export class BuiltInThreads implements ThreadModule {
  readonly readyQueue: Thread[] = [];

  constructor(private readonly kernel: Kernel) {}

  *init(): Routine {}

  *newThread(): Routine<Thread> {
    return this.kernel.threads.newRecord();
  }

  *create(task: Task): Routine<Thread | null> {
    const { tasks, threads, parameters } = this.kernel;
    threads.dispatch();
    if ((yield* tasks.getThreadCount(task)) >= parameters.MaxThreadsPerTask) return null;
    const thread = yield* this.newThread();
    thread.task = task;
    thread.priority = task.priority;
    thread.status = ThreadReady;
    if ((yield* tasks.addThread(task, thread)) !== SUCCESS) return null;
    this.readyQueue.push(thread);
    return thread;
  }

  *kill(thread: Thread): Routine {
    const { tasks, threads, devices, resources } = this.kernel;
    if (thread.status === ThreadRunning) this.takeCpuFrom(thread);
    removeFrom(this.readyQueue, thread);
    thread.status = ThreadKill;
    if (thread.task) yield* tasks.removeThread(thread.task, thread);
    for (const device of devices.table) yield* devices.cancelPendingIo(device, thread);
    yield* resources.giveUp(thread);
    threads.dispatch();
    if (thread.task && (yield* tasks.getThreadCount(thread.task)) === 0) yield* tasks.kill(thread.task);
  }

  *suspend(thread: Thread, event: KernelEvent): Routine {
    if (thread.status === ThreadRunning) this.takeCpuFrom(thread);
    removeFrom(this.readyQueue, thread);
    thread.status = thread.status >= ThreadWaiting ? thread.status + 1 : ThreadWaiting;
    event.waiters.push(thread);
    this.kernel.threads.dispatch();
  }

  *resume(thread: Thread): Routine {
    if (thread.status > ThreadWaiting) thread.status--;
    else this.makeReady(thread);
    this.kernel.threads.dispatch();
  }

  *dispatch(): Routine<number> {
    const { cpu, timer } = this.kernel;
    const previous = cpu.pageTable?.task.currentThread;
    if (previous) {
      this.takeCpuFrom(previous);
      this.makeReady(previous);
    }
    const next = this.readyQueue.shift();
    if (!next?.task) return FAILURE;
    next.status = ThreadRunning;
    next.task.currentThread = next;
    cpu.pageTable = next.task.pageTable;
    timer.set(QUANTUM_TICKS);
    return SUCCESS;
  }

  *newTimerHandler(): Routine<Handler> {
    return new Handler('TimerInterruptHandler');
  }

  *handleTimerInterrupt(): Routine {
    this.kernel.threads.dispatch();
  }

  private makeReady(thread: Thread): void {
    thread.status = ThreadReady;
    this.readyQueue.push(thread);
  }

  private takeCpuFrom(thread: Thread): void {
    this.kernel.cpu.pageTable = null;
    if (thread.task) thread.task.currentThread = null;
  }
}
