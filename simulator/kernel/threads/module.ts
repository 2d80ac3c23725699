import type { Routine } from '../core/activity';
import type { KernelEvent } from '../core/event';
import type { Handler } from '../core/handler';
import type { Task } from '../tasks/task';
import type { Thread } from './thread';

/** What stands behind the wrappers of `ThreadCB` and `TimerInterruptHandler`. */
export interface ThreadModule {
  init(): Routine;
  newThread(): Routine<Thread>;
  create(task: Task): Routine<Thread | null>;
  kill(thread: Thread): Routine;
  suspend(thread: Thread, event: KernelEvent): Routine;
  resume(thread: Thread): Routine;
  dispatch(): Routine<number>;
  newTimerHandler(): Routine<Handler>;
  handleTimerInterrupt(handler: Handler): Routine;
}
