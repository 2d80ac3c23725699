// A list as tall as the whole log, of which only the page around the visible rows is fetched and drawn.
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { LogEntry } from '../../simulator/kernel/core/log';
import type { LogFilter } from '../../simulator/view/queries';
import { travel } from '../connection';
import { formatNumber } from '../parts/format';
import { useLogPage } from './use-log-page';

const ROW_PIXELS = 20;
const PAGE_ROWS = 160;
/** The next page is fetched when the visible rows come this near the edge of the one in hand. */
const SPARE_ROWS = 25;

/** Whenever `filter` or `moment` changes, the list returns to the present. */
export function LogList({ filter, moment }: { filter: LogFilter; moment: string }): JSX.Element {
  const list = useRef<HTMLDivElement>(null);
  const [loaded, load] = useLogPage();
  const [selected, setSelected] = useState<number>();
  const { total = 0, pastCount = 0, start = 0, entries = [] } = loaded?.page ?? {};
  const selectedEntry = selected === undefined ? undefined : entries[selected - start];

  useEffect(() => load({ kind: 'log', filter, count: PAGE_ROWS }), [filter, moment]);
  useLayoutEffect(() => {
    if (!list.current || !loaded || loaded.query.start !== undefined) return;
    list.current.scrollTop = (pastCount + 2) * ROW_PIXELS - list.current.clientHeight;
    setSelected(undefined);
  }, [loaded]);

  const followScroll = ({ scrollTop, clientHeight }: HTMLElement): void => {
    const first = Math.max(0, Math.floor(scrollTop / ROW_PIXELS) - SPARE_ROWS);
    const end = Math.min(total, Math.ceil((scrollTop + clientHeight) / ROW_PIXELS) + SPARE_ROWS);
    if (first >= start && end <= start + entries.length) return;
    load({ kind: 'log', filter, start: Math.floor((first + end - PAGE_ROWS) / 2), count: PAGE_ROWS });
  };
  const pressKey = (event: KeyboardEvent, box: HTMLElement): void => {
    if (event.key === 'Enter' && selectedEntry) travel({ position: selectedEntry.position });
    const screenful = Math.floor(box.clientHeight / ROW_PIXELS);
    const moves: Partial<Record<string, number>> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -screenful,
      PageDown: screenful,
      Home: -total,
      End: total,
    };
    const move = moves[event.key];
    if (move === undefined) return;
    event.preventDefault();
    const index = Math.max(0, Math.min(total - 1, (selected ?? pastCount) + move));
    setSelected(index);
    box.scrollTop = Math.min(
      index * ROW_PIXELS,
      Math.max(box.scrollTop, (index + 1) * ROW_PIXELS - box.clientHeight),
    );
  };

  return (
    <>
      <div
        ref={list}
        class="log-list"
        role="listbox"
        tabIndex={0}
        aria-label="Event log"
        aria-activedescendant={selectedEntry && `log-entry-${selected}`}
        onScroll={(event) => followScroll(event.currentTarget)}
        onKeyDown={(event) => pressKey(event, event.currentTarget)}
      >
        <div
          style={{
            height: `${total * ROW_PIXELS}px`,
            paddingTop: `${start * ROW_PIXELS}px`,
            lineHeight: `${ROW_PIXELS}px`,
          }}
        >
          {entries.map((entry, offset) => {
            const index = start + offset;
            return (
              <div
                key={index}
                id={`log-entry-${index}`}
                class={`entry ${entry.kind} ${index >= pastCount ? 'to-come' : ''} ${index === pastCount - 1 ? 'latest' : ''}`}
                role="option"
                aria-selected={index === selected}
                aria-posinset={index + 1}
                aria-setsize={total}
                aria-description={index >= pastCount ? 'In the future' : undefined}
                onClick={() => setSelected(index)}
                onDblClick={() => travel({ position: entry.position })}
              >
                <span class="time">{formatNumber(entry.time)}</span>
                <span class="kind">{entry.source === 'My' ? '▸ yours' : entry.kind}</span>
                <span class="text">{entry.text}</span>
              </div>
            );
          })}
        </div>
      </div>
      {selectedEntry ? (
        <EntryDetail entry={selectedEntry} />
      ) : (
        loaded && <p class="log-detail quiet">{countText(total)}</p>
      )}
    </>
  );
}

function countText(total: number): string {
  if (total === 0) return 'No entry matches.';
  return `${formatNumber(total)} ${total === 1 ? 'entry' : 'entries'}. Choose one to read it in full, or to go there.`;
}

function EntryDetail({ entry }: { entry: LogEntry }): JSX.Element {
  return (
    <p class="log-detail" tabIndex={0}>
      <button class="link" onClick={() => travel({ position: entry.position })}>
        Go to t = {formatNumber(entry.time)}
      </button>{' '}
      <span class="text">{entry.text}</span>
    </p>
  );
}
