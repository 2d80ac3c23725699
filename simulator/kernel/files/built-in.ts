// The FileSys module that runs when the student has not written one: a flat table of names, and first-fit blocks.
import type { Routine } from '../core/activity';
import {
  DirEntry,
  DirSeparator,
  FAILURE,
  FileEntry,
  FileRead,
  FileWrite,
  NONE,
  SUCCESS,
} from '../core/constants';
import type { Kernel } from '../kernel';
import type { Page } from '../memory/page';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import type { DirectoryEntry, INode } from './inode';
import type { FileModule } from './module';
import type { OpenFile } from './open-file';
import { asDirectory, mountIndexOf, normalPath, parentOf } from './paths';

export class BuiltInFiles implements FileModule {
  private readonly entries = new Map<string, DirectoryEntry>();
  /** For each device, with the lowest block last. */
  private freeBlocks: number[][] = [];

  constructor(private readonly kernel: Kernel) {}

  *init(): Routine {
    this.freeBlocks = this.kernel.devices.disks.map(({ blockCount }) =>
      Array.from({ length: blockCount }, (_, index) => blockCount - 1 - index),
    );
  }

  *newINode(deviceId: number): Routine<INode> {
    return this.kernel.files.newINodeRecord(deviceId);
  }

  *newDirectoryEntry(path: string, type: number, inode: INode | null): Routine<DirectoryEntry> {
    return this.kernel.files.newEntryRecord(path, type, inode);
  }

  *newOpenFile(inode: INode, task: Task): Routine<OpenFile> {
    return this.kernel.files.newOpenFileRecord(inode, task);
  }

  *isMountPoint(path: string): Routine<boolean> {
    return this.kernel.files.mountPoints.includes(asDirectory(normalPath(path)));
  }

  *getDeviceId(path: string): Routine<number> {
    return mountIndexOf(this.kernel.files.mountPoints, path);
  }

  *getINodeOf(path: string): Routine<INode | null> {
    return this.entries.get(normalPath(path))?.inode ?? null;
  }

  *isFreeBlock(block: number, deviceId: number): Routine<boolean> {
    return this.freeBlocks[deviceId]?.includes(block) ?? false;
  }

  *allocateFreeBlock(inode: INode): Routine<number> {
    const block = this.freeBlocks[inode.deviceId].pop();
    if (block === undefined) return NONE;
    inode.blockCount++;
    return block;
  }

  *releaseBlocks(inode: INode): Routine {
    const free = this.freeBlocks[inode.deviceId];
    for (const block of inode.blocks) free.push(block);
    free.sort((first, second) => second - first);
    inode.blockCount = 0;
  }

  *create(path: string, sizeBytes: number): Routine<number> {
    const { files } = this.kernel;
    const name = normalPath(path);
    const deviceId = yield* files.getDeviceId(name);
    if (deviceId === NONE || this.entries.has(name) || (yield* files.isMountPoint(name))) return FAILURE;
    const parent = parentOf(name);
    if (!(yield* this.isDirectory(parent)) && (yield* files.create(asDirectory(parent), 0)) !== SUCCESS)
      return FAILURE;
    const blockCount = files.blocksFor(path, sizeBytes);
    if (blockCount > this.freeBlocks[deviceId].length) return FAILURE;
    const inode = yield* this.newINode(deviceId);
    yield* this.growTo(inode, blockCount);
    return yield* this.addEntry(name, path.endsWith(DirSeparator) ? DirEntry : FileEntry, inode);
  }

  *link(path: string, linkPath: string): Routine<number> {
    const target = this.entries.get(normalPath(path));
    const name = normalPath(linkPath);
    if (!target?.inode || target.type === DirEntry || this.entries.has(name)) return FAILURE;
    if ((yield* this.kernel.files.isMountPoint(name)) || !(yield* this.isDirectory(parentOf(name))))
      return FAILURE;
    if ((yield* this.kernel.files.getDeviceId(name)) !== target.inode.deviceId) return FAILURE;
    return yield* this.addEntry(name, FileEntry, target.inode);
  }

  *delete(path: string): Routine<number> {
    const name = normalPath(path);
    const inode = this.entries.get(name)?.inode;
    if (!inode || this.childrenOf(name).length > 0) return FAILURE;
    this.entries.delete(name);
    inode.linkCount--;
    yield* this.releaseIfUnused(inode);
    return SUCCESS;
  }

  *list(path: string): Routine<string[] | null> {
    const name = normalPath(path);
    if (!(yield* this.isDirectory(name))) return null;
    return this.childrenOf(name).map((entry) =>
      entry.type === DirEntry ? asDirectory(entry.path) : entry.path,
    );
  }

  *open(path: string, task: Task): Routine<OpenFile | null> {
    const inode = yield* this.kernel.files.getINodeOf(path);
    if (!inode) return null;
    const file = yield* this.newOpenFile(inode, task);
    inode.openCount++;
    yield* this.kernel.tasks.addFile(task, file);
    return file;
  }

  *close(file: OpenFile): Routine<number> {
    file.closePending = file.iorbCount > 0;
    if (file.closePending) return FAILURE;
    file.inode.openCount--;
    yield* this.releaseIfUnused(file.inode);
    yield* this.kernel.tasks.removeFile(file.task, file);
    return SUCCESS;
  }

  *read(file: OpenFile, fileBlock: number, page: Page, thread: Thread): Routine<number> {
    if (fileBlock < 0 || fileBlock >= file.inode.blockCount) return FAILURE;
    return yield* this.transfer(FileRead, file, fileBlock, page, thread);
  }

  *write(file: OpenFile, fileBlock: number, page: Page, thread: Thread): Routine<number> {
    const { inode } = file;
    if (fileBlock < 0 || fileBlock + 1 - inode.blockCount > this.freeBlocks[inode.deviceId].length)
      return FAILURE;
    yield* this.growTo(inode, fileBlock + 1);
    return yield* this.transfer(FileWrite, file, fileBlock, page, thread);
  }

  private *transfer(
    ioType: number,
    file: OpenFile,
    fileBlock: number,
    page: Page,
    thread: Thread,
  ): Routine<number> {
    const { threads, devices } = this.kernel;
    const { deviceId, blocks } = file.inode;
    const systemCall = threads.newSystemEvent(ioType === FileRead ? 'FileRead' : 'FileWrite');
    yield* threads.suspend(thread, systemCall);
    const iorb = yield* devices.module.newIorb(thread, page, blocks[fileBlock], deviceId, ioType, file);
    const isEnqueued = (yield* devices.enqueue(devices.table[deviceId], iorb)) === SUCCESS;
    if (isEnqueued && thread.isAlive) yield* threads.suspend(thread, iorb);
    yield* threads.notify(systemCall);
    return isEnqueued && thread.isAlive ? SUCCESS : FAILURE;
  }

  private *addEntry(name: string, type: number, inode: INode): Routine<number> {
    this.entries.set(name, yield* this.newDirectoryEntry(name, type, inode));
    inode.linkCount++;
    return SUCCESS;
  }

  private *growTo(inode: INode, blockCount: number): Routine {
    while (inode.blockCount < blockCount) yield* this.kernel.files.allocateFreeBlock(inode);
  }

  private *releaseIfUnused(inode: INode): Routine {
    if (inode.linkCount === 0 && inode.openCount === 0) yield* this.kernel.files.releaseBlocks(inode);
  }

  private *isDirectory(name: string): Routine<boolean> {
    return this.entries.get(name)?.type === DirEntry || (yield* this.kernel.files.isMountPoint(name));
  }

  private childrenOf(name: string): DirectoryEntry[] {
    const prefix = asDirectory(name);
    return [...this.entries.values()].filter(
      ({ path }) => path.startsWith(prefix) && parentOf(path) === name,
    );
  }
}
