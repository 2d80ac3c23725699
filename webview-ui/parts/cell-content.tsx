import type { JSX } from 'preact';
import type { Cell, Meter } from '../../simulator/view/table';
import { percent } from './format';

export function hasChanged(cell: Cell, previous: Cell | undefined): previous is Cell {
  return previous !== undefined && (cell.text !== previous.text || cell.detail !== previous.detail);
}

/** A value, marked if it differs from the one at the stop before. */
export function CellContent({ cell, previous }: { cell: Cell; previous?: Cell }): JSX.Element {
  const content = (
    <>
      {cell.text}
      {cell.detail && <span class="detail"> {cell.detail}</span>}
    </>
  );
  return (
    <span class={cell.meter && 'metered'}>
      {cell.meter && <MeterBar meter={cell.meter} />}
      {hasChanged(cell, previous) ? (
        <mark title={`Was: ${previous.text} ${previous.detail ?? ''}`}>{content}</mark>
      ) : (
        content
      )}
    </span>
  );
}

/** Decoration: the figures always stand beside it. */
function MeterBar({ meter }: { meter: Meter }): JSX.Element {
  return (
    <span class="meter" aria-hidden="true">
      <span style={{ width: percent(Math.min(1, meter.used / Math.max(1, meter.limit))) }} />
    </span>
  );
}
