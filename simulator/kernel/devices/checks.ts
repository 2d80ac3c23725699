// The checks of a student's `Device`. They run after the module, when the kernel's books are up to date.
import { counted } from '../../formats/figures';
import { BYTES_PER_SECTOR } from '../../hardware/disk';
import type { KernelCall, Place, Routine } from '../core/activity';
import { resultName } from '../core/constant-names';
import { FAILURE, SUCCESS } from '../core/constants';
import { listLabels } from '../core/lists';
import type { OpenFile } from '../files/open-file';
import type { Kernel } from '../kernel';
import type { Device } from './device';
import { Iorb } from './iorb';
import { DEVICE_RULES } from './rules';

export class DeviceChecks {
  /** The book has a request counted before it finds that its thread is dead, so each failed one may stay counted. */
  private readonly failedRequests = new WeakMap<OpenFile, number>();
  private readonly cancelledAt = new WeakMap<Iorb, Place | undefined>();

  constructor(private readonly kernel: Kernel) {}

  *afterBoot(constructedAt: Place): Routine {
    for (const device of this.kernel.devices.table) yield* this.checkQueue(device, constructedAt);
  }

  *afterEnqueue(call: KernelCall, device: Device, iorb: Iorb, result: number): Routine {
    const { findings } = this.kernel;
    const canServe = iorb.thread.isAlive && !iorb.hasLockFailed;
    if (result !== (canServe ? SUCCESS : FAILURE)) {
      const state = canServe
        ? 'its thread lives'
        : iorb.thread.isAlive
          ? 'its page could not be locked'
          : `${iorb.thread.label} is dead`;
      findings.fail(
        DEVICE_RULES.enqueueResult,
        `do_enqueueIORB() returns ${resultName(result)} for ${iorb.label}, although ${state}.`,
      );
    }
    if (canServe) {
      this.checkLocks(call, iorb, 'PageTableEntry.lock');
      this.checkCount(call, iorb.file, 'OpenFile.incrementIORBCount');
      this.checkCylinder(call, device, iorb);
      this.checkBusy(call, device);
    } else {
      this.failedRequests.set(iorb.file, (this.failedRequests.get(iorb.file) ?? 0) + 1);
    }
    yield* this.checkQueue(device);
  }

  beforeStart(device: Device, iorb: Iorb): void {
    const objection = startObjection(device, iorb);
    if (!objection) return;
    const message = `This starts ${iorb.label} on ${device.label}, although ${objection}.`;
    this.kernel.findings.fail(DEVICE_RULES.start, message, {
      related: [['it was cancelled here', this.cancelledAt.get(iorb)]],
    });
  }

  /** Before the request leaves the books. */
  checkChoice(device: Device, iorb: Iorb | null): void {
    if (iorb ? device.queue.includes(iorb) : device.queue.length === 0) return;
    const waiting =
      device.queue.length > 0 ? `the requests that wait are ${listLabels(device.queue)}` : 'no request waits';
    const message = `do_dequeueIORB() returns ${iorb?.label ?? 'null'}, but on ${device.label} ${waiting}.`;
    const slip = iorb
      ? { place: this.cancelledAt.get(iorb), deed: `left ${iorb.label} in your queue` }
      : undefined;
    this.kernel.findings.failFor(slip, DEVICE_RULES.dequeue, message);
  }

  *afterDequeue(call: KernelCall, device: Device, iorb: Iorb | null): Routine {
    // The interrupt handler may fetch the next request before it unlocks the page of the one that has finished.
    const finished = this.kernel.findCall('DiskInterruptHandler.handleInterrupt')?.subject;
    const spareLocks = finished instanceof Iorb && finished.page === iorb?.page ? 1 : 0;
    if (iorb) this.checkLocks(call, iorb, 'PageTableEntry.unlock', spareLocks);
    yield* this.checkQueue(device);
  }

  *afterCancel(call: KernelCall, device: Device, cancelled: readonly Iorb[]): Routine {
    yield* this.checkQueue(device);
    for (const iorb of cancelled) this.cancelledAt.set(iorb, this.kernel.host.here());
    for (const iorb of [...cancelled, ...device.queue]) this.checkReleased(call, iorb);
  }

  /** For a request that has ended, and for those beside it that must not have been touched. */
  checkReleased(call: KernelCall, iorb: Iorb): void {
    const { file } = iorb;
    this.checkLocks(call, iorb, 'PageTableEntry.unlock');
    this.checkCount(call, file, 'OpenFile.decrementIORBCount');
    if (file.phase === 'closing' && file.iorbCount === 0) {
      const message = `The last request of ${file.label} has ended and its close is pending, but it is still open.`;
      this.kernel.findings.failIn(call, DEVICE_RULES.deferredClose, message, 'OpenFile.close');
    }
  }

  checkBusy(call: KernelCall, device: Device): void {
    const { label, inService, isBusy, queue } = device;
    const { findings } = this.kernel;
    if (isBusy !== (inService !== undefined)) {
      const state = isBusy
        ? 'busy, although it serves nothing'
        : `idle, although it serves ${inService?.label}`;
      findings.failIn(call, DEVICE_RULES.idle, `${label} is marked ${state}.`, 'Device.setBusy');
    }
    if (!inService && queue.length > 0)
      findings.fail(DEVICE_RULES.idle, `${label} is left idle, with ${listLabels(queue)} waiting.`);
  }

  beforeFileClose(file: OpenFile): void {
    const { caller } = this.kernel;
    if (!caller?.guest || !/^(Device|DiskInterruptHandler)\./.test(caller.name) || file.phase === 'closing')
      return;
    const state = file.phase === 'closed' ? 'it is closed already' : 'nobody has asked for that';
    this.kernel.findings.fail(DEVICE_RULES.deferredClose, `This closes ${file.label}, although ${state}.`);
  }

  private *checkQueue(device: Device, place = this.kernel.host.here()): Routine {
    const { host, findings } = this.kernel;
    const length = yield* host.queueLengthOf(device);
    if (length === device.queue.length) return;
    const state =
      length === undefined
        ? 'is null'
        : `holds ${counted(length, 'request')}, but should hold ${listLabels(device.queue)}`;
    findings.fail(DEVICE_RULES.queue, `The iorbQueue of ${device.label} ${state}.`, { place });
  }

  private checkLocks(call: KernelCall, { page }: Iorb, culprit: string, spareLocks = 0): void {
    const expected = this.kernel.devices.unfinished.filter(
      (iorb) => iorb.page === page && iorb.phase !== 'enqueuing',
    ).length;
    if (page.requestLocks >= expected && page.requestLocks <= expected + spareLocks) return;
    const message = `${page.label} is locked ${counted(page.requestLocks, 'time')}, and has ${counted(expected, 'unfinished request')}.`;
    this.kernel.findings.failIn(call, DEVICE_RULES.lock, message, culprit);
  }

  private checkCount(call: KernelCall, file: OpenFile, culprit: string): void {
    const least = file.requests.filter((iorb) => iorb.phase !== 'enqueuing').length;
    const most = file.requests.length + (this.failedRequests.get(file) ?? 0);
    if (file.iorbCount >= least && file.iorbCount <= most) return;
    const message = `The IORB count of ${file.label} is ${file.iorbCount}, and it has ${counted(least, 'unfinished request')}.`;
    this.kernel.findings.failIn(call, DEVICE_RULES.count, message, culprit);
  }

  private checkCylinder(call: KernelCall, { disk }: Device, { block, cylinder }: Iorb): void {
    const { platters, sectorsPerTrack } = disk.geometry;
    const { pageBytes } = this.kernel.memory;
    // Where blocks do not fill a track evenly, the book does not say whether the rest is used.
    const packed = Math.floor(
      block / Math.floor((platters * sectorsPerTrack * BYTES_PER_SECTOR) / pageBytes),
    );
    if (cylinder === disk.cylinderOf(block) || cylinder === packed) return;
    const geometry = `${counted(platters, 'platter')}, ${sectorsPerTrack} sectors of ${BYTES_PER_SECTOR} bytes a track, blocks of ${pageBytes} bytes`;
    const message = `Block ${block} is given the cylinder ${cylinder}, but lies on ${disk.cylinderOf(block)} (${geometry}).`;
    this.kernel.findings.failIn(call, DEVICE_RULES.cylinder, message, 'IORB.setCylinder');
  }
}

function startObjection(device: Device, iorb: Iorb): string | undefined {
  if (device.inService) return `it is serving ${device.inService.label}`;
  if (iorb.deviceId !== device.id) return `the request is for Device ${iorb.deviceId}`;
  if (iorb.phase === 'done' || iorb.phase === 'new')
    return iorb.phase === 'done' ? 'it has been served' : 'it was never enqueued';
  if (iorb.phase === 'dropped' || !iorb.thread.isAlive) return `${iorb.thread.label} is dead`;
  return iorb.hasLockFailed ? 'its page could not be locked' : undefined;
}
