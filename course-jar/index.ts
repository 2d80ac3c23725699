// The second engine: the real javac and the course's own jar, in a temporary folder.
//
// This runs the student's code natively, with all the user's rights. A front end must have the user's trust first.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readProject, type ProjectFiles } from '../host/read-project';
import { gravestOf, reportOf } from '../simulator/report/report';
import { compile } from './compile';
import type { CourseOptions, CourseReport } from './course-contract';
import { falseAlarmNotes } from './false-alarms';
import { findJar } from './find-jar';
import { findJdk } from './find-jdk';
import { Refusal } from './refusal';
import { runRepeatedly } from './run-repeatedly';
import { tallyFindings } from './tally';
import { prepareWorkspace } from './workspace';

export type { CourseFinding, CourseOptions, CourseProgress, CourseReport } from './course-contract';
export { formatTally } from './tally';

/** The path is a folder, or any file of the project. Rejects only on abort, or with an OutputError about the log. */
export async function runOnCourseJar(path: string, options: CourseOptions = {}): Promise<CourseReport> {
  const project = readProject(path, options);
  if (project.findings.some((finding) => finding.severity === 'error'))
    return { ...reportOf(project.findings), runs: [] };
  const folder = mkdtempSync(join(tmpdir(), 'osp2-'));
  try {
    return await compileAndRun(folder, project, options);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...reportOf([...project.findings, ...error.findings]), runs: [] };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

async function compileAndRun(
  folder: string,
  project: ProjectFiles,
  options: CourseOptions,
): Promise<CourseReport> {
  const { signal, logFile } = options;
  const jar = findJar(project, options.jar);
  const jdk = await findJdk(options.javaHome, signal);
  const workspace = prepareWorkspace(folder, project, jar);
  options.onProgress?.({ message: 'Compiling', fraction: 0 });
  await compile(jdk, workspace, signal);
  const runs = await runRepeatedly(jdk, project, workspace, options);

  const tallied = tallyFindings(runs, logFile !== undefined);
  const findings = tallied.map(({ finding, runCount }) =>
    runs.length === 1
      ? finding
      : { ...finding, message: `${finding.message}\n(in ${runCount} of ${runs.length} runs)` },
  );
  const notes = await falseAlarmNotes(project.folder, options, tallied, runs.length);
  const { stdout, statistics } = gravestOf(runs);
  const report = reportOf(
    [...project.findings, ...findings, ...notes, ...workspace.notes],
    stdout,
    statistics,
  );
  return { ...report, runs: runs.map((run) => run.verdict) };
}
