// Jobs that run a project, on either engine.
import { runOnCourseJar, type CourseOptions, type CourseProgress, type CourseReport } from '../../course-jar';
import { compareProjects, type CompareOptions } from '../../host/compare-projects';
import { loadProject } from '../../host/load-project';
import { checkBuild, type CheckedRun, type PlannedRun } from '../../simulator/check';
import type { Comparison } from '../../simulator/compare/comparison';
import { reportOf, type Report } from '../../simulator/report/report';
import type { Progress } from '../progress';
import { LineCoverage, type FileCounts } from './line-coverage';
import type { ProjectInput } from './project-jobs';

interface CheckInput extends ProjectInput {
  readonly plan: readonly PlannedRun[];
  readonly withCoverage: boolean;
}

interface CheckResult {
  readonly report: Report;
  readonly coverage: readonly FileCounts[];
}

/** Each run is reported as it ends, in the plan's order. None is if the project cannot run. */
export async function check(
  { path, unsaved, plan, withCoverage }: CheckInput,
  progress: (run: CheckedRun) => void,
): Promise<CheckResult> {
  const { build, parameters, findings } = await loadProject(path, { unsaved });
  if (!build) return { report: reportOf(findings), coverage: [] };
  const coverage = withCoverage ? new LineCoverage(build) : undefined;
  const { report } = checkBuild(build, { parameters, plan, watcher: coverage?.watcher, onRun: progress });
  return { report: reportOf([...findings, ...report.findings]), coverage: coverage?.counts() ?? [] };
}

export function courseJar(
  { path, ...options }: { readonly path: string } & Omit<CourseOptions, 'signal' | 'onProgress'>,
  onProgress: (progress: CourseProgress) => void,
  signal: AbortSignal,
): Promise<CourseReport> {
  return runOnCourseJar(path, { ...options, onProgress, signal });
}

export async function compare(
  { paths, ...options }: { readonly paths: readonly string[] } & Pick<CompareOptions, 'seeds' | 'unsaved'>,
  progress: (progress: Progress) => void,
): Promise<{ comparison: Comparison; chart?: string }> {
  const onProgress = (message: string, fraction: number): void => progress({ message, fraction });
  const { comparison, chart } = await compareProjects(paths, { ...options, onProgress });
  return { comparison, chart };
}
