// The ready queue, the waiting threads, and who has had the CPU.
import { counted, formatFigure } from '../../formats/figures';
import { ThreadReady } from '../../kernel/core/constants';
import type { Kernel } from '../../kernel/kernel';
import { BuiltInThreads } from '../../kernel/threads/built-in';
import { Thread } from '../../kernel/threads/thread';
import type { Simulation } from '../../simulation-contract';
import type { CpuSlice, Fact, ThreadsView } from '../package-views';
import type { RunHistory } from '../run-history';
import type { Row, Table } from '../table';
import { threadStatus } from '../wording';
import { methodUnderWay } from '../yours/calls-in-flight';
import { staticCollections } from '../yours/collections';
import { mirrorsOf, type Inventory } from '../yours/inventories';
import { queueRows } from './queue-rows';

const MOST_SLICES = 40;
const COLUMNS = ['Thread', 'Status', 'Task', 'Priority'];

const READY_QUEUE: Inventory<Thread> = {
  className: 'ThreadCB',
  namePattern: /ready/i,
  mayLinger: true,
  isItem: (record) => record instanceof Thread,
};

export function threadsView(simulation: Simulation, history: RunHistory): ThreadsView {
  const { kernel } = simulation;
  const waiting = kernel.threads.live.filter((thread) => thread.waits.length > 0);
  return {
    facts: factsOf(kernel),
    ready: readyTable(simulation),
    waiting: {
      title: 'Waiting',
      count: waiting.length,
      columns: COLUMNS,
      collections: [],
      rows: waiting.map(rowOf),
      emptyText: 'No thread is waiting.',
    },
    slices: latestSlices(simulation, history),
  };
}

function factsOf({ cpu, clock, timer, threads }: Kernel): Fact[] {
  const { running, busyTicks } = cpu;
  return [
    { name: 'Running', text: running?.label ?? 'nobody', detail: running?.owner?.label },
    { name: 'Timer', text: timer.ticksLeft < 0 ? 'off' : counted(timer.ticksLeft, 'tick') },
    {
      name: 'CPU busy',
      text: `${Math.round((100 * busyTicks) / Math.max(1, clock.now))}%`,
      meter: { used: busyTicks, limit: clock.now },
    },
    { name: 'Switches', text: formatFigure(threads.totals.contextSwitches) },
  ];
}

function rowOf(thread: Thread): Row {
  const figures = [String(thread.taskId ?? '–'), String(thread.priority)];
  const cells = [{ text: thread.label }, threadStatus(thread), ...figures.map((text) => ({ text }))];
  return { key: thread.label, cells };
}

function readyTable(simulation: Simulation): Table {
  const { module, live } = simulation.kernel.threads;
  const isBuiltIn = module instanceof BuiltInThreads && !simulation.build.packages.includes('Threads');
  const inKernel = isBuiltIn ? module.readyQueue : live.filter(({ status }) => status === ThreadReady);
  const method = methodUnderWay(simulation, 'Threads');
  const book = { inKernel, collections: staticCollections(simulation, 'Threads'), updatedBy: () => method };
  const mirrors = mirrorsOf(READY_QUEUE, [book]);
  return {
    title: 'Ready queue',
    count: inKernel.length,
    columns: COLUMNS,
    collections: mirrors,
    rows: queueRows(READY_QUEUE, book, mirrors, rowOf),
    emptyText: 'No thread is ready.',
  };
}

function latestSlices(simulation: Simulation, history: RunHistory): CpuSlice[] {
  const slices: CpuSlice[] = [];
  let end = simulation.time;
  for (const milestone of history.milestonesBefore(simulation.position)) {
    if (milestone.kind !== 'contextSwitch') continue;
    const { thread, time, position } = milestone;
    if (thread) slices.unshift({ ...thread, from: time, to: end, position });
    if (slices.length === MOST_SLICES) break;
    end = time;
  }
  return slices;
}
