// A disk's geometry, and how long its head takes to reach a block.
import { disksInUse, type DiskNumber, type Parameters } from '../workload/parameters';
import { VIRTUAL_ADDRESS_BITS } from './cpu';

export const BYTES_PER_SECTOR = 512;
const TRANSFER_TICKS = 10;
/** Half a turn takes this many ticks, divided by the disk's `RevolutionsPerTick`. */
const ROTATION_TICKS = 100;

const SWAP_PLATTERS = 2;
const SWAP_BLOCKS_PER_TRACK = 4;
/** Swap files outlive their tasks while I/O is in flight, so the device holds more than `MaxTasks` of them. */
const SWAP_FILES_PER_TASK = 4;

export interface Geometry {
  readonly platters: number;
  readonly tracksPerPlatter: number;
  readonly sectorsPerTrack: number;
  readonly revolutionsPerTick: number;
  readonly seekTicksPerCylinder: number;
}

export class Disk {
  headCylinder = 0;
  cylindersSwept = 0;
  readonly blockCount: number;
  private readonly blocksPerCylinder: number;

  constructor(
    readonly geometry: Geometry,
    blockBytes: number,
  ) {
    const blocksPerTrack = Math.max(
      1,
      Math.floor((geometry.sectorsPerTrack * BYTES_PER_SECTOR) / blockBytes),
    );
    this.blocksPerCylinder = blocksPerTrack * geometry.platters;
    this.blockCount = this.blocksPerCylinder * geometry.tracksPerPlatter;
  }

  cylinderOf(block: number): number {
    return Math.floor(block / this.blocksPerCylinder);
  }

  /** Moves the head, and gives the ticks until the block has been transferred. */
  access(block: number): number {
    const distance = Math.abs(this.cylinderOf(block) - this.headCylinder);
    this.headCylinder = this.cylinderOf(block);
    this.cylindersSwept += distance;
    const rotationTicks = Math.ceil(ROTATION_TICKS / this.geometry.revolutionsPerTick);
    return distance * this.geometry.seekTicksPerCylinder + rotationTicks + TRANSFER_TICKS;
  }
}

/** A block is as large as a page. */
export function blockBytesOf({ PageAddressBits }: Parameters): number {
  return 2 ** (VIRTUAL_ADDRESS_BITS - PageAddressBits);
}

/** The swap disk first. It is as fast as disk 1, and as large as the tasks need. */
export function disksFor(parameters: Parameters, blockBytes: number): Disk[] {
  const geometryOf = (disk: DiskNumber): Geometry => ({
    platters: parameters[`Disk${disk}NumberOfPlatters`],
    tracksPerPlatter: parameters[`Disk${disk}TracksPerPlatter`],
    sectorsPerTrack: parameters[`Disk${disk}SectorsPerTrack`],
    revolutionsPerTick: parameters[`Disk${disk}RevolutionsPerTick`],
    seekTicksPerCylinder: parameters[`Disk${disk}SeekTimePerCylinder`],
  });
  const swapBlocks = parameters.MaxTasks * SWAP_FILES_PER_TASK * 2 ** parameters.PageAddressBits;
  const swap: Geometry = {
    ...geometryOf(1),
    platters: SWAP_PLATTERS,
    sectorsPerTrack: Math.ceil((SWAP_BLOCKS_PER_TRACK * blockBytes) / BYTES_PER_SECTOR),
    tracksPerPlatter: Math.ceil(swapBlocks / (SWAP_PLATTERS * SWAP_BLOCKS_PER_TRACK)),
  };
  return [swap, ...disksInUse(parameters).map(geometryOf)].map((geometry) => new Disk(geometry, blockBytes));
}
