// The wrappers of `ThreadCB`, and the waking of threads. This is where an activity blocks.
import type { Routine } from '../core/activity';
import { SystemEvent, type KernelEvent } from '../core/event';
import { Handler } from '../core/handler';
import { removeFrom } from '../core/lists';
import { Iorb } from '../devices/iorb';
import type { Kernel } from '../kernel';
import { Rrb } from '../resources/resource';
import type { Task } from '../tasks/task';
import { BuiltInThreads } from './built-in';
import { ThreadChecks } from './checks';
import type { ThreadModule } from './module';
import { Thread } from './thread';

export class Threads {
  readonly module: ThreadModule;
  readonly checks: ThreadChecks;
  /** Daemons' threads are not among them. */
  readonly live: Thread[] = [];
  isDispatchDue = false;
  readonly totals = { created: 0, dispatches: 0, contextSwitches: 0, serviceTicks: 0, normalizedService: 0 };
  private timerHandler = new Handler('TimerInterruptHandler');
  private lastDispatched: Thread | null = null;

  constructor(private readonly kernel: Kernel) {
    this.module = new BuiltInThreads(kernel);
    this.checks = new ThreadChecks(kernel);
  }

  *boot(): Routine {
    this.timerHandler = yield* this.module.newTimerHandler();
    yield* this.module.init();
  }

  newRecord(): Thread {
    return new Thread(this.kernel.nextId('Thread'), this.kernel.clock.now);
  }

  newSystemEvent(name: string): SystemEvent {
    return new SystemEvent(this.kernel.nextId('SystemEvent'), name);
  }

  *create(task: Task): Routine<Thread | null> {
    const call = yield* this.kernel.enter('ThreadCB.create', undefined, task);
    this.kernel.tasks.checks.beforeThreadCreate(task);
    const check = this.checks.create(call, task);
    const thread = yield* this.module.create(task);
    check(thread);
    this.checks.afterAny(call);
    if (thread) {
      thread.owner = task;
      this.live.push(thread);
      this.totals.created++;
    }
    return yield* this.kernel.leave(call, thread);
  }

  *kill(thread: Thread): Routine {
    const { kernel } = this;
    const call = yield* kernel.enter('ThreadCB.kill', thread);
    kernel.tasks.checks.beforeThreadKill(thread);
    kernel.resources.checks.beforeThreadKill(thread);
    if (thread.isAlive) {
      const check = this.checks.kill(call, thread);
      this.recordDeath(thread);
      yield* this.module.kill(thread);
      check();
      this.checks.afterAny(call);
      // A disk cannot be stopped, so a thread whose request is in service sleeps on until the interrupt.
      const event = thread.blocked?.event;
      if (!(event instanceof Iorb && event.phase === 'in service')) this.unblock(thread);
    }
    yield* kernel.leave(call);
  }

  /**
   * Blocks until the event is notified or the thread is killed, unless it is a system event or an RRB. The book says
   * that an RRB blocks, but in the course jar it does not, and students file the request only after this call.
   */
  *suspend(thread: Thread, event: KernelEvent): Routine {
    const { kernel } = this;
    const call = yield* kernel.enter('ThreadCB.suspend', thread, event);
    kernel.ports.checks.beforeSuspend(thread, event);
    kernel.memory.checks.beforeSuspend(thread, event);
    kernel.files.checks?.handles.beforeSuspend(thread, event);
    if (thread.isAlive) {
      if (kernel.cpu.running === thread) kernel.cpu.running = null;
      thread.waits.push(event);
      yield* this.module.suspend(thread, event);
      this.checks.afterSuspend(call, thread, event);
      this.checks.afterAny(call);
      if (!(event instanceof SystemEvent || event instanceof Rrb)) {
        thread.blocked = { event, activity: kernel.scheduler.running };
        yield* kernel.scheduler.block();
      }
    }
    yield* kernel.leave(call);
  }

  *resume(thread: Thread, event = thread.waits.at(-1)): Routine {
    const call = yield* this.kernel.enter('ThreadCB.resume', thread);
    if (event) removeFrom(thread.waits, event);
    yield* this.module.resume(thread);
    this.checks.afterResume(call, thread);
    this.checks.afterAny(call);
    if (thread.blocked?.event === event) this.unblock(thread);
    yield* this.kernel.leave(call);
  }

  *notify(event: KernelEvent): Routine {
    for (let thread = event.waiters.shift(); thread; thread = event.waiters.shift()) {
      if (thread.isAlive) yield* this.resume(thread, event);
      else if (thread.blocked?.event === event) this.unblock(thread);
    }
  }

  /** Only asks. The main loop runs the dispatcher when the present event is over. */
  dispatch(): void {
    this.isDispatchDue = true;
    for (const call of this.kernel.scheduler.running.calls) call.hasAskedForDispatch = true;
  }

  *runDispatcher(): Routine {
    const { kernel } = this;
    const call = yield* kernel.enter('ThreadCB.dispatch');
    const result = yield* this.module.dispatch();
    this.isDispatchDue = false;
    this.totals.dispatches++;
    kernel.cpu.running = this.checks.dispatcher.afterDispatch(call, kernel.cpu.running, result);
    yield* this.noteContextSwitch(kernel.cpu.running);
    yield* kernel.leave(call, result);
  }

  *handleTimerInterrupt(): Routine {
    yield* this.kernel.happen('timerInterrupt', { thread: this.kernel.cpu.running });
    const call = yield* this.kernel.enter('TimerInterruptHandler.handleInterrupt', this.timerHandler);
    yield* this.module.handleTimerInterrupt(this.timerHandler);
    this.checks.afterAny(call);
    yield* this.kernel.leave(call);
  }

  private *noteContextSwitch(to: Thread | null): Routine {
    const from = this.lastDispatched;
    if (from === to) return;
    this.lastDispatched = to;
    this.totals.contextSwitches++;
    this.kernel.log.sim?.('thread', to, to ? `The CPU goes to ${to}` : 'The CPU is idle');
    yield* this.kernel.happen('contextSwitch', { from, to });
  }

  private recordDeath(thread: Thread): void {
    const { cpu, clock } = this.kernel;
    thread.isAlive = false;
    thread.waits.length = 0;
    if (cpu.running === thread) cpu.running = null;
    if (!removeFrom(this.live, thread)) return;
    const serviceTicks = clock.now - thread.creationTime;
    this.totals.serviceTicks += serviceTicks;
    this.totals.normalizedService += serviceTicks > 0 ? thread.timeOnCpu / serviceTicks : 0;
  }

  private unblock(thread: Thread): void {
    if (thread.blocked) this.kernel.scheduler.wake(thread.blocked.activity);
    thread.blocked = undefined;
  }
}
