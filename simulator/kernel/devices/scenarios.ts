// Directed runs for `Device` and `DiskInterruptHandler`.
import type { Routine } from '../core/activity';
import { MemoryWrite } from '../core/constants';
import { scenarioMaker, type Scenario, type Stage } from '../core/scenario';
import type { OpenFile } from '../files/open-file';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';

const CREW = 6;
const DIRTY_PAGES = 2;

/** A task with threads to spare, two dirty pages in memory, and a file that spans the first disk. */
class Desk {
  constructor(
    private readonly stage: Stage,
    private readonly kernel: Kernel,
    readonly task: Task,
    readonly file: OpenFile,
  ) {}

  /** `place` is how far along the file, from 0 to 1. */
  *transfer(direction: 'read' | 'write', place: number, pageNumber = 0): Routine<Thread> {
    const { files, memory } = this.kernel;
    const block = Math.round(place * (this.file.inode.blocks.length - 1));
    const call = (thread: Thread): Routine<number> =>
      files[direction](this.file, block, memory.pageAt(thread, pageNumber * memory.pageBytes), thread);
    return this.stage.require((yield* this.stage.systemCall(this.task, call)).thread);
  }
}

function scenario(
  name: string,
  description: string,
  script: (desk: Desk, stage: Stage, kernel: Kernel) => Routine,
): Scenario {
  const atDesk: Scenario['script'] = function* (stage, kernel) {
    const { files, memory } = kernel;
    const task = yield* stage.createTask();
    yield* stage.fillWithThreads(task, CREW);
    const path = `${files.mountPoints[1]}data`;
    yield* stage.step(files.create(path, files.freeBlockCounts[1] * memory.pageBytes));
    for (let page = 0; page < DIRTY_PAGES; page++) {
      yield* stage.systemCall(task, (thread) => memory.refer(page * memory.pageBytes, MemoryWrite, thread));
      yield* stage.drainDisks();
    }
    yield* script(
      new Desk(stage, kernel, task, stage.require(yield* stage.step(files.open(path, task)))),
      stage,
      kernel,
    );
  };
  return scenarioMaker('Devices')(name, description, atDesk, {
    parameters: (given) => ({
      MaxThreadsPerTask: Math.max(CREW, given.MaxThreadsPerTask),
      FramesOfPhysicalMemory: DIRTY_PAGES + 2,
    }),
  });
}

export const DEVICE_SCENARIOS: readonly Scenario[] = [
  scenario(
    'requests-all-over-the-disk',
    'Requests for far-apart cylinders queue up, some on one page, and are served.',
    function* (desk) {
      for (const [index, place] of [0.5, 1, 0, 0.7, 0.2, 0.7].entries())
        yield* desk.transfer(index % 2 ? 'read' : 'write', place, index % DIRTY_PAGES);
    },
  ),
  scenario(
    'file-io-marks-frames',
    'Pages that are not in memory are written to a file and read from it.',
    function* (desk, stage) {
      yield* desk.transfer('write', 0, DIRTY_PAGES);
      yield* stage.drainDisks();
      yield* desk.transfer('read', 0, DIRTY_PAGES + 1);
    },
  ),
  scenario(
    'swap-out',
    'Memory is filled with dirty pages until some are written out.',
    function* ({ task }, stage, { memory }) {
      for (let page = DIRTY_PAGES; page < Math.min(memory.pageCount, 2 * memory.frames.length); page++) {
        yield* stage.systemCall(task, (thread) => memory.refer(page * memory.pageBytes, MemoryWrite, thread));
        yield* stage.drainDisks();
      }
    },
  ),
  scenario(
    'cancel-queued-request',
    'Threads are killed while their requests stand last, first and in the middle of the queue.',
    function* (desk, stage, { threads }) {
      const askers: Thread[] = [];
      for (const place of [1, 0, 0.3, 0.5, 0.7, 0.9]) askers.push(yield* desk.transfer('read', place));
      for (const index of [5, 1, 3]) yield* stage.step(threads.kill(askers[index]));
    },
  ),
  scenario(
    'kill-while-served',
    'A thread is killed while the disk serves its request, and another waits behind it.',
    function* (desk, stage, { threads }) {
      const served = yield* desk.transfer('write', 1);
      yield* desk.transfer('write', 0, 1);
      yield* stage.step(threads.kill(served));
    },
  ),
  scenario(
    'close-during-io',
    'A file is closed with one request in service and one queued.',
    function* (desk, stage, { files }) {
      for (const place of [1, 0]) yield* desk.transfer('read', place);
      yield* stage.step(files.close(desk.file));
    },
  ),
  scenario(
    'close-then-cancel',
    'A file is closed, and then its only request is cancelled.',
    function* (desk, stage, kernel) {
      const other = new Desk(
        stage,
        kernel,
        desk.task,
        stage.require(yield* stage.step(kernel.files.open(desk.file.path, desk.task))),
      );
      yield* desk.transfer('read', 1);
      const asker = yield* other.transfer('read', 0);
      yield* stage.step(kernel.files.close(other.file));
      yield* stage.step(kernel.threads.kill(asker));
    },
  ),
  scenario(
    'kill-while-locking',
    'A thread is killed during the page fault that its request needs.',
    function* (desk, stage, { threads }) {
      yield* stage.step(threads.kill(yield* desk.transfer('read', 0, DIRTY_PAGES)));
    },
  ),
  scenario(
    'kill-task-during-io',
    'A task is killed with requests in service and queued.',
    function* (desk, stage, { tasks }) {
      for (const place of [1, 0, 0.5]) yield* desk.transfer('read', place);
      yield* desk.transfer('write', 0, DIRTY_PAGES);
      yield* stage.step(tasks.kill(desk.task));
    },
  ),
];
