// The Devices module that runs when the student has not written one: first come, first served.
import type { Routine } from '../core/activity';
import { FAILURE, FileRead, SUCCESS, SwapDeviceID, TaskLive } from '../core/constants';
import { Handler } from '../core/handler';
import { removeFrom } from '../core/lists';
import type { OpenFile } from '../files/open-file';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';
import type { Device } from './device';
import { Iorb } from './iorb';
import type { DeviceModule, IorbParts } from './module';

export class BuiltInDevices implements DeviceModule {
  private readonly queues: Iorb[][] = [];

  constructor(private readonly kernel: Kernel) {}

  *init(): Routine {}

  *newDevice(id: number): Routine<Device> {
    this.queues[id] ??= [];
    return this.kernel.devices.newDeviceRecord(id);
  }

  *newIorb(...parts: IorbParts): Routine<Iorb> {
    return this.kernel.devices.newIorbRecord(...parts);
  }

  *enqueue(device: Device, iorb: Iorb): Routine<number> {
    // Counted first, so that the file stays open if locking has to wait for a page fault.
    iorb.file.iorbCount++;
    iorb.cylinder = device.disk.cylinderOf(iorb.block);
    const isLocked = (yield* this.kernel.memory.lock(iorb.page, iorb)) === SUCCESS;
    if (!isLocked || !iorb.thread.isAlive) {
      if (isLocked) yield* this.kernel.memory.unlock(iorb.page);
      yield* this.release(iorb.file);
      return FAILURE;
    }
    if (device.isBusy) this.queues[device.id].push(iorb);
    else this.kernel.devices.startIo(device, iorb);
    return SUCCESS;
  }

  *dequeue(device: Device): Routine<Iorb | null> {
    return this.queues[device.id].shift() ?? null;
  }

  *cancelPendingIo(device: Device, thread: Thread): Routine {
    const queue = this.queues[device.id];
    for (const iorb of queue.filter((queued) => queued.thread === thread)) {
      removeFrom(queue, iorb);
      yield* this.kernel.memory.unlock(iorb.page);
      yield* this.release(iorb.file);
    }
  }

  *newInterruptHandler(): Routine<Handler> {
    return new Handler('DiskInterruptHandler');
  }

  *handleInterrupt(): Routine {
    const { cpu, devices, memory, threads } = this.kernel;
    const iorb = cpu.vector.event;
    if (!(iorb instanceof Iorb)) return;
    yield* this.release(iorb.file);
    yield* memory.unlock(iorb.page);
    markFrame(iorb);
    yield* threads.notify(iorb);
    const device = devices.table[iorb.deviceId];
    device.isBusy = false;
    const next = yield* devices.dequeue(device);
    if (next) devices.startIo(device, next);
    threads.dispatch();
  }

  private *release(file: OpenFile): Routine {
    file.iorbCount--;
    if (file.closePending && file.iorbCount === 0) yield* this.kernel.files.close(file);
  }
}

function markFrame({ page: { frame }, thread, deviceId, ioType }: Iorb): void {
  if (!frame) return;
  if (thread.task?.status !== TaskLive) {
    if (frame.reservedBy === thread.task) frame.reservedBy = null;
  } else if (deviceId === SwapDeviceID) {
    frame.isDirty = false;
  } else if (thread.isAlive) {
    frame.isReferenced = true;
    if (ioType === FileRead) frame.isDirty = true;
  }
}
