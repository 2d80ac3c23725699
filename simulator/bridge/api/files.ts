import { Handler } from '../../kernel/core/handler';
import type { DirectoryEntry, INode } from '../../kernel/files/inode';
import type { OpenFile } from '../../kernel/files/open-file';
import type { Kernel } from '../../kernel/kernel';
import type { Page } from '../../kernel/memory/page';
import type { Task } from '../../kernel/tasks/task';
import type { Thread } from '../../kernel/threads/thread';
import { action, creator, duty, field, HOOKS, query, setter, type ApiClass } from '../api-declaration';

const TRANSFER_PARAMETERS = 'int fileBlockNumber, PageTableEntry memoryPage, ThreadCB thread';

const FILE_SYS: ApiClass = {
  name: 'FileSys',
  packageName: 'osp.FileSys',
  jars: 'Tasks Memory Devices FileSys',
  heritage: 'extends GlobalVariables',
  doc: 'The calls that work on names, and need no open file.',
  student: {
    packageName: 'FileSys',
    constructorJars: 'Tasks Memory Devices',
    duties: [
      ...HOOKS,
      duty(
        'public static int do_create(String pathname, int size)',
        'create',
        'Creates a file, or a directory if the name ends in a separator, with any directories above it. Returns SUCCESS or FAILURE.',
      ),
      duty(
        'public static int do_link(String pathname, String linkname)',
        'link',
        'Gives a plain file one more name on its device. Returns SUCCESS or FAILURE.',
      ),
      duty(
        'public static int do_delete(String pathname)',
        'delete',
        'Removes a name, and frees the file once it has no name and is not open. Returns SUCCESS or FAILURE.',
      ),
      duty(
        'public static Vector do_dir(String dirname)',
        'list',
        'Lists the full names in a directory, or returns null if it is none.',
      ),
    ],
  },
  members: [
    creator('IflFileSys()', 'all', 'There is no need for an instance.', () => new Handler('FileSys')),
    action(
      'static final int create(String pathname, int size)',
      'Tasks Devices FileSys',
      'Creates a file of that many bytes. Returns FAILURE if the name is taken or the device is full.',
      ({ files }, path: string, size: number) => files.create(path, size),
    ),
    action(
      'static final void link(String pathname, String linkname)',
      'Devices FileSys',
      'Gives a file one more name.',
      ({ files }, path: string, linkPath: string) => files.link(path, linkPath),
    ),
    action(
      'static final void delete(String pathname)',
      'Tasks Devices FileSys',
      'Removes the name. The space is freed once the file has no name and is not open.',
      ({ files }, path: string) => files.delete(path),
    ),
    action(
      'static final Vector dir(String dirname)',
      'Devices FileSys',
      'The full names in a directory, or null.',
      ({ files }, path: string) => files.list(path),
    ),
  ],
};

const DIRECTORY_ENTRY: ApiClass = {
  name: 'DirectoryEntry',
  packageName: 'osp.FileSys',
  jars: 'Tasks Memory Devices FileSys',
  heritage: 'extends GlobalVariables',
  recordKind: 'DirectoryEntry',
  doc: 'One name of a file or directory.',
  student: {
    packageName: 'FileSys',
    constructorJars: 'Tasks Memory Devices',
    duties: [
      duty(
        'public DirectoryEntry(String pathname, int type, INode inode)',
        'newDirectoryEntry',
        'Ties a name to an inode.',
      ),
      duty(
        'public static INode do_getINodeOf(String pathname)',
        'getINodeOf',
        'Finds the inode of a name, or returns null.',
      ),
    ],
  },
  members: [
    creator(
      'IflDirectoryEntry(String pathname, int type, @Nullable INode inode)',
      'all',
      'Ties a name to an inode.',
      ({ files }, path: string, type: number, inode: INode | null) => files.newEntryRecord(path, type, inode),
    ),
    query(
      'final String getPathname()',
      'Devices FileSys',
      'The full name.',
      (_, entry: DirectoryEntry) => entry.path,
    ),
    query(
      'final int getType()',
      'Devices FileSys',
      'FileEntry or DirEntry.',
      (_, entry: DirectoryEntry) => entry.type,
    ),
    query(
      'final INode getINode()',
      'Devices FileSys',
      'The inode that the name stands for.',
      (_, entry: DirectoryEntry) => entry.inode,
    ),
    action(
      'static INode getINodeOf(String pathname)',
      'Devices FileSys',
      'The inode of a name, or null, through do_getINodeOf.',
      ({ files }, path: string) => files.getINodeOf(path),
      ({ files }, path: string) => files.inodeOf(path),
    ),
    action(
      'static final void showDirectory(String dirname)',
      'Devices FileSys',
      "Logs the directory in the kernel's view.",
      showDirectory,
    ),
  ],
};

function showDirectory({ files, log }: Kernel, path: string): void {
  const names = files.tree.childrenOf(path);
  log.my?.('student', undefined, `Directory ${path}: ${names.join(' ')}`);
}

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

const MOUNT_TABLE: ApiClass = {
  name: 'MountTable',
  packageName: 'osp.FileSys',
  jars: 'Tasks Memory Devices FileSys',
  heritage: 'extends GlobalVariables',
  doc: 'Which directory each device appears as.',
  student: {
    packageName: 'FileSys',
    constructorJars: 'Tasks Memory Devices',
    duties: [
      duty(
        'public static boolean do_isMountPoint(String dirname)',
        'isMountPoint',
        'Tells whether a device is mounted at that name.',
      ),
      duty(
        'public static int do_getDeviceID(String pathname)',
        'getDeviceId',
        'Finds the device with the longest mount point that holds the name.',
      ),
    ],
  },
  members: [
    creator('IflMountTable()', 'all', 'There is no need for an instance.', () => new Handler('MountTable')),
    action(
      'static String getMountPoint(int deviceID)',
      'Devices FileSys',
      'The directory that the device is mounted at, with a separator at its end.',
      ({ files }, id: number) => files.mountPointOf(id),
      ({ files }, id: number) => files.mountPoints[id],
    ),
    action(
      'static boolean isMountPoint(String dirname)',
      'Devices FileSys',
      'Whether a device is mounted there, through do_isMountPoint.',
      ({ files }, path: string) => files.isMountPoint(path),
      ({ files }, path: string) => files.tree.kindOf(path) === 'mount point',
    ),
    action(
      'static int getDeviceID(String pathname)',
      'Devices FileSys',
      'The device that holds the name, through do_getDeviceID.',
      ({ files }, path: string) => files.getDeviceId(path),
      ({ files }, path: string) => files.tree.deviceOf(path),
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

export const FILES_API: readonly ApiClass[] = [FILE_SYS, DIRECTORY_ENTRY, INODE, MOUNT_TABLE, OPEN_FILE];
