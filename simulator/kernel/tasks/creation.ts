// The checks of one call of `do_create`.
import { counted } from '../../formats/figures';
import type { Rule } from '../../report/finding';
import type { ChecklistItem, KernelCall } from '../core/activity';
import { statusName } from '../core/constant-names';
import { SwapDeviceID, TaskLive } from '../core/constants';
import type { INode } from '../files/inode';
import { normalPath } from '../files/paths';
import type { Kernel } from '../kernel';
import { TASK_RULES } from './rules';
import type { Task } from './task';

export class Creation {
  task: Task | undefined = undefined;
  private readonly isSwapFull: boolean;

  constructor(
    private readonly kernel: Kernel,
    private readonly call: KernelCall,
  ) {
    this.isSwapFull = kernel.files.freeBlockCounts[SwapDeviceID] < kernel.memory.pageCount;
    call.checklist = () => this.checklist();
  }

  adopt(task: Task): void {
    if (this.task)
      this.fail(
        TASK_RULES.createResult,
        `do_create() has made ${this.task.label} already, and this makes a second task.`,
        'TaskCB.<init>',
      );
    this.task = this.call.subject = task;
  }

  beforeFileCreate(path: string, sizeBytes: number): void {
    const { pageBytes, pageCount, virtualAddressBits } = this.kernel.memory;
    if (normalPath(path) !== this.task?.swapPath || Math.ceil(sizeBytes / pageBytes) === pageCount) return;
    this.fail(
      TASK_RULES.createSwapSize,
      `The swap file of ${this.task.label} is given ${counted(sizeBytes, 'byte')}. Addresses have ${virtualAddressBits} bits, so it needs ${2 ** virtualAddressBits}.`,
    );
  }

  beforeThreadCreate(task: Task): void {
    if (task !== this.task)
      this.fail(
        TASK_RULES.createFirstThread,
        `This creates a thread for ${task.label}, which is not the new task.`,
      );
    if (task.threads.length > 0)
      this.fail(
        TASK_RULES.createFirstThread,
        `${task.label} has its first thread already, and this creates a second.`,
      );
  }

  finish(result: Task | null): void {
    if (this.isSwapFull) return this.checkRefusal(result);
    const { task } = this;
    // A null result is usually the proper answer to a swap file that went wrong earlier.
    if (task && !result) this.checkSwapFile(task);
    if (!task || result !== task) {
      this.fail(
        TASK_RULES.createResult,
        `do_create() returns ${result?.label ?? 'null'}, although the swap device has room. Expected ${task?.label ?? 'a new task'}.`,
      );
    }
    this.checkFields(task);
    this.checkSwapHandle(task, this.checkSwapFile(task));
    if (task.threads.length === 0)
      this.fail(TASK_RULES.createFirstThread, `${task.label} is returned without a thread.`);
  }

  private checkRefusal(result: Task | null): void {
    const full = `The swap device has no room for ${this.task?.label ?? 'another task'}`;
    if (result) this.fail(TASK_RULES.createSwapFull, `${full}, but do_create() returns it. Expected null.`);
    if (this.task?.threads.length) {
      this.fail(
        TASK_RULES.createSwapFull,
        `${full}, but it was given a thread, which will run without a swap file.`,
        'ThreadCB.create',
      );
    }
    if (!this.call.hasAskedForDispatch) {
      this.kernel.findings.warn(
        TASK_RULES.createDispatch,
        `${full}, and do_create() returns null without asking for a dispatch.`,
      );
    }
  }

  private checkFields(task: Task): void {
    const { findings, clock } = this.kernel;
    const { label, pageTable, status, creationTime } = task;
    if (pageTable?.task !== task) {
      const has = pageTable ? `the page table of ${pageTable.task.label}` : 'no page table';
      this.fail(TASK_RULES.createPageTable, `${label} is returned with ${has}.`, 'TaskCB.setPageTable');
    }
    if (status !== TaskLive) {
      this.fail(
        TASK_RULES.createStatus,
        `${label} is returned with the status ${statusName(status)}. Expected TaskLive.`,
        'TaskCB.setStatus',
      );
    }
    if (creationTime < 0)
      this.fail(
        TASK_RULES.createTimeUnset,
        `${label} is returned without a creation time.`,
        'TaskCB.setCreationTime',
      );
    // The book says that the clock is a float, so a time that was rounded to one is right.
    if (Math.fround(creationTime) !== Math.fround(clock.now)) {
      const message = `${label} was created at ${clock.now}, but its creation time is ${creationTime}.`;
      const place = this.call.lastCall('TaskCB.setCreationTime');
      findings.warn(TASK_RULES.createTimeWrong, message, { place });
    }
    if (this.call.guest && !this.call.hasCalled('TaskCB.setPriority')) {
      findings.warn(TASK_RULES.createPriority, 'do_create() sets no priority, so it stays 0.');
    }
  }

  private checkSwapFile(task: Task): INode {
    const { label, swapPath } = task;
    const name = this.kernel.files.names.get(swapPath);
    if (!name || name.isDirectory)
      this.fail(TASK_RULES.createSwapFile, `${label} has no file named ${swapPath}.`, 'FileSys.create');
    const isOpen = task.files.some((file) => file.inode === name.inode);
    if (!isOpen)
      this.fail(
        TASK_RULES.createSwapHandle,
        `${swapPath} was created, but it is not open for ${label}.`,
        'OpenFile.open',
      );
    return name.inode;
  }

  private checkSwapHandle({ label, swapPath, swapFile, files }: Task, inode: INode): void {
    if (swapFile?.inode !== inode || !files.includes(swapFile)) {
      this.fail(
        TASK_RULES.createSwapHandle,
        `The swap file of ${label} is ${swapFile?.label ?? 'null'}. Expected its handle of ${swapPath}.`,
        'TaskCB.setSwapFile',
      );
    }
  }

  private checklist(): ChecklistItem[] {
    const { task, kernel } = this;
    return [
      { duty: 'Make the task', done: task !== undefined },
      { duty: 'Give it a page table', done: Boolean(task?.pageTable) },
      { duty: 'Set its creation time', done: task?.creationTime === kernel.clock.now },
      { duty: 'Set its status to TaskLive', done: task?.status === TaskLive },
      { duty: 'Set its priority', done: this.call.hasCalled('TaskCB.setPriority') },
      { duty: 'Create its swap file', done: task !== undefined && kernel.files.names.has(task.swapPath) },
      { duty: 'Open and store the swap file', done: Boolean(task?.swapFile) },
      { duty: 'Create its first thread', done: Boolean(task?.threads.length) },
    ];
  }

  /** On the line that called `culprit`, if any did. */
  private fail(rule: Rule, message: string, culprit?: string): never {
    const place = culprit === undefined ? undefined : this.call.lastCall(culprit);
    return this.kernel.findings.fail(rule, message, { place });
  }
}
