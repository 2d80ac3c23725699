// Every key of params.osp. The reader, the editor's help and docs/parameters.md all come from here.
//
// A minimum is the least that makes sense. A maximum is our limit, set far above what courses use.
import type { DiskNumber, NumericKey, Parameters } from './parameters';

export const SECTIONS = [
  'General',
  'FileSys',
  'Tasks',
  'Threads',
  'Memory',
  'Ports',
  'Devices',
  'Resources',
] as const;

export type Section = (typeof SECTIONS)[number];

export interface Range {
  readonly minimum: number;
  readonly maximum: number;
}

export type ParameterDeclaration = { readonly section: Section; readonly doc: string } & (
  | { readonly key: NumericKey; readonly stock: number; readonly range: Range }
  | { readonly key: 'LogFile'; readonly stock: string; readonly range?: undefined }
);

type Row = readonly [key: NumericKey, stock: number, range: Range, doc: string];

const between = (minimum: number, maximum: number): Range => ({ minimum, maximum });
const FLAG = between(0, 1);
const WEIGHT = between(0, 1_000_000);
const TICKS = between(1, 1_000_000_000);

function section(name: Section, rows: readonly Row[]): ParameterDeclaration[] {
  return rows.map(([key, stock, range, doc]) => ({ key, section: name, stock, range, doc }));
}

type Geometry = readonly [platters: number, tracks: number, sectors: number, speed: number, seek: number];

function diskRows(disk: DiskNumber, [platters, tracks, sectors, speed, seek]: Geometry): Row[] {
  return [
    [`Disk${disk}NumberOfPlatters`, platters, between(1, 64), `Platters of disk ${disk}.`],
    [
      `Disk${disk}TracksPerPlatter`,
      tracks,
      between(1, 10_000),
      `Tracks on a platter of disk ${disk}, which is also its number of cylinders.`,
    ],
    [
      `Disk${disk}SectorsPerTrack`,
      sectors,
      between(1, 1024),
      `Sectors of 512 bytes on a track of disk ${disk}.`,
    ],
    [`Disk${disk}RevolutionsPerTick`, speed, between(1, 100_000), `How fast disk ${disk} turns.`],
    [
      `Disk${disk}SeekTimePerCylinder`,
      seek,
      between(0, 100_000),
      `Ticks for the head of disk ${disk} to move by one cylinder.`,
    ],
  ];
}

// prettier-ignore
export const PARAMETERS: readonly ParameterDeclaration[] = [
  ...section('General', [
    ['SimulationOutputFlag', 1, FLAG, "1 puts the kernel's lines in the log, and 0 leaves them out."],
    ['ModuleOutputFlag', 1, FLAG, "1 puts the built-in modules' lines in the log, and 0 leaves them out."],
    ['SimulationLength', 250_000, between(1, 100_000_000), 'Length of the run, in ticks.'],
    ['NumberOfSnapshots', 10, between(0, 1000), "How many times the system's state is written to the log."],
    ['AverageTicksBetweenEvents', 70, TICKS, 'Mean gap between two events of the workload. Less is busier.'],
    ['MemoryEventPercentage', 40, WEIGHT, 'Share of events that refer to memory.'],
    ['FileSysEventPercentage', 30, WEIGHT, 'Share of events that use the file system.'],
    ['PortEventPercentage', 20, WEIGHT, 'Share of events that use ports.'],
    ['ResourceEventPercentage', 10, WEIGHT, 'Share of events that acquire or release resources.'],
  ]),
  {
    key: 'LogFile',
    section: 'General',
    stock: 'OSP.log',
    doc: 'Where the course jar writes its log. Here a log is written only where `--log` says.',
  },
  ...section('FileSys', [
    ['FilesEventPercentage', 80, WEIGHT, 'Share of file-system events that concern files.'],
    ['DirsEventPercentage', 20, WEIGHT, 'Share of file-system events that concern directories.'],
    ['CreateFilePercentage', 15, WEIGHT, 'Share of file events that create a file.'],
    ['OpenFilePercentage', 15, WEIGHT, 'Share of file events that open a file.'],
    ['CloseFilePercentage', 15, WEIGHT, 'Share of file events that close a file.'],
    ['DeleteFilePercentage', 15, WEIGHT, 'Share of file events that delete a file.'],
    ['ReadFilePercentage', 15, WEIGHT, 'Share of file events that read a block.'],
    ['WriteFilePercentage', 15, WEIGHT, 'Share of file events that write a block.'],
    ['LinkFilePercentage', 10, WEIGHT, 'Share of file events that make a hard link.'],
    ['CreateDirPercentage', 40, WEIGHT, 'Share of directory events that create a directory.'],
    ['DeleteDirPercentage', 10, WEIGHT, 'Share of directory events that delete a directory.'],
    ['ListDirPercentage', 50, WEIGHT, 'Share of directory events that list a directory.'],
  ]),
  ...section('Tasks', [
    ['AverageNumberOfTasks', 4, between(1, 1000), 'How many tasks the workload tries to keep alive.'],
    ['MaxTasks', 6, between(1, 1000), 'Most tasks alive at once. The swap device is sized to fit them.'],
  ]),
  ...section('Threads', [
    ['ThreadLifeExpectancy', 5000, TICKS, "Mean length of a thread's life, in ticks."],
    ['AverageNumberOfThreads', 13, between(1, 5000), 'How many threads the workload tries to keep alive.'],
    ['MaxThreadsPerTask', 15, between(1, 5000), 'Most threads that one task may have.'],
  ]),
  ...section('Memory', [
    ['MemoryReadPercentage', 50, WEIGHT, 'Share of memory references that read.'],
    ['MemoryWritePercentage', 50, WEIGHT, 'Share of memory references that write.'],
    ['UseLocalAccessPattern', 0, FLAG, '1 keeps references near recent ones, and 0 spreads them evenly.'],
    ['FramesOfPhysicalMemory', 30, between(1, 10_000), 'Frames of main memory.'],
    ['PageAddressBits', 6, between(1, 12), 'How many of the 16 address bits choose the page. A disk block is one page.'],
  ]),
  ...section('Ports', [
    ['PortCreatePercentage', 40, WEIGHT, 'Share of port events that create a port.'],
    ['PortDestroyPercentage', 0, WEIGHT, 'Share of port events that destroy a port.'],
    ['PortSendPercentage', 30, WEIGHT, 'Share of port events that send a message.'],
    ['PortReceivePercentage', 30, WEIGHT, 'Share of port events that receive a message.'],
    ['MaxPortsPerTask', 2, between(1, 1000), 'Most ports that one task may have.'],
    ['MeanMessageLength', 2, between(1, 100_000), 'Mean length of a message, in bytes.'],
    ['PortBufferLength', 10, between(1, 100_000), "Size of a port's buffer, in bytes."],
  ]),
  ...section('Devices', [
    ['NumberOfDevices', 3, between(2, 5), 'Number of disks, counting the swap device, which is disk 0.'],
    ...diskRows(1, [2, 10, 4, 5, 15]),
    ...diskRows(2, [1, 8, 4, 15, 150]),
    ...diskRows(3, [2, 12, 8, 10, 40]),
    ...diskRows(4, [2, 12, 8, 10, 40]),
  ]),
  ...section('Resources', [
    ['DeadlockMethod', 1, FLAG, '0 asks for deadlock avoidance, and 1 for deadlock detection.'],
    ['DetectionInterval', 20_000, TICKS, 'Ticks between two searches for a deadlock, under detection.'],
    ['MaxResourceInstance', 10, between(1, 10_000), 'Most instances that a resource type may have.'],
    ['ResourceTableSize', 5, between(1, 1000), 'Number of resource types.'],
    ['ResourceAcquirePercentage', 55, WEIGHT, 'Share of resource events that acquire.'],
    ['ResourceReleasePercentage', 45, WEIGHT, 'Share of resource events that release.'],
  ]),
];

/** What a run uses when there is no params.osp, and for each key that a file leaves out. */
export const STOCK_PARAMETERS = Object.freeze(
  Object.fromEntries(PARAMETERS.map(({ key, stock }) => [key, stock])),
) as Parameters;

/** Letter case does not matter. */
export function findParameter(key: string): ParameterDeclaration | undefined {
  const wanted = key.toLowerCase();
  return PARAMETERS.find((parameter) => parameter.key.toLowerCase() === wanted);
}
