// The wrappers of `PortCB`.
import { counted } from '../../formats/figures';
import type { Routine } from '../core/activity';
import { SUCCESS } from '../core/constants';
import { removeFrom } from '../core/lists';
import type { Kernel } from '../kernel';
import { BuiltInPorts } from './built-in';
import { PortChecks } from './checks';
import type { PortModule } from './module';
import { Message, Port } from './port';
import { PORT_RULES } from './rules';

export class Ports {
  readonly module: PortModule;
  readonly checks: PortChecks;
  readonly live: Port[] = [];
  readonly totals = { created: 0, sent: 0, received: 0 };

  constructor(private readonly kernel: Kernel) {
    this.module = new BuiltInPorts(kernel);
    this.checks = new PortChecks(kernel);
  }

  newPortRecord(): Port {
    return new Port(this.kernel.nextId('Port'));
  }

  newMessageRecord(length: number): Message {
    return new Message(this.kernel.nextId('Message'), length);
  }

  *newMessage(length: number): Routine<Message> {
    const { findings, scheduler } = this.kernel;
    const message = yield* this.module.newMessage(length);
    if (message.length === length) return message;
    const complaint = `A message of ${counted(length, 'byte')} is asked for, and ${message.label} has ${message.length}.`;
    return findings.fail(PORT_RULES.messageLength, complaint, { place: scheduler.running.lastAside });
  }

  append(port: Port, message: Message): void {
    this.checks.beforeAppend(port, message);
    port.messages.push(message);
  }

  takeMessage(port: Port): Message | null {
    this.checks.beforeRemove(port);
    return port.messages.shift() ?? null;
  }

  *create(): Routine<Port | null> {
    const call = yield* this.kernel.enter('PortCB.create');
    const task = (call.subject = this.kernel.cpu.pageTable?.task);
    const before = [...(task?.ports ?? [])];
    const port = yield* this.module.create();
    if (task) this.checks.afterCreate(call, task, before, port);
    if (port) {
      this.live.push(port);
      this.totals.created++;
    }
    return yield* this.kernel.leave(call, port);
  }

  *destroy(port: Port): Routine {
    const call = yield* this.kernel.enter('PortCB.destroy', port);
    this.kernel.tasks.checks.beforePortDestroy(port);
    if (port.isAlive) {
      port.isAlive = false;
      removeFrom(this.live, port);
      yield* this.module.destroy(port);
      this.checks.afterDestroy(call, port);
    }
    yield* this.kernel.leave(call);
  }

  *send(port: Port, message: Message | null): Routine<number> {
    const call = yield* this.kernel.enter('PortCB.send', port, message);
    const transfer = this.checks.begin(call, port, message);
    const result = yield* this.module.send(port, message);
    transfer.finishSend(result);
    this.checks.end(transfer);
    if (result === SUCCESS) this.totals.sent++;
    return yield* this.kernel.leave(call, result);
  }

  *receive(port: Port): Routine<Message | null> {
    const call = yield* this.kernel.enter('PortCB.receive', port);
    const transfer = this.checks.begin(call, port);
    const message = yield* this.module.receive(port);
    transfer.finishReceive(message);
    this.checks.end(transfer);
    if (message) this.totals.received++;
    return yield* this.kernel.leave(call, message);
  }
}
