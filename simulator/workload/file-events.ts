// System calls on files and directories. Names come from a small pool, so that many calls rightly fail.
import type { Routine } from '../kernel/core/activity';
import { DirSeparator, SwapDeviceID } from '../kernel/core/constants';
import { Random } from '../kernel/core/random';
import type { OpenFile } from '../kernel/files/open-file';
import type { Kernel } from '../kernel/kernel';
import type { Thread } from '../kernel/threads/thread';
import type { MemoryEvents } from './memory-events';
import { isSafeToLock } from './memory-hazards';
import type { SystemCalls } from './workload';

/** Some begin like a mount point, or like another name, and one is both a file's and a directory's. */
const DIRECTORY_NAMES = ['docs', 'src', 'libs'];
const FILE_NAMES = ['notes', 'data', 'log', 'library', 'src'];
const CHANCE_OF_EXISTING_NAME = 0.7;
const LARGEST_FILE_BLOCKS = 2;

type Call = (thread: Thread) => Routine<unknown> | undefined;

export class FileEvents implements SystemCalls {
  private readonly random: Random;
  private readonly groups: [number, [number, Call][]][];

  constructor(
    private readonly kernel: Kernel,
    private readonly memoryEvents: MemoryEvents,
  ) {
    const { parameters, files, memory } = kernel;
    this.random = new Random(kernel.seed, 'files');
    const newSize = (): number => this.random.between(0, LARGEST_FILE_BLOCKS * memory.pageBytes);
    const fileCalls: [number, Call][] = [
      [parameters.CreateFilePercentage, () => files.create(this.newFileName(), newSize())],
      [
        parameters.OpenFilePercentage,
        ({ owner }) => (owner ? files.open(this.someFileName(), owner) : undefined),
      ],
      [parameters.CloseFilePercentage, (thread) => this.close(thread)],
      [parameters.DeleteFilePercentage, () => files.delete(this.someFileName())],
      [parameters.ReadFilePercentage, (thread) => this.transfer('read', thread)],
      [parameters.WriteFilePercentage, (thread) => this.transfer('write', thread)],
      [parameters.LinkFilePercentage, () => files.link(this.someFileName(), this.newFileName())],
    ];
    const directoryCalls: [number, Call][] = [
      [parameters.CreateDirPercentage, () => files.create(this.directoryName(), newSize())],
      [parameters.DeleteDirPercentage, () => files.delete(this.directoryName())],
      [parameters.ListDirPercentage, () => files.list(this.directoryName())],
    ];
    this.groups = [
      [parameters.FilesEventPercentage, fileCalls],
      [parameters.DirsEventPercentage, directoryCalls],
    ];
  }

  *next(thread: Thread): Routine {
    const routine = this.random.weighted(this.random.weighted(this.groups) ?? [])?.(thread);
    if (routine) yield* routine;
  }

  private close(thread: Thread): Routine<unknown> | undefined {
    const file = this.someOpenFile(thread);
    // The book counts a request only once its page is locked, so until then a close would not be deferred.
    const isSafe = file?.requests.every((iorb) => iorb.phase !== 'enqueuing');
    return file && isSafe ? this.kernel.files.close(file) : undefined;
  }

  private transfer(direction: 'read' | 'write', thread: Thread): Routine<unknown> | undefined {
    const { memory, files } = this.kernel;
    const file = this.someOpenFile(thread);
    const page = memory.pageAt(thread, this.memoryEvents.nextAddress(thread));
    if (!file || !isSafeToLock(memory, page)) return undefined;
    // One past the end: a read of it fails, and a write to it makes the file grow.
    return files[direction](file, this.random.between(0, file.inode.blocks.length), page, thread);
  }

  private someOpenFile({ owner }: Thread): OpenFile | undefined {
    return this.random.pick(
      owner?.files.filter((file) => file.phase === 'open' && file.inode.deviceId !== SwapDeviceID) ?? [],
    );
  }

  private someFileName(): string {
    const existing = [...this.kernel.files.names].filter(
      ([, name]) => !name.isDirectory && name.inode.deviceId !== SwapDeviceID,
    );
    return (
      (this.random.chance(CHANCE_OF_EXISTING_NAME) && this.random.pick(existing)?.[0]) || this.newFileName()
    );
  }

  private newFileName(): string {
    return this.directoryName() + this.random.pick(FILE_NAMES);
  }

  private directoryName(): string {
    let path = this.random.pick(this.kernel.files.mountPoints.slice(SwapDeviceID + 1)) ?? DirSeparator;
    for (let depth = this.random.pick([0, 0, 1, 1, 1, 2]) ?? 0; depth > 0; depth--) {
      path += this.random.pick(DIRECTORY_NAMES) + DirSeparator;
    }
    return path;
  }
}
