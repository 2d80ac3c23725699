// Compares variants of a package by their statistics over the same seeds.
//
// A seed counts only if every variant gets through it, so that each variant's mean is over the same seeds.
import { mergeRepeats } from '../check';
import type { Finding } from '../report/finding';
import { hasGotThrough, reportOf, type Report, type Verdict } from '../report/report';
import { STATISTICS, type Statistic } from '../report/statistics';
import { estimateOf, type Estimate } from './estimate';

export const DEFAULT_COMPARED_SEEDS = 20;
/** One value has no spread. */
export const MIN_COMPARED_SEEDS = 2;

export type MeasuredRun = Omit<Report, 'stdout'>;

export interface MeasuredVariant {
  readonly name: string;
  readonly buildFindings: readonly Finding[];
  /** For seeds 1, 2 and so on. */
  readonly runs: readonly MeasuredRun[];
}

export interface VariantResult extends Estimate {
  /** From the first variant, seed by seed. Absent for the first itself. */
  readonly difference?: Estimate;
}

export interface ComparedStatistic extends Pick<Statistic, 'key' | 'label' | 'unit'> {
  /** In the order of the variants. */
  readonly results: readonly VariantResult[];
}

export interface Comparison {
  /** Those that count. */
  readonly seeds: readonly number[];
  readonly variants: readonly {
    readonly name: string;
    readonly verdict: Verdict;
    readonly findings: readonly Finding[];
  }[];
  /** Empty if too few seeds count. */
  readonly statistics: readonly ComparedStatistic[];
}

/** Without keys, every statistic is compared. */
export function compareVariants(variants: readonly MeasuredVariant[], keys?: readonly string[]): Comparison {
  const isComplete = (index: number): boolean =>
    variants.every(({ runs }) => index < runs.length && hasGotThrough(runs[index]));
  const indexes = [...variants[0].runs.keys()].filter(isComplete);
  const wanted = STATISTICS.filter(
    ({ key }) => indexes.length >= MIN_COMPARED_SEEDS && (keys?.includes(key) ?? true),
  );

  return {
    seeds: indexes.map((index) => index + 1),
    variants: variants.map(({ name, buildFindings, runs }) => {
      const { verdict, findings } = reportOf([
        ...buildFindings,
        ...mergeRepeats(runs.flatMap((run) => run.findings)),
      ]);
      return { name, verdict, findings };
    }),
    statistics: wanted.map(({ key, label, unit }) => {
      const [first, ...others] = variants.map(({ runs }) =>
        indexes.map((index) => runs[index].statistics[key]),
      );
      const laterResults = others.map((values) => ({
        ...estimateOf(values),
        difference: estimateOf(values.map((value, index) => value - first[index])),
      }));
      return { key, label, unit, results: [estimateOf(first), ...laterResults] };
    }),
  };
}
