import type { Routine } from '../kernel/core/activity';
import { MemoryRead, MemoryWrite } from '../kernel/core/constants';
import { Random } from '../kernel/core/random';
import type { Kernel } from '../kernel/kernel';
import type { Task } from '../kernel/tasks/task';
import type { Thread } from '../kernel/threads/thread';
import { isSafeToRefer } from './memory-hazards';
import type { SystemCalls } from './workload';

// With local access, a task keeps to a few pages, which now and then slide on. It also strays to pages that it
// will hardly want again, and a good policy evicts those first. The rates give about the course jar's share of faults.
const WORKING_SET_PAGES = 3;
const CHANCE_OF_SLIDING = 0.005;
const CHANCE_OF_STRAYING = 0.05;

export class MemoryEvents implements SystemCalls {
  private readonly random: Random;
  private readonly workingSetStarts = new WeakMap<Task, number>();

  constructor(private readonly kernel: Kernel) {
    this.random = new Random(kernel.seed, 'memory');
  }

  *next(thread: Thread): Routine {
    const { memory, parameters } = this.kernel;
    const referenceType = this.random.weighted([
      [parameters.MemoryReadPercentage, MemoryRead],
      [parameters.MemoryWritePercentage, MemoryWrite],
    ]);
    const address = this.nextAddress(thread);
    if (referenceType && isSafeToRefer(memory, memory.pageAt(thread, address)))
      yield* memory.refer(address, referenceType, thread);
  }

  nextAddress({ owner }: Thread): number {
    const { pageCount, pageBytes } = this.kernel.memory;
    const isLocal = this.kernel.parameters.UseLocalAccessPattern && owner;
    const pageNumber = isLocal ? this.localPage(owner) % pageCount : this.random.below(pageCount);
    return pageNumber * pageBytes + this.random.below(pageBytes);
  }

  private localPage(task: Task): number {
    const { random } = this;
    const { pageCount } = this.kernel.memory;
    let first = this.workingSetStarts.get(task) ?? random.below(pageCount);
    if (random.chance(CHANCE_OF_SLIDING)) first++;
    this.workingSetStarts.set(task, first);
    return random.chance(CHANCE_OF_STRAYING)
      ? random.below(pageCount)
      : first + random.below(WORKING_SET_PAGES);
  }
}
