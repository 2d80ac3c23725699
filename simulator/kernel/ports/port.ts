import { statusCode, statusName } from '../core/constant-names';
import { NONE } from '../core/constants';
import { KernelEvent } from '../core/event';
import { KernelObject, type KernelValue } from '../core/kernel-object';
import type { Task } from '../tasks/task';

export class Message extends KernelObject {
  readonly kind = 'Message';

  constructor(
    id: number,
    readonly length: number,
  ) {
    super(id);
  }

  toString(): string {
    return `Message(Id(${this.id}),Len(${this.length}))`;
  }

  properties(): Record<string, KernelValue> {
    return { id: this.id, length: this.length };
  }
}

/** Senders wait on it for room, and receivers for a message. */
export class Port extends KernelEvent {
  override readonly kind = 'Port';

  // What modules set.
  status = NONE;
  task: Task | null = null;
  readonly messages: Message[] = [];

  // The kernel's own books.
  owner: Task | null = null;
  isAlive = true;
  /** The position at which its task was told of it. */
  addedAt: number | undefined = undefined;

  override get taskId(): number | undefined {
    return this.owner?.id;
  }

  get bufferedBytes(): number {
    return this.messages.reduce((sum, message) => sum + message.length, 0);
  }

  override toString(): string {
    return `Port(${this.id}:${this.task?.id ?? null}/${statusCode(this.status)})`;
  }

  override properties(): Record<string, KernelValue> {
    const { id, task, bufferedBytes, messages, waiters } = this;
    return { id, status: statusName(this.status), task, bufferedBytes, messages, waiters };
  }
}
