// What the kernel's own book of names says of a path, and so what each call on it has to do.
import { counted } from '../../formats/figures';
import { DirSeparator, NONE } from '../core/constants';
import type { INode } from './inode';
import { EITHER, fails, succeeds, type Expectation } from './outcomes';
import { asDirectory, mountIndexOf, normalPath, parentOf } from './paths';

export interface Name {
  readonly inode: INode;
  readonly isDirectory: boolean;
}

type Kind = 'plain file' | 'directory' | 'mount point';

export class NameTree {
  constructor(
    private readonly names: ReadonlyMap<string, Name>,
    private readonly mountPoints: readonly string[],
  ) {}

  kindOf(path: string): Kind | undefined {
    const normal = normalPath(path);
    if (this.mountPoints.includes(asDirectory(normal))) return 'mount point';
    const name = this.names.get(normal);
    return name && (name.isDirectory ? 'directory' : 'plain file');
  }

  deviceOf(path: string): number {
    return mountIndexOf(this.mountPoints, path);
  }

  isDirectory(path: string): boolean {
    const kind = this.kindOf(path);
    return kind === 'directory' || kind === 'mount point';
  }

  /** The book gives no meaning to a plain file's name with a separator after it, nor to a name on no device. */
  isDoubtful(path: string): boolean {
    if (this.deviceOf(path) === NONE) return true;
    return path.endsWith(DirSeparator) && this.kindOf(path) === 'plain file';
  }

  /** The one spelling that the book calls normalized: a directory's ends in a separator. */
  spellingOf(path: string): string {
    return this.isDirectory(path) ? asDirectory(normalPath(path)) : normalPath(path);
  }

  namesOf(inode: INode): string[] {
    return [...this.names].filter(([, name]) => name.inode === inode).map(([path]) => path);
  }

  /** By normal path. Mount points are not among them. */
  childrenOf(path: string): string[] {
    const normal = normalPath(path);
    return [...this.names.keys()].filter((name) => parentOf(name) === normal);
  }

  /** The directories above the path that do not exist, innermost first, and the nearest name that does. */
  wayTo(path: string): { missing: string[]; nearest: string } {
    const missing: string[] = [];
    let nearest = parentOf(normalPath(path));
    for (; nearest !== DirSeparator && !this.kindOf(nearest); nearest = parentOf(nearest))
      missing.push(nearest);
    return { missing, nearest };
  }

  describe(path: string): string {
    const kind = this.kindOf(path);
    return `${normalPath(path)} ${kind ? `is a ${kind}` : 'does not exist'}`;
  }

  /** `room` is on the path's device, and both are in blocks. */
  expectCreate(path: string, blockCount: number, room: number): Expectation {
    if (this.deviceOf(path) === NONE) return EITHER;
    if (this.kindOf(path)) return fails(`${this.describe(path)} already`);
    const { missing, nearest } = this.wayTo(path);
    if (!this.isDirectory(nearest)) return fails(this.describe(nearest));
    const above = missing.length > 0 ? `, the directories above it need ${missing.length},` : '';
    const space = `it needs ${counted(blockCount, 'block')}${above} and device ${this.deviceOf(path)} has ${room} free`;
    return blockCount + missing.length > room ? fails(space) : succeeds(`the name is free, ${space}`);
  }

  expectLink(path: string, linkPath: string): Expectation {
    if (this.isDoubtful(path) || linkPath.endsWith(DirSeparator)) return EITHER;
    if (this.kindOf(path) !== 'plain file') return fails(this.describe(path));
    if (this.kindOf(linkPath)) return fails(`${this.describe(linkPath)} already`);
    const parent = parentOf(normalPath(linkPath));
    if (!this.isDirectory(parent)) return fails(this.describe(parent));
    if (this.deviceOf(linkPath) !== this.deviceOf(path)) return EITHER;
    return succeeds(`${this.describe(path)}, and the new name is free in an existing directory`);
  }

  expectDelete(path: string): Expectation {
    if (this.isDoubtful(path)) return EITHER;
    if (!this.names.has(normalPath(path))) return fails(this.describe(path));
    if (!this.isDirectory(path)) return succeeds(this.describe(path));
    const [child] = this.childrenOf(path);
    return child ? fails(`the directory holds ${child}`) : succeeds(`${this.describe(path)}, and empty`);
  }

  expectOpen(path: string): Expectation {
    if (this.isDoubtful(path)) return EITHER;
    return (this.names.has(normalPath(path)) ? succeeds : fails)(this.describe(path));
  }
}
