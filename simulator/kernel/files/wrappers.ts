// The wrappers of the FileSys package, with the kernel's own books of names, handles and free space.
import type { KernelCall, Routine } from '../core/activity';
import {
  DirSeparator,
  FAILURE,
  FileRead,
  FileWrite,
  NONE,
  SUCCESS,
  SwapDeviceMountPoint,
} from '../core/constants';
import type { KernelObject } from '../core/kernel-object';
import { removeFrom } from '../core/lists';
import type { Kernel } from '../kernel';
import type { Page } from '../memory/page';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import { BlockChecks } from './block-checks';
import { BuiltInFiles } from './built-in';
import { HandleChecks } from './handle-checks';
import { DirectoryEntry, INode } from './inode';
import { LookupChecks } from './lookup-checks';
import type { FileModule } from './module';
import { NameChecks } from './name-checks';
import { NameTree, type Name } from './name-tree';
import { OpenFile } from './open-file';
import { normalPath } from './paths';
import { FILE_RULES } from './rules';
import type { TransferOrder } from './transfer';

/** By device. As in the course jar, an inner one comes before its outer one, and the root takes a fourth device. */
const MOUNT_POINTS = [SwapDeviceMountPoint, '/usr/lib/', '/usr/', DirSeparator, '/home/'];

interface FileChecks {
  readonly lookups: LookupChecks;
  readonly names: NameChecks;
  readonly blocks: BlockChecks;
  readonly handles: HandleChecks;
}

export class Files {
  readonly module: FileModule;
  /** Absent unless the kernel judges this package. */
  readonly checks: FileChecks | undefined;
  readonly mountPoints: readonly string[];
  /** By normal path. Mount points are not among them. */
  readonly names = new Map<string, Name>();
  readonly tree: NameTree;
  /** By device. */
  readonly freeBlockCounts: number[];
  readonly totals = { created: 0, opened: 0, deferredCloses: 0 };
  private readonly made = new WeakMap<KernelCall, KernelObject[]>();

  constructor(private readonly kernel: Kernel) {
    this.module = new BuiltInFiles(kernel);
    this.mountPoints = MOUNT_POINTS.slice(0, kernel.devices.disks.length);
    this.tree = new NameTree(this.names, this.mountPoints);
    this.freeBlockCounts = kernel.devices.disks.map((disk) => disk.blockCount);
    if (kernel.judges('FileSys')) {
      const lookups = new LookupChecks(kernel);
      this.checks = {
        lookups,
        names: new NameChecks(kernel, lookups),
        blocks: new BlockChecks(kernel),
        handles: new HandleChecks(kernel, lookups),
      };
    }
  }

  *boot(): Routine {
    yield* this.module.init();
    if (this.checks) yield* this.checks.blocks.afterInit();
  }

  mountPointOf(deviceId: number): string {
    return (
      this.mountPoints[deviceId] ??
      this.kernel.findings.fail(
        FILE_RULES.noSuchDevice,
        `This asks for the mount point of device ${deviceId}, but the devices are 0 to ${this.mountPoints.length - 1}.`,
      )
    );
  }

  inodeOf(path: string): INode | undefined {
    return this.names.get(normalPath(path))?.inode;
  }

  /** What `create` has to allocate for these arguments. */
  blocksFor(path: string, sizeBytes: number): number {
    return path.endsWith(DirSeparator) ? 1 : Math.max(0, Math.ceil(sizeBytes / this.kernel.memory.pageBytes));
  }

  /** The inodes and entries that the module has constructed in a `create` or `link`, and not in one inside it. */
  madeIn(call: KernelCall): readonly KernelObject[] {
    return this.made.get(call) ?? [];
  }

  newINodeRecord(deviceId: number): INode {
    const inode = this.noteMade(new INode(this.kernel.nextId('INode'), deviceId));
    const creation = this.kernel.findCall('FileSys.create');
    if (creation) creation.subject = inode;
    return inode;
  }

  newEntryRecord(path: string, type: number, inode: INode | null): DirectoryEntry {
    return this.noteMade(new DirectoryEntry(this.kernel.nextId('DirectoryEntry'), path, type, inode));
  }

  newOpenFileRecord(inode: INode, task: Task): OpenFile {
    const path = this.kernel.findCall('OpenFile.open')?.parameters[0];
    return new OpenFile(
      this.kernel.nextId('OpenFile'),
      inode,
      task,
      typeof path === 'string' ? normalPath(path) : '?',
    );
  }

  *isMountPoint(path: string): Routine<boolean> {
    const call = yield* this.kernel.enter('MountTable.isMountPoint', undefined, path);
    const answer = yield* this.module.isMountPoint(path);
    this.checks?.lookups.afterIsMountPoint(call, path, answer);
    return yield* this.kernel.leave(call, answer);
  }

  *getDeviceId(path: string): Routine<number> {
    const call = yield* this.kernel.enter('MountTable.getDeviceID', undefined, path);
    const answer = yield* this.module.getDeviceId(path);
    this.checks?.lookups.afterGetDeviceId(call, path, answer);
    return yield* this.kernel.leave(call, answer);
  }

  *getINodeOf(path: string): Routine<INode | null> {
    const call = yield* this.kernel.enter('DirectoryEntry.getINodeOf', undefined, path);
    const answer = yield* this.module.getINodeOf(path);
    this.checks?.lookups.afterGetINodeOf(path, answer);
    return yield* this.kernel.leave(call, answer);
  }

  *isFreeBlock(block: number, deviceId: number): Routine<boolean> {
    const call = yield* this.kernel.enter('INode.isFreeBlock', undefined, block, deviceId);
    return yield* this.kernel.leave(call, yield* this.module.isFreeBlock(block, deviceId));
  }

  *allocateFreeBlock(inode: INode): Routine<number> {
    const call = yield* this.kernel.enter('INode.allocateFreeBlock', inode);
    const block = yield* this.module.allocateFreeBlock(inode);
    this.checks?.blocks.checkChoice(inode, block);
    if (block !== NONE) {
      inode.blocks.push(block);
      this.freeBlockCounts[inode.deviceId]--;
    }
    if (this.checks) yield* this.checks.blocks.afterAllocate(call, inode, block);
    return yield* this.kernel.leave(call, block);
  }

  *releaseBlocks(inode: INode): Routine {
    const call = yield* this.kernel.enter('INode.releaseBlocks', inode);
    this.checks?.blocks.beforeRelease(inode);
    yield* this.module.releaseBlocks(inode);
    const released = inode.blocks.splice(0);
    if (released.length > 0) this.freeBlockCounts[inode.deviceId] += released.length;
    if (this.checks) yield* this.checks.blocks.afterRelease(call, inode, released);
    yield* this.kernel.leave(call);
  }

  *create(path: string, sizeBytes: number): Routine<number> {
    const call = yield* this.kernel.enter('FileSys.create', undefined, path, sizeBytes);
    this.kernel.tasks.checks.beforeFileCreate(path, sizeBytes);
    const check =
      this.checks && (yield* this.checks.names.create(call, path, this.blocksFor(path, sizeBytes)));
    const result = yield* this.module.create(path, sizeBytes);
    // A module that reuses old inodes constructs only the entry.
    const inode = call.subject ?? this.madeIn(call).find((made) => made instanceof DirectoryEntry)?.inode;
    if (result === SUCCESS && inode instanceof INode) {
      this.names.set(normalPath(path), { inode, isDirectory: path.endsWith(DirSeparator) });
      this.totals.created++;
    }
    if (check) yield* check(result);
    return yield* this.kernel.leave(call, result);
  }

  *link(path: string, linkPath: string): Routine<number> {
    const call = yield* this.kernel.enter('FileSys.link', undefined, path, linkPath);
    const check = this.checks && (yield* this.checks.names.link(call, path, linkPath));
    const result = yield* this.module.link(path, linkPath);
    const target = this.names.get(normalPath(path));
    if (result === SUCCESS && target) this.names.set(normalPath(linkPath), target);
    if (check) yield* check(result);
    return yield* this.kernel.leave(call, result);
  }

  *delete(path: string): Routine<number> {
    const call = yield* this.kernel.enter('FileSys.delete', undefined, path);
    this.kernel.tasks.checks.beforeFileDelete(path);
    const check = this.checks && (yield* this.checks.names.delete(call, path));
    const result = yield* this.module.delete(path);
    if (result === SUCCESS) this.names.delete(normalPath(path));
    if (check) yield* check(result);
    return yield* this.kernel.leave(call, result);
  }

  *list(path: string): Routine<string[] | null> {
    const call = yield* this.kernel.enter('FileSys.dir', undefined, path);
    const listed = yield* this.module.list(path);
    this.checks?.lookups.afterList(call, path, listed);
    return yield* this.kernel.leave(call, listed);
  }

  *open(path: string, task: Task): Routine<OpenFile | null> {
    const call = yield* this.kernel.enter('OpenFile.open', undefined, path, task);
    const check = this.checks && (yield* this.checks.handles.open(call, path, task));
    const file = yield* this.module.open(path, task);
    if (file) {
      file.inode.handles.push(file);
      this.totals.opened++;
    }
    check?.(file);
    return yield* this.kernel.leave(call, file);
  }

  *close(file: OpenFile): Routine<number> {
    const { kernel } = this;
    const call = yield* kernel.enter('OpenFile.close', file);
    kernel.tasks.checks.beforeFileClose(file);
    kernel.devices.checks.beforeFileClose(file);
    if (file.phase === 'closed') return yield* kernel.leave(call, FAILURE);
    const { handles } = file.inode;
    const check = this.checks?.handles.close(call, file);
    const result = yield* this.module.close(file);
    file.phase = result === SUCCESS ? 'closed' : 'closing';
    if (result === SUCCESS) removeFrom(handles, file);
    check?.(result);
    if (result !== SUCCESS) {
      this.totals.deferredCloses++;
      yield* kernel.happen('deferredClose', { file });
    }
    return yield* kernel.leave(call, result);
  }

  read(file: OpenFile, fileBlock: number, page: Page, thread: Thread): Routine<number> {
    return this.transfer('read', { ioType: FileRead, file, fileBlock, page, thread });
  }

  write(file: OpenFile, fileBlock: number, page: Page, thread: Thread): Routine<number> {
    return this.transfer('write', { ioType: FileWrite, file, fileBlock, page, thread });
  }

  private *transfer(method: 'read' | 'write', order: TransferOrder): Routine<number> {
    const { kernel } = this;
    const { ioType, file, fileBlock, page, thread } = order;
    const call = yield* kernel.enter(`OpenFile.${method}`, file, fileBlock, page, thread);
    if (!kernel.memory.checks.admitsTransfer(ioType, file, fileBlock, page, thread))
      return yield* kernel.leave(call, FAILURE);
    const transfer = this.checks?.handles.transfer(call, order);
    const result = yield* this.module[method](file, fileBlock, page, thread);
    transfer?.finish(result);
    return yield* kernel.leave(call, result);
  }

  private noteMade<Made extends KernelObject>(record: Made): Made {
    const call = this.kernel.scheduler.current?.calls.findLast(
      ({ name }) => name === 'FileSys.create' || name === 'FileSys.link',
    );
    if (call) this.made.set(call, [...this.madeIn(call), record]);
    return record;
  }
}
