import type { Routine } from '../core/activity';
import type { Handler } from '../core/handler';
import type { OpenFile } from '../files/open-file';
import type { Page } from '../memory/page';
import type { Thread } from '../threads/thread';
import type { Device } from './device';
import type { Iorb } from './iorb';

export type IorbParts = [
  thread: Thread,
  page: Page,
  block: number,
  deviceId: number,
  ioType: number,
  file: OpenFile,
];

/** What stands behind the wrappers of `Device` and `DiskInterruptHandler`. */
export interface DeviceModule {
  init(): Routine;
  newDevice(id: number, blockCount: number): Routine<Device>;
  newIorb(...parts: IorbParts): Routine<Iorb>;
  enqueue(device: Device, iorb: Iorb): Routine<number>;
  dequeue(device: Device): Routine<Iorb | null>;
  cancelPendingIo(device: Device, thread: Thread): Routine;
  newInterruptHandler(): Routine<Handler>;
  handleInterrupt(handler: Handler): Routine;
}
