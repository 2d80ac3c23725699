import type { Routine } from '../kernel/core/activity';
import { MemoryRead, MemoryWrite } from '../kernel/core/constants';
import { Random } from '../kernel/core/random';
import type { Kernel } from '../kernel/kernel';
import type { Task } from '../kernel/tasks/task';
import type { Thread } from '../kernel/threads/thread';
import { isSafeToRefer } from './memory-hazards';
import type { SystemCalls } from './workload';

// With local access, a task keeps to a few pages that follow its focus, and now and then moves on.
const CHANCE_OF_NEW_FOCUS = 0.015;
const CHANCE_OF_NEXT_PAGE = 0.45;

export class MemoryEvents implements SystemCalls {
  private readonly random: Random;
  private readonly focusPages = new WeakMap<Task, number>();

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
    let page = this.focusPages.get(task);
    if (page === undefined || this.random.chance(CHANCE_OF_NEW_FOCUS)) {
      page = this.random.below(this.kernel.memory.pageCount);
      this.focusPages.set(task, page);
    }
    while (this.random.chance(CHANCE_OF_NEXT_PAGE)) page++;
    return page;
  }
}
