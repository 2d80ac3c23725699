// Threads on a ring, with an arrow from each waiter to every holder of what it lacks.
import type { JSX } from 'preact';
import type { ResourcesView, WaitEdge } from '../../simulator/view/package-views';

interface Point {
  readonly x: number;
  readonly y: number;
}

const NODE_RADIUS = 15;
const RING_RADIUS_PER_NODE = 11;
const SMALLEST_RING_RADIUS = 55;
const WIDTH_TO_HEIGHT = 1.6;
/** Arrows bow to one side by this much, so that two in opposite directions stay apart. */
const BOW = 14;

export function WaitForGraph({ view }: { view: ResourcesView }): JSX.Element {
  const threadIds = [...new Set(view.waits.flatMap((edge) => [edge.waiterId, edge.holderId]))].sort(
    (first, second) => first - second,
  );
  const deadlocked = new Set(
    view.claimants.filter((claimant) => claimant.isDeadlocked).map(({ threadId }) => threadId),
  );
  const radius = Math.max(SMALLEST_RING_RADIUS, threadIds.length * RING_RADIUS_PER_NODE);
  const placeOf = (threadId: number): Point => {
    const angle = (2 * Math.PI * threadIds.indexOf(threadId)) / threadIds.length;
    return { x: -WIDTH_TO_HEIGHT * radius * Math.cos(angle), y: -radius * Math.sin(angle) };
  };
  const halfWidth = WIDTH_TO_HEIGHT * radius + 2 * NODE_RADIUS;
  const halfHeight = Math.max(...threadIds.map((id) => Math.abs(placeOf(id).y))) + 1.5 * NODE_RADIUS;
  const describe = ({ waiterId, holderId, resourceId }: WaitEdge): string =>
    `Thread ${waiterId} waits for Resource ${resourceId}, held by Thread ${holderId}.`;
  return (
    <>
      <svg
        class="wait-for-graph"
        width={2 * halfWidth}
        viewBox={`${-halfWidth} ${-halfHeight} ${2 * halfWidth} ${2 * halfHeight}`}
        role="img"
        aria-label={`Wait-for graph. ${view.waits.map(describe).join(' ')}`}
      >
        <marker
          id="arrowhead"
          markerUnits="userSpaceOnUse"
          markerWidth="9"
          markerHeight="8"
          refX="8"
          refY="4"
          orient="auto"
        >
          <path d="M0 0L9 4L0 8z" />
        </marker>
        {view.waits.map((edge) => (
          <Arrow
            from={placeOf(edge.waiterId)}
            to={placeOf(edge.holderId)}
            label={`R${edge.resourceId}`}
            isDeadlocked={deadlocked.has(edge.waiterId) && deadlocked.has(edge.holderId)}
          />
        ))}
        {threadIds.map((threadId) => (
          <g
            class={deadlocked.has(threadId) ? 'node deadlocked' : 'node'}
            transform={`translate(${placeOf(threadId).x} ${placeOf(threadId).y})`}
          >
            {deadlocked.has(threadId) && <circle r={NODE_RADIUS + 3} />}
            <circle r={NODE_RADIUS} />
            <text>{threadId}</text>
          </g>
        ))}
      </svg>
      <p class="legend" aria-hidden="true">
        <span>○ thread</span>
        <span>◎ deadlocked</span>
        <span>→ waits for a resource held by</span>
      </p>
    </>
  );
}

function stepTowards(from: Point, to: Point, distance: number): Point {
  const share = distance / Math.hypot(to.x - from.x, to.y - from.y);
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

function Arrow(props: { from: Point; to: Point; label: string; isDeadlocked: boolean }): JSX.Element {
  const { from, to } = props;
  const bow = BOW / Math.hypot(to.x - from.x, to.y - from.y);
  const bend = {
    x: (from.x + to.x) / 2 + (to.y - from.y) * bow,
    y: (from.y + to.y) / 2 - (to.x - from.x) * bow,
  };
  const start = stepTowards(from, bend, NODE_RADIUS + 3);
  const end = stepTowards(to, bend, NODE_RADIUS + 5);
  // A quarter of the way along the curve, where arrows that cross seldom meet.
  const caption = { x: (start.x * 9 + bend.x * 6 + end.x) / 16, y: (start.y * 9 + bend.y * 6 + end.y) / 16 };
  return (
    <g class={props.isDeadlocked ? 'edge deadlocked' : 'edge'}>
      <path d={`M${start.x} ${start.y}Q${bend.x} ${bend.y} ${end.x} ${end.y}`} marker-end="url(#arrowhead)" />
      <text {...caption}>{props.label}</text>
    </g>
  );
}
