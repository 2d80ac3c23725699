// Who has had the CPU, who is ready for it, and who waits.
import type { JSX } from 'preact';
import type { CpuSlice, ThreadsView } from '../../simulator/view/package-views';
import { DataTable } from '../parts/data-table';
import { Facts } from '../parts/facts';
import { formatNumber, percent, taskColour } from '../parts/format';
import { travelMark } from '../parts/keys';
import { fractionOf, TimeAxis, type TimeSpan } from '../parts/time-axis';
import type { ViewProps } from './view-props';

export function Threads({ view, previous, snapshot }: ViewProps<ThreadsView>): JSX.Element {
  return (
    <>
      <Facts facts={view.facts} previous={previous?.facts} />
      <DataTable table={view.ready} previous={previous?.ready} />
      <section>
        <h3>Recent use of the CPU</h3>
        {view.slices.length === 0 ? (
          <p class="quiet">No thread has had the CPU yet.</p>
        ) : (
          <GanttChart slices={view.slices} span={{ from: view.slices[0].from, to: snapshot.time }} />
        )}
      </section>
      <DataTable table={view.waiting} previous={previous?.waiting} />
    </>
  );
}

interface ChartProps {
  slices: readonly CpuSlice[];
  span: TimeSpan;
}

function GanttChart({ slices, span }: ChartProps): JSX.Element {
  const threadIds = [...new Set(slices.map((slice) => slice.threadId))].sort(
    (first, second) => first - second,
  );
  return (
    <div class="chart" role="group" aria-label="CPU Gantt chart">
      {threadIds.map((threadId) => (
        <Lane key={threadId} threadId={threadId} slices={slices} span={span} />
      ))}
      <span />
      <TimeAxis span={span} />
    </div>
  );
}

function Lane({ threadId, slices, span }: ChartProps & { threadId: number }): JSX.Element {
  const own = slices.filter((slice) => slice.threadId === threadId);
  const { taskId } = own[0];
  const describe = ({ from, to }: CpuSlice): string =>
    `Thread ${threadId} ran from ${formatNumber(from)} to ${formatNumber(to)}`;
  return (
    <>
      <span class="chart-label">
        Thread {threadId} <span class="quiet">Task {taskId}</span>
      </span>
      <div class={`gantt-lane ${taskColour(taskId)}`}>
        {own.map((slice) => (
          <span
            {...travelMark(slices, slice, describe(slice))}
            title={`${describe(slice)}. Click to go there.`}
            style={{
              left: percent(fractionOf(span, slice.from)),
              width: percent(fractionOf(span, slice.to) - fractionOf(span, slice.from)),
            }}
          />
        ))}
      </div>
    </>
  );
}
