import type { JSX } from 'preact';
import type { Verdict } from '../../simulator/report/report';
import type { Outcome } from '../messages';
import { Facts } from './facts';
import { Icon, type IconName } from './icon';

const VERDICTS: Record<Verdict, { title: string; advice: string; icon: IconName }> = {
  clean: {
    title: 'Clean',
    advice: 'This run broke no rule. A check of the package also tries other seeds and the rare paths.',
    icon: 'done',
  },
  warning: { title: 'Warning', advice: 'The run finished, but with findings to look at.', icon: 'warning' },
  error: { title: 'Error', advice: 'The run broke a rule. Start with the first finding.', icon: 'error' },
  invalid: { title: 'Invalid', advice: 'The project could not be judged.', icon: 'error' },
};

export function VerdictBanner({ outcome }: { outcome: Outcome }): JSX.Element {
  const { title, advice, icon } = VERDICTS[outcome.verdict];
  return (
    <section class={`card verdict ${icon}`} aria-label="Verdict">
      <h2>
        <Icon name={icon} /> {title}
      </h2>
      <p>{advice}</p>
      {outcome.statistics.length > 0 && (
        <details>
          <summary>Statistics</summary>
          <Facts facts={outcome.statistics} />
        </details>
      )}
    </section>
  );
}
