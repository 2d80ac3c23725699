// Directed runs for `TaskCB`. Those on the course jar's own paths come first, as their findings are the gravest.
import type { Routine } from '../core/activity';
import { MemoryWrite, SwapDeviceID, SwapDeviceMountPoint } from '../core/constants';
import { bareStage, scenarioMaker, type Scenario, type Script, type Settings } from '../core/scenario';
import type { Stage } from '../core/stage';
import type { OpenFile } from '../files/open-file';
import type { Kernel } from '../kernel';
import type { Port } from '../ports/port';
import type { Task } from './task';

/** Enough of each that there is a first, a middle and a last, and that a loop which skips is found out. */
const SEVERAL = 5;
const ROOM_FOR_SEVERAL: Settings = {
  parameters: () => ({ MaxThreadsPerTask: SEVERAL, MaxPortsPerTask: SEVERAL }),
  isUntried: true,
};

function* openFiles(stage: Stage, task: Task, count: number): Routine<OpenFile[]> {
  const opened = [yield* stage.openSmallFile(task, 'shared')];
  while (opened.length < count) opened.push(yield* stage.open(opened[0].path, task));
  return opened;
}

function* fillWithPorts(stage: Stage, { ports }: Kernel, task: Task, count: number): Routine<Port[]> {
  for (let made = task.ports.length; made < count; made++)
    yield* stage.systemCall(task, () => ports.create());
  return [...task.ports];
}

/** A task with several of everything, as far as the limits allow. */
function* busyTask(stage: Stage, kernel: Kernel): Routine<Task> {
  const { MaxThreadsPerTask, MaxPortsPerTask } = kernel.parameters;
  const task = yield* stage.createTask(Math.min(SEVERAL, MaxThreadsPerTask));
  yield* fillWithPorts(stage, kernel, task, Math.min(SEVERAL, MaxPortsPerTask));
  yield* openFiles(stage, task, SEVERAL);
  return task;
}

const createAndKill: Script = function* (stage, { tasks }) {
  yield* stage.step(tasks.kill(yield* stage.createTask()));
};

const createLater: Script = function* (stage, kernel) {
  yield* stage.wait(1234);
  yield* stage.createTask();
  yield* stage.wait(567);
  yield* createAndKill(stage, kernel);
};

const lastThreadDies: Script = function* (stage, kernel) {
  const task = yield* busyTask(stage, kernel);
  for (const thread of [...task.threads]) yield* stage.step(kernel.threads.kill(thread));
};

const killWithEverything: Script = function* (stage, kernel) {
  yield* stage.step(kernel.tasks.kill(yield* busyTask(stage, kernel)));
};

const sideBySide: Script = function* (stage, kernel) {
  const pair = [yield* busyTask(stage, kernel), yield* busyTask(stage, kernel)];
  const survivor = yield* busyTask(stage, kernel);
  for (const task of [...pair, survivor]) {
    yield* stage.step(kernel.tasks.getThreadCount(survivor));
    yield* stage.step(kernel.tasks.getPortCount(survivor));
    yield* stage.step(kernel.tasks.kill(task));
  }
};

/** The swap file and one in the middle of the table are busy, so their closes are deferred and the rest are not. */
const killDuringIo: Script = function* (stage, kernel) {
  const { memory, files, tasks } = kernel;
  const task = yield* busyTask(stage, kernel);
  yield* stage.loadPage(task, 0, MemoryWrite);
  const buffer = stage.pageOf(task, 0);
  yield* stage.systemCall(task, (thread) => files.read(task.files[2], 0, buffer, thread));
  if (task.threads.length > 1) yield* stage.refer(task, memory.pageCount - 1, MemoryWrite);
  yield* stage.step(tasks.kill(task));
};

const killAfterDeferredClose: Script = function* (stage, kernel) {
  const { files, tasks } = kernel;
  const task = yield* stage.createTask();
  const [file] = yield* openFiles(stage, task, 2);
  yield* stage.loadPage(task, 0, MemoryWrite);
  yield* stage.systemCall(task, (thread) => files.read(file, 0, stage.pageOf(task, 0), thread));
  yield* stage.step(files.close(file));
  yield* stage.step(tasks.kill(task));
};

/** Takes out one from the middle, then the last, then the first, and adds again in between. */
const removeFromMiddle: Script = function* (stage, kernel) {
  const { tasks, threads, ports, files } = kernel;
  const task = yield* busyTask(stage, kernel);
  for (const pick of [(length: number) => length >> 1, (length: number) => length - 1, () => 0]) {
    const [threadCount, portCount] = [task.threads.length, task.ports.length];
    if (threadCount > 1) yield* stage.step(threads.kill(task.threads[pick(threadCount)]));
    if (portCount > 0) yield* stage.step(ports.destroy(task.ports[pick(portCount)]));
    yield* stage.step(files.close(task.files[1 + pick(task.files.length - 1)]));
    yield* stage.fillWithThreads(task, threadCount);
    yield* fillWithPorts(stage, kernel, task, portCount);
  }
  yield* stage.step(tasks.kill(task));
};

/** The built-in modules look at the count first, so only a direct call reaches an add at the limit. */
const threadLimit: Script = function* (stage, { tasks, threads, parameters }) {
  const task = yield* stage.createTask(parameters.MaxThreadsPerTask);
  stage.leaveTriedPaths();
  for (let tries = 0; tries < 2; tries++)
    yield* stage.step(tasks.addThread(task, yield* threads.module.newThread()));
  if (task.threads.length > 1) yield* stage.step(threads.kill(task.threads[0]));
  yield* stage.fillWithThreads(task, parameters.MaxThreadsPerTask);
  yield* stage.step(tasks.kill(task));
};

const portLimit: Script = function* (stage, kernel) {
  const { tasks, ports, parameters } = kernel;
  const task = yield* stage.createTask();
  const [first] = yield* fillWithPorts(stage, kernel, task, parameters.MaxPortsPerTask);
  stage.leaveTriedPaths();
  for (let tries = 0; tries < 2; tries++)
    yield* stage.step(tasks.addPort(task, yield* ports.module.newPort()));
  if (first) yield* stage.step(ports.destroy(first));
  yield* fillWithPorts(stage, kernel, task, parameters.MaxPortsPerTask);
  yield* stage.step(tasks.kill(task));
};

const swapDeviceFull: Script = function* (stage, kernel) {
  const { tasks, files, memory } = kernel;
  const first = yield* stage.createTask();
  const filler = `${SwapDeviceMountPoint}filler`;
  yield* stage.step(files.create(filler, (files.freeBlockCounts[SwapDeviceID] - 1) * memory.pageBytes));
  stage.leaveTriedPaths();
  yield* stage.step(tasks.create());
  yield* stage.step(files.delete(filler));
  yield* createAndKill(stage, kernel);
  yield* stage.step(tasks.kill(first));
};

type Table = 'threads' | 'ports' | 'files';

function* askToRemove({ tasks }: Kernel, task: Task, table: Table, from: Pick<Task, Table>): Routine {
  if (table === 'threads') yield* tasks.removeThread(task, from.threads[from.threads.length - 1]);
  if (table === 'ports') yield* tasks.removePort(task, from.ports[from.ports.length - 1]);
  if (table === 'files') yield* tasks.removeFile(task, from.files[from.files.length - 1]);
}

function removeForeign(table: Table): Script {
  return function* (stage, kernel) {
    const [task, bare, other] = [
      yield* busyTask(stage, kernel),
      yield* stage.createTask(),
      yield* busyTask(stage, kernel),
    ];
    stage.require(other[table].length > 0);
    stage.leaveTriedPaths();
    for (const asked of [task, bare]) yield* stage.step(askToRemove(kernel, asked, table, other));
    for (const doomed of [task, bare, other]) yield* stage.step(kernel.tasks.kill(doomed));
  };
}

function removeTwice(table: Table): Script {
  return function* (stage, kernel) {
    const task = yield* busyTask(stage, kernel);
    stage.require(task[table].length > (table === 'ports' ? 0 : 1));
    const before = { threads: [...task.threads], ports: [...task.ports], files: [...task.files] };
    const last = task[table].length - 1;
    if (table === 'threads') yield* stage.step(kernel.threads.kill(task.threads[last]));
    if (table === 'ports') yield* stage.step(kernel.ports.destroy(task.ports[last]));
    if (table === 'files') yield* stage.step(kernel.files.close(task.files[last]));
    stage.leaveTriedPaths();
    yield* stage.step(askToRemove(kernel, task, table, before));
    yield* stage.step(kernel.tasks.kill(task));
  };
}

const scenario = scenarioMaker('Tasks', bareStage);

export const TASK_SCENARIOS: readonly Scenario[] = [
  scenario('create-and-kill', 'One task is created and killed.', createAndKill),
  scenario('create-later', 'Tasks are created after the clock has moved on.', createLater),
  scenario(
    'kill-with-everything',
    'A task with several threads, ports and files is killed.',
    killWithEverything,
  ),
  scenario(
    'last-thread-dies',
    "A task's threads die one by one, and the last takes the task with it.",
    lastThreadDies,
  ),
  scenario(
    'remove-from-middle',
    'Threads, ports and files go in another order than they came.',
    removeFromMiddle,
  ),
  scenario('tasks-side-by-side', 'Three tasks live together, and die one by one.', sideBySide),
  scenario('kill-during-io', 'A task is killed while the disks work on its files.', killDuringIo),
  scenario(
    'kill-after-deferred-close',
    'A task is killed while a close of its own is still deferred.',
    killAfterDeferredClose,
  ),
  scenario('thread-limit', 'Threads are added up to MaxThreadsPerTask, and beyond.', threadLimit),
  scenario('port-limit', 'Ports are added up to MaxPortsPerTask, and beyond.', portLimit),
  scenario('thread-limit-of-one', 'Threads are added beyond a MaxThreadsPerTask of 1.', threadLimit, {
    parameters: () => ({ MaxThreadsPerTask: 1, MaxPortsPerTask: SEVERAL }),
    isUntried: true,
  }),
  scenario('port-limit-of-one', 'Ports are added beyond a MaxPortsPerTask of 1.', portLimit, {
    parameters: () => ({ MaxPortsPerTask: 1 }),
    isUntried: true,
  }),
  scenario(
    'kill-with-many-ports',
    'A task is killed under limits that allow several threads and ports.',
    killWithEverything,
    ROOM_FOR_SEVERAL,
  ),
  scenario(
    'remove-from-many-ports',
    'Ports go in another order than they came, under limits that allow several.',
    removeFromMiddle,
    ROOM_FOR_SEVERAL,
  ),
  scenario(
    'swap-device-full',
    'A task is created when its swap file cannot fit, and another when it can again.',
    swapDeviceFull,
    // The swap device is sized by this, and is filled within one tick.
    { parameters: () => ({ MaxTasks: 1 }) },
  ),
  ...(['threads', 'ports', 'files'] as const).flatMap((table) => {
    const noun = table.slice(0, -1);
    return [
      scenario(
        `remove-foreign-${noun}`,
        `A task is asked to remove another task's ${noun}.`,
        removeForeign(table),
      ),
      scenario(
        `remove-${noun}-twice`,
        `A task is asked to remove a ${noun} that is already gone.`,
        removeTwice(table),
      ),
    ];
  }),
  scenario('wider-addresses', 'Virtual addresses have 18 bits in place of 16.', createAndKill, {
    virtualAddressBits: 18,
    isUntried: true,
  }),
];
