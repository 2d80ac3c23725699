import type { Routine } from '../core/activity';
import type { Message, Port } from './port';

/** What stands behind the wrappers of `PortCB`. The caller is the running thread. */
export interface PortModule {
  init(): Routine;
  newPort(): Routine<Port>;
  newMessage(length: number): Routine<Message>;
  create(): Routine<Port | null>;
  destroy(port: Port): Routine;
  send(port: Port, message: Message | null): Routine<number>;
  receive(port: Port): Routine<Message | null>;
}
