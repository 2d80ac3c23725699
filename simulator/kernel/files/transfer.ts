// The checks of one call of `do_read` or `do_write`, which blocks, and whose thread may be killed meanwhile.
import { counted } from '../../formats/figures';
import type { Rule } from '../../report/finding';
import type { KernelCall } from '../core/activity';
import { requestName, resultName } from '../core/constant-names';
import { FAILURE, FileRead } from '../core/constants';
import { SystemEvent, type KernelEvent } from '../core/event';
import type { Device } from '../devices/device';
import type { Iorb } from '../devices/iorb';
import type { Kernel } from '../kernel';
import type { Page } from '../memory/page';
import type { Thread } from '../threads/thread';
import type { OpenFile } from './open-file';
import { callText, checkResult, checkWrapperUsed, fails, succeeds, type Expectation } from './outcomes';
import { FILE_RULES } from './rules';

export interface TransferOrder {
  readonly ioType: number;
  readonly file: OpenFile;
  readonly fileBlock: number;
  readonly page: Page;
  readonly thread: Thread;
}

export class Transfer {
  private readonly blocksBefore: number;
  private readonly roomBefore: number;
  /** A page fault or a daemon has the thread suspended already. */
  private readonly waitsBefore: number;
  private request: Iorb | undefined = undefined;

  constructor(
    private readonly kernel: Kernel,
    private readonly call: KernelCall,
    private readonly order: TransferOrder,
  ) {
    this.blocksBefore = order.file.inode.blocks.length;
    this.roomBefore = kernel.files.freeBlockCounts[order.file.inode.deviceId];
    this.waitsBefore = order.thread.waits.length;
    call.checklist = () => [
      { duty: 'Suspend the thread on a SystemEvent', done: this.isSuspended || this.request !== undefined },
      { duty: 'Enqueue an IORB', done: this.request !== undefined },
      { duty: 'Wait for the disk', done: this.request?.phase === 'done' },
      { duty: 'Notify the SystemEvent', done: this.request !== undefined && !this.isSuspended },
    ];
  }

  beforeSuspend(thread: Thread, event: KernelEvent): void {
    if (thread !== this.order.thread)
      this.fail(
        FILE_RULES.systemEvent,
        `This suspends ${thread.label}. Expected ${this.order.thread.label}.`,
      );
    if (event instanceof SystemEvent || !thread.isAlive) return;
    const { request } = this;
    if (event !== request || request.phase === 'dropped' || request.phase === 'done') {
      const what =
        event === request
          ? 'which no device is working on'
          : 'which is not an IORB that this call has enqueued';
      this.fail(FILE_RULES.wait, `This makes ${thread.label} wait on ${event.label}, ${what}.`);
    }
    this.checkSuspended('waits for the disk');
  }

  beforeEnqueue(device: Device, iorb: Iorb): void {
    const { outcome, reason } = this.expectation;
    if (this.request)
      this.fail(FILE_RULES.request, `${callText(this.call)} has enqueued ${this.request.label} already.`);
    if (outcome === 'failure')
      this.fail(FILE_RULES.request, `${callText(this.call)} enqueues an IORB, although ${reason}.`);
    this.request = iorb;
    this.checkSuspended('enqueues its IORB');
    this.checkFields(device, iorb);
    this.checkLength();
    this.checkDiskBlock(iorb);
    this.checkCountUntouched();
  }

  finish(result: number): void {
    const { call, request } = this;
    const { thread } = this.order;
    const returns = `${callText(call)} returns ${resultName(result)}`;
    this.checkCountUntouched();
    if (!thread.isAlive) {
      if (result !== FAILURE)
        this.kernel.findings.warn(
          FILE_RULES.killedThread,
          `${returns}, although ${thread.label} was killed.`,
        );
      return;
    }
    // The book does not say what to return when the device refuses a live thread's request.
    if (request?.phase !== 'dropped') {
      const expected = this.expectation;
      if (request && request.phase !== 'done')
        this.fail(FILE_RULES.wait, `${returns} while ${request.label} is still ${request.phase}.`);
      checkResult(this.kernel, call, FILE_RULES.transferResult, expected, result);
      if (!request && expected.outcome === 'success')
        this.fail(FILE_RULES.request, `${returns}, but has enqueued no IORB.`);
    }
    if (this.isSuspended)
      this.fail(
        FILE_RULES.leftSuspended,
        `${returns} while ${thread.label} is still suspended on ${thread.waits.at(-1)}.`,
      );
  }

  private get expectation(): Expectation {
    const { ioType, file, fileBlock } = this.order;
    const length = `the file has ${counted(this.blocksBefore, 'block')}`;
    const missing = fileBlock + 1 - this.blocksBefore;
    if (fileBlock < 0) return fails('blocks count from 0');
    if (missing <= 0) return succeeds(length);
    if (ioType === FileRead) return fails(length);
    const space = `${length} and needs ${missing} more, and device ${file.inode.deviceId} had ${this.roomBefore} free`;
    return missing > this.roomBefore ? fails(space) : succeeds(space);
  }

  private get isSuspended(): boolean {
    return this.order.thread.waits.length > this.waitsBefore;
  }

  private checkSuspended(deed: string): void {
    const { thread } = this.order;
    if (thread.isAlive && !this.isSuspended)
      this.fail(
        FILE_RULES.systemEvent,
        `${thread.label} ${deed}, but this call does not have it suspended on a SystemEvent.`,
      );
  }

  private checkFields(device: Device, iorb: Iorb): void {
    const { ioType, file, page, thread } = this.order;
    const differs = (field: string, actual: unknown, expected: unknown): never =>
      this.fail(FILE_RULES.request, `The ${field} of ${iorb.label} is ${actual}. Expected ${expected}.`);
    if (iorb.thread !== thread) differs('thread', iorb.thread.label, thread.label);
    if (iorb.page !== page) differs('page', iorb.page.label, page.label);
    if (iorb.file !== file) differs('open file', iorb.file.label, file.label);
    if (iorb.ioType !== ioType) differs('I/O type', requestName(iorb.ioType), requestName(ioType));
    if (iorb.deviceId !== file.inode.deviceId) differs('device id', iorb.deviceId, file.inode.deviceId);
    if (device.id !== iorb.deviceId)
      this.fail(
        FILE_RULES.request,
        `${iorb.label} is for device ${iorb.deviceId}, but is enqueued on device ${device.id}.`,
      );
  }

  private checkLength(): void {
    const { file, fileBlock } = this.order;
    const { length } = file.inode.blocks;
    const expected = Math.max(this.blocksBefore, fileBlock + 1);
    if (length === expected) return;
    checkWrapperUsed(this.kernel, this.call, 'INode', 'allocateFreeBlock');
    const message = `${callText(this.call)} takes the file from ${counted(this.blocksBefore, 'block')} to ${length}. Expected ${expected}.`;
    this.kernel.findings.failIn(this.call, FILE_RULES.growth, message, 'INode.allocateFreeBlock');
  }

  private checkDiskBlock({ block, label }: Iorb): void {
    const { fileBlock, file } = this.order;
    const expected = file.inode.blocks[fileBlock];
    if (block === expected) return;
    const message = `${label} has disk block ${block}, but block ${fileBlock} of ${file.path} was allocated disk block ${expected}.`;
    this.fail(FILE_RULES.diskBlock, message);
  }

  private checkCountUntouched(): void {
    const { call } = this;
    const place =
      call.lastCall('OpenFile.incrementIORBCount') ?? call.lastCall('OpenFile.decrementIORBCount');
    if (!place) return;
    const message = `This changes the IORB count of ${this.order.file.label}, so the request is counted twice.`;
    this.kernel.findings.fail(FILE_RULES.iorbCount, message, { place });
  }

  private fail(rule: Rule, message: string): never {
    return this.kernel.findings.fail(rule, message);
  }
}
