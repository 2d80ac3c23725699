// Directed runs for `ResourceCB`. They fix the claims and totals that the workload draws at random.
import type { Routine } from '../core/activity';
import { Avoidance, Detection } from '../core/constants';
import { scenarioMaker, type Scenario, type Stage } from '../core/scenario';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';

const CREW = 6;
const TYPES = 4;

/** Threads go by their place in the crew, and resources by id. Every thread claims all of everything unless told otherwise. */
class Table {
  constructor(
    private readonly stage: Stage,
    private readonly kernel: Kernel,
    readonly crew: readonly Thread[],
  ) {}

  total(id: number): number {
    return this.kernel.resources.table[id].total;
  }

  *acquire(member: number, id: number, quantity = this.total(id)): Routine {
    const { resources } = this.kernel;
    yield* this.stage.systemCall(this.crew[member], () => resources.acquire(resources.table[id], quantity));
  }

  *release(member: number, id: number, quantity = this.total(id)): Routine {
    const { resources } = this.kernel;
    yield* this.stage.systemCall(this.crew[member], () => resources.release(resources.table[id], quantity));
  }

  claim(member: number, quantity: number): void {
    this.kernel.resources.setClaims(this.crew[member], () => quantity);
  }

  *kill(member: number): Routine {
    yield* this.stage.step(this.kernel.threads.kill(this.crew[member]));
  }

  *detect(): Routine {
    yield* this.stage.step(this.kernel.resources.detectDeadlock());
  }

  /** Each takes all of one resource, and then asks for the next one's. */
  *deadlock(members: readonly number[], ids = members): Routine {
    for (const [index, member] of members.entries()) yield* this.acquire(member, ids[index]);
    for (const [index, member] of members.entries())
      yield* this.acquire(member, ids[(index + 1) % ids.length], 1);
  }
}

function scenario(
  name: string,
  description: string,
  method: number,
  script: (table: Table, stage: Stage) => Routine,
): Scenario {
  const atTable: Scenario['script'] = function* (stage, kernel) {
    const task = yield* stage.createTask();
    yield* stage.fillWithThreads(task, CREW);
    for (const thread of task.threads) kernel.resources.setClaims(thread, ({ total }) => total);
    yield* script(new Table(stage, kernel, [...task.threads]), stage);
  };
  return scenarioMaker('Resources')(name, description, atTable, {
    // A course may ask for only the method that its params.osp names.
    appliesTo: ({ DeadlockMethod }) => DeadlockMethod === method,
    parameters: (given) => ({
      MaxThreadsPerTask: Math.max(CREW, given.MaxThreadsPerTask),
      ResourceTableSize: Math.max(TYPES, given.ResourceTableSize),
      MaxResourceInstance: Math.max(8, given.MaxResourceInstance),
      DeadlockMethod: method,
    }),
  });
}

export const RESOURCE_SCENARIOS: readonly Scenario[] = [
  scenario(
    'acquire-and-release-in-parts',
    'A thread takes a resource bit by bit, asks for too much, and gives it back bit by bit.',
    Detection,
    function* (table) {
      for (const quantity of [1, 2, table.total(0) - 3, 1]) yield* table.acquire(0, 0, quantity);
      for (const quantity of [1, table.total(0) - 1]) yield* table.release(0, 0, quantity);
    },
  ),
  scenario(
    'release-wakes-several',
    'A release is too little for one waiting request, and the next is enough for two.',
    Detection,
    function* (table) {
      yield* table.acquire(0, 0);
      for (const [member, quantity] of [
        [1, table.total(0)],
        [2, 2],
        [3, 2],
      ])
        yield* table.acquire(member, 0, quantity);
      for (const quantity of [1, 3]) yield* table.release(0, 0, quantity);
      yield* table.release(2, 0, 2);
    },
  ),
  scenario(
    'kill-holder-and-waiter',
    'A waiting thread is killed, and then one that holds two resources which others wait for.',
    Detection,
    function* (table) {
      for (const [member, id] of [
        [0, 0],
        [0, 1],
        [1, 0],
        [2, 0],
        [3, 1],
      ])
        yield* table.acquire(member, id);
      yield* table.kill(1);
      yield* table.kill(0);
      yield* table.release(2, 0);
    },
  ),
  scenario(
    'waiting-is-no-deadlock',
    'Threads wait in a chain whose end can still finish.',
    Detection,
    function* (table) {
      for (const [member, id] of [
        [2, 2],
        [1, 1],
        [0, 0],
        [2, 1],
        [1, 0],
      ])
        yield* table.acquire(member, id);
      yield* table.detect();
    },
  ),
  scenario(
    'deadlock-of-three',
    'Three threads wait in a ring, beside one that is no part of it.',
    Detection,
    function* (table) {
      yield* table.acquire(3, 3);
      yield* table.deadlock([0, 1, 2]);
      yield* table.detect();
      yield* table.detect();
    },
  ),
  scenario(
    'deadlock-with-bystander',
    'A thread that holds nothing waits behind a deadlocked pair.',
    Detection,
    function* (table) {
      yield* table.acquire(1, 1);
      yield* table.acquire(0, 1, 1);
      yield* table.acquire(2, 2);
      yield* table.acquire(1, 2, 1);
      yield* table.acquire(2, 1, 1);
      yield* table.detect();
    },
  ),
  scenario(
    'two-deadlocks',
    'Two pairs are deadlocked at once, so one kill is not enough.',
    Detection,
    function* (table) {
      yield* table.deadlock([0, 1]);
      yield* table.deadlock([2, 3]);
      yield* table.detect();
    },
  ),
  scenario(
    'unsafe-request',
    'Under avoidance, requests that fit but are unsafe wait, also through a release that changes nothing.',
    Avoidance,
    function* (table) {
      yield* table.acquire(0, 0, 2);
      yield* table.acquire(1, 0, 1);
      yield* table.acquire(2, 1, 1);
      yield* table.release(0, 0, 1);
      yield* table.release(0, 0, 1);
    },
  ),
  scenario(
    'small-claims',
    'Under avoidance, modest claims are all safe together, and one thread asks beyond its own.',
    Avoidance,
    function* (table) {
      for (const member of [0, 1, 2]) table.claim(member, 2);
      for (const member of [0, 1, 2, 0, 0]) yield* table.acquire(member, 0, 1);
    },
  ),
  scenario(
    'kill-under-avoidance',
    'Under avoidance, a kill makes one of two waiting requests safe.',
    Avoidance,
    function* (table) {
      for (const member of [0, 1, 2]) yield* table.acquire(member, member, 1);
      yield* table.kill(0);
    },
  ),
];
