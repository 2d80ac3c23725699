import { createContext, type JSX } from 'preact';
import { useContext } from 'preact/hooks';
import type { Row } from '../../simulator/view/table';
import { send, travel } from '../connection';
import { Icon } from './icon';

/** Undefined once the session is over, when nothing can be stopped any more. */
export const WatchedLabels = createContext<readonly string[] | undefined>(undefined);

export function RowActions({ row }: { row: Row }): JSX.Element {
  const { key, addedAt } = row;
  const isWatched = useContext(WatchedLabels)?.includes(key);
  const goTitle = `Go to when ${row.cells[0].text} was added`;
  const breakTitle = `Break when ${row.cells[0].text} is removed`;
  return (
    <td class="actions">
      {addedAt !== undefined && (
        <button
          class="action"
          title={goTitle}
          aria-label={goTitle}
          onClick={() => travel({ position: addedAt })}
        >
          <Icon name="history" />
        </button>
      )}
      {row.canBreakOnRemoval && isWatched !== undefined && (
        <button
          class="action"
          title={breakTitle}
          aria-label={breakTitle}
          aria-pressed={isWatched}
          onClick={() => send({ kind: 'breakOnRemoval', label: key, enabled: !isWatched })}
        >
          <Icon name="breakpoint" />
        </button>
      )}
    </td>
  );
}
