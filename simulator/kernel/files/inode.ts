import { DirEntry } from '../core/constants';
import { KernelObject, type KernelValue } from '../core/kernel-object';
import type { OpenFile } from './open-file';

export class INode extends KernelObject {
  readonly kind = 'INode';

  // What modules set.
  blockCount = 0;
  linkCount = 0;
  openCount = 0;

  /** By the kernel's own books: the disk blocks that were allocated to it, in order. */
  readonly blocks: number[] = [];
  /** Those whose close is deferred are among them. */
  readonly handles: OpenFile[] = [];

  constructor(
    id: number,
    readonly deviceId: number,
  ) {
    super(id);
  }

  toString(): string {
    const { id, deviceId, blockCount, openCount, linkCount } = this;
    return `Inode(Id(${id}),Device(${deviceId}),BlockCount(${blockCount}),OpenCount(${openCount}),LinkCount(${linkCount}))`;
  }

  properties(): Record<string, KernelValue> {
    const { id, deviceId, blockCount, linkCount, openCount, blocks } = this;
    return { id, deviceId, blockCount, linkCount, openCount, blocks };
  }
}

export class DirectoryEntry extends KernelObject {
  readonly kind = 'DirectoryEntry';

  constructor(
    id: number,
    readonly path: string,
    readonly type: number,
    readonly inode: INode | null,
  ) {
    super(id);
  }

  toString(): string {
    return `DirectoryEntry(${this.path})`;
  }

  properties(): Record<string, KernelValue> {
    return { path: this.path, type: this.type === DirEntry ? 'DirEntry' : 'FileEntry', inode: this.inode };
  }
}
