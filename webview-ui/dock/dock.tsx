// The timeline and the log, which stay in sight below whichever view is showing.
import type { ComponentChildren, JSX } from 'preact';
import type { Snapshot } from '../../simulator/view/snapshot';
import { usePreference } from '../connection';
import { EventLog } from './event-log';
import { Timeline } from './timeline';

/** `runKey` changes whenever the log may have changed without the position doing so. */
export function Dock({ snapshot, runKey }: { snapshot: Snapshot; runKey: string }): JSX.Element {
  return (
    <footer>
      <Drawer title="Timeline" startsOpen>
        <Timeline snapshot={snapshot} />
      </Drawer>
      <Drawer title="Event log" startsOpen={false}>
        <EventLog snapshot={snapshot} runKey={runKey} />
      </Drawer>
    </footer>
  );
}

function Drawer(props: { title: string; startsOpen: boolean; children: ComponentChildren }): JSX.Element {
  const [isOpen, setOpen] = usePreference(props.title, props.startsOpen);
  return (
    <details class="drawer" open={isOpen} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>{props.title}</summary>
      {isOpen && props.children}
    </details>
  );
}
