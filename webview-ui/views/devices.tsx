// Each disk's queue, and the path that its head has taken.
import type { JSX } from 'preact';
import type { DevicesView, DiskDetails } from '../../simulator/view/package-views';
import { DataTable } from '../parts/data-table';
import { Facts } from '../parts/facts';
import { formatNumber, percent } from '../parts/format';
import { travelMark } from '../parts/keys';
import type { ViewProps } from './view-props';

export function Devices({ view, previous }: ViewProps<DevicesView>): JSX.Element {
  return (
    <>
      {view.disks.map((disk, index) => (
        <section key={disk.title} class="disk" aria-label={disk.title}>
          <h2>{disk.title}</h2>
          <Facts facts={disk.facts} previous={previous?.disks[index]?.facts} />
          {disk.moves.length > 0 && <HeadChart disk={disk} />}
          <DataTable table={disk.queue} previous={previous?.disks[index]?.queue} />
        </section>
      ))}
    </>
  );
}

/** The share of the width for past moves. The rest shows where the waiting requests lie. */
const PAST_FRACTION = 0.88;

/** Requests are evenly spaced, as in a textbook, because a policy shows in their order and not in their times. */
function HeadChart({ disk }: { disk: DiskDetails }): JSX.Element {
  const { moves, waitingCylinders } = disk;
  // The swap disk is mostly empty, so the scale ends at the last cylinder in use.
  const highest = Math.max(1, ...moves.map((move) => move.cylinder), ...waitingCylinders);
  const across = (index: number): string => percent((PAST_FRACTION * (index + 1)) / moves.length);
  const down = (cylinder: number): string => percent(1 - cylinder / highest);
  return (
    <div class="chart">
      <div class="cylinder-scale quiet" aria-hidden="true">
        <span>{highest}</span>
        <span>cylinder</span>
        <span>0</span>
      </div>
      <svg class="head-chart" role="group" aria-label="Head movement">
        {moves.slice(1).map((move, index) => (
          <line
            x1={across(index)}
            y1={down(moves[index].cylinder)}
            x2={across(index + 1)}
            y2={down(move.cylinder)}
          />
        ))}
        {moves.map((move, index) => {
          const label = `Cylinder ${move.cylinder} at t = ${formatNumber(move.time)}`;
          return (
            <circle
              {...travelMark(moves, move, label)}
              cx={across(index)}
              cy={down(move.cylinder)}
              r={index === moves.length - 1 ? 5 : 3}
            >
              <title>{label}. Click to go there.</title>
            </circle>
          );
        })}
        {[...new Set(waitingCylinders)].map((cylinder) => (
          <circle class="waiting" cx="96%" cy={down(cylinder)} r={3.5} />
        ))}
      </svg>
      <span />
      <p class="legend spread" aria-hidden="true">
        <span>● served, in order</span>
        <span>○ waiting</span>
      </p>
    </div>
  );
}
