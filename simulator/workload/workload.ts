// The seeded event engine. It plays the user programs: the running thread makes a system call now and then,
// and tasks and threads come and go. Each concern draws from a stream of its own, so that two policies meet
// workloads that are as alike as they can be.
import type { Routine } from '../kernel/core/activity';
import { Random } from '../kernel/core/random';
import type { Kernel } from '../kernel/kernel';
import type { Driver } from '../kernel/main-loop';
import type { Thread } from '../kernel/threads/thread';
import { logSnapshot } from '../report/log-snapshot';
import { FileEvents } from './file-events';
import { Lifecycle } from './lifecycle';
import { MemoryEvents } from './memory-events';
import { PortEvents } from './port-events';
import { ResourceEvents } from './resource-events';

export interface SystemCalls {
  /** Makes one call for the running thread, or none if there is nothing to make it on. */
  next(thread: Thread): Routine<unknown>;
}

export class Workload implements Driver {
  readonly endTime: number;
  private readonly random: Random;
  private readonly systemCalls: [weight: number, SystemCalls][];

  constructor(private readonly kernel: Kernel) {
    const { parameters, seed } = kernel;
    const memoryEvents = new MemoryEvents(kernel);
    this.endTime = parameters.SimulationLength;
    this.random = new Random(seed, 'system calls');
    this.systemCalls = [
      [parameters.MemoryEventPercentage, memoryEvents],
      [parameters.FileSysEventPercentage, new FileEvents(kernel, memoryEvents)],
      [parameters.PortEventPercentage, new PortEvents(kernel)],
      [parameters.ResourceEventPercentage, new ResourceEvents(kernel)],
    ];
  }

  start(): void {
    const { clock, parameters } = this.kernel;
    new Lifecycle(this.kernel).start();
    clock.repeat(
      () => this.random.around(parameters.AverageTicksBetweenEvents),
      () => this.makeSystemCall(),
    );
    if (parameters.NumberOfSnapshots > 0) {
      const interval = Math.floor(this.endTime / parameters.NumberOfSnapshots);
      clock.repeat(
        () => interval,
        () => logSnapshot(this.kernel),
      );
    }
  }

  private makeSystemCall(): void {
    const calls = this.random.weighted(this.systemCalls);
    const thread = this.kernel.cpu.running;
    if (calls && thread && !thread.activity)
      this.kernel.scheduler.start('system call', calls.next(thread), thread);
  }
}
