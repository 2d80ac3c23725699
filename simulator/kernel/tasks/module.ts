import type { Routine } from '../core/activity';
import type { OpenFile } from '../files/open-file';
import type { Port } from '../ports/port';
import type { Thread } from '../threads/thread';
import type { Task } from './task';

/** What stands behind the wrappers of `TaskCB`. */
export interface TaskModule {
  init(): Routine;
  newTask(): Routine<Task>;
  create(): Routine<Task | null>;
  kill(task: Task): Routine;
  getThreadCount(task: Task): Routine<number>;
  addThread(task: Task, thread: Thread): Routine<number>;
  removeThread(task: Task, thread: Thread): Routine<number>;
  getPortCount(task: Task): Routine<number>;
  addPort(task: Task, port: Port): Routine<number>;
  removePort(task: Task, port: Port): Routine<number>;
  addFile(task: Task, file: OpenFile): Routine;
  removeFile(task: Task, file: OpenFile): Routine<number>;
}
