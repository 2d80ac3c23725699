// The Tasks module that runs when the student has not written one.
import type { Routine } from '../core/activity';
import { FAILURE, SUCCESS, TaskLive, TaskTerm } from '../core/constants';
import { removeFrom } from '../core/lists';
import type { OpenFile } from '../files/open-file';
import type { Kernel } from '../kernel';
import type { Port } from '../ports/port';
import type { Thread } from '../threads/thread';
import type { TaskModule } from './module';
import type { Task } from './task';

interface Tables {
  readonly threads: Thread[];
  readonly ports: Port[];
  readonly files: OpenFile[];
}

export class BuiltInTasks implements TaskModule {
  private readonly tables = new WeakMap<Task, Tables>();

  constructor(private readonly kernel: Kernel) {}

  *init(): Routine {}

  *newTask(): Routine<Task> {
    return this.kernel.tasks.newRecord();
  }

  *create(): Routine<Task | null> {
    const { memory, files, threads, clock } = this.kernel;
    const task = yield* this.newTask();
    task.pageTable = yield* memory.module.newPageTable(task);
    task.creationTime = clock.now;
    task.status = TaskLive;
    yield* files.create(task.swapPath, 2 ** memory.virtualAddressBits);
    task.swapFile = yield* files.open(task.swapPath, task);
    if (!task.swapFile) {
      threads.dispatch();
      return null;
    }
    yield* threads.create(task);
    return task;
  }

  *kill(task: Task): Routine {
    const { threads, ports, memory, files } = this.kernel;
    const tables = this.tablesOf(task);
    // Each of these calls comes back and removes from the table, so walk a copy.
    for (const thread of [...tables.threads]) yield* threads.kill(thread);
    for (const port of [...tables.ports]) yield* ports.destroy(port);
    task.status = TaskTerm;
    if (task.pageTable) yield* memory.deallocate(task.pageTable);
    for (const file of [...tables.files]) yield* files.close(file);
    yield* files.delete(task.swapPath);
  }

  *getThreadCount(task: Task): Routine<number> {
    return this.tablesOf(task).threads.length;
  }

  *addThread(task: Task, thread: Thread): Routine<number> {
    return addWithin(this.tablesOf(task).threads, thread, this.kernel.parameters.MaxThreadsPerTask);
  }

  *removeThread(task: Task, thread: Thread): Routine<number> {
    return removeFrom(this.tablesOf(task).threads, thread) ? SUCCESS : FAILURE;
  }

  *getPortCount(task: Task): Routine<number> {
    return this.tablesOf(task).ports.length;
  }

  *addPort(task: Task, port: Port): Routine<number> {
    return addWithin(this.tablesOf(task).ports, port, this.kernel.parameters.MaxPortsPerTask);
  }

  *removePort(task: Task, port: Port): Routine<number> {
    return removeFrom(this.tablesOf(task).ports, port) ? SUCCESS : FAILURE;
  }

  *addFile(task: Task, file: OpenFile): Routine {
    this.tablesOf(task).files.push(file);
  }

  *removeFile(task: Task, file: OpenFile): Routine<number> {
    return removeFrom(this.tablesOf(task).files, file) ? SUCCESS : FAILURE;
  }

  private tablesOf(task: Task): Tables {
    let tables = this.tables.get(task);
    if (!tables) this.tables.set(task, (tables = { threads: [], ports: [], files: [] }));
    return tables;
  }
}

function addWithin<Item>(items: Item[], item: Item, limit: number): number {
  if (items.length >= limit) return FAILURE;
  items.push(item);
  return SUCCESS;
}
