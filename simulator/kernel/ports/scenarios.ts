// Directed runs for `PortCB`.
import type { Routine } from '../core/activity';
import { atLeast, scenarioMaker, type Scenario, type Script } from '../core/scenario';
import type { Stage } from '../core/stage';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import type { Port } from './port';

const CREW = 4;

/** One port, the task that owns it, and the calls that its threads can make. */
class Mailbox {
  constructor(
    readonly stage: Stage,
    private readonly kernel: Kernel,
    readonly task: Task,
    readonly port: Port,
  ) {}

  *send(length: number | null): Routine<Thread> {
    const { ports } = this.kernel;
    const message = length === null ? null : yield* ports.newMessage(length);
    return yield* this.stage.systemCall(this.task, () => ports.send(this.port, message));
  }

  receive(task = this.task): Routine<Thread> {
    return this.stage.systemCall(task, () => this.kernel.ports.receive(this.port));
  }

  *empty(): Routine {
    while (this.port.messages.length > 0) yield* this.receive();
  }
}

function* setUp(stage: Stage, kernel: Kernel): Routine<Mailbox> {
  const task = yield* stage.createTask(CREW);
  yield* stage.systemCall(task, () => kernel.ports.create());
  return new Mailbox(stage, kernel, task, stage.require(task.ports[0]));
}

const fillAndDrain: Script<Mailbox> = function* (mailbox, { parameters }) {
  for (const lengths of [[1, parameters.PortBufferLength - 1], [parameters.PortBufferLength], [1]]) {
    for (const length of lengths) yield* mailbox.send(length);
    yield* mailbox.empty();
  }
};

const receiversCompete: Script<Mailbox> = function* (mailbox) {
  for (let waiting = 0; waiting < 2; waiting++) yield* mailbox.receive();
  for (let sent = 0; sent < 2; sent++) yield* mailbox.send(1);
};

const sendersCompete: Script<Mailbox> = function* (mailbox, { parameters }) {
  const whole = parameters.PortBufferLength;
  for (const length of [1, whole - 1, whole, whole]) yield* mailbox.send(length);
  yield* mailbox.empty();
};

const destroyUnderReceivers: Script<Mailbox> = function* (mailbox, { ports }) {
  for (let waiting = 0; waiting < 2; waiting++) yield* mailbox.receive();
  yield* mailbox.stage.step(ports.destroy(mailbox.port));
};

const destroyUnderSenders: Script<Mailbox> = function* (mailbox, { ports, parameters }) {
  for (const length of [parameters.PortBufferLength, 1, 1]) yield* mailbox.send(length);
  yield* mailbox.stage.step(ports.destroy(mailbox.port));
};

const killWaiters: Script<Mailbox> = function* (mailbox, { threads, parameters }) {
  yield* mailbox.stage.step(threads.kill(yield* mailbox.receive()));
  yield* mailbox.send(parameters.PortBufferLength);
  yield* mailbox.stage.step(threads.kill(yield* mailbox.send(1)));
  yield* mailbox.empty();
};

const createAtLimit: Script<Mailbox> = function* ({ stage, task }, { ports, parameters }) {
  for (let asked = 0; asked < parameters.MaxPortsPerTask; asked++)
    yield* stage.systemCall(task, () => ports.create());
};

const receiveFromForeignPort: Script<Mailbox> = function* (mailbox) {
  yield* mailbox.send(1);
  const stranger = yield* mailbox.stage.createTask();
  mailbox.stage.leaveTriedPaths();
  yield* mailbox.receive(stranger);
};

const malformedMessages: Script<Mailbox> = function* (mailbox, { parameters }) {
  mailbox.stage.leaveTriedPaths();
  yield* mailbox.send(parameters.PortBufferLength + 1);
  yield* mailbox.send(null);
};

const scenario = scenarioMaker('Ports', setUp, (given) =>
  atLeast(given, { MaxThreadsPerTask: CREW, PortBufferLength: 2 }),
);

export const PORT_SCENARIOS: readonly Scenario[] = [
  scenario('fill-and-drain', 'A buffer is filled exactly and emptied, twice over.', fillAndDrain),
  scenario('receivers-compete', 'Two receivers wait, and one message comes at a time.', receiversCompete),
  scenario(
    'senders-compete',
    'Two senders wait at a full buffer, and room is made for too little, then for one.',
    sendersCompete,
  ),
  scenario(
    'destroy-under-receivers',
    'A port is destroyed while threads wait for a message.',
    destroyUnderReceivers,
  ),
  scenario('destroy-under-senders', 'A port is destroyed while threads wait for room.', destroyUnderSenders),
  scenario('kill-waiting-on-port', 'A waiting receiver is killed, and then a waiting sender.', killWaiters),
  scenario('create-at-port-limit', 'Ports are asked for up to MaxPortsPerTask, and beyond.', createAtLimit),
  scenario(
    'receive-from-foreign-port',
    "A thread tries to receive from another task's port.",
    receiveFromForeignPort,
  ),
  scenario(
    'malformed-messages',
    'A message is longer than the whole buffer, and another is null.',
    malformedMessages,
  ),
];
