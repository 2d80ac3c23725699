// A check of a loaded project, whether or not it can run.
import { checkBuild, type Check, type CheckOptions } from '../simulator/check';
import { reportOf } from '../simulator/report/report';
import type { Project } from './load-project';

/** The report has the project's own findings too. Without a build, there are no runs. */
export function checkProject(project: Project, options: Omit<CheckOptions, 'parameters'> = {}): Check {
  const { build, parameters, findings } = project;
  if (!build) return { report: reportOf(findings), runs: [] };
  const { report, runs } = checkBuild(build, { ...options, parameters });
  return { report: reportOf([...findings, ...report.findings], report.stdout, report.statistics), runs };
}
