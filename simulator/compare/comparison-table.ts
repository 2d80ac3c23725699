// A comparison as a table of text, and as CSV.
import { formatCsv } from '../formats/csv';
import { decimalsFor, formatFigure } from '../formats/figures';
import { printableLine } from '../formats/printable';
import { alignColumns, joinColumns } from '../formats/text-table';
import type { ComparedStatistic, Comparison, VariantResult } from './comparison';
import { excludesZero } from './estimate';

export function formatComparisonTable(comparison: Comparison): string {
  const { variants, statistics } = comparison;
  const rows = statistics.map((statistic) => [
    titleOf(statistic),
    ...statistic.results.map(
      (result) => formatResult(result, statistic) + (differsFromFirst(result) ? ' *' : '  '),
    ),
  ]);
  const table = alignColumns(
    [['', ...variants.map(({ name }) => `${name}  `)], ...rows],
    ['left', ...variants.map(() => 'right' as const)],
  );
  return `${joinColumns(table)}\n${captionOf(comparison).map(printableLine).join('\n')}\n`;
}

export function formatComparisonCsv({ variants, statistics, seeds }: Comparison): string {
  const header = 'statistic,unit,variant,seeds,mean,margin,difference,difference_margin'.split(',');
  const rows = statistics.flatMap(({ key, unit, results }) =>
    results.map(({ mean, margin, difference }, index) => [
      ...[key, unit, variants[index].name, seeds.length],
      ...[mean, margin, difference?.mean, difference?.margin],
    ]),
  );
  return formatCsv([header, ...rows]);
}

export function captionOf({ seeds, variants }: Comparison): string[] {
  return [
    `Means over ${seeds.length} seeds, with 95% confidence intervals.`,
    `* The interval of the seed-by-seed difference from ${variants[0].name} excludes 0.`,
  ];
}

export function titleOf({ label, unit }: ComparedStatistic): string {
  return unit === '' ? label : `${label} (${unit})`;
}

/** The results of one statistic share their number of decimals. */
export function formatResult({ mean, margin }: VariantResult, { results }: ComparedStatistic): string {
  const decimals = decimalsFor(Math.max(...results.map((result) => result.mean)));
  return `${formatFigure(mean, decimals)} ± ${formatFigure(margin, decimals)}`;
}

export function differsFromFirst({ difference }: VariantResult): boolean {
  return difference !== undefined && excludesZero(difference);
}
