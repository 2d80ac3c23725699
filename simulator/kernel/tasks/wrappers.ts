// The wrappers of `TaskCB`, and the kernel's books of tasks.
import type { Routine } from '../core/activity';
import { DaemonTaskID, TaskLive } from '../core/constants';
import { removeFrom } from '../core/lists';
import type { OpenFile } from '../files/open-file';
import type { Kernel } from '../kernel';
import type { Port } from '../ports/port';
import type { Thread } from '../threads/thread';
import { BuiltInTasks } from './built-in';
import { TaskChecks } from './checks';
import { Creation } from './creation';
import { Inventory } from './inventory';
import type { TaskModule } from './module';
import { TASK_RULES } from './rules';
import { Suspects } from './suspects';
import { Task } from './task';
import { Teardown } from './teardown';

export class Tasks {
  readonly module: TaskModule;
  readonly checks: TaskChecks;
  readonly live: Task[] = [];
  /** The live ones, one being created or killed, and dead ones with a deferred close. */
  known: Task[] = [];
  readonly daemonTask = new Task(DaemonTaskID);
  readonly totals = { created: 0, killed: 0 };
  private readonly suspects: Suspects;
  private readonly threads: Inventory<Thread>;
  private readonly ports: Inventory<Port>;
  private readonly files: Inventory<OpenFile>;

  constructor(private readonly kernel: Kernel) {
    const { MaxThreadsPerTask, MaxPortsPerTask } = kernel.parameters;
    const module: TaskModule = (this.module = new BuiltInTasks(kernel));
    this.suspects = new Suspects(kernel);
    this.checks = new TaskChecks(kernel, this.suspects);
    this.daemonTask.status = TaskLive;
    this.daemonTask.phase = 'live';
    this.threads = new Inventory<Thread>(kernel, this.suspects, {
      name: 'Thread',
      books: (task) => task.threads,
      limit: { name: 'MaxThreadsPerTask', value: MaxThreadsPerTask },
      count: (task) => module.getThreadCount(task),
      add: (task, thread) => module.addThread(task, thread),
      remove: (task, thread) => module.removeThread(task, thread),
    });
    this.ports = new Inventory<Port>(kernel, this.suspects, {
      name: 'Port',
      books: (task) => task.ports,
      limit: { name: 'MaxPortsPerTask', value: MaxPortsPerTask },
      count: (task) => module.getPortCount(task),
      add: (task, port) => module.addPort(task, port),
      remove: (task, port) => module.removePort(task, port),
    });
    this.files = new Inventory<OpenFile>(kernel, this.suspects, {
      name: 'File',
      books: (task) => task.files,
      add: (task, file) => module.addFile(task, file),
      remove: (task, file) => module.removeFile(task, file),
    });
  }

  newRecord(): Task {
    const task = new Task(this.kernel.nextId('Task') + 1);
    const { creation } = this.checks;
    if (!creation)
      return this.kernel.findings.fail(TASK_RULES.createResult, 'This makes a task outside do_create().');
    creation.adopt(task);
    this.known.push(task);
    return task;
  }

  *create(): Routine<Task | null> {
    const call = yield* this.kernel.enter('TaskCB.create');
    const creation = (this.checks.creation = new Creation(this.kernel, call));
    const task = yield* this.module.create();
    creation.finish(task);
    this.checks.creation = undefined;
    if (creation.task) creation.task.phase = task ? 'live' : 'abandoned';
    if (task) {
      if (call.guest) this.suspects.noteSlips(task);
      this.kernel.memory.checks.afterTaskCreate(task);
      this.live.push(task);
      this.totals.created++;
    }
    this.forgetFinished();
    return yield* this.kernel.leave(call, task);
  }

  *kill(task: Task): Routine {
    // Killing the last thread asks for the task's death, even when that is already under way.
    if (task.phase !== 'live' || task === this.daemonTask) return;
    this.kernel.threads.checks.beforeTaskKill(task);
    const call = yield* this.kernel.enter('TaskCB.kill', task);
    const outer = this.checks.teardown;
    const teardown = (this.checks.teardown = new Teardown(this.kernel, this.suspects, task, call));
    task.phase = 'dying';
    yield* this.module.kill(task);
    teardown.finish();
    if (call.guest) this.suspects.noteSlips(task);
    this.checks.teardown = outer;
    task.phase = 'dead';
    removeFrom(this.live, task);
    this.totals.killed++;
    yield* this.kernel.leave(call);
    this.forgetFinished();
  }

  getThreadCount(task: Task): Routine<number> {
    return this.threads.count(task);
  }

  addThread(task: Task, thread: Thread): Routine<number> {
    this.kernel.threads.checks.beforeAdd(task, thread);
    thread.owner ??= task;
    return this.threads.add(task, thread);
  }

  removeThread(task: Task, thread: Thread): Routine<number> {
    return this.threads.remove(task, thread);
  }

  getPortCount(task: Task): Routine<number> {
    return this.ports.count(task);
  }

  addPort(task: Task, port: Port): Routine<number> {
    port.owner ??= task;
    return this.ports.add(task, port);
  }

  removePort(task: Task, port: Port): Routine<number> {
    return this.ports.remove(task, port);
  }

  addFile(task: Task, file: OpenFile): Routine<number> {
    return this.files.add(task, file);
  }

  *removeFile(task: Task, file: OpenFile): Routine<number> {
    const result = yield* this.files.remove(task, file);
    if (task.phase === 'dead') this.forgetFinished();
    return result;
  }

  private forgetFinished(): void {
    this.known = this.known.filter(
      ({ phase, files }) => (phase !== 'dead' && phase !== 'abandoned') || files.length > 0,
    );
  }
}
