import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Finding } from '../../simulator/report/finding';
import { send, travel } from '../connection';
import { formatNumber } from './format';
import { Icon } from './icon';

/** More would push the tables out of sight. */
const SHOWN_AT_FIRST = 2;

export function Findings({ findings }: { findings: readonly Finding[] }): JSX.Element | null {
  const [showsAll, setShowsAll] = useState(false);
  if (findings.length === 0) return null;
  return (
    <section aria-label="Findings">
      <ul class="findings">
        {(showsAll ? findings : findings.slice(0, SHOWN_AT_FIRST)).map((finding, index) => (
          <FindingItem key={index} finding={finding} />
        ))}
      </ul>
      {findings.length > SHOWN_AT_FIRST && (
        <button class="link" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer' : `Show all ${findings.length} findings`}
        </button>
      )}
    </section>
  );
}

function FindingItem({ finding }: { finding: Finding }): JSX.Element {
  const { file, line, position, callPosition, time } = finding;
  return (
    <li>
      <Icon name={finding.severity} label={finding.severity} />
      <div>
        <p class="message">{finding.message}</p>
        {finding.hint && <p class="quiet">{finding.hint}</p>}
        <p class="links">
          {file !== undefined && (
            <button class="link" onClick={() => send({ kind: 'reveal', file, line: line ?? 1 })}>
              {line === undefined ? file : `${file}:${line}`}
            </button>
          )}
          {callPosition !== undefined && (
            <button class="link" onClick={() => travel({ position: callPosition })}>
              Go to the start of {finding.method ?? 'the call'}
            </button>
          )}
          {position !== undefined && time !== undefined && (
            <button class="link" onClick={() => travel({ position })}>
              Go to t = {formatNumber(time)}
            </button>
          )}
          <span class="quiet">{finding.rule}</span>
        </p>
      </div>
    </li>
  );
}
