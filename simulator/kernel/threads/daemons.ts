// Daemons do periodic work on a thread of task 0, which waits from birth and so is never dispatched.
import type { Routine } from '../core/activity';
import { ThreadKill, ThreadWaiting } from '../core/constants';
import { removeFrom } from '../core/lists';
import type { Kernel } from '../kernel';
import type { Thread } from './thread';

export class Daemons {
  constructor(private readonly kernel: Kernel) {}

  create(name: string, intervalTicks: number, work: (thread: Thread) => Routine<unknown>): void {
    this.kernel.clock.repeat(
      () => intervalTicks,
      () => this.kernel.scheduler.start(`daemon ${name}`, this.runRound(name, work)),
    );
  }

  private *runRound(name: string, work: (thread: Thread) => Routine<unknown>): Routine {
    const { threads, tasks, log } = this.kernel;
    const thread = yield* threads.module.newThread();
    thread.task = thread.owner = tasks.daemonTask;
    thread.status = ThreadWaiting;
    thread.waits.push(threads.newSystemEvent('Daemon'));
    tasks.daemonTask.threads.push(thread);
    log.sim?.('thread', thread, `Daemon "${name}" wakes as ${thread}`);
    yield* work(thread);
    this.kernel.memory.checks.afterDaemonRound();
    thread.status = ThreadKill;
    thread.isAlive = false;
    removeFrom(tasks.daemonTask.threads, thread);
  }
}
