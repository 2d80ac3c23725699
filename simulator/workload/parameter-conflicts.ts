// Values that are each possible, and impossible together.
import { blockBytesOf, BYTES_PER_SECTOR } from '../hardware/disk';
import { disksInUse, type DiskNumber, type NumericKey, type Parameters } from './parameters';

interface Conflict {
  readonly keys: readonly NumericKey[];
  readonly message: string;
}

interface WeightGroup {
  readonly weights: readonly NumericKey[];
  /** The group is drawn from only when all of these are above 0. */
  readonly reachedThrough: readonly NumericKey[];
}

const WEIGHT_GROUPS: readonly WeightGroup[] = [
  {
    weights: [
      'MemoryEventPercentage',
      'FileSysEventPercentage',
      'PortEventPercentage',
      'ResourceEventPercentage',
    ],
    reachedThrough: [],
  },
  { weights: ['FilesEventPercentage', 'DirsEventPercentage'], reachedThrough: ['FileSysEventPercentage'] },
  {
    weights: (['Create', 'Open', 'Close', 'Delete', 'Read', 'Write', 'Link'] as const).map(
      (action) => `${action}FilePercentage` as const,
    ),
    reachedThrough: ['FileSysEventPercentage', 'FilesEventPercentage'],
  },
  {
    weights: ['CreateDirPercentage', 'DeleteDirPercentage', 'ListDirPercentage'],
    reachedThrough: ['FileSysEventPercentage', 'DirsEventPercentage'],
  },
  { weights: ['MemoryReadPercentage', 'MemoryWritePercentage'], reachedThrough: ['MemoryEventPercentage'] },
  {
    weights: ['PortCreatePercentage', 'PortDestroyPercentage', 'PortSendPercentage', 'PortReceivePercentage'],
    reachedThrough: ['PortEventPercentage'],
  },
  {
    weights: ['ResourceAcquirePercentage', 'ResourceReleasePercentage'],
    reachedThrough: ['ResourceEventPercentage'],
  },
];

const MAX_BLOCKS_PER_DISK = 1_000_000;

export function conflictsIn(parameters: Parameters): Conflict[] {
  return [...emptyGroups(parameters), ...disksInUse(parameters).flatMap((disk) => badSize(parameters, disk))];
}

/** A block that is not whole sectors, or a track that is not whole blocks. Our own disks can round these off. */
export function misfitIn(parameters: Parameters): Conflict | undefined {
  const blockBytes = blockBytesOf(parameters);
  const block = `PageAddressBits ${parameters.PageAddressBits} makes a block ${blockBytes} bytes`;
  if (blockBytes < BYTES_PER_SECTOR) {
    return {
      keys: ['PageAddressBits'],
      message: `${block}, which is less than a sector of ${BYTES_PER_SECTOR}.`,
    };
  }
  const key = disksInUse(parameters)
    .map((disk) => `Disk${disk}SectorsPerTrack` as const)
    .find((sectors) => (parameters[sectors] * BYTES_PER_SECTOR) % blockBytes !== 0);
  if (!key) return undefined;
  const message = `${block}, so ${key} should be a multiple of ${blockBytes / BYTES_PER_SECTOR}, and is ${parameters[key]}.`;
  return { keys: [key, 'PageAddressBits'], message };
}

function emptyGroups(parameters: Parameters): Conflict[] {
  return WEIGHT_GROUPS.filter(
    ({ weights, reachedThrough }) =>
      weights.every((key) => parameters[key] === 0) && reachedThrough.every((key) => parameters[key] > 0),
  ).map(({ weights }) => ({
    keys: weights,
    message: `${weights.join(', ')} are all 0, so there is no event to choose. Raise one of them.`,
  }));
}

function badSize(parameters: Parameters, disk: DiskNumber): Conflict[] {
  const geometry = [
    `Disk${disk}NumberOfPlatters`,
    `Disk${disk}TracksPerPlatter`,
    `Disk${disk}SectorsPerTrack`,
  ] as const;
  const diskBytes = geometry.reduce((bytes, key) => bytes * parameters[key], BYTES_PER_SECTOR);
  const blockBytes = blockBytesOf(parameters);
  const blocks = Math.floor(diskBytes / blockBytes);
  if (blocks >= 1 && blocks <= MAX_BLOCKS_PER_DISK) return [];
  const sizes = `Disk ${disk} has ${diskBytes} bytes, and PageAddressBits ${parameters.PageAddressBits} makes a block ${blockBytes} bytes`;
  const message =
    blocks < 1
      ? `${sizes}, so not one block fits. Enlarge the disk, or raise PageAddressBits.`
      : `${sizes}. That is ${blocks} blocks, and the limit is ${MAX_BLOCKS_PER_DISK}.`;
  return [{ keys: [...geometry, 'PageAddressBits'], message }];
}
