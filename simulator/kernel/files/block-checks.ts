// The checks of `INode`. Any free block will do, so the module's choice is never judged, only its bookkeeping.
import { counted } from '../../formats/figures';
import type { KernelCall, Routine } from '../core/activity';
import { NONE } from '../core/constants';
import type { Kernel } from '../kernel';
import type { INode } from './inode';
import { callText } from './outcomes';
import { normalPath } from './paths';
import { FILE_RULES } from './rules';

export class BlockChecks {
  /** For each device, by block. */
  private readonly owners: Map<number, INode>[];

  constructor(private readonly kernel: Kernel) {
    this.owners = kernel.devices.disks.map(() => new Map());
  }

  /** The two ends of each device, which is where a table of the wrong size shows. */
  *afterInit(): Routine {
    for (const [deviceId, { blockCount }] of this.kernel.devices.disks.entries())
      for (const block of [0, blockCount - 1]) yield* this.confirm(deviceId, block);
  }

  /** Before the block goes into the books. */
  checkChoice(inode: INode, block: number): void {
    const { devices, files, findings } = this.kernel;
    const { deviceId } = inode;
    const room = files.freeBlockCounts[deviceId] ?? 0;
    const blockCount = devices.disks[deviceId]?.blockCount ?? 0;
    const fail = (objection: string): never =>
      findings.fail(
        FILE_RULES.allocate,
        `do_allocateFreeBlock() returns ${block === NONE ? 'NONE' : block} for ${inode.label}, although ${objection}.`,
      );
    if (block === NONE) {
      if (room > 0) fail(`device ${deviceId} has ${counted(room, 'free block')}`);
      return;
    }
    if (room === 0) fail(`device ${deviceId} has no free block`);
    if (block < 0 || block >= blockCount) fail(`device ${deviceId} has the blocks 0 to ${blockCount - 1}`);
    const owner = this.owners[deviceId].get(block);
    if (owner) fail(`that block of device ${deviceId} belongs to ${owner.label}`);
    this.owners[deviceId].set(block, inode);
  }

  *afterAllocate(call: KernelCall, inode: INode, block: number): Routine {
    this.checkCount(call, inode);
    if (block !== NONE) yield* this.confirm(inode.deviceId, block, call);
  }

  beforeRelease(inode: INode): void {
    const { files, findings } = this.kernel;
    if (inode.blocks.length === 0) return;
    const releases = `This releases the blocks of ${inode.label}, although`;
    // The books still hold the name or handle that the calling method is taking away.
    const deleted = this.kernel.findCall('FileSys.delete')?.parameters[0];
    const closing = this.kernel.findCall('OpenFile.close')?.receiver;
    let names = files.tree.namesOf(inode);
    if (typeof deleted === 'string') {
      const { outcome, reason } = files.tree.expectDelete(deleted);
      if (outcome === 'failure') findings.fail(FILE_RULES.deleteResult, `${releases} ${reason}.`);
      names = names.filter((path) => path !== normalPath(deleted));
    }
    const handle = inode.handles.find((file) => file !== closing || file.iorbCount > 0);
    if (names.length > 0)
      findings.fail(FILE_RULES.releaseInUse, `${releases} it is still named ${names[0]}.`);
    if (handle) findings.fail(FILE_RULES.releaseInUse, `${releases} ${handle.label} is still open on it.`);
  }

  *afterRelease(call: KernelCall, inode: INode, released: readonly number[]): Routine {
    for (const block of released) this.owners[inode.deviceId].delete(block);
    this.checkCount(call, inode);
    for (const block of released) yield* this.confirm(inode.deviceId, block, call);
  }

  private checkCount(call: KernelCall, inode: INode): void {
    if (inode.blockCount === inode.blocks.length) return;
    this.kernel.findings.failIn(
      call,
      FILE_RULES.blockCount,
      `After ${callText(call)}, the block count of ${inode.label} is ${inode.blockCount}, but it has ${counted(inode.blocks.length, 'block')}.`,
      'INode.setBlockCount',
    );
  }

  /** A wrong answer is put down to the change before it, unless the method that answers looks at no state at all. */
  private *confirm(deviceId: number, block: number, change?: KernelCall): Routine {
    const { files, findings, host } = this.kernel;
    const returnedAt = change && host.here();
    const call = yield* this.kernel.enter('INode.isFreeBlock', undefined, block, deviceId);
    const answer = yield* files.module.isFreeBlock(block, deviceId);
    const owner = this.owners[deviceId].get(block);
    if (answer !== !owner) {
      const isChangeAtFault = change && host.fieldsUsedBy('INode.do_isFreeBlock').size > 0;
      const [blamed, other] = isChangeAtFault ? [returnedAt, host.here()] : [host.here(), returnedAt];
      findings.fail(
        FILE_RULES.freeBlock,
        `After ${change ? callText(change) : 'init()'}, block ${block} of device ${deviceId} ${owner ? `belongs to ${owner.label}` : 'is free'}, but do_isFreeBlock() returns ${answer}.`,
        { place: blamed, related: [['or else the fault is here', other]] },
      );
    }
    yield* this.kernel.leave(call, answer);
  }
}
