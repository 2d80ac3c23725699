// Puts several runs of the jar together.
import type { Finding } from '../simulator/report/finding';
import type { Verdict } from '../simulator/report/report';
import type { CourseFinding } from './course-contract';
import type { RunReport } from './judge-run';

export interface TalliedFinding {
  readonly finding: CourseFinding;
  /** How many runs had it. */
  readonly runCount: number;
}

const BY_GRAVITY: readonly Verdict[] = ['clean', 'warning', 'error', 'invalid'];

/** The first of the gravest. Its log, output and statistics stand for all. */
export function gravestOf(runs: readonly RunReport[]): RunReport {
  return runs.reduce((gravest, run) =>
    BY_GRAVITY.indexOf(run.verdict) > BY_GRAVITY.indexOf(gravest.verdict) ? run : gravest,
  );
}

/** Only the gravest run's log can be kept, so only its findings keep their lines in it. */
export function tallyFindings(runs: readonly RunReport[], isLogKept: boolean): TalliedFinding[] {
  const gravest = gravestOf(runs);
  const groups = new Map<string, { finding: CourseFinding; runs: Set<RunReport> }>();
  for (const run of new Set([gravest, ...runs])) {
    for (const finding of run.findings) {
      const logLine = isLogKept && run === gravest ? finding.logLine : undefined;
      const group = groups.get(kindOf(finding)) ?? { finding: { ...finding, logLine }, runs: new Set() };
      groups.set(kindOf(finding), group);
      group.runs.add(run);
    }
  }
  return [...groups.values()].map((group) => ({ finding: group.finding, runCount: group.runs.size }));
}

/** As in "5 runs: 4 clean, 1 error". */
export function formatTally(verdicts: readonly Verdict[]): string {
  if (verdicts.length === 1) return '1 run';
  const counts = BY_GRAVITY.map(
    (verdict) => [verdicts.filter((each) => each === verdict).length, verdict] as const,
  );
  return `${verdicts.length} runs: ${counts
    .filter(([count]) => count > 0)
    .map((pair) => pair.join(' '))
    .join(', ')}`;
}

/** The same complaint about another object is the same finding, so numbers and `Thread(3:1/RD)` are ignored. */
function kindOf({ rule, file, line, message }: Finding): string {
  return JSON.stringify([rule, file, line, message.replace(/\(\S*\)|\d+/g, '')]);
}
