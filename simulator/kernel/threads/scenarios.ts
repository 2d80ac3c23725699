// Directed runs for `ThreadCB`. They work with whichever thread the scheduler runs, so that any policy will do.
import type { Routine } from '../core/activity';
import { Detection, MemoryRead } from '../core/constants';
import { KernelEvent } from '../core/event';
import { scenarioMaker, type Scenario, type Stage } from '../core/scenario';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { Thread } from './thread';

type Script = Scenario['script'];

const CREW = 4;
const ROOM_FOR_CREW = {
  parameters: ({ MaxThreadsPerTask }) => ({ MaxThreadsPerTask: Math.max(CREW, MaxThreadsPerTask) }),
} satisfies Partial<Scenario>;

function* crewedTask(stage: Stage): Routine<Task> {
  const task = yield* stage.createTask();
  yield* stage.fillWithThreads(task, CREW);
  return task;
}

function* block(stage: Stage, kernel: Kernel, task: Task): Routine<[Thread, KernelEvent]> {
  const event = new KernelEvent(kernel.nextId('Event'));
  const { thread } = yield* stage.systemCall(task, (running) => kernel.threads.suspend(running, event));
  return [stage.require(thread), event];
}

/** Each thread in turn leaves the CPU, so whatever is in the ready queue comes out, and whatever is missing is missed. */
function* runEveryone(stage: Stage, kernel: Kernel): Routine {
  const events: KernelEvent[] = [];
  while (kernel.cpu.running?.owner) events.push((yield* block(stage, kernel, kernel.cpu.running.owner))[1]);
  for (const event of events) yield* stage.step(kernel.threads.notify(event));
}

const takeTurns: Script = function* (stage, kernel) {
  yield* crewedTask(stage);
  yield* crewedTask(stage);
  yield* stage.wait(1000);
  yield* runEveryone(stage, kernel);
  yield* runEveryone(stage, kernel);
};

const killInEveryState: Script = function* (stage, kernel) {
  const { threads, cpu } = kernel;
  const task = yield* crewedTask(stage);
  const [waiting, event] = yield* block(stage, kernel, task);
  yield* stage.step(
    threads.kill(stage.require(task.threads.find((thread) => thread !== waiting && thread !== cpu.running))),
  );
  yield* runEveryone(stage, kernel);
  yield* stage.step(threads.kill(stage.require(cpu.running)));
  yield* stage.step(threads.kill(waiting));
  yield* stage.step(threads.notify(event));
  yield* runEveryone(stage, kernel);
  yield* stage.step(threads.kill(stage.require(cpu.running)));
  yield* stage.wait(1000);
};

const killWithQueuedIo: Script = function* (stage, { memory, threads, devices, files }) {
  const task = yield* crewedTask(stage);
  const path = `${files.mountPoints.at(-1)}data`;
  yield* stage.step(files.create(path, 1));
  const file = stage.require(yield* stage.step(files.open(path, task)));
  yield* stage.systemCall(task, (thread) => memory.refer(0, MemoryRead, thread));
  yield* stage.drainDisks();
  // Two at each end of the device table: the first is served, and the second has to queue.
  for (const page of [1, 2])
    yield* stage.systemCall(task, (thread) => memory.refer(page * memory.pageBytes, MemoryRead, thread));
  for (let readers = 0; readers < 2; readers++)
    yield* stage.systemCall(task, (thread) => files.read(file, 0, memory.pageAt(thread, 0), thread));
  for (const iorb of devices.table.flatMap((device) => device.queue))
    yield* stage.step(threads.kill(iorb.thread));
};

const killWithResources: Script = function* (stage, kernel) {
  const { resources, threads, cpu } = kernel;
  const task = yield* crewedTask(stage);
  const resource = stage.require(resources.table[0]);
  const askForAll = (): Routine<unknown> => resources.acquire(resource, resource.total);
  const holder = stage.require((yield* stage.systemCall(task, askForAll)).thread);
  yield* stage.systemCall(holder, (thread) =>
    threads.suspend(thread, new KernelEvent(kernel.nextId('Event'))),
  );
  const waiter = stage.require((yield* stage.systemCall(task, askForAll)).thread);
  yield* stage.systemCall(task, askForAll);
  yield* stage.step(threads.kill(waiter));
  yield* stage.step(threads.kill(holder));
  const [heir] = resource.allocated.keys();
  yield* stage.step(threads.kill(heir ?? stage.require(cpu.running)));
};

const killTask: Script = function* (stage, kernel) {
  const [doomed] = [yield* crewedTask(stage), yield* crewedTask(stage)];
  yield* block(stage, kernel, stage.require(kernel.cpu.running?.owner));
  yield* stage.step(kernel.tasks.kill(doomed));
  yield* runEveryone(stage, kernel);
};

const deepWait: Script = function* (stage, { threads }) {
  const task = yield* stage.createTask();
  yield* stage.systemCall(task, function* (thread) {
    const events = ['one', 'two', 'three', 'four', 'five'].map((name) => threads.newSystemEvent(name));
    for (const event of events) yield* threads.suspend(thread, event);
    for (const event of events.reverse()) yield* threads.notify(event);
  });
};

const createAtLimit: Script = function* (stage, kernel) {
  const task = yield* stage.createTask();
  yield* stage.fillWithThreads(task, kernel.parameters.MaxThreadsPerTask);
  yield* stage.step(kernel.threads.create(task));
  yield* runEveryone(stage, kernel);
};

const scenario = scenarioMaker('Threads');

export const THREAD_SCENARIOS: readonly Scenario[] = [
  scenario(
    'threads-take-turns',
    'The threads of two tasks are preempted, block until the CPU is idle, and are resumed.',
    takeTurns,
    ROOM_FOR_CREW,
  ),
  scenario(
    'kill-in-every-state',
    "A ready, a running and a waiting thread are killed, and then their task's last.",
    killInEveryState,
    ROOM_FOR_CREW,
  ),
  scenario(
    'kill-with-queued-io',
    'Threads are killed while their requests wait on the first and the last device.',
    killWithQueuedIo,
    ROOM_FOR_CREW,
  ),
  scenario(
    'kill-with-resources',
    'Threads are killed while they hold a resource or wait for one.',
    killWithResources,
    {
      parameters: (given) => ({ ...ROOM_FOR_CREW.parameters(given), DeadlockMethod: Detection }),
    },
  ),
  scenario(
    'kill-task-of-many-threads',
    'A task is killed, and the threads of another go on.',
    killTask,
    ROOM_FOR_CREW,
  ),
  scenario('deep-wait', 'A thread is suspended five levels deep, and resumed.', deepWait),
  scenario(
    'create-at-thread-limit',
    'A thread is asked for in a task that has MaxThreadsPerTask already.',
    createAtLimit,
  ),
];
