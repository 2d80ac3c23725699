// Task lifetimes, thread events, findings and the present. A click or the Enter key travels.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Lifetime, Snapshot, TimelineEvent } from '../../simulator/view/snapshot';
import { travel } from '../connection';
import { formatNumber, percent, taskColour } from '../parts/format';
import { Icon } from '../parts/icon';
import { fractionOf, TimeAxis, type TimeSpan } from '../parts/time-axis';

/** An event, or a bare tick. */
type Target = TimelineEvent | { readonly time: number };

/** The pointer takes hold of an event that is this near. */
const SNAP_PIXELS = 4;
const PAGES_ACROSS = 10;
/** With more lanes than this, the bars are too thin to hold a number. */
const MOST_LABELLED_LANES = 9;

/** Gives each task the first lane that is free, so that the height follows the tasks alive at once. */
function packIntoLanes(lifetimes: readonly Lifetime[]): Lifetime[][] {
  const lanes: Lifetime[][] = [];
  for (const lifetime of lifetimes) {
    const free = lanes.find((lane) => (lane[lane.length - 1].end?.time ?? Infinity) < lifetime.start.time);
    if (free) free.push(lifetime);
    else lanes.push([lifetime]);
  }
  return lanes;
}

function eventsOf(lifetimes: readonly Lifetime[]): TimelineEvent[] {
  return lifetimes
    .flatMap(({ start, events, end }) => [start, ...events, ...(end ? [end] : [])])
    .sort((first, second) => first.position - second.position);
}

function describe(target: Target): string {
  return `t = ${formatNumber(target.time)}${'text' in target ? ` · ${target.text}` : ''}`;
}

function goTo(target: Target): void {
  travel('position' in target ? { position: target.position } : { time: target.time });
}

function targetOfKey(key: string, from: Target, events: TimelineEvent[], span: TimeSpan): Target | undefined {
  const order = (event: TimelineEvent): number =>
    'position' in from ? event.position - from.position : event.time - from.time;
  const page = Math.ceil(span.to / PAGES_ACROSS);
  switch (key) {
    case 'ArrowLeft':
      return events.findLast((event) => order(event) < 0) ?? from;
    case 'ArrowRight':
      return events.find((event) => order(event) > 0) ?? from;
    case 'PageUp':
      return { time: Math.min(span.to, from.time + page) };
    case 'PageDown':
      return { time: Math.max(0, from.time - page) };
    case 'Home':
      return { time: 0 };
    case 'End':
      return { time: span.to };
    default:
      return undefined;
  }
}

export function Timeline({ snapshot }: { snapshot: Snapshot }): JSX.Element {
  const { furthestTime, lifetimes, findings } = snapshot.timeline;
  const [cursor, setCursor] = useState<Target>();
  const span = { from: 0, to: furthestTime };
  const lanes = packIntoLanes(lifetimes);
  const present = { time: snapshot.time, position: snapshot.position, text: 'now' };
  const leftOf = (time: number): { left: string } => ({ left: percent(fractionOf(span, time)) });

  const targetOfPointer = (event: MouseEvent, track: HTMLElement): Target => {
    const box = track.getBoundingClientRect();
    const time = Math.round(Math.min(1, Math.max(0, (event.clientX - box.left) / box.width)) * span.to);
    const lane = lanes[Math.floor(((event.clientY - box.top) / box.height) * lanes.length)] ?? [];
    const distance = (candidate: Target): number => Math.abs(candidate.time - time);
    const nearest = eventsOf(lane)
      .sort((first, second) => distance(first) - distance(second))
      .at(0);
    return nearest && distance(nearest) <= (SNAP_PIXELS / box.width) * span.to ? nearest : { time };
  };
  const pressKey = (event: KeyboardEvent): void => {
    const target = targetOfKey(event.key, cursor ?? present, eventsOf(lifetimes), span);
    if (target) setCursor(target);
    else if (event.key === 'Enter' && cursor) goTo(cursor);
    else return;
    event.preventDefault();
  };

  return (
    <div class="timeline">
      <p class="readout quiet" aria-hidden="true">
        {cursor ? describe(cursor) : 'Click to go there'}
      </p>
      <div class="pins">
        {findings.map(({ time, position, severity, message }) => {
          if (time === undefined || position === undefined) return null;
          const label = `Go to the ${severity} at t = ${formatNumber(time)}: ${message}`;
          return (
            <button
              class="action"
              style={leftOf(time)}
              title={label}
              aria-label={label}
              onClick={() => travel({ position })}
            >
              <Icon name={severity} />
            </button>
          );
        })}
      </div>
      <div
        class={lanes.length > MOST_LABELLED_LANES ? 'track crowded' : 'track'}
        role="slider"
        tabIndex={0}
        aria-label="Timeline"
        aria-description="The left and right arrows choose an event, and Enter goes there."
        aria-valuemin={0}
        aria-valuemax={span.to}
        aria-valuenow={(cursor ?? present).time}
        aria-valuetext={describe(cursor ?? present)}
        onMouseMove={(event) => setCursor(targetOfPointer(event, event.currentTarget))}
        onMouseLeave={() => setCursor(undefined)}
        onBlur={() => setCursor(undefined)}
        onClick={(event) => goTo(targetOfPointer(event, event.currentTarget))}
        onKeyDown={pressKey}
      >
        {lanes.map((lane) => (
          <div class="lane">
            {lane.map((lifetime) => (
              <LifetimeBar key={lifetime.taskId} lifetime={lifetime} span={span} />
            ))}
          </div>
        ))}
        <div class="future" style={leftOf(present.time)} />
        <div class="present" style={leftOf(present.time)} />
        {cursor && <div class="cursor" style={leftOf(cursor.time)} />}
      </div>
      <TimeAxis span={span} />
    </div>
  );
}

function LifetimeBar({ lifetime, span }: { lifetime: Lifetime; span: TimeSpan }): JSX.Element {
  const { taskId, start, end, events } = lifetime;
  const life = { from: start.time, to: end?.time ?? span.to };
  return (
    <div
      class={`lifetime ${taskColour(taskId)} ${end ? 'ended' : ''}`}
      style={{ left: percent(fractionOf(span, life.from)), right: percent(1 - fractionOf(span, life.to)) }}
    >
      {events.map((event) => (
        <i style={{ left: percent(fractionOf(life, event.time)) }} />
      ))}
      <span>{taskId}</span>
    </div>
  );
}
