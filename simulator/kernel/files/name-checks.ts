// The checks of `do_create`, `do_link` and `do_delete`. Each is set up before the module runs, and gives what to
// run once it has returned and the books are up to date.
import { counted } from '../../formats/figures';
import type { KernelCall, Routine } from '../core/activity';
import { DirEntry, DirSeparator, FileEntry, SUCCESS } from '../core/constants';
import type { Kernel } from '../kernel';
import { DirectoryEntry, INode } from './inode';
import type { LookupChecks } from './lookup-checks';
import { callText, checkReleased, checkResult, checkWrapperUsed } from './outcomes';
import { asDirectory, normalPath, parentOf } from './paths';
import { FILE_RULES } from './rules';

type Finish = (result: number) => Routine;

export class NameChecks {
  constructor(
    private readonly kernel: Kernel,
    private readonly lookups: LookupChecks,
  ) {}

  *create(call: KernelCall, path: string, blockCount: number): Routine<Finish> {
    const { tree, freeBlockCounts } = this.kernel.files;
    const expected = tree.expectCreate(path, blockCount, freeBlockCounts[tree.deviceOf(path)]);
    if (expected.outcome === 'success') this.addChecklist(call, path, blockCount);
    yield* this.lookups.tryMountTable(path);
    return (result) => {
      checkResult(this.kernel, call, FILE_RULES.createResult, expected, result);
      if (result === SUCCESS && expected.outcome === 'success') this.checkNewFile(call, path, blockCount);
      return this.afterChange(call, path, result);
    };
  }

  *link(call: KernelCall, path: string, linkPath: string): Routine<Finish> {
    const { files, findings } = this.kernel;
    const expected = files.tree.expectLink(path, linkPath);
    const [from, to] = [path, linkPath].map((name) => files.tree.deviceOf(name));
    yield* this.lookups.tryMountTable(linkPath);
    return (result) => {
      checkResult(this.kernel, call, FILE_RULES.linkResult, expected, result);
      if (result === SUCCESS && from !== to) {
        const message = `${callText(call)} links from device ${to} to device ${from}, which the course jar counts as an error.`;
        findings.warn(FILE_RULES.linkAcrossDevices, message);
      }
      this.checkLinkCount(call, files.inodeOf(path));
      return this.afterChange(call, linkPath, result);
    };
  }

  *delete(call: KernelCall, path: string): Routine<Finish> {
    const { files } = this.kernel;
    const expected = files.tree.expectDelete(path);
    const inode = files.inodeOf(path);
    const spelling = files.tree.spellingOf(path);
    yield* this.lookups.tryMountTable(path);
    return (result) => {
      checkResult(this.kernel, call, FILE_RULES.deleteResult, expected, result);
      this.checkLinkCount(call, inode);
      if (inode) checkReleased(this.kernel, call, inode);
      return this.lookups.confirmName(call, spelling);
    };
  }

  private *afterChange(call: KernelCall, path: string, result: number): Routine {
    const { files } = this.kernel;
    if (files.tree.isDoubtful(path)) return;
    this.checkLinkCount(call, files.inodeOf(path));
    yield* this.lookups.confirmName(call, files.tree.spellingOf(path));
    if (result === SUCCESS) this.checkEntry(call, path);
    for (const made of files.madeIn(call)) if (made instanceof INode) checkReleased(this.kernel, call, made);
  }

  private checkNewFile(call: KernelCall, path: string, blockCount: number): void {
    const { files, findings, memory } = this.kernel;
    const succeeds = `${callText(call)} returns SUCCESS`;
    const parent = parentOf(normalPath(path));
    if (!files.tree.isDirectory(parent)) {
      checkWrapperUsed(this.kernel, call, 'FileSys', 'create');
      const message = `${succeeds}, although ${files.tree.describe(parent)}. Expected the directory ${asDirectory(parent)}.`;
      findings.failIn(call, FILE_RULES.createParent, message, 'FileSys.create');
    }
    const inode = files.inodeOf(path);
    if (!inode || inode.handles.length > 0 || files.tree.namesOf(inode).length > 1)
      return findings.fail(FILE_RULES.createINode, `${succeeds}, but has made no inode for that name.`);
    const deviceId = files.tree.deviceOf(path);
    if (inode.deviceId !== deviceId) {
      const message = `${succeeds} with an inode on device ${inode.deviceId}. Expected device ${deviceId}.`;
      findings.fail(FILE_RULES.createDevice, message);
    }
    if (inode.blocks.length !== blockCount) {
      checkWrapperUsed(this.kernel, call, 'INode', 'allocateFreeBlock');
      const why = path.endsWith(DirSeparator) ? 'it is a directory' : `a block has ${memory.pageBytes} bytes`;
      const message = `${succeeds} with ${counted(inode.blocks.length, 'block')} allocated. Expected ${blockCount}, as ${why}.`;
      findings.failIn(call, FILE_RULES.createSize, message, 'INode.allocateFreeBlock');
    }
  }

  private checkLinkCount(call: KernelCall, inode: INode | undefined): void {
    const names = inode ? this.kernel.files.tree.namesOf(inode) : [];
    if (!inode || inode.linkCount === names.length) return;
    this.kernel.findings.failIn(
      call,
      FILE_RULES.linkCount,
      `After ${callText(call)}, the link count of ${inode.label} is ${inode.linkCount}, but it has ${counted(names.length, 'name')}.`,
      call.name === 'FileSys.delete' ? 'INode.decrementLinkCount' : 'INode.incrementLinkCount',
    );
  }

  private checkEntry(call: KernelCall, path: string): void {
    const { files, findings } = this.kernel;
    const isDirectory = files.tree.isDirectory(path);
    const inode = files.inodeOf(path);
    const fits = (entry: DirectoryEntry): boolean =>
      entry.inode === inode && entry.type === (isDirectory ? DirEntry : FileEntry);
    if (!this.entriesMadeIn(call).some(fits)) {
      const message = `${callText(call)} makes no DirectoryEntry of the type ${isDirectory ? 'DirEntry' : 'FileEntry'} for ${inode?.label}.`;
      findings.warn(FILE_RULES.entry, message);
    }
  }

  private entriesMadeIn(call: KernelCall): DirectoryEntry[] {
    return this.kernel.files.madeIn(call).filter((made) => made instanceof DirectoryEntry);
  }

  private addChecklist(call: KernelCall, path: string, blockCount: number): void {
    const { tree } = this.kernel.files;
    call.checklist = () => {
      const inode = call.subject instanceof INode ? call.subject : undefined;
      return [
        { duty: 'Create the directories above it', done: tree.wayTo(path).missing.length === 0 },
        { duty: 'Make an inode', done: inode !== undefined },
        { duty: `Allocate ${counted(blockCount, 'block')}`, done: inode?.blocks.length === blockCount },
        { duty: 'Count the link', done: inode?.linkCount === 1 },
        { duty: 'Make a directory entry', done: this.entriesMadeIn(call).length > 0 },
      ];
    };
  }
}
