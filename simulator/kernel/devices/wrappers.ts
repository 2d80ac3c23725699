// The wrappers of the Devices package, and the starting of disks.
import { disksFor, type Disk } from '../../hardware/disk';
import type { Routine } from '../core/activity';
import { DiskInterrupt, FileRead, SUCCESS } from '../core/constants';
import { Handler } from '../core/handler';
import { removeFrom } from '../core/lists';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';
import { BuiltInDevices } from './built-in';
import { Device } from './device';
import { Iorb } from './iorb';
import type { DeviceModule, IorbParts } from './module';

export class Devices {
  readonly module: DeviceModule;
  readonly disks: readonly Disk[];
  /** By id. Device 0 is the swap device. */
  readonly table: Device[] = [];
  private handler = new Handler('DiskInterruptHandler');

  constructor(private readonly kernel: Kernel) {
    this.module = new BuiltInDevices(kernel);
    this.disks = disksFor(kernel.parameters, kernel.memory.pageBytes);
  }

  *boot(): Routine {
    for (const [id, disk] of this.disks.entries())
      this.table.push(yield* this.module.newDevice(id, disk.blockCount));
    this.handler = yield* this.module.newInterruptHandler();
    yield* this.module.init();
  }

  newDeviceRecord(id: number): Device {
    return new Device(id, this.disks[id] ?? this.disks[0]);
  }

  newIorbRecord(...parts: IorbParts): Iorb {
    return new Iorb(this.kernel.nextId('IORB'), ...parts);
  }

  *enqueue(device: Device, iorb: Iorb): Routine<number> {
    const call = yield* this.kernel.enter('Device.enqueueIORB', device, iorb);
    iorb.phase = 'enqueuing';
    iorb.enqueuedAt = this.kernel.clock.now;
    iorb.file.requests.push(iorb);
    const result = yield* this.module.enqueue(device, iorb);
    if (result !== SUCCESS) {
      retire(iorb, 'dropped');
    } else if (device.inService !== iorb) {
      iorb.phase = 'queued';
      device.queue.push(iorb);
    }
    return yield* this.kernel.leave(call, result);
  }

  *dequeue(device: Device): Routine<Iorb | null> {
    const call = yield* this.kernel.enter('Device.dequeueIORB', device);
    const iorb = yield* this.module.dequeue(device);
    if (iorb) removeFrom(device.queue, iorb);
    return yield* this.kernel.leave(call, iorb);
  }

  *cancelPendingIo(device: Device, thread: Thread): Routine {
    const call = yield* this.kernel.enter('Device.cancelPendingIO', device, thread);
    for (const iorb of device.queue.filter((queued) => queued.thread === thread)) {
      removeFrom(device.queue, iorb);
      retire(iorb, 'dropped');
    }
    yield* this.module.cancelPendingIo(device, thread);
    yield* this.kernel.leave(call);
  }

  startIo(device: Device, iorb: Iorb): void {
    const { clock, scheduler, log } = this.kernel;
    device.isBusy = true;
    device.inService = iorb;
    iorb.phase = 'in service';
    removeFrom(device.queue, iorb);
    const ticks = device.disk.access(iorb.block);
    log.sim?.(
      'device',
      iorb,
      `${device} starts ${iorb} at cylinder ${device.disk.headCylinder}, for ${ticks} ticks`,
    );
    clock.after(ticks, () => scheduler.start('disk interrupt', this.complete(device, iorb)));
  }

  *handleInterrupt(): Routine {
    const call = yield* this.kernel.enter('DiskInterruptHandler.handleInterrupt', this.handler);
    call.subject = this.kernel.cpu.vector.event ?? undefined;
    yield* this.module.handleInterrupt(this.handler);
    yield* this.kernel.leave(call);
  }

  private *complete(device: Device, iorb: Iorb): Routine {
    const { cpu, clock } = this.kernel;
    device.inService = undefined;
    device.totals[iorb.ioType === FileRead ? 'reads' : 'writes']++;
    device.totals.serviceTicks += clock.now - iorb.enqueuedAt;
    retire(iorb, 'done');
    Object.assign(cpu.vector, { event: iorb, thread: iorb.thread, page: iorb.page });
    yield* this.kernel.happen('diskInterrupt', { device, iorb });
    yield* cpu.interrupt(DiskInterrupt);
  }
}

function retire(iorb: Iorb, phase: 'done' | 'dropped'): void {
  iorb.phase = phase;
  removeFrom(iorb.file.requests, iorb);
}
