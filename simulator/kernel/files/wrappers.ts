// The wrappers of the FileSys package, with the kernel's own books of names and free space.
import type { Routine } from '../core/activity';
import {
  DirSeparator,
  FAILURE,
  FileRead,
  FileWrite,
  NONE,
  SUCCESS,
  SwapDeviceMountPoint,
} from '../core/constants';
import type { Kernel } from '../kernel';
import type { Page } from '../memory/page';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import { BuiltInFiles } from './built-in';
import { DirectoryEntry, INode } from './inode';
import type { FileModule } from './module';
import { OpenFile } from './open-file';
import { normalPath } from './paths';

/** By device. Some lie inside others, so that the longest match matters. */
const MOUNT_POINTS = [SwapDeviceMountPoint, '/usr/', '/usr/lib/', '/home/', '/usr/lib/fonts/'];

export interface Name {
  readonly inode: INode;
  readonly isDirectory: boolean;
}

export class Files {
  readonly module: FileModule;
  readonly mountPoints: readonly string[];
  /** By normal path. Mount points are not among them. */
  readonly names = new Map<string, Name>();
  /** By device. */
  readonly freeBlockCounts: number[];
  readonly totals = { created: 0, opened: 0, deferredCloses: 0 };

  constructor(private readonly kernel: Kernel) {
    this.module = new BuiltInFiles(kernel);
    this.mountPoints = MOUNT_POINTS.slice(0, kernel.devices.disks.length);
    this.freeBlockCounts = kernel.devices.disks.map((disk) => disk.blockCount);
  }

  *boot(): Routine {
    yield* this.module.init();
  }

  newINodeRecord(deviceId: number): INode {
    const inode = new INode(this.kernel.nextId('INode'), deviceId);
    const creation = this.kernel.findCall('FileSys.create');
    if (creation) creation.subject = inode;
    return inode;
  }

  newEntryRecord(path: string, type: number, inode: INode | null): DirectoryEntry {
    return new DirectoryEntry(this.kernel.nextId('DirectoryEntry'), path, type, inode);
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
    return yield* this.kernel.leave(call, yield* this.module.isMountPoint(path));
  }

  *getDeviceId(path: string): Routine<number> {
    const call = yield* this.kernel.enter('MountTable.getDeviceID', undefined, path);
    return yield* this.kernel.leave(call, yield* this.module.getDeviceId(path));
  }

  *getINodeOf(path: string): Routine<INode | null> {
    const call = yield* this.kernel.enter('DirectoryEntry.getINodeOf', undefined, path);
    return yield* this.kernel.leave(call, yield* this.module.getINodeOf(path));
  }

  *isFreeBlock(block: number, deviceId: number): Routine<boolean> {
    const call = yield* this.kernel.enter('INode.isFreeBlock', undefined, block, deviceId);
    return yield* this.kernel.leave(call, yield* this.module.isFreeBlock(block, deviceId));
  }

  *allocateFreeBlock(inode: INode): Routine<number> {
    const call = yield* this.kernel.enter('INode.allocateFreeBlock', inode);
    const block = yield* this.module.allocateFreeBlock(inode);
    if (block !== NONE) {
      inode.blocks.push(block);
      this.freeBlockCounts[inode.deviceId]--;
    }
    return yield* this.kernel.leave(call, block);
  }

  *releaseBlocks(inode: INode): Routine {
    const call = yield* this.kernel.enter('INode.releaseBlocks', inode);
    yield* this.module.releaseBlocks(inode);
    this.freeBlockCounts[inode.deviceId] += inode.blocks.length;
    inode.blocks.length = 0;
    yield* this.kernel.leave(call);
  }

  *create(path: string, sizeBytes: number): Routine<number> {
    const call = yield* this.kernel.enter('FileSys.create', undefined, path, sizeBytes);
    this.kernel.tasks.checks.beforeFileCreate(path, sizeBytes);
    const result = yield* this.module.create(path, sizeBytes);
    if (result === SUCCESS && call.subject instanceof INode) {
      this.names.set(normalPath(path), { inode: call.subject, isDirectory: path.endsWith(DirSeparator) });
      this.totals.created++;
    }
    return yield* this.kernel.leave(call, result);
  }

  *link(path: string, linkPath: string): Routine<number> {
    const call = yield* this.kernel.enter('FileSys.link', undefined, path, linkPath);
    const result = yield* this.module.link(path, linkPath);
    const target = this.names.get(normalPath(path));
    if (result === SUCCESS && target) this.names.set(normalPath(linkPath), target);
    return yield* this.kernel.leave(call, result);
  }

  *delete(path: string): Routine<number> {
    const call = yield* this.kernel.enter('FileSys.delete', undefined, path);
    this.kernel.tasks.checks.beforeFileDelete(path);
    const result = yield* this.module.delete(path);
    if (result === SUCCESS) this.names.delete(normalPath(path));
    return yield* this.kernel.leave(call, result);
  }

  *list(path: string): Routine<string[] | null> {
    const call = yield* this.kernel.enter('FileSys.dir', undefined, path);
    return yield* this.kernel.leave(call, yield* this.module.list(path));
  }

  *open(path: string, task: Task): Routine<OpenFile | null> {
    const call = yield* this.kernel.enter('OpenFile.open', undefined, path, task);
    const file = yield* this.module.open(path, task);
    if (file) this.totals.opened++;
    return yield* this.kernel.leave(call, file);
  }

  *close(file: OpenFile): Routine<number> {
    const { kernel } = this;
    const call = yield* kernel.enter('OpenFile.close', file);
    kernel.tasks.checks.beforeFileClose(file);
    kernel.devices.checks.beforeFileClose(file);
    if (file.phase === 'closed') return yield* kernel.leave(call, FAILURE);
    const result = yield* this.module.close(file);
    file.phase = result === SUCCESS ? 'closed' : 'closing';
    if (result !== SUCCESS) {
      this.totals.deferredCloses++;
      yield* kernel.happen('deferredClose', { file });
    }
    return yield* kernel.leave(call, result);
  }

  *read(file: OpenFile, fileBlock: number, page: Page, thread: Thread): Routine<number> {
    const call = yield* this.kernel.enter('OpenFile.read', file, fileBlock, page, thread);
    if (!this.kernel.memory.checks.admitsTransfer(FileRead, file, fileBlock, page, thread))
      return yield* this.kernel.leave(call, FAILURE);
    return yield* this.kernel.leave(call, yield* this.module.read(file, fileBlock, page, thread));
  }

  *write(file: OpenFile, fileBlock: number, page: Page, thread: Thread): Routine<number> {
    const call = yield* this.kernel.enter('OpenFile.write', file, fileBlock, page, thread);
    if (!this.kernel.memory.checks.admitsTransfer(FileWrite, file, fileBlock, page, thread))
      return yield* this.kernel.leave(call, FAILURE);
    return yield* this.kernel.leave(call, yield* this.module.write(file, fileBlock, page, thread));
  }
}
