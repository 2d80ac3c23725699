import type { Activity } from '../core/activity';
import { statusCode, statusName } from '../core/constant-names';
import { NONE, ThreadReady, ThreadWaiting } from '../core/constants';
import type { KernelEvent } from '../core/event';
import { KernelObject, type KernelValue } from '../core/kernel-object';
import type { Task } from '../tasks/task';

export class Thread extends KernelObject {
  readonly kind = 'Thread';

  // What modules set.
  status = NONE;
  task: Task | null = null;
  priority = 0;

  // The kernel's own books.
  owner: Task | null = null;
  isAlive = true;
  /** The events that it is suspended on, outermost first: one for each wait level. */
  readonly waits: KernelEvent[] = [];
  /** The system call that it is in. */
  activity: Activity | undefined = undefined;
  /** The event that an activity is blocked on for this thread's sake. */
  blocked: { readonly event: KernelEvent; readonly activity: Activity } | undefined = undefined;
  timeOnCpu = 0;
  /** The position at which its task was told of it. */
  addedAt: number | undefined = undefined;

  constructor(
    id: number,
    readonly creationTime: number,
  ) {
    super(id);
  }

  override get taskId(): number | undefined {
    return this.owner?.id;
  }

  /** The status that it should have while it lives and does not run. */
  get statusOffCpu(): number {
    return this.waits.length > 0 ? ThreadWaiting + this.waits.length - 1 : ThreadReady;
  }

  toString(): string {
    return `Thread(${this.id}:${this.task?.id ?? null}/${statusCode(this.status)})`;
  }

  properties(): Record<string, KernelValue> {
    const { id, task, priority, creationTime, timeOnCpu, waits } = this;
    return { id, status: statusName(this.status), task, priority, creationTime, timeOnCpu, waitsFor: waits };
  }
}
