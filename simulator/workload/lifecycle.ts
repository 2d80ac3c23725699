// Births and deaths. The fewer there are than the average, the likelier a birth, so each count hovers around it.
import type { Routine } from '../kernel/core/activity';
import { Random } from '../kernel/core/random';
import type { Kernel } from '../kernel/kernel';
import { isSafeToKill } from './memory-hazards';

// In life expectancies between two events. They give about the course jar's counts of tasks and threads.
const THREAD_EVENT_INTERVAL = 0.33;
const TASK_EVENT_INTERVAL = 2.5;

export class Lifecycle {
  private readonly random: Random;

  constructor(private readonly kernel: Kernel) {
    this.random = new Random(kernel.seed, 'lifecycle');
  }

  start(): void {
    const { clock, scheduler, parameters, tasks } = this.kernel;
    scheduler.start('first task', tasks.create());
    clock.repeat(
      () => this.random.around(parameters.ThreadLifeExpectancy * THREAD_EVENT_INTERVAL),
      () => scheduler.start('thread event', this.threadEvent()),
    );
    clock.repeat(
      () => this.random.around(parameters.ThreadLifeExpectancy * TASK_EVENT_INTERVAL),
      () => scheduler.start('task event', this.taskEvent()),
    );
  }

  private *threadEvent(): Routine {
    const { tasks, threads, parameters } = this.kernel;
    if (!this.wantsMore(threads.live.length, parameters.AverageNumberOfThreads)) {
      const thread = this.random.pick(threads.live);
      if (thread && isSafeToKill(threads.live, thread)) yield* threads.kill(thread);
      return;
    }
    const task = this.random.pick(tasks.live);
    // Every task starts with a thread, so while tasks are scarce some births are theirs.
    const needsTask = tasks.live.length < Math.min(parameters.AverageNumberOfTasks / 2, parameters.MaxTasks);
    if (task && !(needsTask && this.random.chance(0.5))) yield* threads.create(task);
    else yield* tasks.create();
  }

  private *taskEvent(): Routine {
    const { tasks, parameters } = this.kernel;
    const count = tasks.live.length;
    if (count < parameters.MaxTasks && this.wantsMore(count, parameters.AverageNumberOfTasks)) {
      yield* tasks.create();
      return;
    }
    const task = this.random.pick(tasks.live);
    if (task) yield* tasks.kill(task);
  }

  private wantsMore(count: number, average: number): boolean {
    return this.random.chance(1 / (1 + (count / average) ** 2));
  }
}
