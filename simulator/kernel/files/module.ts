import type { Routine } from '../core/activity';
import type { Page } from '../memory/page';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import type { DirectoryEntry, INode } from './inode';
import type { OpenFile } from './open-file';

/** What stands behind the wrappers of `FileSys`, `OpenFile`, `INode`, `DirectoryEntry` and `MountTable`. */
export interface FileModule {
  init(): Routine;
  newINode(deviceId: number): Routine<INode>;
  newDirectoryEntry(path: string, type: number, inode: INode | null): Routine<DirectoryEntry>;
  newOpenFile(inode: INode, task: Task): Routine<OpenFile>;

  isMountPoint(path: string): Routine<boolean>;
  getDeviceId(path: string): Routine<number>;
  getINodeOf(path: string): Routine<INode | null>;
  isFreeBlock(block: number, deviceId: number): Routine<boolean>;
  allocateFreeBlock(inode: INode): Routine<number>;
  releaseBlocks(inode: INode): Routine;

  create(path: string, sizeBytes: number): Routine<number>;
  link(path: string, linkPath: string): Routine<number>;
  delete(path: string): Routine<number>;
  list(path: string): Routine<string[] | null>;

  open(path: string, task: Task): Routine<OpenFile | null>;
  close(file: OpenFile): Routine<number>;
  read(file: OpenFile, fileBlock: number, page: Page, thread: Thread): Routine<number>;
  write(file: OpenFile, fileBlock: number, page: Page, thread: Thread): Routine<number>;
}
