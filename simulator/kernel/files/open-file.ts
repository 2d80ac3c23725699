import { KernelObject, type KernelValue } from '../core/kernel-object';
import type { Iorb } from '../devices/iorb';
import type { Task } from '../tasks/task';
import type { INode } from './inode';

/** `closing`: it was closed with I/O in flight, and the close is deferred. */
type OpenFilePhase = 'open' | 'closing' | 'closed';

export class OpenFile extends KernelObject {
  readonly kind = 'OpenFile';

  // What modules set.
  iorbCount = 0;
  closePending = false;

  // The kernel's own books.
  phase: OpenFilePhase = 'open';
  /** Its unfinished I/O. */
  readonly requests: Iorb[] = [];
  /** The position at which its task was told of it. */
  addedAt: number | undefined = undefined;

  constructor(
    id: number,
    public inode: INode,
    readonly task: Task,
    /** The name that it was opened by. */
    readonly path: string,
  ) {
    super(id);
  }

  override get label(): string {
    return `Open file ${this.id} (${this.path})`;
  }

  override get taskId(): number {
    return this.task.id;
  }

  toString(): string {
    return `Openfile(${this.id}:${this.task.id}/${this.inode.deviceId})`;
  }

  properties(): Record<string, KernelValue> {
    const { id, path, task, inode, iorbCount, closePending, requests } = this;
    return { id, path, status: this.phase, task, inode, iorbCount, closePending, requests };
  }
}
