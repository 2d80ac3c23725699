/** Disk 0 is the swap device, which is sized to fit the tasks. The others come from params.osp. */
export type DiskNumber = 1 | 2 | 3 | 4;

type DiskKey = `Disk${DiskNumber}${
  | 'NumberOfPlatters'
  | 'TracksPerPlatter'
  | 'SectorsPerTrack'
  | 'RevolutionsPerTick'
  | 'SeekTimePerCylinder'}`;

export type NumericKey =
  | DiskKey
  | 'SimulationOutputFlag'
  | 'ModuleOutputFlag'
  | 'SimulationLength'
  | 'NumberOfSnapshots'
  | 'AverageTicksBetweenEvents'
  | `${'Memory' | 'FileSys' | 'Port' | 'Resource' | 'Files' | 'Dirs'}EventPercentage`
  | `${'Create' | 'Open' | 'Close' | 'Delete' | 'Read' | 'Write' | 'Link'}FilePercentage`
  | `${'Create' | 'Delete' | 'List'}DirPercentage`
  | 'AverageNumberOfTasks'
  | 'MaxTasks'
  | 'ThreadLifeExpectancy'
  | 'AverageNumberOfThreads'
  | 'MaxThreadsPerTask'
  | `Memory${'Read' | 'Write'}Percentage`
  | 'UseLocalAccessPattern'
  | 'FramesOfPhysicalMemory'
  | 'PageAddressBits'
  | `Port${'Create' | 'Destroy' | 'Send' | 'Receive'}Percentage`
  | 'MaxPortsPerTask'
  | 'MeanMessageLength'
  | 'PortBufferLength'
  | 'NumberOfDevices'
  | 'DeadlockMethod'
  | 'DetectionInterval'
  | 'MaxResourceInstance'
  | 'ResourceTableSize'
  | `Resource${'Acquire' | 'Release'}Percentage`;

/** The values of params.osp, under its own keys. Percentages of one group are weights. */
export type Parameters = Readonly<Record<NumericKey, number>> & { readonly LogFile: string };

const DISK_NUMBERS: readonly DiskNumber[] = [1, 2, 3, 4];

/** Those that NumberOfDevices takes in, apart from the swap device. */
export function disksInUse({ NumberOfDevices }: Parameters): DiskNumber[] {
  return DISK_NUMBERS.filter((disk) => disk < NumberOfDevices);
}
