// Correct solutions that differ from the example wherever the book leaves a choice.
import { edited, readSources } from '../check-java';

const EXAMPLE = readSources('examples/filesys');

export const ROOM_FOR_FILE = 'if (blocks > INode.freeBlockCount(deviceID)) return FAILURE;';
export const ROOM_TO_GROW = 'if (missing > INode.freeBlockCount(inode.getDeviceID())) return FAILURE;';

export const STYLES = {
  example: EXAMPLE,
  'allocates downwards, and takes blocks until they run out': edited(EXAMPLE, [
    ['(block + 1) % isUsed[id].length', '(block + isUsed[id].length - 1) % isUsed[id].length'],
    [ROOM_FOR_FILE, ''],
    [
      'inode.growTo(blocks);',
      `inode.growTo(blocks);
       if (inode.getBlockCount() < blocks) { inode.releaseBlocks(); return FAILURE; }`,
    ],
    [ROOM_TO_GROW, ''],
    [
      'inode.growTo(fileBlockNumber + 1);',
      'while (inode.getBlockCount() <= fileBlockNumber) if (inode.allocateFreeBlock() == NONE) return FAILURE;',
    ],
  ]),
  'has entries for mount points, knows one spelling, and always notifies': edited(EXAMPLE, [
    [
      'INode.initFreeSpace();',
      `INode.initFreeSpace();
       for (int id = 0; id < osp.Devices.Device.getTableSize(); id++)
         if (!MountTable.getMountPoint(id).equals(DirSeparator))
           addName(MountTable.getMountPoint(id), DirEntry, new INode(id));`,
    ],
    [
      'if (entry == null) return FAILURE;',
      'if (entry == null || MountTable.isMountPoint(pathname)) return FAILURE;',
    ],
    ['entry == null ? null', 'entry == null || !entry.getPathname().equals(pathname) ? null'],
    ['getINodeOf(pathname);', 'getINodeOf(Names.asFile(pathname));'],
    [
      'INode inode = DirectoryEntry.getINodeOf(filename);',
      `if (MountTable.isMountPoint(filename)) return null;
       INode inode = DirectoryEntry.getINodeOf(Names.asFile(filename));
       if (inode == null) inode = DirectoryEntry.getINodeOf(Names.asDirectory(filename));`,
    ],
    ['inode.incrementLinkCount();', 'DirectoryEntry.getINodeOf(name).incrementLinkCount();'],
    [' && thread.getStatus() != ThreadKill', ''],
    ['ThreadKill) return FAILURE;', 'ThreadKill) result = FAILURE;'],
  ]),
};
