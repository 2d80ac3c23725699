// The FileSys classes that stand for a file itself, and for a handle on it.
import type { INode } from '../../kernel/files/inode';
import type { OpenFile } from '../../kernel/files/open-file';
import type { Page } from '../../kernel/memory/page';
import type { Task } from '../../kernel/tasks/task';
import type { Thread } from '../../kernel/threads/thread';
import { action, creator, duty, field, query, setter, type ApiClass } from '../api-declaration';

const TRANSFER_PARAMETERS = 'int fileBlockNumber, PageTableEntry memoryPage, ThreadCB thread';

const INODE: ApiClass = {
  name: 'INode',
  packageName: 'osp.FileSys',
  jars: 'Tasks Memory Devices FileSys',
  heritage: 'extends GlobalVariables',
  recordKind: 'INode',
  doc: 'A file itself: its blocks, and how many names and handles lead to it.',
  student: {
    packageName: 'FileSys',
    constructorJars: 'Tasks Memory Devices',
    duties: [
      duty('public INode(int deviceID)', 'newINode', 'Makes an empty file on the device.'),
      duty(
        'public static boolean do_isFreeBlock(int block, int deviceID)',
        'isFreeBlock',
        'Tells whether no file has that block.',
      ),
      duty(
        'public int do_allocateFreeBlock()',
        'allocateFreeBlock',
        'Adds a free block to the file and returns its number, or NONE if the device is full.',
      ),
      duty('public void do_releaseBlocks()', 'releaseBlocks', "Frees all the file's blocks."),
    ],
  },
  members: [
    creator(
      'IflINode(int deviceID)',
      'all',
      'Makes an empty file on the device.',
      ({ files }, deviceId: number) => files.newINodeRecord(deviceId),
    ),
    query(
      'final int getDeviceID()',
      'Devices FileSys',
      'The device that it lies on.',
      (_, inode: INode) => inode.deviceId,
    ),
    query(
      'final int getBlockCount()',
      'Devices FileSys',
      'Its size in blocks.',
      (_, inode: INode) => inode.blockCount,
    ),
    setter(
      'final void setBlockCount(int blockCount)',
      'Devices FileSys',
      'Records its size in blocks.',
      (inode: INode, count: number) => (inode.blockCount = count),
    ),
    query(
      'final int getLinkCount()',
      'Devices FileSys',
      'How many names it has.',
      (_, inode: INode) => inode.linkCount,
    ),
    setter(
      'final void incrementLinkCount()',
      'Devices FileSys',
      'Counts one more name.',
      (inode: INode) => inode.linkCount++,
    ),
    setter(
      'final void decrementLinkCount()',
      'Devices FileSys',
      'Counts one name less.',
      (inode: INode) => inode.linkCount--,
    ),
    query(
      'final int getOpenCount()',
      'Devices FileSys',
      'How many handles are open on it.',
      (_, inode: INode) => inode.openCount,
    ),
    setter(
      'final void incrementOpenCount()',
      'Devices FileSys',
      'Counts one more handle.',
      (inode: INode) => inode.openCount++,
    ),
    setter(
      'final void decrementOpenCount()',
      'Devices FileSys',
      'Counts one handle less.',
      (inode: INode) => inode.openCount--,
    ),
    action(
      'static final boolean isFreeBlock(int block, int deviceID)',
      '',
      'Whether no file has that block, through do_isFreeBlock.',
      ({ files }, block: number, deviceId: number) => files.isFreeBlock(block, deviceId),
    ),
    action(
      'final int allocateFreeBlock()',
      'Devices FileSys',
      'Adds a block to it, through do_allocateFreeBlock.',
      ({ files }, inode: INode) => files.allocateFreeBlock(inode),
    ),
    action(
      'final void releaseBlocks()',
      'Devices FileSys',
      'Frees its blocks, through do_releaseBlocks.',
      ({ files }, inode: INode) => files.releaseBlocks(inode),
    ),
  ],
};

const OPEN_FILE: ApiClass = {
  name: 'OpenFile',
  packageName: 'osp.FileSys',
  jars: 'Tasks Memory Devices FileSys',
  heritage: 'extends GlobalVariables',
  recordKind: 'OpenFile',
  doc: "A task's handle on a file.",
  student: {
    packageName: 'FileSys',
    constructorJars: 'Tasks Memory Devices',
    duties: [
      duty('public OpenFile(INode inode, TaskCB task)', 'newOpenFile', 'Makes a handle.'),
      duty(
        'public static OpenFile do_open(String filename, TaskCB task)',
        'open',
        'Makes a handle and gives it to the task, or returns null if there is no such file.',
      ),
      duty(
        'public int do_close()',
        'close',
        'Closes the handle and returns SUCCESS, or defers that and returns FAILURE while it has I/O in flight.',
      ),
      duty(
        `public int do_read(${TRANSFER_PARAMETERS})`,
        'read',
        'Reads one block into the page, and waits for the disk. Returns SUCCESS or FAILURE.',
      ),
      duty(
        `public int do_write(${TRANSFER_PARAMETERS})`,
        'write',
        'Writes the page to one block, growing the file if need be, and waits for the disk. Returns SUCCESS or FAILURE.',
      ),
    ],
  },
  members: [
    creator(
      'IflOpenFile(INode inode, TaskCB task)',
      'all',
      'Makes a handle. To open a file, call open().',
      ({ files }, inode: INode, task: Task) => files.newOpenFileRecord(inode, task),
    ),
    field(
      'boolean closePending',
      'Devices FileSys',
      'True while a close waits for I/O to finish.',
      (_, file: OpenFile) => file.closePending,
      (_, file: OpenFile, pending: boolean) => void (file.closePending = pending),
    ),
    action(
      'static final OpenFile open(String filename, TaskCB task)',
      'Tasks Devices FileSys',
      'Opens a file for the task, whose do_addFile runs before this returns. Returns null if there is no such file.',
      ({ files }, path: string, task: Task) => files.open(path, task),
    ),
    action(
      'final int close()',
      'Tasks Devices FileSys',
      "Closes it, and its task's do_removeFile runs. With I/O in flight it returns FAILURE, and the kernel closes it later.",
      ({ files }, file: OpenFile) => files.close(file),
    ),
    action(
      `final void read(${TRANSFER_PARAMETERS})`,
      'Memory Devices FileSys',
      'Reads one block into the page, and blocks until that is done or the thread is killed.',
      ({ files }, file: OpenFile, block: number, page: Page, thread: Thread) =>
        files.read(file, block, page, thread),
    ),
    action(
      `final void write(${TRANSFER_PARAMETERS})`,
      'Memory Devices FileSys',
      'Writes the page to one block, and blocks until that is done or the thread is killed.',
      ({ files }, file: OpenFile, block: number, page: Page, thread: Thread) =>
        files.write(file, block, page, thread),
    ),
    query(
      'final int getID()',
      'Tasks Devices FileSys',
      "The handle's number.",
      (_, file: OpenFile) => file.id,
    ),
    query(
      'final TaskCB getTask()',
      'Tasks Devices FileSys Ports',
      'The task that it was opened for.',
      (_, file: OpenFile) => file.task,
    ),
    query(
      'final INode getINode()',
      'Devices FileSys',
      'The file that it is open on.',
      (_, file: OpenFile) => file.inode,
    ),
    setter(
      'final void setINode(INode inode)',
      'Devices FileSys',
      'Says which file it is open on.',
      (file: OpenFile, inode: INode) => (file.inode = inode),
    ),
    query(
      'final int getIORBCount()',
      'Devices FileSys',
      'How many of its requests are unfinished.',
      (_, file: OpenFile) => file.iorbCount,
    ),
    setter(
      'final void incrementIORBCount()',
      'Devices FileSys',
      'Counts one more unfinished request.',
      (file: OpenFile) => file.iorbCount++,
    ),
    setter(
      'final void decrementIORBCount()',
      'Devices FileSys',
      'Counts one unfinished request less.',
      (file: OpenFile) => file.iorbCount--,
    ),
  ],
};

export const OPEN_FILES_API: readonly ApiClass[] = [INODE, OPEN_FILE];
