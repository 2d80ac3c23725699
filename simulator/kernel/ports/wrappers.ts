// The wrappers of `PortCB`.
import type { Routine } from '../core/activity';
import { SUCCESS } from '../core/constants';
import { removeFrom } from '../core/lists';
import type { Kernel } from '../kernel';
import { BuiltInPorts } from './built-in';
import type { PortModule } from './module';
import { Message, Port } from './port';

export class Ports {
  readonly module: PortModule;
  readonly live: Port[] = [];
  readonly totals = { created: 0, sent: 0, received: 0 };

  constructor(private readonly kernel: Kernel) {
    this.module = new BuiltInPorts(kernel);
  }

  newPortRecord(): Port {
    return new Port(this.kernel.nextId('Port'));
  }

  newMessageRecord(length: number): Message {
    return new Message(this.kernel.nextId('Message'), length);
  }

  *create(): Routine<Port | null> {
    const call = yield* this.kernel.enter('PortCB.create');
    call.subject = this.kernel.cpu.pageTable?.task;
    const port = yield* this.module.create();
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
    }
    yield* this.kernel.leave(call);
  }

  *send(port: Port, message: Message | null): Routine<number> {
    const call = yield* this.kernel.enter('PortCB.send', port, message);
    const result = yield* this.module.send(port, message);
    if (result === SUCCESS) this.totals.sent++;
    return yield* this.kernel.leave(call, result);
  }

  *receive(port: Port): Routine<Message | null> {
    const call = yield* this.kernel.enter('PortCB.receive', port);
    const message = yield* this.module.receive(port);
    if (message) this.totals.received++;
    return yield* this.kernel.leave(call, message);
  }
}
