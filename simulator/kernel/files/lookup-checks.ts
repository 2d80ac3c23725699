// The checks of the methods that only answer questions about names, whoever asks them.
import type { KernelCall, Routine } from '../core/activity';
import { DirSeparator, NONE } from '../core/constants';
import type { KernelValue } from '../core/kernel-object';
import type { Kernel } from '../kernel';
import { DirectoryEntry, type INode } from './inode';
import { callText } from './outcomes';
import { asDirectory, normalPath, parentOf } from './paths';
import { FILE_RULES } from './rules';

const CHANGES = ['FileSys.create', 'FileSys.link', 'FileSys.delete'];

export class LookupChecks {
  constructor(private readonly kernel: Kernel) {}

  /** Asks before a call does, so that a wrong answer is not taken for a fault of that call. */
  *tryMountTable(path: string): Routine {
    // A module may tidy a name's separators before it looks in the table.
    if (path.includes(DirSeparator + DirSeparator)) return;
    yield* this.kernel.files.getDeviceId(path);
    yield* this.kernel.files.isMountPoint(path);
  }

  afterIsMountPoint(call: KernelCall, path: string, answer: boolean): void {
    const { files, findings } = this.kernel;
    if (!path.startsWith(DirSeparator) || answer === (files.tree.kindOf(path) === 'mount point')) return;
    findings.fail(
      FILE_RULES.mountPoint,
      `${callText(call)} returns ${answer}, although the mount points are ${files.mountPoints.join(' ')}.`,
    );
  }

  afterGetDeviceId(call: KernelCall, path: string, answer: number): void {
    const { files, findings } = this.kernel;
    const expected = files.tree.deviceOf(path);
    if (!path.startsWith(DirSeparator) || expected === NONE || answer === expected) return;
    findings.fail(
      FILE_RULES.deviceId,
      `${callText(call)} returns ${answer}. Expected ${expected}, which is mounted at ${files.mountPoints[expected]}.`,
    );
  }

  afterGetINodeOf(path: string, answer: INode | null): void {
    const { files, findings } = this.kernel;
    if (this.isRightINode(path, answer) || this.isChanging(path)) return;
    // A module may know a name by one spelling only, and try each in turn.
    if (!answer && path !== files.tree.spellingOf(path)) return;
    findings.fail(FILE_RULES.lookup, this.wrongAnswer(path, answer));
  }

  /** Looks a name up after a call that may have changed it. The one or the other is then to blame. */
  *confirmName(change: KernelCall, spelling: string): Routine {
    const { files, findings, host } = this.kernel;
    const returnedAt = host.here();
    const call = yield* this.kernel.enter('DirectoryEntry.getINodeOf', undefined, spelling);
    const answer = yield* files.module.getINodeOf(spelling);
    if (!this.isRightINode(spelling, answer)) {
      const [blamed, other] =
        !answer && this.isStored(change) ? [host.here(), returnedAt] : [returnedAt, host.here()];
      findings.fail(FILE_RULES.lookup, `After ${callText(change)}, ${this.wrongAnswer(spelling, answer)}`, {
        place: blamed,
        related: [['or else the fault is here', other]],
      });
    }
    yield* this.kernel.leave(call, answer);
  }

  afterList(call: KernelCall, path: string, listed: readonly KernelValue[] | null): void {
    const { findings, files } = this.kernel;
    const { tree } = files;
    const fail = (what: string): never => findings.fail(FILE_RULES.listing, `${callText(call)} ${what}.`);
    if (tree.deviceOf(path) === NONE) return;
    if (tree.isDirectory(path) !== (listed !== null))
      fail(`returns ${listed ? 'a Vector' : 'null'}, although ${tree.describe(path)}`);
    if (!listed) return;
    const normals = listed.map((name) => typeof name === 'string' && normalPath(name));
    const missing = tree.childrenOf(path).find((child) => !normals.includes(child));
    if (missing) fail(`leaves out the String "${tree.spellingOf(missing)}"`);
    for (const [index, name] of listed.entries()) {
      const normal = normals[index];
      const warn = (flaw: string): void =>
        findings.warn(FILE_RULES.listingForm, `${callText(call)} lists "${String(name)}"${flaw}.`);
      // Whether the mount points in a directory are listed is left open.
      if (!normal || !tree.kindOf(normal) || parentOf(normal) !== normalPath(path))
        warn(', which is not directly in that directory');
      else if (normals.indexOf(normal) < index) warn(' twice');
      else if (name !== tree.spellingOf(normal)) warn(`. Expected "${tree.spellingOf(normal)}"`);
    }
  }

  /** A module may keep inodes of its own for the mount points, and for what lies above them. */
  private isRightINode(path: string, answer: INode | null): boolean {
    const { files } = this.kernel;
    const { tree } = files;
    const expected = files.inodeOf(path) ?? null;
    return answer === expected || tree.kindOf(path) === 'mount point' || tree.deviceOf(path) === NONE;
  }

  private wrongAnswer(path: string, answer: INode | null): string {
    const { files } = this.kernel;
    const expected = files.inodeOf(path)?.label ?? 'null';
    return `do_getINodeOf("${path}") returns ${answer?.label ?? 'null'}, although ${files.tree.describe(path)}. Expected ${expected}.`;
  }

  /** In the middle of a call, the module's table is ahead of the books for that name and those above it. */
  private isChanging(path: string): boolean {
    const directory = asDirectory(normalPath(path));
    const isAffected = (value: KernelValue): boolean =>
      typeof value === 'string' && asDirectory(normalPath(value)).startsWith(directory);
    return this.kernel.scheduler.running.calls.some(
      ({ name, parameters }) =>
        name === 'FileSys.init' || (CHANGES.includes(name) && parameters.some(isAffected)),
    );
  }

  private isStored(change: KernelCall): boolean {
    const { counts } = this.kernel.host.holdingsOf();
    return this.kernel.files
      .madeIn(change)
      .some((made) => made instanceof DirectoryEntry && counts.has(made));
  }
}
