// What the three tables of a task say about a thread, a port and an open file.
import { formatFigure } from '../../formats/figures';
import { OpenFile } from '../../kernel/files/open-file';
import { Port } from '../../kernel/ports/port';
import type { Task } from '../../kernel/tasks/task';
import { Thread } from '../../kernel/threads/thread';
import type { NumericKey, Parameters } from '../../workload/parameters';
import type { Cell } from '../table';
import { deviceTitle, share, threadStatus, waitersOf } from '../wording';
import type { Inventory } from '../yours/inventories';

export type Member = Thread | Port | OpenFile;

export interface TaskTable<Item extends Member> extends Inventory<Item> {
  readonly title: string;
  readonly columns: readonly string[];
  readonly emptyText: string;
  readonly limitKey?: NumericKey;
  itemsOf(task: Task): readonly Item[];
  cellsOf(item: Item, parameters: Parameters): Cell[];
}

export const THREAD_TABLE: TaskTable<Thread> = {
  title: 'Threads',
  columns: ['Thread', 'Status', 'CPU'],
  emptyText: 'No threads.',
  limitKey: 'MaxThreadsPerTask',
  className: 'ThreadCB',
  namePattern: /thread/i,
  isItem: (record) => record instanceof Thread,
  itemsOf: (task) => task.threads,
  cellsOf: (thread) => [
    { text: thread.label },
    threadStatus(thread),
    { text: formatFigure(thread.timeOnCpu) },
  ],
};

export const PORT_TABLE: TaskTable<Port> = {
  title: 'Ports',
  columns: ['Port', 'Buffer'],
  emptyText: 'No ports.',
  limitKey: 'MaxPortsPerTask',
  className: 'PortCB',
  namePattern: /port/i,
  isItem: (record) => record instanceof Port,
  itemsOf: (task) => task.ports,
  cellsOf: (port, { PortBufferLength }) => [
    { text: port.label },
    port.isAlive
      ? share(port.bufferedBytes, PortBufferLength, waitersOf(port) && `${waitersOf(port)} waiting`)
      : { text: 'destroyed' },
  ],
};

const FILE_STATES = { open: 'open', closing: 'close deferred', closed: 'closed' } as const;

export const FILE_TABLE: TaskTable<OpenFile> = {
  title: 'Open files',
  columns: ['Path', 'Status', 'Device'],
  emptyText: 'No open files.',
  className: 'OpenFile',
  namePattern: /file/i,
  isItem: (record) => record instanceof OpenFile,
  itemsOf: (task) => task.files,
  cellsOf: ({ path, phase, requests, inode }) => [
    { text: path },
    { text: FILE_STATES[phase], detail: requests.length > 0 ? `${requests.length} I/O pending` : undefined },
    { text: deviceTitle(inode.deviceId) },
  ],
};
