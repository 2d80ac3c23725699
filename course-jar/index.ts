// The second engine: the real javac and the course's own jar, in a temporary folder.
//
// This runs the student's code natively, with all the user's rights. A front end must have the user's trust first.
import {
  closeSync,
  createReadStream,
  createWriteStream,
  existsSync,
  mkdtempSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { openOutput, OutputError } from '../host/output-files';
import { readProject, type ProjectFiles } from '../host/read-project';
import { reportOf } from '../simulator/report/report';
import { compile } from './compile';
import type { CourseOptions, CourseReport } from './course-contract';
import { falseAlarmNotes, familyOf } from './false-alarms';
import { findJar } from './find-jar';
import { findJdk, type Jdk } from './find-jdk';
import { judgeRun, type RunReport } from './judge-run';
import { readLog } from './read-log';
import { Refusal } from './refusal';
import { runJvm } from './run-jvm';
import { gravestOf, tallyFindings } from './tally';
import { LAYOUT, prepareWorkspace, type Workspace } from './workspace';

export type { CourseFinding, CourseOptions, CourseProgress, CourseReport } from './course-contract';
export { formatTally } from './tally';

const DEFAULT_TIME_LIMIT_SECONDS = 300;
/** A single run that fails in one of the jar's own ways is followed by more, to see whether that repeats. */
const RUNS_WHEN_IN_DOUBT = 3;
const GRAVEST_LOG = 'gravest.log';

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

  // A bad path should be refused before the runs, and not after them.
  if (logFile !== undefined) closeSync(openOutput(logFile, [project]));
  const runs = await runRepeatedly(jdk, workspace, options);
  if (logFile !== undefined && existsSync(join(folder, GRAVEST_LOG))) {
    await pipeline(createReadStream(join(folder, GRAVEST_LOG)), createWriteStream(logFile)).catch(
      (error: unknown) => {
        throw new OutputError(logFile, error);
      },
    );
  }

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

async function runRepeatedly(
  jdk: Jdk,
  { folder, sources }: Workspace,
  options: CourseOptions,
): Promise<RunReport[]> {
  const { signal, userOption, timeLimitSeconds = DEFAULT_TIME_LIMIT_SECONDS } = options;
  const log = join(folder, LAYOUT.log);
  const runs: RunReport[] = [];
  let total = options.runs ?? 1;
  while (runs.length < total) {
    const message = total === 1 ? 'Running' : `Run ${runs.length + 1} of ${total}`;
    const onProgress = (fraction: number): void =>
      options.onProgress?.({ message, fraction: (runs.length + fraction) / total });
    rmSync(log, { force: true });
    signal?.throwIfAborted();
    const outcome = await runJvm(jdk, folder, { userOption, timeLimitSeconds, signal, onProgress });
    signal?.throwIfAborted();
    const run = judgeRun(outcome, await readLog(log, signal), sources);
    runs.push(run);
    if (gravestOf(runs) === run && existsSync(log)) renameSync(log, join(folder, GRAVEST_LOG));
    if (options.runs === undefined && run.findings.length > 0 && run.findings.every(familyOf))
      total = RUNS_WHEN_IN_DOUBT;
  }
  return runs;
}
