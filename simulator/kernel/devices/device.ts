import type { Disk } from '../../hardware/disk';
import { KernelObject, type KernelValue } from '../core/kernel-object';
import type { Iorb } from './iorb';

export class Device extends KernelObject {
  readonly kind = 'Device';

  /** The Devices module clears this. */
  isBusy = false;

  // The kernel's own books.
  /** In order of arrival, whatever order the module keeps. */
  readonly queue: Iorb[] = [];
  inService: Iorb | undefined = undefined;
  readonly totals = { reads: 0, writes: 0, serviceTicks: 0 };

  constructor(
    id: number,
    readonly disk: Disk,
  ) {
    super(id);
  }

  toString(): string {
    return `Device(${this.id})`;
  }

  properties(): Record<string, KernelValue> {
    const { id, isBusy, queue, disk } = this;
    return {
      id,
      isBusy,
      inService: this.inService ?? null,
      queue,
      headCylinder: disk.headCylinder,
      blocks: disk.blockCount,
    };
  }
}
