// The horizontal scale that the timeline and the charts share.
import type { JSX } from 'preact';
import { formatNumber, percent } from './format';

export interface TimeSpan {
  readonly from: number;
  readonly to: number;
}

const MOST_LABELS = 5;
/** A label nearer than this to the right edge would be cut off. */
const LAST_LABEL_FRACTION = 0.86;

export function fractionOf({ from, to }: TimeSpan, time: number): number {
  return (time - from) / Math.max(1, to - from);
}

function roundTimes({ from, to }: TimeSpan): number[] {
  const roughStep = Math.max(1, (to - from) / MOST_LABELS);
  const magnitude = 10 ** Math.floor(Math.log10(roughStep));
  const step = magnitude * ([1, 2, 5].find((factor) => factor * magnitude >= roughStep) ?? 10);
  const times = [];
  for (let time = Math.ceil(from / step) * step; time <= to; time += step) times.push(time);
  return times;
}

export function TimeAxis({ span }: { span: TimeSpan }): JSX.Element {
  return (
    <div class="time-axis" aria-hidden="true">
      {roundTimes(span)
        .filter((time) => fractionOf(span, time) <= LAST_LABEL_FRACTION)
        .map((time) => (
          <span key={time} style={{ left: percent(fractionOf(span, time)) }}>
            {formatNumber(time)}
          </span>
        ))}
    </div>
  );
}
