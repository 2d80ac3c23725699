// The Ports module that runs when the student has not written one.
import type { Routine } from '../core/activity';
import { FAILURE, PortDestroyed, PortLive, SUCCESS } from '../core/constants';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';
import type { PortModule } from './module';
import type { Message, Port } from './port';

export class BuiltInPorts implements PortModule {
  constructor(private readonly kernel: Kernel) {}

  *init(): Routine {}

  *newPort(): Routine<Port> {
    return this.kernel.ports.newPortRecord();
  }

  *newMessage(length: number): Routine<Message> {
    return this.kernel.ports.newMessageRecord(length);
  }

  *create(): Routine<Port | null> {
    const { cpu, tasks, parameters } = this.kernel;
    const task = cpu.pageTable?.task;
    if (!task || (yield* tasks.getPortCount(task)) >= parameters.MaxPortsPerTask) return null;
    const port = yield* this.newPort();
    port.task = task;
    port.status = PortLive;
    return (yield* tasks.addPort(task, port)) === SUCCESS ? port : null;
  }

  *destroy(port: Port): Routine {
    port.status = PortDestroyed;
    if (port.task) yield* this.kernel.tasks.removePort(port.task, port);
    port.task = null;
    yield* this.kernel.threads.notify(port);
  }

  *send(port: Port, message: Message | null): Routine<number> {
    const { cpu, threads, ports, parameters } = this.kernel;
    const thread = cpu.running;
    if (!thread || !message || message.length > parameters.PortBufferLength) return FAILURE;
    const systemCall = threads.newSystemEvent('PortSend');
    yield* threads.suspend(thread, systemCall);
    const hasRoom = (): boolean => port.bufferedBytes + message.length <= parameters.PortBufferLength;
    const canSend = yield* this.waitUntil(hasRoom, port, thread);
    if (canSend) {
      ports.append(port, message);
      if (port.messages.length === 1) yield* threads.notify(port);
    }
    yield* threads.notify(systemCall);
    return canSend ? SUCCESS : FAILURE;
  }

  *receive(port: Port): Routine<Message | null> {
    const { cpu, threads, ports } = this.kernel;
    const thread = cpu.running;
    if (!thread || thread.task !== port.task) return null;
    const systemCall = threads.newSystemEvent('PortReceive');
    yield* threads.suspend(thread, systemCall);
    const canReceive = yield* this.waitUntil(() => port.messages.length > 0, port, thread);
    const message = canReceive ? ports.takeMessage(port) : null;
    if (message) yield* threads.notify(port);
    yield* threads.notify(systemCall);
    return message;
  }

  /** Every waiter is woken at each change, and only some can go on. False if the thread or the port dies. */
  private *waitUntil(condition: () => boolean, port: Port, thread: Thread): Routine<boolean> {
    while (thread.isAlive && port.status === PortLive) {
      if (condition()) return true;
      yield* this.kernel.threads.suspend(thread, port);
    }
    return false;
  }
}
