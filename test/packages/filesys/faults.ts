import { error, note, warning } from '../package-suite';
import { ROOM_FOR_FILE, ROOM_TO_GROW } from './styles';

const BLOCKS = '(size + blockBytes - 1) / blockBytes';
const UNUSED = 'getLinkCount() == 0 && getOpenCount() == 0';
const MAKE_PARENT = 'if (!exists(parent)) create(parent, 0);';
const ENQUEUE = 'int result = Device.get(deviceID).enqueueIORB(iorb);';
const IS_CHILD = 'entry.parent.equals(directory)';

const lookups = [
  error('filesys-mount-point', 'needs the last separator', 'do_isMountPoint', 'return false', [
    ['String name = Names.asDirectory(dirname);', 'String name = dirname;'],
  ]),
  error('filesys-device-id', 'takes the last match', 'do_getDeviceID', 'return best', [
    [' && mountPoint.length() > bestLength', ''],
  ]),
  error('filesys-device-id', 'matches part of a name', 'do_getDeviceID', 'return best', [
    ['name.startsWith(mountPoint)', 'name.startsWith(Names.asFile(mountPoint))'],
  ]),
  error('filesys-no-such-device', 'counts one device too many', 'do_isMountPoint', 'getMountPoint', [
    ['id < Device.getTableSize()', 'id <= Device.getTableSize()'],
  ]),
  error('filesys-lookup', 'does not store the entry', 'do_create', 'return SUCCESS', [
    ['DirectoryEntry.add(new DirectoryEntry(name, type, inode));', 'new DirectoryEntry(name, type, inode);'],
  ]),
  error('filesys-lookup', 'looks under another spelling', 'do_getINodeOf', 'return entry', [
    ['entry = find(pathname);', 'entry = entries.get(pathname);'],
  ]),
  error('filesys-lookup', 'keeps a deleted entry', 'do_delete', 'return SUCCESS', [
    ['DirectoryEntry.remove(entry);', ''],
  ]),
  error('filesys-listing', 'lists a missing directory', 'do_dir', 'namesIn', [
    ['if (!isDirectory(dirname)) return null;', ''],
  ]),
  error('filesys-listing', 'gives short names', 'do_dir', 'namesIn', [
    ['names.add(entry.getPathname())', 'names.add(entry.getPathname().substring(directory.length()))'],
  ]),
  warning('filesys-listing-form', 'lists grandchildren', 'do_dir', 'namesIn', [
    [IS_CHILD, 'entry.parent.startsWith(directory)'],
  ]),
  warning('filesys-listing-form', 'spells a directory as a file', 'do_dir', 'namesIn', [
    ['names.add(entry.getPathname())', 'names.add(Names.asFile(entry.getPathname()))'],
  ]),
];

const blocks = [
  error('filesys-allocate', 'gives a block twice', 'do_allocateFreeBlock', 'return 0', [
    ['return block;', 'return 0;'],
  ]),
  error('filesys-allocate', 'keeps the last block back', 'do_allocateFreeBlock', 'return NONE', [
    ['freeCounts[id] == 0', 'freeCounts[id] == 1'],
  ]),
  warning('filesys-allocate', 'has no answer for a full device', 'do_allocateFreeBlock', 'return 0', [
    ['return NONE;', 'return 0;'],
  ]),
  error('filesys-free-block', 'does not mark the block', 'do_allocateFreeBlock', 'return block', [
    ['isUsed[id][block] = true;', ''],
  ]),
  error('filesys-free-block', 'does not clear the marks', 'do_releaseBlocks', '}', [
    ['for (int block : blocks) isUsed[id][block] = false;', ''],
  ]),
  error('filesys-free-block', 'answers the opposite', 'do_isFreeBlock', 'return isUsed', [
    ['return !isUsed', 'return isUsed'],
  ]),
  error('filesys-block-count', 'is one behind', 'do_allocateFreeBlock', 'setBlockCount', [
    ['setBlockCount(blocks.size());', 'setBlockCount(blocks.size() - 1);'],
  ]),
  error('filesys-block-count', 'is not reset', 'do_releaseBlocks', '}', [['setBlockCount(0);', '']]),
  warning('filesys-release-in-use', 'forgets the handles', 'do_delete', 'releaseBlocks', [
    [UNUSED, 'getLinkCount() == 0'],
  ]),
  warning('filesys-release-in-use', 'forgets the names', 'do_close', 'releaseBlocks', [
    [UNUSED, 'getOpenCount() == 0'],
  ]),
  error('filesys-delete-leak', 'never frees', 'do_delete', 'return SUCCESS', [
    ['entry.getINode().releaseIfUnused();', ''],
  ]),
  warning('filesys-leak', 'never frees in a close', 'do_close', 'return SUCCESS', [
    ['getINode().releaseIfUnused();\n        closePending', 'closePending'],
  ]),
  warning('filesys-leak', 'gives up a create half way', 'do_create', 'return FAILURE', [
    [ROOM_FOR_FILE, ''],
    ['inode.growTo(blocks);', 'inode.growTo(blocks); if (inode.getBlockCount() < blocks) return FAILURE;'],
  ]),
  error('filesys-bypassed-wrapper', 'allocates directly', 'do_create', 'do_allocateFreeBlock()', [
    ['count++) allocateFreeBlock', 'count++) do_allocateFreeBlock'],
  ]),
  error('filesys-bypassed-wrapper', 'recurses directly', 'do_create', 'do_create(parent', [
    ['create(parent, 0)', 'do_create(parent, 0)'],
  ]),
];

const names = [
  error('filesys-create-result', 'makes no directories', 'do_create', '!isDirectory(parent)', [
    [MAKE_PARENT, ''],
  ]),
  error('filesys-create-result', 'ignores a full device', 'do_create', 'return SUCCESS', [
    [ROOM_FOR_FILE, ''],
  ]),
  error('filesys-create-result', 'overwrites a name', 'do_create', 'return SUCCESS', [
    ['NONE || exists(pathname)', 'NONE'],
  ]),
  error('filesys-create-parent', 'skips the directories', 'do_create', 'return SUCCESS', [
    [MAKE_PARENT, ''],
    ['if (!isDirectory(parent))', 'if (parent.contains("notes"))'],
  ]),
  error('filesys-create-inode', 'only says that it did', 'do_create', 'return SUCCESS; //', [
    [ROOM_FOR_FILE, 'if (blocks >= 0) return SUCCESS; //'],
  ]),
  error('filesys-create-size', 'always adds a block', 'do_create', 'allocateFreeBlock', [
    [BLOCKS, 'size / blockBytes + 1'],
  ]),
  error('filesys-create-size', 'rounds down', 'do_create', 'return SUCCESS', [[BLOCKS, 'size / blockBytes']]),
  warning('filesys-create-device', 'puts all on the swap device', 'do_create', 'return SUCCESS', [
    ['new INode(deviceID)', 'new INode(0)'],
  ]),
  warning('filesys-entry', 'swaps the types', 'do_create', 'return SUCCESS', [
    ['new DirectoryEntry(name, type,', 'new DirectoryEntry(name, FileEntry + DirEntry - type,'],
    ['entry.getType() == DirEntry', 'entry.getType() != DirEntry'],
  ]),
  error('filesys-link-count', 'is never raised', 'do_create', 'return SUCCESS', [
    ['inode.incrementLinkCount();', ''],
  ]),
  error('filesys-link-count', 'is never lowered', 'do_delete', 'return SUCCESS', [
    ['entry.getINode().decrementLinkCount();', ''],
  ]),
  error('filesys-link-result', 'links to a directory', 'do_link', 'return SUCCESS', [
    ['!exists(pathname) || isDirectory(pathname)', 'DirectoryEntry.find(pathname) == null'],
  ]),
  error('filesys-link-result', 'links into a missing directory', 'do_link', 'return SUCCESS', [
    ['if (!isDirectory(Names.parentOf(linkname))) return FAILURE;', ''],
  ]),
  note('filesys-link-across-devices', 'follows the book', 'do_link', 'return SUCCESS', [
    ['MountTable.getDeviceID(linkname) != inode.getDeviceID()', 'false'],
  ]),
  error('filesys-delete-result', 'refuses an open file', 'do_delete', 'return FAILURE', [
    [
      'if (entry == null) return FAILURE;',
      'if (entry == null || entry.getINode().getOpenCount() > 0) return FAILURE;',
    ],
  ]),
  error('filesys-delete-result', 'deletes a directory with files', 'do_delete', 'releaseBlocks', [
    ['if (!DirectoryEntry.namesIn(pathname).isEmpty()) return FAILURE;', ''],
  ]),
];

const handles = [
  error('filesys-open-result', 'refuses directories', 'do_open', 'return null', [
    ['if (inode == null)', 'if (inode == null || DirectoryEntry.find(filename).getType() == DirEntry)'],
  ]),
  error('filesys-task-table', 'does not tell the task', 'do_open', 'return file', [
    ['task.addFile(file);', ''],
  ]),
  error('filesys-task-table', 'stays with the task', 'do_close', 'return SUCCESS', [
    ['getTask().removeFile(this);', ''],
  ]),
  error('filesys-open-count', 'is lowered by a deferred close', 'do_close', 'decrementOpenCount', [
    ['closePending = true;', 'closePending = true; getINode().decrementOpenCount();'],
  ]),
  error('filesys-close-result', 'does not defer', 'do_close', 'return SUCCESS', [
    ['closePending = true;\n            return FAILURE;', 'closePending = true; return SUCCESS;'],
  ]),
  error('filesys-close-pending', 'is not set', 'do_close', 'return FAILURE', [['closePending = true;', '']]),
  error('filesys-close-pending', 'is not cleared', 'do_close', 'return SUCCESS', [
    ['closePending = false;', ''],
  ]),
];

const transfers = [
  error('filesys-system-event', 'stays a user thread', 'do_read', 'enqueueIORB', [
    ['thread.suspend(systemCall);', ''],
  ]),
  error('filesys-system-event', 'notifies too early', 'do_read', 'suspend(iorb)', [
    [ENQUEUE, `${ENQUEUE} systemCall.notifyThreads();`],
  ]),
  error('filesys-request', 'reads for a write', 'do_write', 'enqueueIORB', [
    ['transfer(FileWrite', 'transfer(FileRead'],
  ]),
  error('filesys-request', 'uses the swap device', 'do_read', 'enqueueIORB', [
    ['Device.get(deviceID).enqueue', 'Device.get(0).enqueue'],
  ]),
  error('filesys-disk-block', "uses the file's numbering", 'do_read', 'enqueueIORB', [
    ['getINode().diskBlockOf(fileBlock)', 'fileBlock'],
  ]),
  error('filesys-disk-block', 'puts new blocks first', 'do_read', 'enqueueIORB', [
    ['blocks.add(block);', 'blocks.add(0, block);'],
  ]),
  warning('filesys-growth', 'grows too far', 'do_write', 'allocateFreeBlock', [
    ['growTo(fileBlockNumber + 1)', 'growTo(fileBlockNumber + 2)'],
  ]),
  error('filesys-iorb-count', 'counts its request', 'do_read', 'incrementIORBCount', [
    [ENQUEUE, `incrementIORBCount();\n${ENQUEUE}`],
  ]),
  error('filesys-wait', 'does not wait', 'do_read', 'return transfer', [['thread.suspend(iorb);', ';']]),
  error('filesys-wait', 'waits before it enqueues', 'do_read', 'thread.suspend(iorb); //', [
    [ENQUEUE, `thread.suspend(iorb); //\n${ENQUEUE}`],
  ]),
  error('filesys-transfer-result', 'will not take the last block', 'do_write', 'missing >=', [
    [ROOM_TO_GROW, ROOM_TO_GROW.replace('>', '>=')],
  ]),
  warning('filesys-killed-thread', 'succeeds for the dead', 'do_write', 'return transfer', [
    ['ThreadKill) return FAILURE', 'ThreadKill) return SUCCESS'],
  ]),
  error('filesys-left-suspended', 'does not notify', 'do_read', 'return transfer', [
    ['systemCall.notifyThreads();', ''],
  ]),
];

export const FAULTS = [...lookups, ...blocks, ...names, ...handles, ...transfers];
