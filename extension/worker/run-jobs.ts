// Jobs that run a project, on either engine.
import { runOnCourseJar, type CourseOptions, type CourseProgress, type CourseReport } from '../../course-jar';
import { checkProject } from '../../host/check-project';
import { compareProjects, type CompareOptions } from '../../host/compare-projects';
import { loadProject } from '../../host/load-project';
import type { CheckedRun, PlannedRun } from '../../simulator/check';
import type { Comparison } from '../../simulator/compare/comparison';
import type { Report } from '../../simulator/report/report';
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
  const project = await loadProject(path, { unsaved });
  const coverage = withCoverage && project.build ? new LineCoverage(project.build) : undefined;
  const { report } = checkProject(project, { plan, watcher: coverage?.watcher, onRun: progress });
  return { report, coverage: coverage?.counts() ?? [] };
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
