// The outcome of a run or a check, as every front end shows it.
import type { Finding, Severity } from './finding';
import { findRule } from './rule-catalogue';

export type Verdict = 'clean' | 'warning' | 'error' | 'invalid';

/** Of the CLI and of a debug session. Bad usage counts as invalid. */
export const EXIT_CODES: Readonly<Record<Verdict, number>> = { clean: 0, warning: 1, error: 1, invalid: 2 };

/** Simulated figures only, so that equal seeds give equal objects. */
export type Statistics = Readonly<Record<string, number>>;

export interface Report {
  readonly verdict: Verdict;
  readonly findings: readonly Finding[];
  readonly stdout: string;
  readonly statistics: Statistics;
}

const GRAVITY: Record<Severity, number> = { error: 0, warning: 1, note: 2 };

/** Findings come in the order found, which the stable sort keeps: a cause stays before its consequences. */
export function reportOf(findings: readonly Finding[], stdout = '', statistics: Statistics = {}): Report {
  const sorted = [...findings].sort((first, second) => GRAVITY[first.severity] - GRAVITY[second.severity]);
  return { verdict: verdictOf(sorted), findings: sorted, stdout, statistics };
}

function verdictOf(findings: readonly Finding[]): Verdict {
  if (findings.some((finding) => findRule(finding.rule)?.invalidates)) return 'invalid';
  if (findings.some((finding) => finding.severity === 'error')) return 'error';
  return findings.some((finding) => finding.severity === 'warning') ? 'warning' : 'clean';
}
