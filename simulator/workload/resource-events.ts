import type { Routine } from '../kernel/core/activity';
import { Random } from '../kernel/core/random';
import type { Kernel } from '../kernel/kernel';
import type { Thread } from '../kernel/threads/thread';
import type { SystemCalls } from './workload';

export class ResourceEvents implements SystemCalls {
  private readonly random: Random;

  constructor(private readonly kernel: Kernel) {
    this.random = new Random(kernel.seed, 'resources');
  }

  *next(thread: Thread): Routine {
    const { ResourceAcquirePercentage, ResourceReleasePercentage } = this.kernel.parameters;
    const call = this.random.weighted([
      [ResourceAcquirePercentage, 'acquire'],
      [ResourceReleasePercentage, 'release'],
    ] as const);
    if (call) yield* this[call](thread);
  }

  /** A thread never asks for more than it has claimed. */
  private *acquire(thread: Thread): Routine {
    const { resources } = this.kernel;
    const resource = this.random.pick(resources.table);
    const room = resource ? resources.maxClaim(thread, resource) - resource.heldBy(thread) : 0;
    if (resource && room > 0) yield* resources.acquire(resource, this.random.between(1, room));
  }

  private *release(thread: Thread): Routine {
    const { resources } = this.kernel;
    const resource = this.random.pick(resources.table.filter((held) => held.heldBy(thread) > 0));
    if (resource) yield* resources.release(resource, this.random.between(1, resource.heldBy(thread)));
  }
}
