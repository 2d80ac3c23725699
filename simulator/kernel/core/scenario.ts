// A scenario is a short script that forces one path which the random workload seldom or never takes.
import type { PackageName } from '../../packages';
import type { Parameters } from '../../workload/parameters';
import type { Kernel } from '../kernel';
import type { Driver } from '../main-loop';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import type { Activity, Routine } from './activity';

export interface Scenario {
  /** Permanent: it is given to `--scenario`. */
  readonly name: string;
  readonly description: string;
  readonly packageName: PackageName;
  /** What the script needs, in place of the values in params.osp. */
  readonly parameters?: (given: Parameters) => Partial<Parameters>;
  readonly virtualAddressBits?: number;
  /** A check leaves it out under other parameters. It can still be run by name. */
  readonly appliesTo?: (given: Parameters) => boolean;
  readonly script: (stage: Stage, kernel: Kernel) => Routine;
}

export function scenarioMaker(
  packageName: PackageName,
): (name: string, description: string, script: Scenario['script'], settings?: Partial<Scenario>) => Scenario {
  return (name, description, script, settings) => ({ name, description, packageName, script, ...settings });
}

/** Long enough for any disk queue to drain, and for any fair scheduler to come round. */
const PATIENCE_TICKS = 200_000;
const POLL_TICKS = 10;

/** Thrown when a legal policy keeps the script from reaching the state that it wanted to try. */
class NotApplicable extends Error {}

/** Runs a script, and gives it what scripts need. After each of its steps, the kernel has settled. */
export class Stage implements Driver {
  endTime = Infinity;

  constructor(
    private readonly kernel: Kernel,
    private readonly scenario: Scenario,
  ) {}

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

  *createTask(): Routine<Task> {
    return this.require(yield* this.step(this.kernel.tasks.create()));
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

  /** Starts a system call that may block, and comes back when it has ended or blocked. */
  *systemCall(caller: Task | Thread, call: (thread: Thread) => Routine<unknown>): Routine<Activity> {
    const thread = yield* this.run(caller);
    const activity = this.kernel.scheduler.start('system call', call(thread), thread);
    yield* this.wait(0);
    return activity;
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
