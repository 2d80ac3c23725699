// The directory tree and the inodes, from the kernel's own book of names.
import { formatFigure } from '../../formats/figures';
import type { INode } from '../../kernel/files/inode';
import { normalPath, parentOf } from '../../kernel/files/paths';
import type { Kernel } from '../../kernel/kernel';
import type { Simulation } from '../../simulation-contract';
import type { DirectoryNode, FileSysView } from '../package-views';
import type { Table } from '../table';
import { deviceTitle, share } from '../wording';

export function fileSysView({ kernel }: Simulation): FileSysView {
  return {
    facts: kernel.devices.disks.map(({ blockCount }, deviceId) => ({
      name: `${deviceTitle(deviceId)} blocks`,
      ...share(blockCount - kernel.files.freeBlockCounts[deviceId], blockCount),
    })),
    tree: treeOf(kernel),
    inodes: inodeTable(kernel),
  };
}

function treeOf({ files }: Kernel): DirectoryNode[] {
  const entries = new Map<string, { detail: string; isDirectory: boolean }>();
  for (const [path, { inode, isDirectory }] of files.names)
    entries.set(path, { detail: `inode ${inode.id}`, isDirectory });
  files.mountPoints.forEach((path, deviceId) => {
    entries.set(normalPath(path), { detail: `mount point of ${deviceTitle(deviceId)}`, isDirectory: true });
  });

  const childrenOf = new Map<string, DirectoryNode[]>();
  const tree: DirectoryNode[] = [];
  // In sorted order a directory comes before its contents. A name whose directory is gone stands at the top, in full.
  for (const [path, { detail, isDirectory }] of [...entries].sort(([first], [second]) =>
    first < second ? -1 : 1,
  )) {
    const siblings = childrenOf.get(parentOf(path));
    const children = isDirectory ? [] : undefined;
    if (children) childrenOf.set(path, children);
    (siblings ?? tree).push({
      path,
      name: siblings ? path.slice(path.lastIndexOf('/') + 1) : path,
      detail,
      children,
    });
  }
  return tree;
}

/** An open file keeps its inode after its last name has gone. */
function inodeTable({ files, tasks }: Kernel): Table {
  const pathsOf = new Map<INode, string[]>();
  for (const { inode } of tasks.known.flatMap((task) => task.files)) pathsOf.set(inode, []);
  for (const [path, { inode }] of files.names) pathsOf.set(inode, [...(pathsOf.get(inode) ?? []), path]);
  const rows = [...pathsOf]
    .sort(([first], [second]) => first.id - second.id)
    .map(([inode, paths]) => ({
      key: inode.label,
      cells: [
        { text: `Inode ${inode.id}` },
        { text: paths.join(', ') || 'no name', detail: deviceTitle(inode.deviceId) },
        ...[inode.linkCount, inode.openCount, inode.blockCount].map((count) => ({
          text: formatFigure(count),
        })),
      ],
    }));
  const columns = ['Inode', 'Names', 'Links', 'Opens', 'Blocks'];
  return {
    title: 'Inodes',
    count: rows.length,
    columns,
    collections: [],
    rows,
    emptyText: 'No file exists.',
  };
}
