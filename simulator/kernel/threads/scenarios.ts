// Directed runs for `ThreadCB`. They work with whichever thread the scheduler runs, so that any policy will do.
import type { Routine } from '../core/activity';
import { Detection, MemoryRead } from '../core/constants';
import { KernelEvent } from '../core/event';
import {
  atLeast,
  bareStage,
  scenarioMaker,
  type Scenario,
  type Script,
  type Settings,
} from '../core/scenario';
import type { Stage } from '../core/stage';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { Thread } from './thread';

const CREW = 4;
const ROOM_FOR_CREW: Settings = { parameters: (given) => atLeast(given, { MaxThreadsPerTask: CREW }) };

/** Has that thread, or one of that task, wait for an event of its own. */
function* block(stage: Stage, kernel: Kernel, caller: Task | Thread): Routine<[Thread, KernelEvent]> {
  const event = new KernelEvent(kernel.nextId('Event'));
  return [yield* stage.systemCall(caller, (thread) => kernel.threads.suspend(thread, event)), event];
}

/** Each thread in turn leaves the CPU, so whatever is in the ready queue comes out, and whatever is missing is missed. */
function* runEveryone(stage: Stage, kernel: Kernel): Routine {
  const events: KernelEvent[] = [];
  while (kernel.cpu.running?.owner) events.push((yield* block(stage, kernel, kernel.cpu.running.owner))[1]);
  for (const event of events) yield* stage.step(kernel.threads.notify(event));
}

const takeTurns: Script = function* (stage, kernel) {
  yield* stage.createTask(CREW);
  yield* stage.createTask(CREW);
  yield* stage.wait(1000);
  yield* runEveryone(stage, kernel);
  yield* runEveryone(stage, kernel);
};

const killInEveryState: Script = function* (stage, kernel) {
  const { threads, cpu } = kernel;
  const task = yield* stage.createTask(CREW);
  const [waiting, event] = yield* block(stage, kernel, task);
  const ready = task.threads.find((thread) => thread !== waiting && thread !== cpu.running);
  yield* stage.step(threads.kill(stage.require(ready)));
  yield* runEveryone(stage, kernel);
  yield* stage.step(threads.kill(stage.require(cpu.running)));
  yield* stage.step(threads.kill(waiting));
  yield* stage.step(threads.notify(event));
  yield* runEveryone(stage, kernel);
  yield* stage.step(threads.kill(stage.require(cpu.running)));
  yield* stage.wait(1000);
};

const killWithQueuedIo: Script = function* (stage, { threads, devices, files }) {
  const task = yield* stage.createTask(CREW);
  const file = yield* stage.openSmallFile(task);
  yield* stage.loadPage(task, 0, MemoryRead);
  // Two at each end of the device table: the first is served, and the second has to queue.
  for (const page of [1, 2]) yield* stage.refer(task, page, MemoryRead);
  for (let readers = 0; readers < 2; readers++)
    yield* stage.systemCall(task, (thread) => files.read(file, 0, stage.pageOf(task, 0), thread));
  for (const iorb of devices.table.flatMap((device) => device.queue))
    yield* stage.step(threads.kill(iorb.thread));
};

const killWithResources: Script = function* (stage, kernel) {
  const { resources, threads, cpu } = kernel;
  const task = yield* stage.createTask(CREW);
  const resource = stage.require(resources.table[0]);
  const askForAll = (): Routine<unknown> => resources.acquire(resource, resource.total);
  const holder = yield* stage.systemCall(task, askForAll);
  yield* block(stage, kernel, holder);
  const waiter = yield* stage.systemCall(task, askForAll);
  yield* stage.systemCall(task, askForAll);
  yield* stage.step(threads.kill(waiter));
  yield* stage.step(threads.kill(holder));
  const [heir] = resource.allocated.keys();
  yield* stage.step(threads.kill(heir ?? stage.require(cpu.running)));
};

const killTask: Script = function* (stage, kernel) {
  const [doomed] = [yield* stage.createTask(CREW), yield* stage.createTask(CREW)];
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
  const task = yield* stage.createTask(kernel.parameters.MaxThreadsPerTask);
  yield* stage.step(kernel.threads.create(task));
  yield* runEveryone(stage, kernel);
};

const scenario = scenarioMaker('Threads', bareStage);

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
      parameters: (given) => ({ ...ROOM_FOR_CREW.parameters?.(given), DeadlockMethod: Detection }),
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
