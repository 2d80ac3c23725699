// One task's record and its three tables, with every other task a click away.
import type { JSX } from 'preact';
import type { TaskDetails, TasksView } from '../../simulator/view/package-views';
import { send } from '../connection';
import { CellContent } from '../parts/cell-content';
import { DataTable } from '../parts/data-table';
import { Facts } from '../parts/facts';
import { taskColour } from '../parts/format';
import { Icon } from '../parts/icon';
import { TabList, type Tab } from '../parts/tab-list';
import type { ViewProps } from './view-props';

export function Tasks({ view, previous, snapshot }: ViewProps<TasksView>): JSX.Element {
  const offered = view.tasks.filter(
    (task) =>
      !task.isDead || task.id === snapshot.taskId || task.tables.some((table) => table.rows.length > 0),
  );
  const task =
    offered.find(({ id }) => id === snapshot.taskId) ?? offered.find(({ id }) => id > 0) ?? offered.at(0);
  if (!task) return <p class="quiet">No task exists yet. Continue, and the first will be created.</p>;
  const before = previous?.tasks.find(({ id }) => id === task.id);
  return (
    <>
      <div class="title-row">
        <h2>
          Task {task.id}{' '}
          <span class="task-status">
            <CellContent cell={{ text: task.status }} previous={before && { text: before.status }} />
          </span>
        </h2>
        <TabList
          label="Tasks"
          className="task-tabs"
          tabs={offered.map(tabOf)}
          selected={task.id}
          onSelect={(taskId) => send({ kind: 'chooseTask', taskId })}
        />
      </div>
      <Facts facts={task.facts} previous={before?.facts} />
      {task.tables.map((table, index) => (
        <DataTable key={table.title} table={table} previous={before?.tables[index]} />
      ))}
    </>
  );
}

function tabOf({ id, isDead, tables }: TaskDetails): Tab<number> {
  const hasFault = tables.some((table) => table.rows.some((row) => row.comparison?.mismatch?.isFault));
  return {
    id,
    label: `Task ${id}${isDead ? ', dead' : ''}${hasFault ? ', with a mismatch' : ''}`,
    className: taskColour(id),
    content: (
      <>
        {id}
        {isDead && '†'}
        {hasFault && <Icon name="warning" />}
      </>
    ),
  };
}
