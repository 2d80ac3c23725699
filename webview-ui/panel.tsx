// The whole page: a status line, the findings, one package's view, and the timeline and log below.
import type { JSX } from 'preact';
import { send, usePanelState } from './connection';
import { Dock } from './dock/dock';
import type { PanelState } from './messages';
import { WatchedLabels } from './parts/row-actions';
import { Checklist } from './parts/checklist';
import { Findings } from './parts/findings';
import { StatusLine } from './parts/status-line';
import { VerdictBanner } from './parts/verdict-banner';
import { PackageView, ViewTabs } from './views/package-view';

export function Panel(): JSX.Element | null {
  const state = usePanelState();
  if (!state) return null;
  const { phase, snapshot, previous, outcome, problem } = state;
  if (!snapshot && !outcome && !problem) return <Welcome state={state} />;
  return (
    <WatchedLabels.Provider
      value={phase === 'paused' || phase === 'running' ? state.watchedLabels : undefined}
    >
      <header>
        <StatusLine state={state} />
        {snapshot && <ViewTabs snapshot={snapshot} />}
      </header>
      <main key={snapshot?.view} aria-busy={phase === 'running'}>
        {problem && (
          <p class="card error" role="alert">
            {problem}
          </p>
        )}
        {outcome && <VerdictBanner outcome={outcome} />}
        <Findings findings={outcome?.findings ?? snapshot?.findings ?? []} />
        {snapshot && (
          <div class="with-checklist">
            {snapshot.checklist && <Checklist checklist={snapshot.checklist} />}
            <PackageView snapshot={snapshot} previous={previous} />
          </div>
        )}
      </main>
      {snapshot && <Dock snapshot={snapshot} runKey={`${state.sessionId} ${phase}`} />}
    </WatchedLabels.Provider>
  );
}

function Welcome({ state }: { state: PanelState }): JSX.Element {
  if (state.phase === 'running' || state.phase === 'paused') {
    return (
      <main class="welcome">
        <h1 aria-live="polite">Running…</h1>
        <p>The kernel’s tables appear here when the run stops or ends.</p>
        {state.canPause && (
          <button class="primary" onClick={() => send({ kind: 'pause' })}>
            Pause
          </button>
        )}
      </main>
    );
  }
  return (
    <main class="welcome">
      <h1>Nothing is running</h1>
      <p>
        Open a Java file of your package and press <kbd>F5</kbd>. This panel then shows the kernel’s tables
        beside your own collections.
      </p>
      <p>
        To stop along the way, set a breakpoint, or tick an event such as <code>do_kill</code> under Kernel
        Events in Run and Debug.
      </p>
      <button class="primary" onClick={() => send({ kind: 'start' })}>
        Start Debugging
      </button>
    </main>
  );
}
