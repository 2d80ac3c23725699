// The FileSys classes that deal in names.
import type { DirectoryEntry, INode } from '../../kernel/files/inode';
import type { Kernel } from '../../kernel/kernel';
import { action, creator, duty, HOOKS, needlessConstructor, query, type ApiClass } from '../api-declaration';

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
    needlessConstructor('IflFileSys()', 'all'),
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

function showDirectory(kernel: Kernel, path: string): void {
  kernel.countWork(kernel.files.names.size + 1);
  const names = kernel.files.tree.childrenOf(path);
  kernel.log.my?.('student', undefined, `Directory ${path}: ${names.join(' ')}`);
}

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
    needlessConstructor('IflMountTable()', 'all'),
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

export const FILES_API: readonly ApiClass[] = [FILE_SYS, DIRECTORY_ENTRY, MOUNT_TABLE];
