import type { JSX } from 'preact';
import { send } from '../connection';
import type { PanelState } from '../messages';
import { formatNumber } from './format';
import { Icon, type IconName } from './icon';

const PHASES: Record<PanelState['phase'], { text: string; icon: IconName }> = {
  empty: { text: 'Not running', icon: 'stopped' },
  running: { text: 'Running…', icon: 'running' },
  paused: { text: 'Paused', icon: 'paused' },
  finished: { text: 'Finished', icon: 'stopped' },
  abandoned: { text: 'Session ended', icon: 'stopped' },
};

export function StatusLine({ state }: { state: PanelState }): JSX.Element {
  const { phase, snapshot } = state;
  const isOver = phase === 'finished' || phase === 'abandoned';
  return (
    <div class="status-line">
      <h1>
        <Icon name={PHASES[phase].icon} />
        <span role="status">
          {PHASES[phase].text} {phase === 'paused' && snapshot?.place}
        </span>
      </h1>
      {snapshot && phase !== 'running' && (
        <span class="quiet">
          t = {formatNumber(snapshot.time)} · {snapshot.scenario ?? `seed ${snapshot.seed}`}
        </span>
      )}
      {phase === 'running' && state.canPause && (
        <button class="link" onClick={() => send({ kind: 'pause' })}>
          Pause
        </button>
      )}
      {isOver && (
        <button class="link" onClick={() => send({ kind: 'start' })}>
          Run again
        </button>
      )}
    </div>
  );
}
