// Directed runs for `ResourceCB`. They fix the claims and totals that the workload draws at random.
import type { Routine } from '../core/activity';
import { Avoidance, Detection } from '../core/constants';
import { atLeast, scenarioMaker, type Scenario, type Script, type Settings } from '../core/scenario';
import type { Stage } from '../core/stage';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';

const CREW = 6;
const TYPES = 4;
/** Each total is then half of this at least. */
const INSTANCES = 8;

/** Threads go by their place in the crew, and resources by id. Every thread claims all of everything unless told otherwise. */
class Table {
  constructor(
    private readonly stage: Stage,
    private readonly kernel: Kernel,
    private readonly crew: readonly Thread[],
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

  /** Each takes all of the resource with its own number, and then asks for the next one's. */
  *deadlock(members: readonly number[]): Routine {
    for (const member of members) yield* this.acquire(member, member);
    for (const [index, member] of members.entries())
      yield* this.acquire(member, members[(index + 1) % members.length], 1);
  }
}

function* setUp(stage: Stage, kernel: Kernel): Routine<Table> {
  const { threads } = yield* stage.createTask(CREW);
  for (const thread of threads) kernel.resources.setClaims(thread, ({ total }) => total);
  return new Table(stage, kernel, [...threads]);
}

/** A course may ask for only the method that its params.osp names. */
function under(method: number): Settings {
  return {
    appliesTo: ({ DeadlockMethod }) => DeadlockMethod === method,
    parameters: () => ({ DeadlockMethod: method }),
  };
}

const inParts: Script<Table> = function* (table) {
  for (const quantity of [1, 2, table.total(0) - 3, 1]) yield* table.acquire(0, 0, quantity);
  for (const quantity of [1, table.total(0) - 1]) yield* table.release(0, 0, quantity);
};

const releaseWakesSeveral: Script<Table> = function* (table) {
  yield* table.acquire(0, 0);
  yield* table.acquire(1, 0);
  for (const member of [2, 3]) yield* table.acquire(member, 0, 2);
  for (const quantity of [1, 3]) yield* table.release(0, 0, quantity);
  yield* table.release(2, 0, 2);
};

const killHolderAndWaiter: Script<Table> = function* (table) {
  for (const id of [0, 1]) yield* table.acquire(0, id);
  for (const member of [1, 2]) yield* table.acquire(member, 0);
  yield* table.acquire(3, 1);
  yield* table.kill(1);
  yield* table.kill(0);
  yield* table.release(2, 0);
};

const waitInChain: Script<Table> = function* (table) {
  for (const member of [2, 1, 0]) yield* table.acquire(member, member);
  for (const member of [2, 1]) yield* table.acquire(member, member - 1);
  yield* table.detect();
};

const deadlockOfThree: Script<Table> = function* (table) {
  yield* table.acquire(3, 3);
  yield* table.deadlock([0, 1, 2]);
  yield* table.detect();
  yield* table.detect();
};

const deadlockWithBystander: Script<Table> = function* (table) {
  yield* table.acquire(1, 1);
  yield* table.acquire(0, 1, 1);
  yield* table.acquire(2, 2);
  yield* table.acquire(1, 2, 1);
  yield* table.acquire(2, 1, 1);
  yield* table.detect();
};

const twoDeadlocks: Script<Table> = function* (table) {
  yield* table.deadlock([0, 1]);
  yield* table.deadlock([2, 3]);
  yield* table.detect();
};

const unsafeRequests: Script<Table> = function* (table) {
  yield* table.acquire(0, 0, 2);
  yield* table.acquire(1, 0, 1);
  yield* table.acquire(2, 1, 1);
  yield* table.release(0, 0, 1);
  yield* table.release(0, 0, 1);
};

const smallClaims: Script<Table> = function* (table) {
  for (const member of [0, 1, 2]) table.claim(member, 2);
  for (const member of [0, 1, 2, 0, 0]) yield* table.acquire(member, 0, 1);
};

const killUnderAvoidance: Script<Table> = function* (table) {
  for (const member of [0, 1, 2]) yield* table.acquire(member, member, 1);
  yield* table.kill(0);
};

const scenario = scenarioMaker('Resources', setUp, (given) =>
  atLeast(given, { MaxThreadsPerTask: CREW, ResourceTableSize: TYPES, MaxResourceInstance: INSTANCES }),
);

export const RESOURCE_SCENARIOS: readonly Scenario[] = [
  scenario(
    'acquire-and-release-in-parts',
    'A thread takes a resource bit by bit, asks for too much, and gives it back bit by bit.',
    inParts,
    under(Detection),
  ),
  scenario(
    'release-wakes-several',
    'A release is too little for one waiting request, and the next is enough for two.',
    releaseWakesSeveral,
    under(Detection),
  ),
  scenario(
    'kill-holder-and-waiter',
    'A waiting thread is killed, and then one that holds two resources which others wait for.',
    killHolderAndWaiter,
    under(Detection),
  ),
  scenario(
    'waiting-is-no-deadlock',
    'Threads wait in a chain whose end can still finish.',
    waitInChain,
    under(Detection),
  ),
  scenario(
    'deadlock-of-three',
    'Three threads wait in a ring, beside one that is no part of it.',
    deadlockOfThree,
    under(Detection),
  ),
  scenario(
    'deadlock-with-bystander',
    'A thread that holds nothing waits behind a deadlocked pair.',
    deadlockWithBystander,
    under(Detection),
  ),
  scenario(
    'two-deadlocks',
    'Two pairs are deadlocked at once, so one kill is not enough.',
    twoDeadlocks,
    under(Detection),
  ),
  scenario(
    'unsafe-request',
    'Under avoidance, requests that fit but are unsafe wait, also through a release that changes nothing.',
    unsafeRequests,
    under(Avoidance),
  ),
  scenario(
    'small-claims',
    'Under avoidance, modest claims are all safe together, and one thread asks beyond its own.',
    smallClaims,
    under(Avoidance),
  ),
  scenario(
    'kill-under-avoidance',
    'Under avoidance, a kill makes one of two waiting requests safe.',
    killUnderAvoidance,
    under(Avoidance),
  ),
];
