import type { Verdict } from '../simulator/report/report';

/** Bad usage counts as invalid. */
export const EXIT_CODES: Readonly<Record<Verdict, number>> = { clean: 0, warning: 1, error: 1, invalid: 2 };

export function gravestExitCode(verdicts: readonly Verdict[]): number {
  return verdicts.reduce((gravest, verdict) => Math.max(gravest, EXIT_CODES[verdict]), EXIT_CODES.clean);
}
