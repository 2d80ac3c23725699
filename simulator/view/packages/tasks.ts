// Every task's record and its three tables, with the student's inventories beside them.
import { formatFigure } from '../../formats/figures';
import { statusName } from '../../kernel/core/constant-names';
import { NONE } from '../../kernel/core/constants';
import { subjectOf } from '../../kernel/core/journal';
import type { KernelObject } from '../../kernel/core/kernel-object';
import type { Task } from '../../kernel/tasks/task';
import type { Simulation } from '../../simulation-contract';
import type { Fact, TasksView } from '../package-views';
import type { Row, Table } from '../table';
import { share } from '../wording';
import { callsInFlight, type CallInFlight } from '../yours/calls-in-flight';
import { collectionsOfEach } from '../yours/collections';
import { compareBook } from '../yours/compare';
import { mirrorsOf } from '../yours/inventories';
import { FILE_TABLE, PORT_TABLE, THREAD_TABLE, type Member, type TaskTable } from './task-tables';

export function tasksView(simulation: Simulation): TasksView {
  const { parameters } = simulation.kernel;
  const tasks = simulation.kernel.tasks.known;
  const hasFailed = simulation.findings.some(({ severity }) => severity === 'error');
  const collections = collectionsOfEach(simulation, 'Tasks', tasks, ({ taskId }, task) => taskId === task.id);
  const calls = callsInFlight(simulation, 'Tasks');

  function tablesOf<Item extends Member>(table: TaskTable<Item>): Table[] {
    const books = tasks.map((task, index) => ({
      inKernel: table.itemsOf(task),
      collections: collections[index],
      updatedBy: (item: Item) => methodUpdating(calls, task, item, hasFailed),
    }));
    const mirrors = mirrorsOf(table, books);
    return tasks.map((task, index) => {
      const rows = compareBook(table, books[index], mirrors).map(({ item, comparison }) => ({
        key: item.label,
        cells: table.cellsOf(item, parameters),
        addedAt: item.addedAt,
        canBreakOnRemoval: comparison?.inKernel ?? true,
        comparison,
      }));
      // A fault comes first, where even a small panel shows it.
      rows.sort((first, second) => Number(isFaulty(second)) - Number(isFaulty(first)));
      const { title, columns, emptyText } = table;
      const limit = table.limitKey && parameters[table.limitKey];
      return {
        title,
        count: books[index].inKernel.length,
        limit,
        columns,
        collections: mirrors,
        rows,
        emptyText,
      };
    });
  }

  const tablesByKind = [tablesOf(THREAD_TABLE), tablesOf(PORT_TABLE), tablesOf(FILE_TABLE)];
  return {
    tasks: tasks.map((task, index) => ({
      id: task.id,
      status: task.status === NONE ? 'no status yet' : statusName(task.status),
      isDead: task.phase === 'dead' || task.phase === 'abandoned',
      facts: factsOf(task),
      tables: tablesByKind.map((tables) => tables[index]),
    })),
  };
}

function isFaulty({ comparison }: Row): boolean {
  return comparison?.mismatch?.isFault ?? false;
}

function methodUpdating(
  calls: readonly CallInFlight[],
  task: Task,
  item: KernelObject,
  hasFailed: boolean,
): string | undefined {
  const own = calls.find(({ call }) => call.parameters.includes(item));
  if (own && own.stage !== 'returned') return own.method;
  // Adding or removing one item may shift the others about.
  const neighbour = calls.find(
    ({ call, stage }) =>
      stage === 'begun' && call.receiver === task && call.parameters[0] instanceof item.constructor,
  );
  if (neighbour) return neighbour.method;
  // Until the run has failed, do_kill may yet put things right, as by clearing a list at its end.
  if (own && hasFailed) return undefined;
  return calls.find(
    ({ call, stage }) =>
      ['TaskCB.create', 'TaskCB.kill'].includes(call.name) && stage === 'begun' && subjectOf(call) === task,
  )?.method;
}

function factsOf({ priority, creationTime, swapFile, pageTable }: Task): Fact[] {
  const validPages = pageTable?.pages.filter((page) => page.isValid).length ?? 0;
  const memory = pageTable?.isDeallocated
    ? { text: 'deallocated' }
    : share(validPages, pageTable?.pages.length ?? 0);
  return [
    { name: 'Priority', text: String(priority) },
    { name: 'Created at', text: creationTime < 0 ? 'not set' : formatFigure(creationTime) },
    {
      name: 'Swap file',
      text: swapFile?.path ?? 'not set',
      detail: swapFile?.phase === 'closed' ? 'closed' : undefined,
    },
    { name: 'Pages in memory', ...(pageTable ? memory : { text: 'no page table' }) },
  ];
}
