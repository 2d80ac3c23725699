// The event log and its filters.
import type { JSX } from 'preact';
import type { LogKind } from '../../simulator/kernel/core/log';
import type { LogFilter } from '../../simulator/view/queries';
import type { Snapshot } from '../../simulator/view/snapshot';
import { usePreference } from '../connection';
import { LogList } from './log-list';

const KIND_NAMES: Record<LogKind, string> = {
  student: 'Your lines',
  finding: 'Findings',
  task: 'Tasks',
  thread: 'Threads',
  memory: 'Memory',
  device: 'Devices',
  file: 'Files',
  port: 'Ports',
  resource: 'Resources',
  snapshot: 'Snapshots',
};

export function EventLog({ snapshot, runKey }: { snapshot: Snapshot; runKey: string }): JSX.Element {
  const [filter, setFilter] = usePreference<LogFilter>('logFilter', {});
  // A task chosen in an earlier run stays on offer, or its filter would be in force unseen.
  const taskIds = new Set(snapshot.timeline.lifetimes.map((lifetime) => lifetime.taskId));
  if (filter.taskId !== undefined) taskIds.add(filter.taskId);
  return (
    <div class="event-log">
      <div class="filters" role="search">
        <select
          aria-label="Filter by task"
          value={filter.taskId ?? ''}
          onChange={({ currentTarget: { value } }) =>
            setFilter({ ...filter, taskId: value ? Number(value) : undefined })
          }
        >
          <option value="">All tasks</option>
          {[...taskIds].map((taskId) => (
            <option value={taskId}>Task {taskId}</option>
          ))}
        </select>
        <select
          aria-label="Filter by kind"
          value={filter.kind ?? ''}
          onChange={({ currentTarget: { value } }) =>
            setFilter({ ...filter, kind: value ? (value as LogKind) : undefined })
          }
        >
          <option value="">All kinds</option>
          {Object.entries(KIND_NAMES).map(([kind, name]) => (
            <option value={kind}>{name}</option>
          ))}
        </select>
        <input
          type="search"
          aria-label="Filter by text"
          placeholder="Filter"
          value={filter.text ?? ''}
          onInput={(event) => setFilter({ ...filter, text: event.currentTarget.value })}
        />
      </div>
      <LogList filter={filter} moment={`${runKey} ${snapshot.position}`} />
    </div>
  );
}
