// The checks of one call of `do_kill`.
import type { Rule } from '../../report/finding';
import type { ChecklistItem, KernelCall, Place } from '../core/activity';
import { statusName } from '../core/constant-names';
import { TaskTerm } from '../core/constants';
import type { KernelObject } from '../core/kernel-object';
import { listLabels } from '../core/lists';
import type { OpenFile } from '../files/open-file';
import type { Kernel } from '../kernel';
import type { PageTable } from '../memory/page';
import { TASK_RULES } from './rules';
import type { Suspects } from './suspects';
import type { Task } from './task';

interface Leftovers {
  readonly rule: Rule;
  readonly items: readonly KernelObject[];
  readonly state: string;
  /** The call that ends one, and the student's method that it leads to. */
  readonly ender: string;
  readonly remover: string;
}

export class Teardown {
  /** Where this call of `do_kill` has closed each file. */
  private readonly closes = new Map<OpenFile, Place | undefined>();
  /** The task may let go of it once it is freed. */
  private readonly pageTable: PageTable | null;

  constructor(
    private readonly kernel: Kernel,
    private readonly suspects: Suspects,
    readonly task: Task,
    readonly call: KernelCall,
  ) {
    this.pageTable = task.pageTable;
    call.checklist = () => this.checklist();
  }

  /** A file whose close was deferred before the kill may be closed once more: a task cannot tell it from the rest. */
  beforeFileClose(file: OpenFile): void {
    const { findings, host } = this.kernel;
    if (this.closes.has(file)) {
      const state =
        file.phase === 'closing'
          ? 'Its first close was deferred, and the kernel will finish it.'
          : 'It is closed already.';
      const message = `do_kill() closes ${file.label} a second time. ${state}`;
      if (this.suspects.slippedBefore(file, host.here()))
        this.suspects.fail(file, TASK_RULES.killCloseAgain, message);
      findings.fail(TASK_RULES.killCloseAgain, message, {
        related: [['it was first closed here', this.closes.get(file)]],
      });
    }
    if (file.phase === 'closed') {
      const message = `do_kill() closes ${file.label}, which is closed already.`;
      this.suspects.fail(file, TASK_RULES.killCloseAgain, message);
    }
    this.closes.set(file, host.here());
  }

  beforeDeallocate(): void {
    const { task, call } = this;
    const [threads] = this.leftovers();
    if (threads.items.length > 0) {
      // If the threads have had their turn, the mistake was made there.
      if (call.hasCalled(threads.ender) || call.hasCalled(threads.remover)) this.checkLeftovers(threads);
      const message = `The memory of ${task.label} is freed while it still has ${listLabels(threads.items)}.`;
      this.suspects.fail(threads.items[0], TASK_RULES.killMemoryEarly, message);
    }
    if (task.status !== TaskTerm) {
      this.kernel.findings.fail(
        TASK_RULES.killMemoryEarly,
        `The memory of ${task.label} is freed while its status is ${statusName(task.status)}. Expected TaskTerm.`,
      );
    }
  }

  /** For when a removal finds its entry gone. */
  checkBypass(table: string, entry: KernelObject): void {
    const place = this.call.lastCall(`TaskCB.do_remove${table}`);
    if (!place) return;
    const message = `do_kill() calls do_remove${table}() itself, so ${entry.label} is gone from your table when the kernel comes to remove it.`;
    this.kernel.findings.fail(TASK_RULES.bypassedWrapper, message, { place });
  }

  finish(): void {
    const { task, kernel } = this;
    for (const leftovers of this.leftovers()) this.checkLeftovers(leftovers);
    const fail = (rule: Rule, message: string, culprit: string): never =>
      kernel.findings.failIn(this.call, rule, `do_kill() returns, and ${message}`, culprit);
    if (task.status !== TaskTerm) {
      fail(
        TASK_RULES.killStatus,
        `the status of ${task.label} is ${statusName(task.status)}. Expected TaskTerm.`,
        'TaskCB.setStatus',
      );
    }
    if (!this.isMemoryFree)
      fail(
        TASK_RULES.killMemory,
        `the memory of ${task.label} has not been freed.`,
        'PageTable.deallocateMemory',
      );
    if (kernel.files.names.has(task.swapPath))
      fail(TASK_RULES.killSwapFile, `${task.swapPath} still exists.`, 'FileSys.delete');
  }

  private get isMemoryFree(): boolean {
    return this.pageTable?.isDeallocated ?? false;
  }

  private leftovers(): Leftovers[] {
    const { threads, ports, files } = this.task;
    return [
      {
        rule: TASK_RULES.killThread,
        items: threads.filter((thread) => thread.isAlive),
        state: 'alive',
        ender: 'ThreadCB.kill',
        remover: 'TaskCB.do_removeThread',
      },
      {
        rule: TASK_RULES.killPort,
        items: ports.filter((port) => port.isAlive),
        state: 'live',
        ender: 'PortCB.destroy',
        remover: 'TaskCB.do_removePort',
      },
      {
        rule: TASK_RULES.killOpenFile,
        items: files.filter((file) => file.phase === 'open'),
        state: 'open',
        ender: 'OpenFile.close',
        remover: 'TaskCB.do_removeFile',
      },
    ];
  }

  private checkLeftovers({ rule, items, state, ender, remover }: Leftovers): void {
    if (items.length === 0) return;
    const left = `${listLabels(items)} of ${this.task.label} ${items.length === 1 ? 'is' : 'are'} still ${state}`;
    const [enderName, removerName] = [ender, remover].map((name) => `${name.split('.')[1]}()`);
    const endedAt = this.call.lastCall(ender);
    if (!endedAt && this.call.hasCalled(remover)) {
      const message = `do_kill() calls ${removerName} itself and never ${enderName}, so ${left}.`;
      this.kernel.findings.failIn(this.call, TASK_RULES.bypassedWrapper, message, remover);
    }
    const message = endedAt
      ? `do_kill() calls ${enderName} here, but not on all: ${left}.`
      : `do_kill() never calls ${enderName}: ${left}.`;
    this.suspects.fail(items[0], rule, message, endedAt);
  }

  private checklist(): ChecklistItem[] {
    const [threads, ports, files] = this.leftovers().map(({ items }) => items.length === 0);
    return [
      { duty: 'Kill every thread', done: threads },
      { duty: 'Destroy every port', done: ports },
      { duty: 'Set the status to TaskTerm', done: this.task.status === TaskTerm },
      { duty: 'Free the memory', done: this.isMemoryFree },
      { duty: 'Close every open file', done: files },
      { duty: 'Delete the swap file', done: !this.kernel.files.names.has(this.task.swapPath) },
    ];
  }
}
