// Directed runs for the Memory package. Those on the course jar's own paths come first, as their findings are the gravest.
import type { Routine } from '../core/activity';
import { FileRead, MemoryRead, MemoryWrite, SUCCESS } from '../core/constants';
import { atLeast, scenarioMaker, type Scenario, type Script } from '../core/scenario';
import type { Stage } from '../core/stage';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { Page } from './page';
import { CREW, PAGE_STRIDE, PagingStage } from './paging-stage';

const FEWEST_FRAMES = 4;
const MOST_FRAMES = 32;
const FEWEST_PAGE_BITS = 4;
const TASKS = 8;

function* setUp(stage: Stage, kernel: Kernel): Routine<PagingStage> {
  return new PagingStage(stage, kernel);
}

const referEachWay: Script<PagingStage> = function* (paging, { memory, tasks }) {
  const { stage } = paging;
  const task = yield* stage.createTask(CREW);
  const pages = [stage.pageOf(task, 0), stage.pageOf(task, memory.pageCount - 1)];
  yield* paging.refer(pages[0], MemoryRead);
  yield* paging.refer(pages[1], MemoryWrite);
  for (const referenceType of [MemoryRead, MemoryWrite]) {
    for (const page of pages) {
      // As a second-chance policy would have done.
      if (page.frame) page.frame.isReferenced = false;
      yield* paging.refer(page, referenceType);
    }
  }
  yield* stage.step(tasks.kill(task));
};

const replacePages: Script<PagingStage> = function* (paging, { memory }) {
  yield* paging.fillWithDirtyPages();
  const pages = memory.frames.flatMap((frame) => frame.page ?? []);
  yield* paging.turnOverFrames();
  for (const page of pages) yield* paging.refer(page, MemoryRead);
};

/** One thread faults on a page. Two more refer to it and lock it while it is on its way. */
function* crowdOnePage(paging: PagingStage): Routine<{ task: Task; page: Page }> {
  const { stage } = paging;
  const task = yield* stage.createTask(CREW);
  const file = yield* stage.openSmallFile(task);
  const page = stage.pageOf(task, 1);
  const [fetcher, writer, locker] = task.threads;
  yield* paging.startReference(fetcher, page, MemoryRead);
  yield* paging.startReference(writer, page, MemoryWrite);
  yield* paging.startFileRead(locker, file, page);
  stage.require(page.waiters.length === 2);
  return { task, page };
}

const shareOneFault: Script<PagingStage> = function* (paging) {
  yield* crowdOnePage(paging);
};

const killWaiters: Script<PagingStage> = function* (paging, { threads }) {
  const { page } = yield* crowdOnePage(paging);
  for (const waiter of [...page.waiters]) yield* paging.stage.step(threads.kill(waiter));
};

const lockInvalidPage: Script<PagingStage> = function* (paging, { files, threads }) {
  const { stage } = paging;
  const task = yield* stage.createTask(CREW);
  const file = yield* stage.openSmallFile(task);
  const page = stage.pageOf(task, 1);
  yield* paging.finish(yield* stage.systemCall(task, (thread) => files.write(file, 0, page, thread)));
  stage.require(page.isValid);
  yield* paging.finish(
    yield* paging.startFileRead(task, file, page),
    yield* paging.startFileRead(task, file, page),
  );
  const [doomed] = task.threads;
  yield* paging.startFileRead(doomed, file, stage.pageOf(task, 1 + PAGE_STRIDE));
  yield* stage.step(threads.kill(doomed));
};

const killThreadsInSwapIn: Script<PagingStage> = function* (paging, { threads }) {
  const { stage } = paging;
  const task = yield* stage.createTask(CREW);
  const swaps = yield* paging.startTwoSwaps(task, FileRead);
  for (const { thread } of swaps) yield* stage.step(threads.kill(thread));
  yield* stage.drainDisks();
  for (const { page } of swaps) yield* paging.refer(page, MemoryRead);
  yield* paging.turnOverFrames();
};

const killTaskInSwapIn: Script<PagingStage> = function* (paging, { tasks }) {
  const { stage } = paging;
  const [task, other] = [yield* stage.createTask(CREW), yield* stage.createTask(CREW)];
  yield* paging.startTwoSwaps(task, FileRead);
  yield* stage.step(tasks.kill(task));
  // The frame of the swap that is in service is now empty, and still locked.
  yield* paging.refer(stage.pageOf(other, 0), MemoryRead);
  yield* paging.turnOverFrames();
};

const killThreadsInSwapOut: Script<PagingStage> = function* (paging, { threads }) {
  const { swaps } = yield* paging.startTwoSwapOuts();
  for (const { thread } of swaps) yield* paging.stage.step(threads.kill(thread));
  yield* paging.turnOverFrames();
};

const killTaskInSwapOut: Script<PagingStage> = function* (paging, { tasks }) {
  const { task } = yield* paging.startTwoSwapOuts();
  yield* paging.stage.step(tasks.kill(task));
  yield* paging.turnOverFrames();
};

const killVictimInSwapOut: Script<PagingStage> = function* (paging, { tasks }) {
  const { swaps } = yield* paging.startTwoSwapOuts();
  yield* paging.stage.step(tasks.kill(swaps[0].page.table.task));
  yield* paging.turnOverFrames();
};

/** Only a lock waits here: the book's `do_refer` has no answer to a fault that fails under it. */
const killFetcher: Script<PagingStage> = function* (paging, { threads }) {
  const { stage } = paging;
  const task = yield* stage.createTask(CREW);
  const file = yield* stage.openSmallFile(task);
  const page = stage.pageOf(task, 1);
  const [fetcher, locker] = task.threads;
  yield* paging.startReference(fetcher, page, MemoryRead);
  const locking = yield* paging.startFileRead(locker, file, page);
  stage.require(page.waiters.length === 1);
  stage.leaveTriedPaths();
  yield* stage.step(threads.kill(fetcher));
  yield* paging.finish(locking);
};

/** The handler is called directly, for the same reason. Locks and reservations stand for other tasks' I/O and faults. */
const runOutOfFrames: Script<PagingStage> = function* (paging, { devices, memory }) {
  const { stage } = paging;
  yield* paging.fillWithDirtyPages();
  const task = yield* stage.createTask(CREW);
  const file = yield* stage.openSmallFile(task);
  const holder = yield* stage.createTask();
  const locked = memory.frames.flatMap(({ id, page }) => (page && id % 2 === 0 ? [page] : []));
  for (const page of locked) {
    const iorb = devices.newIorbRecord(holder.threads[0], page, 0, file.inode.deviceId, FileRead, file);
    stage.require((yield* memory.lock(page, iorb)) === SUCCESS);
  }
  const reserved = memory.frames.filter((frame) => frame.isAvailable);
  for (const frame of reserved) frame.reservedBy = holder;
  stage.leaveTriedPaths();
  const page = stage.pageOf(task, 0);
  yield* paging.finish(
    yield* stage.systemCall(task, (thread) => memory.handlePageFault(thread, MemoryRead, page)),
  );
  for (const frame of reserved) frame.reservedBy = null;
  for (const lockedPage of locked) yield* memory.unlock(lockedPage);
  yield* paging.refer(page, MemoryRead);
};

const faultOnValidPage: Script<PagingStage> = function* (paging, { memory }) {
  const { stage } = paging;
  const task = yield* stage.createTask(CREW);
  const page = stage.pageOf(task, 0);
  yield* paging.refer(page, MemoryRead);
  stage.leaveTriedPaths();
  yield* stage.systemCall(task, (thread) => memory.handlePageFault(thread, MemoryRead, page));
};

const scenario = scenarioMaker('Memory', setUp, (given) => ({
  ...atLeast(given, { PageAddressBits: FEWEST_PAGE_BITS, MaxThreadsPerTask: CREW, MaxTasks: TASKS }),
  FramesOfPhysicalMemory: Math.min(Math.max(given.FramesOfPhysicalMemory, FEWEST_FRAMES), MOST_FRAMES),
}));

export const MEMORY_SCENARIOS: readonly Scenario[] = [
  scenario(
    'read-and-write-pages',
    'Invalid and valid pages are read and written, and their task is killed.',
    referEachWay,
  ),
  scenario(
    'replace-pages',
    'Memory fills with dirty pages, which are evicted and then wanted again.',
    replacePages,
  ),
  scenario(
    'two-threads-one-page',
    'While a page is on its way in, other threads refer to it and lock it.',
    shareOneFault,
  ),
  scenario(
    'kill-waiting-for-page',
    'Threads are killed while they wait for a page that is on its way in.',
    killWaiters,
  ),
  scenario(
    'lock-invalid-page',
    'File I/O locks an invalid page, then locks it twice, and is killed during a fault.',
    lockInvalidPage,
  ),
  scenario(
    'kill-thread-in-swap-in',
    'Two threads are killed during swap-ins, one in service and one queued.',
    killThreadsInSwapIn,
  ),
  scenario(
    'kill-task-in-swap-in',
    'A task is killed during two swap-ins, and another faults while the disk is still busy.',
    killTaskInSwapIn,
  ),
  scenario(
    'kill-thread-in-swap-out',
    'Two threads are killed during swap-outs, one in service and one queued.',
    killThreadsInSwapOut,
  ),
  scenario(
    'kill-task-in-swap-out',
    "A task is killed while it swaps out another task's pages.",
    killTaskInSwapOut,
  ),
  scenario(
    'kill-victim-in-swap-out',
    'A task is killed while another swaps its pages out.',
    killVictimInSwapOut,
  ),
  scenario(
    'kill-validating-thread',
    'A faulting thread is killed while another waits to lock the page.',
    killFetcher,
  ),
  scenario('no-free-frame', 'A page fault finds every frame locked or reserved.', runOutOfFrames),
  scenario('fault-on-valid-page', 'The handler is called for a page that is in memory.', faultOnValidPage),
  scenario('other-address-width', 'Addresses have 18 bits, of which 7 are the page number.', referEachWay, {
    virtualAddressBits: 18,
    parameters: () => ({ PageAddressBits: 7 }),
    isUntried: true,
  }),
];
