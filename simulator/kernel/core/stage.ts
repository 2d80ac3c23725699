// Plays a scenario, and gives its script the moves that all packages need. After each, the kernel has settled.
import type { OpenFile } from '../files/open-file';
import type { Kernel } from '../kernel';
import type { Driver } from '../main-loop';
import type { Page } from '../memory/page';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import type { Routine } from './activity';
import type { Scenario } from './scenario';

/** Long enough for any disk queue to drain, and for any fair scheduler to come round. */
const PATIENCE_TICKS = 200_000;
const POLL_TICKS = 10;

/** Thrown when a legal policy keeps the script from reaching the state that it wanted to try. */
class NotApplicable extends Error {}

export class Stage implements Driver {
  endTime = Infinity;

  constructor(
    private readonly kernel: Kernel,
    private readonly scenario: Scenario,
  ) {
    if (scenario.isUntried) this.leaveTriedPaths();
  }

  start(): void {
    this.kernel.scheduler.start(`scenario ${this.scenario.name}`, this.play());
  }

  /** From here on the script does what the course jar never does, so a broken rule is only a warning. */
  leaveTriedPaths(): void {
    this.kernel.findings.onUntriedPath = true;
  }

  /** Ends the script without a finding, unless the value is there. */
  require<Value>(value: Value | null | undefined | false): Value {
    if (!value) throw new NotApplicable();
    return value;
  }

  /** Lets time pass. With 0, only the dispatcher and the activities that were woken run. */
  *wait(ticks: number): Routine {
    const { clock, scheduler } = this.kernel;
    const activity = scheduler.running;
    clock.after(ticks, () => scheduler.wake(activity));
    yield* scheduler.block();
  }

  /** Says whether the condition came true in time. */
  *waitUntil(condition: () => boolean, patienceTicks = PATIENCE_TICKS): Routine<boolean> {
    const deadline = this.kernel.clock.now + patienceTicks;
    for (let ticks = 0; this.kernel.clock.now < deadline; ticks = Math.min(2 * ticks + 1, POLL_TICKS)) {
      yield* this.wait(ticks);
      if (condition()) return true;
    }
    return false;
  }

  /** Does something that does not block, as one event of its own. */
  *step<Result>(action: Routine<Result>): Routine<Result> {
    const result = yield* action;
    yield* this.wait(0);
    return result;
  }

  *createTask(threadCount = 1): Routine<Task> {
    const task = this.require(yield* this.step(this.kernel.tasks.create()));
    yield* this.fillWithThreads(task, threadCount);
    return task;
  }

  /** Adds threads until the task has that many. */
  *fillWithThreads(task: Task, count: number): Routine {
    while (task.threads.length < count) this.require(yield* this.step(this.kernel.threads.create(task)));
  }

  /** Asks for dispatches until a thread of the task, or that very thread, has the CPU. */
  *run(wanted: Task | Thread): Routine<Thread> {
    const { cpu, threads } = this.kernel;
    for (let tries = 2 * threads.live.length; tries >= 0; tries--) {
      if (cpu.running && (cpu.running === wanted || cpu.running.owner === wanted)) return cpu.running;
      threads.dispatch();
      yield* this.wait(1);
    }
    throw new NotApplicable();
  }

  /** Starts a system call that may block, and gives its thread when it has ended or blocked. */
  *systemCall(caller: Task | Thread, call: (thread: Thread) => Routine<unknown>): Routine<Thread> {
    const thread = yield* this.run(caller);
    this.kernel.scheduler.start('system call', call(thread), thread);
    yield* this.wait(0);
    return thread;
  }

  /** Has a thread of the task refer to the page, which may fault. */
  refer(task: Task, pageNumber: number, referenceType: number): Routine<Thread> {
    const { memory } = this.kernel;
    const address = this.pageOf(task, pageNumber).id * memory.pageBytes;
    return this.systemCall(task, (thread) => memory.refer(address, referenceType, thread));
  }

  /** The same, and waits until the page is in memory. */
  *loadPage(task: Task, pageNumber: number, referenceType: number): Routine {
    yield* this.refer(task, pageNumber, referenceType);
    yield* this.drainDisks();
  }

  pageOf({ pageTable }: Task, pageNumber: number): Page {
    return this.require(pageTable?.pages[pageNumber]);
  }

  *open(path: string, task: Task): Routine<OpenFile> {
    return this.require(yield* this.step(this.kernel.files.open(path, task)));
  }

  /** Creates a file of one block on the last device, unless it is there, and opens it. */
  *openSmallFile(task: Task, name = 'data'): Routine<OpenFile> {
    const { files } = this.kernel;
    const path = `${files.mountPoints.at(-1)}${name}`;
    yield* this.step(files.create(path, 1));
    return yield* this.open(path, task);
  }

  /** Waits until every disk is idle, and so every deferred close has happened. */
  *drainDisks(): Routine {
    yield* this.waitUntil(() => this.kernel.devices.table.every((device) => !device.inService));
  }

  private *play(): Routine {
    try {
      yield* this.scenario.script(this, this.kernel);
      yield* this.drainDisks();
    } catch (error) {
      if (!(error instanceof NotApplicable)) throw error;
      this.kernel.log.always?.(
        'finding',
        undefined,
        'The scenario ends early: these modules do not lead to the state that it tries.',
      );
    }
    this.endTime = this.kernel.clock.now;
  }
}
