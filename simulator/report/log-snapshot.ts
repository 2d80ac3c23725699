// The whole state of the kernel as text, for the log.
import type { Kernel } from '../kernel/kernel';
import type { Frame } from '../kernel/memory/frame';
import { STATISTICS, statisticsOf } from './statistics';

export function logSnapshot(kernel: Kernel): void {
  kernel.log.always?.('snapshot', undefined, snapshotLines(kernel).join('\n'));
}

function snapshotLines(kernel: Kernel): string[] {
  const { tasks, memory, devices, files, ports, resources } = kernel;
  const statistics = statisticsOf(kernel);
  return [
    `Snapshot at ${kernel.clock.now}`,
    ...section(
      'Tasks',
      tasks.live.map(
        (task) =>
          `${task}: threads ${list(task.threads)}; ports ${list(task.ports)}; files ${list(task.files)}`,
      ),
    ),
    ...section('Frames', memory.frames.map(describeFrame)),
    ...section(
      'Devices',
      devices.table.map(
        (device) =>
          `${device} at ${files.mountPoints[device.id]}: ${files.freeBlockCounts[device.id]} of ${device.disk.blockCount} blocks free, ` +
          `head at ${device.disk.headCylinder}, serving ${device.inService?.label ?? 'nothing'}, ${device.queue.length} queued`,
      ),
    ),
    ...section(
      'Ports',
      ports.live.map(
        (port) => `${port}: ${port.bufferedBytes} bytes buffered; waiting ${list(port.waiters)}`,
      ),
    ),
    ...section(
      'Resources',
      resources.table.map((resource) => `${resource}: held by ${list([...resource.allocated.keys()])}`),
    ),
    ...section(
      'Statistics',
      STATISTICS.map(({ key, label, unit }) => `${label}: ${statistics[key]} ${unit}`.trimEnd()),
    ),
  ];
}

function describeFrame(frame: Frame): string {
  const flags = [
    frame.isDirty && 'dirty',
    frame.isReferenced && 'referenced',
    frame.lockCount > 0 && `locked ${frame.lockCount}`,
    frame.reservedBy && `reserved by ${frame.reservedBy}`,
  ];
  return `${frame}: ${[frame.page ?? 'free', ...flags].filter(Boolean).join(', ')}`;
}

function section(title: string, lines: readonly string[]): string[] {
  return [`${title}:`, ...lines.map((line) => `  ${line}`)];
}

function list(objects: readonly object[]): string {
  return objects.join(' ') || 'none';
}
