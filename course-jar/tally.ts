// Puts several runs of the jar together. The first of the gravest stands for all, with its log, output and statistics.
import type { Finding } from '../simulator/report/finding';
import { gravestOf, type Verdict } from '../simulator/report/report';
import { tallyOfVerdicts } from '../simulator/report/summary';
import type { CourseFinding } from './course-contract';
import type { RunReport } from './judge-run';

export interface TalliedFinding {
  readonly finding: CourseFinding;
  /** How many runs had it. */
  readonly runCount: number;
}

/** Only the gravest run's log can be kept, so only its findings keep their lines in it. */
export function tallyFindings(runs: readonly RunReport[], isLogKept: boolean): TalliedFinding[] {
  const gravest = gravestOf(runs);
  const groups = new Map<string, { finding: CourseFinding; runs: Set<RunReport> }>();
  for (const run of new Set([gravest, ...runs])) {
    for (const finding of run.findings) {
      const logLine = isLogKept && run === gravest ? finding.logLine : undefined;
      const kind = kindOf(finding);
      const group = groups.get(kind) ?? { finding: { ...finding, logLine }, runs: new Set() };
      groups.set(kind, group);
      group.runs.add(run);
    }
  }
  return [...groups.values()].map((group) => ({ finding: group.finding, runCount: group.runs.size }));
}

/** As in "5 runs: 4 clean, 1 error". */
export function formatTally(verdicts: readonly Verdict[]): string {
  return verdicts.length === 1 ? '1 run' : `${verdicts.length} runs: ${tallyOfVerdicts(verdicts)}`;
}

/** The same complaint about another object is the same finding, so numbers and `Thread(3:1/RD)` are ignored. */
function kindOf({ rule, file, line, message }: Finding): string {
  return JSON.stringify([rule, file, line, message.replace(/\(\S*\)|\d+/g, '')]);
}
