// Directed runs for `PortCB`.
import type { Routine } from '../core/activity';
import { scenarioMaker, type Scenario, type Stage } from '../core/scenario';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import type { Port } from './port';

const CREW = 4;

/** One port, the task that owns it, and the calls that its threads can make. */
class Mailbox {
  constructor(
    private readonly stage: Stage,
    private readonly kernel: Kernel,
    readonly task: Task,
    readonly port: Port,
  ) {}

  *send(length: number | null): Routine<Thread> {
    const { ports } = this.kernel;
    const message = length === null ? null : yield* ports.newMessage(length);
    return this.stage.require(
      (yield* this.stage.systemCall(this.task, () => ports.send(this.port, message))).thread,
    );
  }

  *receive(task = this.task): Routine<Thread> {
    return this.stage.require(
      (yield* this.stage.systemCall(task, () => this.kernel.ports.receive(this.port))).thread,
    );
  }

  *empty(): Routine {
    while (this.port.messages.length > 0) yield* this.receive();
  }
}

type Script = (mailbox: Mailbox, stage: Stage, kernel: Kernel) => Routine;

function scenario(name: string, description: string, script: Script): Scenario {
  const withMailbox: Scenario['script'] = function* (stage, kernel) {
    const task = yield* stage.createTask();
    yield* stage.fillWithThreads(task, CREW);
    yield* stage.systemCall(task, () => kernel.ports.create());
    yield* script(new Mailbox(stage, kernel, task, stage.require(task.ports[0])), stage, kernel);
  };
  return scenarioMaker('Ports')(name, description, withMailbox, {
    parameters: (given) => ({
      MaxThreadsPerTask: Math.max(CREW, given.MaxThreadsPerTask),
      MaxPortsPerTask: Math.max(1, given.MaxPortsPerTask),
      PortBufferLength: Math.max(2, given.PortBufferLength),
    }),
  });
}

export const PORT_SCENARIOS: readonly Scenario[] = [
  scenario(
    'fill-and-drain',
    'A buffer is filled exactly and emptied, twice over.',
    function* (mailbox, _stage, { parameters }) {
      for (const lengths of [[1, parameters.PortBufferLength - 1], [parameters.PortBufferLength], [1]]) {
        for (const length of lengths) yield* mailbox.send(length);
        yield* mailbox.empty();
      }
    },
  ),
  scenario('receivers-compete', 'Two receivers wait, and one message comes at a time.', function* (mailbox) {
    for (let waiting = 0; waiting < 2; waiting++) yield* mailbox.receive();
    for (let sent = 0; sent < 2; sent++) yield* mailbox.send(1);
  }),
  scenario(
    'senders-compete',
    'Two senders wait at a full buffer, and room is made for too little, then for one.',
    function* (mailbox, _stage, { parameters }) {
      const whole = parameters.PortBufferLength;
      for (const length of [1, whole - 1, whole, whole]) yield* mailbox.send(length);
      yield* mailbox.empty();
    },
  ),
  scenario(
    'destroy-under-receivers',
    'A port is destroyed while threads wait for a message.',
    function* (mailbox, stage, { ports }) {
      for (let waiting = 0; waiting < 2; waiting++) yield* mailbox.receive();
      yield* stage.step(ports.destroy(mailbox.port));
    },
  ),
  scenario(
    'destroy-under-senders',
    'A port is destroyed while threads wait for room.',
    function* (mailbox, stage, { ports, parameters }) {
      for (const length of [parameters.PortBufferLength, 1, 1]) yield* mailbox.send(length);
      yield* stage.step(ports.destroy(mailbox.port));
    },
  ),
  scenario(
    'kill-waiting-on-port',
    'A waiting receiver is killed, and then a waiting sender.',
    function* (mailbox, stage, { threads, parameters }) {
      yield* stage.step(threads.kill(yield* mailbox.receive()));
      yield* mailbox.send(parameters.PortBufferLength);
      yield* stage.step(threads.kill(yield* mailbox.send(1)));
      yield* mailbox.empty();
    },
  ),
  scenario(
    'create-at-port-limit',
    'Ports are asked for up to MaxPortsPerTask, and beyond.',
    function* ({ task }, stage, { ports, parameters }) {
      for (let asked = 0; asked < parameters.MaxPortsPerTask; asked++)
        yield* stage.systemCall(task, () => ports.create());
    },
  ),
  scenario(
    'receive-from-foreign-port',
    "A thread tries to receive from another task's port.",
    function* (mailbox, stage) {
      yield* mailbox.send(1);
      const stranger = yield* stage.createTask();
      stage.leaveTriedPaths();
      yield* mailbox.receive(stranger);
    },
  ),
  scenario(
    'malformed-messages',
    'A message is longer than the whole buffer, and another is null.',
    function* (mailbox, stage, { parameters }) {
      stage.leaveTriedPaths();
      yield* mailbox.send(parameters.PortBufferLength + 1);
      yield* mailbox.send(null);
    },
  ),
];
