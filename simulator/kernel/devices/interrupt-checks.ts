// The checks of one call of a student's disk interrupt handler.
import type { KernelCall } from '../core/activity';
import { FileRead, SwapDeviceID } from '../core/constants';
import { listLabels } from '../core/lists';
import type { Kernel } from '../kernel';
import type { Iorb } from './iorb';
import { DEVICE_RULES } from './rules';

/** Notes how things stand before the handler runs, and returns the check to make afterwards. */
export function watchInterrupt(kernel: Kernel, call: KernelCall, iorb: Iorb): () => void {
  const { devices, findings } = kernel;
  const device = devices.table[iorb.deviceId];
  const wasDirty = iorb.page.frame?.isDirty ?? false;
  call.checklist = () => [
    { duty: "Lower the file's IORB count", done: call.hasCalled('OpenFile.decrementIORBCount') },
    { duty: 'Unlock the page', done: call.hasCalled('PageTableEntry.unlock') },
    { duty: 'Notify the request', done: iorb.waiters.length === 0 },
    {
      duty: 'Start the next request, or go idle',
      done: device.inService !== undefined || (!device.isBusy && device.queue.length === 0),
    },
    { duty: 'Ask for a dispatch', done: call.hasCalled('ThreadCB.dispatch') },
  ];
  return () => {
    devices.checks.checkReleased(call, iorb);
    checkFrame(kernel, call, iorb, wasDirty);
    if (iorb.waiters.length > 0) {
      const message = `${iorb.label} is done, but ${listLabels(iorb.waiters)} still waits for it.`;
      findings.fail(DEVICE_RULES.notify, message);
    }
    const dequeued = devices.unfinished.find(
      (other) => other.deviceId === device.id && other.phase === 'dequeued',
    );
    if (dequeued) {
      const message = `${dequeued.label} was taken from the queue, but not started.`;
      findings.failIn(call, DEVICE_RULES.idle, message, 'Device.dequeueIORB');
    }
    devices.checks.checkBusy(call, device);
    if (!call.hasAskedForDispatch) {
      const message = 'do_handleInterrupt() returns without a dispatch having been asked for.';
      findings.warn(DEVICE_RULES.noDispatch, message);
    }
  };
}

/** Nothing is asked for a dead thread's I/O: the book and the course jar differ there. */
function checkFrame(
  { findings }: Kernel,
  call: KernelCall,
  { page, thread, deviceId, ioType }: Iorb,
  wasDirty: boolean,
): void {
  const { frame } = page;
  if (!frame || page.table.task.phase !== 'live') return;
  const isSwap = deviceId === SwapDeviceID;
  const after = `After ${isSwap ? 'swap I/O' : ioType === FileRead ? 'a read from a file' : 'a write to a file'}, ${frame.label}`;
  const fail = (state: string, culprit: string): never =>
    findings.failIn(call, DEVICE_RULES.frameBits, `${after} is ${state}.`, `FrameTableEntry.${culprit}`);
  if (thread.isAlive) {
    if (isSwap && frame.isDirty) fail('dirty', 'setDirty');
    if (!isSwap && !frame.isReferenced) fail('not marked referenced', 'setReferenced');
    if (!isSwap && ioType === FileRead && !frame.isDirty) fail('not marked dirty', 'setDirty');
  }
  if (!isSwap && wasDirty && !frame.isDirty) {
    const message = `${after} is marked clean, but the changes to ${page.label} are not in its swap file.`;
    findings.failIn(call, DEVICE_RULES.lostChanges, message, 'FrameTableEntry.setDirty');
  }
}
