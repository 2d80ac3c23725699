import { formatFigure } from '../../simulator/formats/figures';
import type { Report } from '../../simulator/report/report';
import { STATISTICS } from '../../simulator/report/statistics';
import type { Outcome } from '../../webview-ui/messages';

/** A report, with its statistics put into words. */
export function outcomeOf({ verdict, findings, statistics }: Report): Outcome {
  const facts = STATISTICS.filter(({ key }) => key in statistics).map(({ key, label, unit }) => ({
    name: label,
    text: `${formatFigure(statistics[key])} ${unit}`,
  }));
  return { verdict, findings, statistics: facts };
}
