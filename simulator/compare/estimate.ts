// A mean, with its 95% confidence interval by Student's t.

export interface Estimate {
  readonly mean: number;
  /** The interval is the mean, plus or minus this. */
  readonly margin: number;
}

/** The 97.5th percentile of t, for 1 to 10 degrees of freedom. */
const SMALL_SAMPLE_QUANTILES = [
  12.7062, 4.3027, 3.1824, 2.7764, 2.5706, 2.4469, 2.3646, 2.306, 2.2622, 2.2281,
];
const NORMAL_QUANTILE = 1.959964;

/** Needs two values or more. */
export function estimateOf(values: readonly number[]): Estimate {
  const count = values.length;
  const mean = values.reduce((sum, value) => sum + value, 0) / count;
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (count - 1);
  return { mean: rounded(mean), margin: rounded(quantileOfT(count - 1) * Math.sqrt(variance / count)) };
}

export function excludesZero({ mean, margin }: Estimate): boolean {
  return Math.abs(mean) > margin;
}

/** Past the table, the expansion of t about the normal distribution is right to three decimals. */
function quantileOfT(freedom: number): number {
  const z = NORMAL_QUANTILE;
  return (
    SMALL_SAMPLE_QUANTILES[freedom - 1] ??
    z +
      (z ** 3 + z) / (4 * freedom) +
      (5 * z ** 5 + 16 * z ** 3 + 3 * z) / (96 * freedom ** 2) +
      (3 * z ** 7 + 19 * z ** 5 + 17 * z ** 3 - 15 * z) / (384 * freedom ** 3)
  );
}

/** Drops the dust of floating point, which would make equal runs look different. Adding 0 turns -0 into 0. */
function rounded(value: number): number {
  return Math.round(value * 1e6) / 1e6 + 0;
}
