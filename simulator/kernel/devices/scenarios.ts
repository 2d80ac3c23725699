// Directed runs for `Device` and `DiskInterruptHandler`.
import type { Routine } from '../core/activity';
import { Disk1, MemoryWrite } from '../core/constants';
import { atLeast, scenarioMaker, type Scenario, type Script } from '../core/scenario';
import type { Stage } from '../core/stage';
import type { OpenFile } from '../files/open-file';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';

const CREW = 6;
const DIRTY_PAGES = 2;

/** A task with threads to spare, two dirty pages in memory, and a file that spans the first disk. */
class Desk {
  constructor(
    readonly stage: Stage,
    private readonly kernel: Kernel,
    readonly task: Task,
    readonly file: OpenFile,
  ) {}

  /** `place` is how far along the file, from 0 to 1. */
  transfer(direction: 'read' | 'write', place: number, pageNumber = 0, file = this.file): Routine<Thread> {
    const { stage, kernel, task } = this;
    const block = Math.round(place * (file.inode.blocks.length - 1));
    const page = stage.pageOf(task, pageNumber);
    return stage.systemCall(task, (thread) => kernel.files[direction](file, block, page, thread));
  }
}

function* setUp(stage: Stage, kernel: Kernel): Routine<Desk> {
  const { files, memory } = kernel;
  const task = yield* stage.createTask(CREW);
  const path = `${files.mountPoints[Disk1]}data`;
  yield* stage.step(files.create(path, files.freeBlockCounts[Disk1] * memory.pageBytes));
  for (let page = 0; page < DIRTY_PAGES; page++) yield* stage.loadPage(task, page, MemoryWrite);
  return new Desk(stage, kernel, task, yield* stage.open(path, task));
}

const requestsAllOver: Script<Desk> = function* (desk) {
  for (const [index, place] of [0.5, 1, 0, 0.7, 0.2, 0.7].entries())
    yield* desk.transfer(index % 2 ? 'read' : 'write', place, index % DIRTY_PAGES);
};

const fileIoMarksFrames: Script<Desk> = function* (desk) {
  yield* desk.transfer('write', 0, DIRTY_PAGES);
  yield* desk.stage.drainDisks();
  yield* desk.transfer('read', 0, DIRTY_PAGES + 1);
};

const swapOut: Script<Desk> = function* ({ stage, task }, { memory }) {
  for (let page = DIRTY_PAGES; page < Math.min(memory.pageCount, 2 * memory.frames.length); page++)
    yield* stage.loadPage(task, page, MemoryWrite);
};

const cancelQueued: Script<Desk> = function* (desk, { threads }) {
  const askers: Thread[] = [];
  for (const place of [1, 0, 0.3, 0.5, 0.7, 0.9]) askers.push(yield* desk.transfer('read', place));
  for (const index of [5, 1, 3]) yield* desk.stage.step(threads.kill(askers[index]));
};

const killWhileServed: Script<Desk> = function* (desk, { threads }) {
  const served = yield* desk.transfer('write', 1);
  yield* desk.transfer('write', 0, 1);
  yield* desk.stage.step(threads.kill(served));
};

const closeDuringIo: Script<Desk> = function* (desk, { files }) {
  for (const place of [1, 0]) yield* desk.transfer('read', place);
  yield* desk.stage.step(files.close(desk.file));
};

const closeThenCancel: Script<Desk> = function* (desk, { files, threads }) {
  const other = yield* desk.stage.open(desk.file.path, desk.task);
  yield* desk.transfer('read', 1);
  const asker = yield* desk.transfer('read', 0, 0, other);
  yield* desk.stage.step(files.close(other));
  yield* desk.stage.step(threads.kill(asker));
};

const killWhileLocking: Script<Desk> = function* (desk, { threads }) {
  yield* desk.stage.step(threads.kill(yield* desk.transfer('read', 0, DIRTY_PAGES)));
};

const killTaskDuringIo: Script<Desk> = function* (desk, { tasks }) {
  for (const place of [1, 0, 0.5]) yield* desk.transfer('read', place);
  yield* desk.transfer('write', 0, DIRTY_PAGES);
  yield* desk.stage.step(tasks.kill(desk.task));
};

const scenario = scenarioMaker('Devices', setUp, (given) => ({
  ...atLeast(given, { MaxThreadsPerTask: CREW }),
  FramesOfPhysicalMemory: DIRTY_PAGES + 2,
}));

export const DEVICE_SCENARIOS: readonly Scenario[] = [
  scenario(
    'requests-all-over-the-disk',
    'Requests for far-apart cylinders queue up, some on one page, and are served.',
    requestsAllOver,
  ),
  scenario(
    'file-io-marks-frames',
    'Pages that are not in memory are written to a file and read from it.',
    fileIoMarksFrames,
  ),
  scenario('swap-out', 'Memory is filled with dirty pages until some are written out.', swapOut),
  scenario(
    'cancel-queued-request',
    'Threads are killed while their requests stand last, first and in the middle of the queue.',
    cancelQueued,
  ),
  scenario(
    'kill-while-served',
    'A thread is killed while the disk serves its request, and another waits behind it.',
    killWhileServed,
  ),
  scenario('close-during-io', 'A file is closed with one request in service and one queued.', closeDuringIo),
  scenario('close-then-cancel', 'A file is closed, and then its only request is cancelled.', closeThenCancel),
  scenario(
    'kill-while-locking',
    'A thread is killed during the page fault that its request needs.',
    killWhileLocking,
  ),
  scenario('kill-task-during-io', 'A task is killed with requests in service and queued.', killTaskDuringIo),
];
