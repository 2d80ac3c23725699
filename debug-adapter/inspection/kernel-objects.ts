// The ways into the kernel's records: its tables for the user to browse, and a search by label.
import { KernelObject, type KernelValue, type ObjectKind } from '../../simulator/kernel/core/kernel-object';
import type { Kernel } from '../../simulator/kernel/kernel';

type Listing = (kernel: Kernel) => readonly (KernelObject | null | undefined)[];

const LISTINGS: Partial<Record<ObjectKind, Listing>> = {
  Task: ({ tasks }) => tasks.live,
  Thread: ({ threads }) => threads.live,
  PageTable: ({ tasks }) => tasks.live.map((task) => task.pageTable),
  Page: ({ tasks }) => tasks.live.flatMap((task) => task.pageTable?.pages ?? []),
  Frame: ({ memory }) => memory.frames,
  Device: ({ devices }) => devices.table,
  INode: ({ files }) => [...files.names.values()].map((name) => name.inode),
  Port: ({ ports }) => ports.live,
  Resource: ({ resources }) => resources.table,
};

export function kernelOverview({
  cpu,
  tasks,
  threads,
  memory,
  devices,
  ports,
  resources,
}: Kernel): Record<string, KernelValue> {
  return {
    runningThread: cpu.running,
    tasks: tasks.live,
    threads: threads.live,
    frames: memory.frames,
    devices: devices.table,
    ports: ports.live,
    resources: resources.table,
  };
}

/** Finds a record from the time that it joins a table, or takes part in a call. */
export function findKernelObject(
  kernel: Kernel,
  wanted: Pick<KernelObject, 'kind' | 'id' | 'label'>,
): KernelObject | undefined {
  const call = kernel.scheduler.current?.calls.at(-1);
  const inCall = call ? [call.subject, call.receiver, call.result, ...call.parameters] : [];
  const isWanted = (value: KernelValue): value is KernelObject =>
    value instanceof KernelObject && value.id === wanted.id && value.label === wanted.label;
  return inCall.find(isWanted) ?? LISTINGS[wanted.kind]?.(kernel).find(isWanted) ?? undefined;
}
