// Every port's buffer, drawn to scale, and the threads that wait on it.
import type { JSX } from 'preact';
import type { PortDetails, PortsView } from '../../simulator/view/package-views';
import type { Cell } from '../../simulator/view/table';
import { CellContent } from '../parts/cell-content';
import { percent, taskColour } from '../parts/format';
import type { ViewProps } from './view-props';

export function Ports({ view, previous }: ViewProps<PortsView>): JSX.Element {
  const removed =
    previous?.ports.filter((before) => !view.ports.some(({ label }) => label === before.label)) ?? [];
  return (
    <section>
      <h3>
        Port buffers <span class="count">{view.ports.length}</span>
      </h3>
      {view.ports.length === 0 && <p class="quiet">No port exists at this moment.</p>}
      <ul class="ports" aria-label="Port buffers">
        {view.ports.map((port) => {
          const before = previous?.ports.find(({ label }) => label === port.label);
          return <PortBuffer key={port.label} port={port} before={before} isNew={previous && !before} />;
        })}
      </ul>
      {removed.length > 0 && (
        <p class="quiet">
          Removed: <del>{removed.map(({ label }) => label).join(', ')}</del>
        </p>
      )}
    </section>
  );
}

function useOfBuffer({ messages, capacity }: PortDetails): Cell {
  return { text: `${messages.reduce((sum, message) => sum + message.length, 0)}/${capacity} bytes` };
}

function PortBuffer({
  port,
  before,
  isNew,
}: {
  port: PortDetails;
  before?: PortDetails;
  isNew?: boolean;
}): JSX.Element {
  const { messages, capacity, waiters } = port;
  const lengths = messages.map((message) => message.length).join(', ');
  return (
    <li class={taskColour(port.taskId)}>
      <div class="title-row">
        <span>
          <b>{port.label}</b> <span class="quiet">Task {port.taskId}</span>
          {isNew && <span class="count added">+ added</span>}
        </span>
        <span>
          <CellContent cell={useOfBuffer(port)} previous={before && useOfBuffer(before)} />
        </span>
      </div>
      <div
        class="buffer"
        role="img"
        aria-label={lengths ? `Message lengths, oldest first: ${lengths}` : 'Empty'}
      >
        {messages.map(({ label, length }) => (
          <span
            key={label}
            title={`${label}: length ${length}`}
            style={{ width: percent(length / capacity) }}
          >
            {length}
          </span>
        ))}
      </div>
      {waiters && <p class="quiet">Waiting: {waiters}</p>}
    </li>
  );
}
