// Checks one folder, in this thread or as a worker's job.
import { loadProject } from '../host/load-project';
import { checkBuild, type Check } from '../simulator/check';
import type { Finding } from '../simulator/report/finding';
import { reportOf } from '../simulator/report/report';
import type { Invocation } from './output/command-line';
import type { Origin } from './output/findings-text';
import { serveJobs } from './worker-pool';

export interface CheckJob {
  readonly invocation: Invocation;
  readonly seeds?: number;
}

export interface FolderCheck extends Check, Origin {
  readonly packages: readonly string[];
  /** Those of the report's findings that came before any run. */
  readonly buildFindings: readonly Finding[];
}

export async function checkFolder(
  { invocation, seeds }: CheckJob,
  onProgress: (fraction: number) => void,
): Promise<FolderCheck> {
  const { path, params, userOption } = invocation;
  const { build, parameters, folder, sources, packages, findings } = await loadProject(path, { params });
  const { report, runs } = build
    ? checkBuild(build, {
        parameters,
        userOption,
        seeds,
        onRun: (_, done, total) => onProgress(done / total),
      })
    : { report: reportOf([]), runs: [] };
  const allFindings = [...findings, ...report.findings];
  return {
    invocation,
    folder,
    // A class's results are all held at once, so only what will be quoted is kept.
    sources: sources.filter((source) => allFindings.some((finding) => finding.file === source.path)),
    packages,
    buildFindings: findings,
    report: reportOf(allFindings, report.stdout, report.statistics),
    runs,
  };
}

export function serveChecks(): void {
  serveJobs(checkFolder);
}
