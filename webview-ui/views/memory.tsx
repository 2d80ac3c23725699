// Physical memory as a grid of frames, and one task's page table.
import type { JSX } from 'preact';
import type { FrameDetails, MemoryView } from '../../simulator/view/package-views';
import { send } from '../connection';
import { DataTable } from '../parts/data-table';
import { Facts } from '../parts/facts';
import { taskColour } from '../parts/format';
import { TabList } from '../parts/tab-list';
import type { ViewProps } from './view-props';

export function Memory({ view, previous, snapshot }: ViewProps<MemoryView>): JSX.Element {
  const chosen = view.pageTables.find(({ taskId }) => taskId === snapshot.taskId) ?? view.pageTables.at(0);
  const before = previous?.pageTables.find(({ taskId }) => taskId === chosen?.taskId);
  return (
    <>
      <Facts facts={view.facts} previous={previous?.facts} />
      <section>
        <h3>
          Frames <span class="count">{view.frames.length}</span>
        </h3>
        <ul class="frames" aria-label="Frames">
          {view.frames.map((frame, index) => (
            <FrameCell key={frame.id} frame={frame} before={previous?.frames[index]} />
          ))}
        </ul>
        <p class="legend" aria-hidden="true">
          <span>
            <b>T3 p12</b> page 12 of Task 3
          </span>
          <span>
            <b>R</b> referenced
          </span>
          <span>
            <b>D</b> dirty
          </span>
          <span>
            <b>L</b> locked
          </span>
          <span>
            <b>→3</b> reserved by Task 3
          </span>
        </p>
      </section>
      {chosen && (
        <>
          <div class="title-row">
            <h2>Task {chosen.taskId}</h2>
            <TabList
              label="Tasks"
              className="task-tabs"
              tabs={view.pageTables.map(({ taskId }) => ({
                id: taskId,
                label: `Task ${taskId}`,
                content: taskId,
                className: taskColour(taskId),
              }))}
              selected={chosen.taskId}
              onSelect={(taskId) => send({ kind: 'chooseTask', taskId })}
            />
          </div>
          <DataTable table={chosen.table} previous={before?.table} />
        </>
      )}
    </>
  );
}

function describeFrame({ id, page, lockCount, isDirty, isReferenced, reservedBy }: FrameDetails): string {
  const phrases = [
    page ? `page ${page.id} of Task ${page.taskId}` : 'no page',
    isReferenced && 'referenced',
    isDirty && 'dirty',
    lockCount > 0 && `lock count ${lockCount}`,
    reservedBy !== undefined && `reserved by Task ${reservedBy}`,
  ];
  return `Frame ${id}: ${phrases.filter(Boolean).join(', ')}`;
}

function FrameCell({ frame, before }: { frame: FrameDetails; before?: FrameDetails }): JSX.Element {
  const { id, page, lockCount, reservedBy } = frame;
  const hasChanged = before !== undefined && describeFrame(before) !== describeFrame(frame);
  const description = describeFrame(frame) + (hasChanged ? ' (just changed)' : '');
  const vacancy = reservedBy === undefined && lockCount === 0 ? 'free' : 'empty';
  const flags = [
    frame.isReferenced && 'R',
    frame.isDirty && 'D',
    lockCount > 0 && `L${lockCount > 1 ? lockCount : ''}`,
    reservedBy !== undefined && `→${reservedBy}`,
  ];
  return (
    <li
      class={`${page ? taskColour(page.taskId) : 'vacant'} ${hasChanged ? 'just-changed' : ''}`}
      title={description}
    >
      <div role="img" aria-label={description}>
        <span class="quiet">{id}</span>
        <span class="flags">{flags.filter(Boolean).join('')}</span>
        <span class="occupant">{page ? `T${page.taskId} p${page.id}` : vacancy}</span>
      </div>
    </li>
  );
}
