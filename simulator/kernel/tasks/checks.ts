// What the other packages' wrappers ask before they act, so that a bad call by `TaskCB` is caught on its own line.
import type { Rule } from '../../report/finding';
import type { KernelCall } from '../core/activity';
import type { KernelObject } from '../core/kernel-object';
import type { OpenFile } from '../files/open-file';
import { normalPath } from '../files/paths';
import type { Kernel } from '../kernel';
import type { PageTable } from '../memory/page';
import type { Port } from '../ports/port';
import type { Thread } from '../threads/thread';
import type { Creation } from './creation';
import { TASK_RULES } from './rules';
import type { Suspects } from './suspects';
import type { Task } from './task';
import type { Teardown } from './teardown';

export class TaskChecks {
  // Neither call can block, so there is at most one of each under way.
  creation: Creation | undefined = undefined;
  teardown: Teardown | undefined = undefined;

  constructor(
    private readonly kernel: Kernel,
    private readonly suspects: Suspects,
  ) {}

  beforeFileCreate(path: string, sizeBytes: number): void {
    if (this.caller) this.creation?.beforeFileCreate(path, sizeBytes);
  }

  beforeThreadCreate(task: Task): void {
    if (!this.caller) return;
    if (this.creation) return this.creation.beforeThreadCreate(task);
    const message = `This creates a thread for ${task.label} outside do_create().`;
    this.kernel.findings.fail(TASK_RULES.createFirstThread, message);
  }

  beforeThreadKill(thread: Thread): void {
    if (!this.caller) return;
    if (!thread.isAlive)
      this.failEndedTwice(TASK_RULES.killThread, thread, `kills ${thread.label}, which is dead already`);
    this.teardownOf(thread.owner, `kills ${thread.label}`);
  }

  beforePortDestroy(port: Port): void {
    if (!this.caller) return;
    if (!port.isAlive)
      this.failEndedTwice(TASK_RULES.killPort, port, `destroys ${port.label}, which is destroyed already`);
    this.teardownOf(port.owner, `destroys ${port.label}`);
  }

  beforeFileClose(file: OpenFile): void {
    // do_create may tidy up after itself.
    if (!this.caller || this.creation?.task === file.task) return;
    this.teardownOf(file.task, `closes ${file.label}`).beforeFileClose(file);
  }

  beforeDeallocate({ task }: PageTable): void {
    if (!this.caller || this.creation?.task === task) return;
    this.teardownOf(task, 'frees the memory').beforeDeallocate();
  }

  beforeFileDelete(path: string): void {
    const owner = this.caller && this.kernel.tasks.live.find((task) => task.swapPath === normalPath(path));
    if (owner) this.teardownOf(owner, 'deletes the swap file');
  }

  /** The `TaskCB` wrapper whose module made the call that is being checked, if one did. */
  private get caller(): KernelCall | undefined {
    const { caller } = this.kernel;
    return caller?.name.startsWith('TaskCB.') ? caller : undefined;
  }

  private teardownOf(owner: Task | null, deed: string): Teardown {
    if (this.teardown?.task === owner && this.caller === this.teardown.call) return this.teardown;
    const why =
      this.teardown?.task === owner
        ? 'which is for do_kill() to do'
        : `while ${this.teardown ? `it is ${this.teardown.task.label} that` : 'nothing'} is being killed`;
    return this.kernel.findings.fail(
      TASK_RULES.otherTask,
      `This ${deed} of ${owner?.label ?? 'no task'}, ${why}.`,
    );
  }

  private failEndedTwice(rule: Rule, item: KernelObject, deed: string): never {
    return this.suspects.fail(item, rule, `${this.kernel.host.here()?.method}() ${deed}.`);
  }
}
