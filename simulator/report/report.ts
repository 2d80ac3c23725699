// The outcome of a run or a check, as every front end shows it.
import { SEVERITIES, type Finding } from './finding';
import { findRule } from './rule-catalogue';

/** The gravest last. */
export const VERDICTS = ['clean', 'warning', 'error', 'invalid'] as const;

export type Verdict = (typeof VERDICTS)[number];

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

/** Findings come in the order found, which the stable sort keeps: a cause stays before its consequences. */
export function reportOf(findings: readonly Finding[], stdout = '', statistics: Statistics = {}): Report {
  const sorted = [...findings].sort(
    (first, second) => SEVERITIES.indexOf(first.severity) - SEVERITIES.indexOf(second.severity),
  );
  return { verdict: verdictOf(sorted), findings: sorted, stdout, statistics };
}

/** The first of the gravest. There must be at least one. */
export function gravestOf<Judged extends Pick<Report, 'verdict'>>(reports: readonly Judged[]): Judged {
  return reports.reduce((gravest, report) =>
    VERDICTS.indexOf(report.verdict) > VERDICTS.indexOf(gravest.verdict) ? report : gravest,
  );
}

/** An error ends a run, which then has figures for only a part of the simulation. */
export function hasGotThrough({ verdict }: Pick<Report, 'verdict'>): boolean {
  return verdict === 'clean' || verdict === 'warning';
}

function verdictOf(findings: readonly Finding[]): Verdict {
  if (findings.some((finding) => findRule(finding.rule)?.invalidates)) return 'invalid';
  if (findings.some((finding) => finding.severity === 'error')) return 'error';
  return findings.some((finding) => finding.severity === 'warning') ? 'warning' : 'clean';
}
