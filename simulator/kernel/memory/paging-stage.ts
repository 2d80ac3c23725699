// The moves that the Memory scenarios are made of. None assumes a policy: each looks at what the module did.
import { isSafeToRefer } from '../../workload/memory-hazards';
import type { Routine } from '../core/activity';
import { FileWrite, MemoryRead, MemoryWrite } from '../core/constants';
import type { Stage } from '../core/stage';
import type { Iorb } from '../devices/iorb';
import type { OpenFile } from '../files/open-file';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import type { Page } from './page';

export const CREW = 4;
/** Pages this far apart do not come in together, unless a module fetches very far ahead. */
export const PAGE_STRIDE = 4;

export class PagingStage {
  constructor(
    readonly stage: Stage,
    private readonly kernel: Kernel,
  ) {}

  /** The address is the page's last, which shows up a page number that was rounded the wrong way. */
  *startReference(caller: Task | Thread, page: Page, referenceType: number): Routine<Thread> {
    const { memory } = this.kernel;
    const address = (page.id + 1) * memory.pageBytes - 1;
    yield* this.stage.run(caller);
    this.stage.require(isSafeToRefer(memory, page));
    return yield* this.stage.systemCall(caller, (thread) => memory.refer(address, referenceType, thread));
  }

  *refer(page: Page, referenceType: number): Routine {
    yield* this.finish(yield* this.startReference(page.table.task, page, referenceType));
  }

  /** Reading a file locks the page. */
  startFileRead(caller: Task | Thread, file: OpenFile, page: Page): Routine<Thread> {
    return this.stage.systemCall(caller, (thread) => this.kernel.files.read(file, 0, page, thread));
  }

  /** Waits until the system calls of these threads have ended. */
  *finish(...threads: Thread[]): Routine {
    this.stage.require(yield* this.stage.waitUntil(() => threads.every(({ activity }) => !activity)));
  }

  /** Has new tasks write until every frame is dirty, so that the next fault must swap one of their pages out. */
  *fillWithDirtyPages(): Routine {
    const { frames, pageCount } = this.kernel.memory;
    const untouched: Page[] = [];
    for (let writes = 0; frames.some((frame) => !frame.isDirty); writes++) {
      this.stage.require(writes < 3 * frames.length);
      if (untouched.length === 0) {
        const task = yield* this.stage.createTask();
        for (let number = pageCount - 1; number >= 0; number--)
          untouched.push(this.stage.pageOf(task, number));
      }
      const clean = frames.find((frame) => frame.page?.isValid && !frame.isDirty)?.page;
      yield* this.refer(this.stage.require(clean ?? untouched.pop()), MemoryWrite);
    }
  }

  /** Has two threads of the task fault, so that the swap of one is in service and that of the other is queued. */
  *startTwoSwaps(task: Task, ioType: number): Routine<Iorb[]> {
    const threads = task.threads.slice(0, 2);
    for (const [index, thread] of threads.entries()) {
      yield* this.startReference(thread, this.stage.pageOf(task, index * PAGE_STRIDE), MemoryWrite);
    }
    return threads.map((thread) => {
      const swap = this.kernel.memory.frames.find(({ page }) => page?.swap?.thread === thread)?.page?.swap;
      return this.stage.require(swap?.ioType === ioType && swap);
    });
  }

  *startTwoSwapOuts(): Routine<{ task: Task; swaps: Iorb[] }> {
    yield* this.fillWithDirtyPages();
    const task = yield* this.stage.createTask(CREW);
    return { task, swaps: yield* this.startTwoSwaps(task, FileWrite) };
  }

  /** Takes every frame for other pages, which brings out whatever was left wrong in one. */
  *turnOverFrames(): Routine {
    const { frames, pageCount } = this.kernel.memory;
    yield* this.stage.drainDisks();
    for (let turned = 0; turned <= frames.length;) {
      const task = yield* this.stage.createTask();
      for (let number = 0; number < pageCount && turned <= frames.length; number++, turned++) {
        yield* this.refer(this.stage.pageOf(task, number), MemoryRead);
      }
    }
  }
}
