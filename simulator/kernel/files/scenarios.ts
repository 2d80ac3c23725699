// Directed runs for the FileSys package. The wrappers know what each call has to do, so a script only makes the calls.
import { blockBytesOf, BYTES_PER_SECTOR } from '../../hardware/disk';
import type { Routine } from '../core/activity';
import { MemoryRead } from '../core/constants';
import { atLeast, scenarioMaker, type Scenario, type Script } from '../core/scenario';
import type { Stage } from '../core/stage';
import type { Kernel } from '../kernel';
import type { Task } from '../tasks/task';
import type { Thread } from '../threads/thread';
import type { OpenFile } from './open-file';

const CREW = 4;
/** Mounted on device 2, with `/usr/lib/` on device 1 inside it. */
const DEVICE = 2;
const TRACKS = 12;
const BLOCKS_PER_TRACK = 2;

/** A task with a page in memory, and the file calls that its threads can make. */
class Workbench {
  readonly blockBytes: number;

  constructor(
    readonly stage: Stage,
    private readonly kernel: Kernel,
    readonly task: Task,
  ) {
    this.blockBytes = kernel.memory.pageBytes;
  }

  *open(path: string): Routine<OpenFile> {
    return this.stage.require(yield* this.kernel.files.open(path, this.task));
  }

  *createAndOpen(path: string, blockCount: number): Routine<OpenFile> {
    yield* this.kernel.files.create(path, blockCount * this.blockBytes);
    return yield* this.open(path);
  }

  *fillDevice(blocksLeft: number): Routine {
    const { files } = this.kernel;
    yield* files.create('/usr/filler', (files.freeBlockCounts[DEVICE] - blocksLeft) * this.blockBytes);
  }

  start(method: 'read' | 'write', file: OpenFile, fileBlock: number, pageNumber = 0): Routine<Thread> {
    const { stage, kernel, task } = this;
    const page = stage.pageOf(task, pageNumber);
    return stage.systemCall(task, (thread) => kernel.files[method](file, fileBlock, page, thread));
  }

  *transfer(method: 'read' | 'write', file: OpenFile, ...fileBlocks: number[]): Routine {
    for (const fileBlock of fileBlocks) {
      yield* this.start(method, file, fileBlock);
      yield* this.stage.drainDisks();
    }
  }
}

function* setUp(stage: Stage, kernel: Kernel): Routine<Workbench> {
  const task = yield* stage.createTask(CREW);
  yield* stage.loadPage(task, 0, MemoryRead);
  return new Workbench(stage, kernel, task);
}

const fileSizes: Script<Workbench> = function* ({ blockBytes }, { files }) {
  for (const size of [0, 1, blockBytes, blockBytes + 1]) yield* files.create(`/usr/size${size}`, size);
  for (const size of [0, 50 * blockBytes]) yield* files.create(`/usr/directory${size}/`, size);
};

const takenNames: Script<Workbench> = function* (_bench, { files }) {
  for (const path of ['/usr/notes', '/usr/docs/', '/usr/notes', '/usr/notes/', '/usr/docs', '/usr/docs/'])
    yield* files.create(path, 1);
  yield* files.create('/usr/notes/inside', 1);
  yield* files.create('/usr/notes/deep/inside', 1);
  yield* files.list('/usr/notes/');
  yield* files.list('/usr/');
};

const nestedMountPoints: Script<Workbench> = function* ({ task }, { files }) {
  for (const path of ['/usr/lib/notes', '/usr/notes', '/usr/library', '/usr/libs/notes', '/usr/lib/lib/'])
    yield* files.create(path, 1);
  for (const mountPoint of ['/usr/lib', '/usr/lib/']) {
    yield* files.create(mountPoint, 1);
    yield* files.open(mountPoint, task);
    yield* files.delete(mountPoint);
  }
  yield* files.link('/usr/notes', '/usr/lib');
  for (const directory of ['/usr/lib/', '/usr/']) yield* files.list(directory);
};

const intermediateDirectories: Script<Workbench> = function* (bench, { files }) {
  yield* files.create('/usr/src/old/docs/notes', 1);
  yield* files.create('/usr/src/new/docs/', 0);
  for (const directory of ['', 'src/', 'src/old/', 'src/new/docs/', 'none/'])
    yield* files.list(`/usr/${directory}`);
  yield* files.close(yield* bench.open('/usr/src'));
  yield* files.open('/usr/src/none', bench.task);
};

const nonEmptyDirectory: Script<Workbench> = function* (_bench, { files }) {
  for (const path of ['/usr/doc/', '/usr/docs/old/', '/usr/docs/notes']) yield* files.create(path, 1);
  for (const name of ['doc', 'docs', 'docs/notes', 'docs/', 'docs/old/', 'docs', 'docs']) {
    yield* files.delete(`/usr/${name}`);
    yield* files.list('/usr/docs/');
  }
  yield* files.create('/usr/docs', 1);
};

const hardLinks: Script<Workbench> = function* (bench, { files }) {
  yield* files.create('/usr/docs/notes', 1);
  for (const name of ['second', 'second', 'docs', 'none/third', 'second/third'])
    yield* files.link('/usr/docs/notes', `/usr/${name}`);
  for (const source of ['docs', 'lib', 'none']) yield* files.link(`/usr/${source}`, '/usr/third');
  yield* files.delete('/usr/docs/notes');
  const file = yield* bench.open('/usr/second');
  yield* bench.transfer('read', file, 0);
  yield* files.close(file);
  yield* files.link('/usr/second', '/usr/lib/elsewhere');
  yield* files.delete('/usr/second');
};

const lastLinkOfOpenFile: Script<Workbench> = function* (bench, { files }) {
  const first = yield* bench.createAndOpen('/usr/notes', 2);
  const second = yield* bench.open('/usr/notes');
  yield* files.delete('/usr/notes');
  yield* files.open('/usr/notes', bench.task);
  yield* files.create('/usr/notes', 1);
  yield* files.close(first);
  yield* bench.transfer('read', second, 1);
  yield* files.close(second);
  yield* bench.fillDevice(0);
};

const createOnFullDevice: Script<Workbench> = function* (bench, { files }) {
  yield* bench.fillDevice(2);
  yield* files.create('/usr/large', 2 * bench.blockBytes + 1);
  yield* files.create('/usr/exact', 2 * bench.blockBytes);
  yield* files.create('/usr/small', 1);
  yield* files.create('/usr/docs/', 0);
  yield* files.create('/usr/docs/empty', 0);
  yield* files.create('/usr/empty', 0);
  yield* files.link('/usr/exact', '/usr/second');
  yield* files.create('/usr/lib/elsewhere', 1);
  for (const path of ['/usr/exact', '/usr/second']) yield* files.delete(path);
  // There is room for the file or for its directory, but not for both.
  yield* files.create('/usr/src/notes', 2 * bench.blockBytes);
  yield* files.delete('/usr/filler');
  yield* bench.fillDevice(0);
};

const growOnFullDevice: Script<Workbench> = function* (bench, { files }) {
  const file = yield* bench.createAndOpen('/usr/notes', 1);
  yield* bench.fillDevice(2);
  yield* bench.transfer('write', file, 1, 3, 2, 3, 0);
  // A module that counts its room first never comes to ask for a block that is not there.
  bench.stage.leaveTriedPaths();
  yield* files.allocateFreeBlock(file.inode);
};

const readAndWriteAtEnds: Script<Workbench> = function* (bench) {
  const file = yield* bench.createAndOpen('/usr/lib/notes', 0);
  yield* bench.transfer('read', file, 0);
  yield* bench.transfer('write', file, 0);
  // Another file comes between, so that the blocks of this one are not in a row.
  yield* bench.createAndOpen('/usr/lib/other', 1);
  yield* bench.transfer('write', file, 3, 1);
  yield* bench.transfer('read', file, 0, 1, 2, 3, 4);
  bench.stage.leaveTriedPaths();
  yield* bench.transfer('read', file, -1);
  yield* bench.transfer('write', file, -1);
};

const closeDuringIo: Script<Workbench> = function* (bench, { files }) {
  const file = yield* bench.createAndOpen('/usr/notes', 2);
  const idle = yield* bench.open('/usr/notes');
  yield* bench.start('read', file, 0);
  yield* bench.start('write', file, 1);
  yield* files.delete('/usr/notes');
  yield* files.close(idle);
  yield* files.close(file);
  yield* bench.stage.drainDisks();
  yield* bench.fillDevice(0);
};

const killDuringRead: Script<Workbench> = function* (bench, { memory, threads }) {
  const file = yield* bench.createAndOpen('/usr/notes', 1);
  const inService = yield* bench.start('read', file, 0);
  const queued = yield* bench.start('write', file, 0);
  const inPageFault = yield* bench.start('read', file, 0, memory.pageCount - 1);
  for (const thread of [queued, inPageFault, inService]) yield* bench.stage.step(threads.kill(thread));
};

const oddSpellings: Script<Workbench> = function* (bench, { files }) {
  bench.stage.leaveTriedPaths();
  yield* files.create('//usr///docs//notes', 1);
  for (const path of ['/usr/docs/notes', '/usr//docs//', '/usr//lib//', '/usr//lib//notes', '/usr/li'])
    yield* files.create(path, 1);
  yield* files.link('/usr//docs/notes', '///usr/docs//second');
  for (const directory of ['/usr/docs', '/usr//docs//', '/usr/lib']) yield* files.list(directory);
  yield* files.close(yield* bench.open('/usr/docs///second'));
  for (const path of ['/usr//docs/notes', '//usr/docs/second', '/usr/docs//']) yield* files.delete(path);
};

const scenario = scenarioMaker('FileSys', setUp, (given) => ({
  ...atLeast(given, { MaxThreadsPerTask: CREW, NumberOfDevices: DEVICE + 1, Disk1TracksPerPlatter: TRACKS }),
  // Scripts fill this disk within one tick. On a large one, a linear search for each block would look endless.
  Disk2NumberOfPlatters: 1,
  Disk2TracksPerPlatter: TRACKS,
  Disk2SectorsPerTrack: Math.ceil((BLOCKS_PER_TRACK * blockBytesOf(given)) / BYTES_PER_SECTOR),
}));

export const FILE_SCENARIOS: readonly Scenario[] = [
  scenario('file-sizes', 'Files of no, one and just over one block are created, and directories.', fileSizes),
  scenario('taken-names', 'A name is created again, as the other kind, and under a plain file.', takenNames),
  scenario(
    'nested-mount-points',
    'One mount point lies in another, and some names only begin like it.',
    nestedMountPoints,
  ),
  scenario(
    'intermediate-directories',
    'A file is created three missing directories down.',
    intermediateDirectories,
  ),
  scenario(
    'non-empty-directory',
    'A directory is deleted before and after it is emptied.',
    nonEmptyDirectory,
  ),
  scenario(
    'hard-links',
    'A file gets a second name and loses its first, and other links have to fail.',
    hardLinks,
  ),
  scenario(
    'last-link-of-open-file',
    'A file that is open twice is deleted, read and closed.',
    lastLinkOfOpenFile,
  ),
  scenario(
    'create-on-full-device',
    'Files are created in the last free blocks, and beyond.',
    createOnFullDevice,
  ),
  scenario(
    'read-and-write-at-ends',
    'A file is read and written at its ends, and past them.',
    readAndWriteAtEnds,
  ),
  scenario(
    'grow-on-full-device',
    'Writes make a file grow into the last free block, and beyond.',
    growOnFullDevice,
  ),
  scenario(
    'close-deleted-during-io',
    'A deleted file is closed with a read and a write in flight.',
    closeDuringIo,
  ),
  scenario(
    'kill-during-read',
    'Threads are killed at the disk, in its queue, and in the page fault before it.',
    killDuringRead,
  ),
  scenario(
    'odd-spellings',
    'Names come with repeated separators, and directories without their last.',
    oddSpellings,
  ),
];
