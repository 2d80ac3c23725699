// Checks one folder, in this thread or as a worker's job.
import { checkProject } from '../host/check-project';
import { loadProject } from '../host/load-project';
import type { Check } from '../simulator/check';
import type { Finding } from '../simulator/report/finding';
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
  const project = await loadProject(path, { params });
  const { folder, sources, packages, findings: buildFindings } = project;
  const { report, runs } = checkProject(project, {
    userOption,
    seeds,
    onRun: (_, done, total) => onProgress(done / total),
  });
  // A class's results are all held at once, so only what will be quoted is kept.
  const quoted = sources.filter((source) => report.findings.some(({ file }) => file === source.path));
  return { invocation, folder, sources: quoted, packages, buildFindings, report, runs };
}

export function serveChecks(): void {
  serveJobs(checkFolder);
}
