/** The seven packages that a course can assign. A student's sources declare `package osp.<name>;`. */
export const PACKAGE_NAMES = [
  'Tasks',
  'Threads',
  'Memory',
  'Devices',
  'FileSys',
  'Ports',
  'Resources',
] as const;

export type PackageName = (typeof PACKAGE_NAMES)[number];

/** The classes that a student writes. The first has the `init`, `atError` and `atWarning` hooks. */
export const PACKAGE_CLASSES: Readonly<Record<PackageName, readonly string[]>> = {
  Tasks: ['TaskCB'],
  Threads: ['ThreadCB', 'TimerInterruptHandler'],
  Memory: ['MMU', 'FrameTableEntry', 'PageFaultHandler', 'PageTable', 'PageTableEntry'],
  Devices: ['Device', 'DiskInterruptHandler', 'IORB'],
  FileSys: ['FileSys', 'DirectoryEntry', 'INode', 'MountTable', 'OpenFile'],
  Ports: ['PortCB', 'Message'],
  Resources: ['ResourceCB', 'ResourceTable', 'RRB'],
};
