// The checks of `do_open` and `do_close`, and the books of the reads and writes under way.
import { counted } from '../../formats/figures';
import type { KernelCall, Routine } from '../core/activity';
import type { KernelEvent } from '../core/event';
import { timesIn } from '../core/lists';
import type { Device } from '../devices/device';
import type { Iorb } from '../devices/iorb';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import type { INode } from './inode';
import type { LookupChecks } from './lookup-checks';
import type { OpenFile } from './open-file';
import { callText, checkReleased, checkResult, fails, succeeds } from './outcomes';
import { FILE_RULES } from './rules';
import { Transfer, type TransferOrder } from './transfer';

export class HandleChecks {
  private readonly transfers = new WeakMap<KernelCall, Transfer>();

  constructor(
    private readonly kernel: Kernel,
    private readonly lookups: LookupChecks,
  ) {}

  *open(call: KernelCall, path: string, task: Task): Routine<(file: OpenFile | null) => void> {
    const { files, findings } = this.kernel;
    const { outcome, reason } = files.tree.expectOpen(path);
    const inode = files.inodeOf(path);
    const before = [...task.files];
    yield* this.lookups.tryMountTable(path);
    return (file) => {
      const fail = (objection: string): never =>
        findings.fail(
          FILE_RULES.openResult,
          `${callText(call)} returns ${file?.label ?? 'null'}, ${objection}.`,
        );
      if (outcome === (file ? 'failure' : 'success')) fail(`although ${reason}`);
      if (!file) return;
      if (file.phase !== 'open' || before.includes(file)) fail('which is not a new handle');
      if (file.task !== task) fail(`which is for ${file.task.label}. Expected ${task.label}`);
      if (inode && file.inode !== inode)
        fail(`which is open on ${file.inode.label}. Expected ${inode.label}`);
      this.checkTaskTable(call, file, 1, 'TaskCB.addFile');
      this.checkOpenCount(call, file.inode, 'INode.incrementOpenCount');
    };
  }

  close(call: KernelCall, file: OpenFile): (result: number) => void {
    const { inode, iorbCount, task } = file;
    const isDeferred = iorbCount > 0;
    const { openCount } = inode;
    call.checklist = () =>
      isDeferred
        ? [{ duty: 'Mark the close as pending', done: file.closePending }]
        : [
            { duty: 'Count one handle less', done: inode.openCount < openCount },
            { duty: 'Leave closePending false', done: !file.closePending },
            { duty: 'Take the handle from its task', done: !task.files.includes(file) },
          ];
    return (result) => {
      const state = `${file.label} has ${counted(iorbCount, 'unfinished request')}`;
      checkResult(this.kernel, call, FILE_RULES.closeResult, (isDeferred ? fails : succeeds)(state), result);
      if (file.closePending !== isDeferred) {
        const message = `${file.label} is ${isDeferred ? 'to be closed later' : 'closed'}, but closePending is ${file.closePending}.`;
        this.kernel.findings.fail(FILE_RULES.closePending, message);
      }
      this.checkTaskTable(call, file, isDeferred ? 1 : 0, 'TaskCB.removeFile');
      this.checkOpenCount(call, inode, 'INode.decrementOpenCount');
      checkReleased(this.kernel, call, inode);
    };
  }

  transfer(call: KernelCall, order: TransferOrder): Transfer {
    const transfer = new Transfer(this.kernel, call, order);
    this.transfers.set(call, transfer);
    return transfer;
  }

  beforeSuspend(thread: Thread, event: KernelEvent): void {
    this.callingTransfer?.beforeSuspend(thread, event);
  }

  beforeEnqueue(device: Device, iorb: Iorb): void {
    this.callingTransfer?.beforeEnqueue(device, iorb);
  }

  /** The read or write whose module made the call that is being checked, if one did. */
  private get callingTransfer(): Transfer | undefined {
    const { caller } = this.kernel;
    return caller && this.transfers.get(caller);
  }

  private checkTaskTable(call: KernelCall, file: OpenFile, expected: number, culprit: string): void {
    const times = timesIn(file.task.files, file);
    if (times === expected) return;
    const state = { open: 'is open', closing: 'stays open for now', closed: 'is closed' }[file.phase];
    const held = times > 1 ? `has it ${times} times` : ['does not have it', 'still has it'][times];
    const message = `${file.label} ${state}, but ${file.task.label} ${held}.`;
    this.kernel.findings.failIn(call, FILE_RULES.taskTable, message, culprit);
  }

  private checkOpenCount(call: KernelCall, { label, openCount, handles }: INode, culprit: string): void {
    if (openCount === handles.length) return;
    const message = `After ${callText(call)}, the open count of ${label} is ${openCount}, but it has ${counted(handles.length, 'open handle')}.`;
    this.kernel.findings.failIn(call, FILE_RULES.openCount, message, culprit);
  }
}
