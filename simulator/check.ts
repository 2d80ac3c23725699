// A check: every scenario of the student's packages and then some seeds, each from a fresh state.
import { scenariosFor } from './kernel/scenario-catalogue';
import type { Finding } from './report/finding';
import { reportOf, type Report, type Verdict } from './report/report';
import { RUN_RULES } from './report/run-rules';
import { createSimulation } from './simulation';
import type { Build, RunOptions, Simulation, Watcher } from './simulation-contract';

export const DEFAULT_SEED = 1;
const DEFAULT_SEED_COUNT = 5;

/** To reach one of these limits takes far longer than a whole healthy run. */
const COSTLY_RULES: readonly string[] = [
  RUN_RULES.endlessLoop.id,
  RUN_RULES.memoryLimit.id,
  RUN_RULES.outputLimit.id,
];
/** Once a limit is known, a later run is dropped when this many moments pass within one tick. */
const STALL_POSITIONS = 100_000;

export type PlannedRun = Pick<RunOptions, 'seed' | 'scenario'>;

export interface CheckedRun extends PlannedRun {
  /** `skipped`: it was dropped on its way into a limit that an earlier run has reported. */
  readonly verdict: Verdict | 'skipped';
  readonly findings: readonly Finding[];
}

export interface CheckOptions extends Pick<RunOptions, 'parameters' | 'userOption'> {
  /** Seeds 1 to this are run. */
  readonly seeds?: number;
  /** The runs to make, in place of all the scenarios and seeds. */
  readonly plan?: readonly PlannedRun[];
  /** Sees every moment of every run. It must not ask to stop. */
  readonly watcher?: Watcher;
  readonly onRun?: (run: CheckedRun, done: number, total: number) => void;
}

export interface Check {
  /** Repeats are merged. The output and the statistics are the first seed's. */
  readonly report: Report;
  readonly runs: readonly CheckedRun[];
}

export function planRuns(
  build: Build,
  parameters: RunOptions['parameters'],
  seeds = DEFAULT_SEED_COUNT,
): PlannedRun[] {
  return [
    ...scenariosFor(build.packages, parameters).map(({ name }) => ({ scenario: name, seed: DEFAULT_SEED })),
    ...Array.from({ length: seeds }, (_, index) => ({ seed: index + 1 })),
  ];
}

export function checkBuild(build: Build, options: CheckOptions): Check {
  const {
    parameters,
    userOption,
    seeds,
    plan = planRuns(build, parameters, seeds),
    watcher,
    onRun,
  } = options;
  const runs: CheckedRun[] = [];
  let firstSeed: Report | undefined;
  let hasHitLimit = false;

  for (const planned of plan) {
    const simulation = createSimulation(build, { ...planned, parameters, userOption });
    const hasEnded = hasHitLimit
      ? advanceUnlessStalled(simulation, watcher)
      : simulation.advance({ watcher }).kind === 'end';
    const report = simulation.report();
    const run: CheckedRun = {
      ...planned,
      verdict: hasEnded ? report.verdict : 'skipped',
      findings: report.findings,
    };
    if (planned.scenario === undefined && hasEnded) firstSeed ??= report;
    hasHitLimit ||= report.findings.some((finding) => COSTLY_RULES.includes(finding.rule));
    runs.push(run);
    onRun?.(run, runs.length, plan.length);
  }
  const findings = mergeRepeats(runs.flatMap((run) => run.findings));
  return { report: reportOf(findings, firstSeed?.stdout, firstSeed?.statistics), runs };
}

/** Keeps the first finding of each rule at each place, unless a later run shows that the course jar would fail it too. */
export function mergeRepeats(findings: readonly Finding[]): Finding[] {
  const firsts = new Map<string, Finding>();
  for (const finding of findings) {
    const key = JSON.stringify([finding.rule, finding.file, finding.line ?? finding.method]);
    const first = firsts.get(key);
    if (!first || (first.severity === 'warning' && finding.severity === 'error')) firsts.set(key, finding);
  }
  return [...firsts.values()];
}

/** Returns whether the run ended. Runs that avoid the loop go on, as they may show other faults. */
function advanceUnlessStalled(simulation: Simulation, watcher?: Watcher): boolean {
  for (;;) {
    const { time, position } = simulation;
    if (simulation.advance({ until: position + STALL_POSITIONS, watcher }).kind === 'end') return true;
    if (simulation.time === time) return false;
  }
}
