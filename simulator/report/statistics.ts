// The figures of a run: those that the book defines, and counts that show its scale.
import { SwapDeviceID } from '../kernel/core/constants';
import type { Device } from '../kernel/devices/device';
import type { Kernel } from '../kernel/kernel';
import type { Statistics } from './report';

export interface Statistic {
  /** Permanent: it is a JSON field and a CSV column. */
  readonly key: string;
  readonly label: string;
  readonly unit: '' | '%' | 'ticks';
  readonly measure: (kernel: Kernel) => number;
}

const ratio = (amount: number, count: number): number => (count > 0 ? amount / count : 0);
const sum = <Item>(items: readonly Item[], amount: (item: Item) => number): number =>
  items.reduce((total, item) => total + amount(item), 0);

const requestsOf = ({ totals }: Device): number => totals.reads + totals.writes;
const requests = ({ devices }: Kernel): number => sum(devices.table, requestsOf);
const cylinders = ({ devices }: Kernel): number => sum(devices.disks, (disk) => disk.cylindersSwept);

/** The book averages over all threads, so a live one counts with its life so far. */
function serviceTime({ threads, clock }: Kernel): number {
  const ofLive = sum(threads.live, (thread) => clock.now - thread.creationTime);
  return ratio(threads.totals.serviceTicks + ofLive, threads.totals.created);
}

function normalizedServiceTime({ threads, clock }: Kernel): number {
  const ofLive = sum(threads.live, (thread) => ratio(thread.timeOnCpu, clock.now - thread.creationTime));
  return ratio(threads.totals.normalizedService + ofLive, threads.totals.created);
}

function statistic(
  key: string,
  label: string,
  measure: Statistic['measure'],
  unit: Statistic['unit'] = '',
): Statistic {
  return { key, label, unit, measure };
}

export const STATISTICS: readonly Statistic[] = [
  statistic('simulatedTime', 'Simulated time', ({ clock }) => clock.now, 'ticks'),
  statistic(
    'cpuUtilization',
    'CPU utilisation',
    ({ cpu, clock }) => 100 * ratio(cpu.busyTicks, clock.now),
    '%',
  ),
  statistic('serviceTime', 'Service time per thread', serviceTime, 'ticks'),
  statistic('normalizedServiceTime', 'Normalised service time', normalizedServiceTime),
  statistic('tasksCreated', 'Tasks created', ({ tasks }) => tasks.totals.created),
  statistic('tasksKilled', 'Tasks killed', ({ tasks }) => tasks.totals.killed),
  statistic('threadsCreated', 'Threads created', ({ threads }) => threads.totals.created),
  statistic('dispatches', 'Dispatches', ({ threads }) => threads.totals.dispatches),
  statistic('contextSwitches', 'Context switches', ({ threads }) => threads.totals.contextSwitches),
  statistic('memoryReferences', 'Memory references', ({ memory }) => memory.totals.references),
  statistic('pageFaults', 'Page faults', ({ memory }) => memory.totals.pageFaults),
  statistic(
    'pageFaultRate',
    'Page faults per reference',
    ({ memory: { totals } }) => 100 * ratio(totals.pageFaults, totals.references),
    '%',
  ),
  statistic('swapReads', 'Pages swapped in', ({ devices }) => devices.table[SwapDeviceID]?.totals.reads ?? 0),
  statistic(
    'swapWrites',
    'Pages swapped out',
    ({ devices }) => devices.table[SwapDeviceID]?.totals.writes ?? 0,
  ),
  statistic('diskRequests', 'Disk requests served', requests),
  statistic('cylindersSwept', 'Cylinders swept', cylinders),
  statistic('cylindersPerRequest', 'Cylinders swept per request', (kernel) =>
    ratio(cylinders(kernel), requests(kernel)),
  ),
  statistic(
    'diskServiceTime',
    'Service time per request',
    (kernel) =>
      ratio(
        sum(kernel.devices.table, (device) => device.totals.serviceTicks),
        requests(kernel),
      ),
    'ticks',
  ),
  statistic('filesCreated', 'Files and directories created', ({ files }) => files.totals.created),
  statistic('filesOpened', 'Files opened', ({ files }) => files.totals.opened),
  statistic('deferredCloses', 'Deferred closes', ({ files }) => files.totals.deferredCloses),
  statistic('portsCreated', 'Ports created', ({ ports }) => ports.totals.created),
  statistic('messagesSent', 'Messages sent', ({ ports }) => ports.totals.sent),
  statistic('messagesReceived', 'Messages received', ({ ports }) => ports.totals.received),
  statistic('acquireCalls', 'Resource requests', ({ resources }) => resources.totals.acquires),
  statistic('releaseCalls', 'Resource releases', ({ resources }) => resources.totals.releases),
  statistic('deadlocks', 'Deadlocks found', ({ resources }) => resources.totals.deadlocks),
];

export function statisticsOf(kernel: Kernel): Statistics {
  return Object.fromEntries(
    STATISTICS.map(({ key, measure }) => [key, Math.round(measure(kernel) * 1e4) / 1e4]),
  );
}
