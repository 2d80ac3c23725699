// The wrappers of the Devices package, and the starting of disks.
import { disksFor, type Disk } from '../../hardware/disk';
import type { Routine } from '../core/activity';
import { DiskInterrupt, FileRead, SUCCESS } from '../core/constants';
import { Handler } from '../core/handler';
import { removeFrom } from '../core/lists';
import type { Kernel } from '../kernel';
import type { Thread } from '../threads/thread';
import { BuiltInDevices } from './built-in';
import { DeviceChecks } from './checks';
import { Device } from './device';
import { watchInterrupt } from './interrupt-checks';
import { Iorb } from './iorb';
import type { DeviceModule, IorbParts } from './module';

export class Devices {
  readonly module: DeviceModule;
  readonly checks: DeviceChecks;
  /** From the moment that they are enqueued until they are served or dropped. */
  readonly unfinished: Iorb[] = [];
  readonly disks: readonly Disk[];
  /** By id. Device 0 is the swap device. */
  readonly table: Device[] = [];
  private handler = new Handler('DiskInterruptHandler');

  constructor(private readonly kernel: Kernel) {
    this.module = new BuiltInDevices(kernel);
    this.checks = new DeviceChecks(kernel);
    this.disks = disksFor(kernel.parameters, kernel.memory.pageBytes);
  }

  *boot(): Routine {
    for (const [id, disk] of this.disks.entries())
      this.table.push(yield* this.module.newDevice(id, disk.blockCount));
    const constructedAt = this.kernel.scheduler.running.lastAside;
    this.handler = yield* this.module.newInterruptHandler();
    yield* this.module.init();
    if (constructedAt) yield* this.checks.afterBoot(constructedAt);
  }

  newDeviceRecord(id: number): Device {
    return new Device(id, this.disks[id] ?? this.disks[0]);
  }

  newIorbRecord(...parts: IorbParts): Iorb {
    return new Iorb(this.kernel.nextId('IORB'), ...parts);
  }

  *enqueue(device: Device, iorb: Iorb): Routine<number> {
    const call = yield* this.kernel.enter('Device.enqueueIORB', device, iorb);
    this.kernel.files.checks?.handles.beforeEnqueue(device, iorb);
    iorb.phase = 'enqueuing';
    iorb.enqueuedAt = this.kernel.clock.now;
    iorb.file.requests.push(iorb);
    this.unfinished.push(iorb);
    const result = yield* this.module.enqueue(device, iorb);
    if (result !== SUCCESS) {
      this.retire(iorb, 'dropped');
    } else if (device.inService !== iorb) {
      iorb.phase = 'queued';
      device.queue.push(iorb);
    }
    if (call.guest) yield* this.checks.afterEnqueue(call, device, iorb, result);
    return yield* this.kernel.leave(call, result);
  }

  *dequeue(device: Device): Routine<Iorb | null> {
    const call = yield* this.kernel.enter('Device.dequeueIORB', device);
    const iorb = yield* this.module.dequeue(device);
    this.checks.checkChoice(device, iorb);
    if (iorb && removeFrom(device.queue, iorb)) iorb.phase = 'dequeued';
    if (call.guest) yield* this.checks.afterDequeue(call, device, iorb);
    return yield* this.kernel.leave(call, iorb);
  }

  *cancelPendingIo(device: Device, thread: Thread): Routine {
    const call = yield* this.kernel.enter('Device.cancelPendingIO', device, thread);
    const cancelled = device.queue.filter((queued) => queued.thread === thread);
    for (const iorb of cancelled) {
      removeFrom(device.queue, iorb);
      this.retire(iorb, 'dropped');
    }
    yield* this.module.cancelPendingIo(device, thread);
    if (call.guest) yield* this.checks.afterCancel(call, device, cancelled);
    yield* this.kernel.leave(call);
  }

  startIo(device: Device, iorb: Iorb): void {
    const { clock, scheduler, log } = this.kernel;
    this.checks.beforeStart(device, iorb);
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
    const { event } = this.kernel.cpu.vector;
    call.subject = event ?? undefined;
    const isStudents = this.kernel.studentPackages.includes('Devices');
    const check = isStudents && event instanceof Iorb && watchInterrupt(this.kernel, call, event);
    yield* this.module.handleInterrupt(this.handler);
    if (check) check();
    yield* this.kernel.leave(call);
  }

  private *complete(device: Device, iorb: Iorb): Routine {
    const { cpu, clock } = this.kernel;
    device.inService = undefined;
    device.totals[iorb.ioType === FileRead ? 'reads' : 'writes']++;
    device.totals.serviceTicks += clock.now - iorb.enqueuedAt;
    this.retire(iorb, 'done');
    Object.assign(cpu.vector, { event: iorb, thread: iorb.thread, page: iorb.page });
    yield* this.kernel.happen('diskInterrupt', { device, iorb });
    yield* cpu.interrupt(DiskInterrupt);
  }

  private retire(iorb: Iorb, phase: 'done' | 'dropped'): void {
    iorb.phase = phase;
    removeFrom(iorb.file.requests, iorb);
    removeFrom(this.unfinished, iorb);
  }
}
