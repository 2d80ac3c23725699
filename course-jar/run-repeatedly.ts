// Runs the compiled workspace as often as was asked, or as doubt needs, and keeps the log of the gravest run.
import { closeSync, createReadStream, createWriteStream, existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { openOutput, OutputError } from '../host/output-files';
import type { ProjectFiles } from '../host/read-project';
import { gravestOf } from '../simulator/report/report';
import type { CourseOptions } from './course-contract';
import { mayBeChance } from './false-alarms';
import type { Jdk } from './find-jdk';
import { judgeRun, type RunReport } from './judge-run';
import { readLog } from './read-log';
import { runJvm } from './run-jvm';
import { LAYOUT, type Workspace } from './workspace';

const DEFAULT_TIME_LIMIT_SECONDS = 300;
/** A single run that fails in one of the jar's own ways is followed by more, to see whether that repeats. */
const RUNS_WHEN_IN_DOUBT = 3;

export async function runRepeatedly(
  jdk: Jdk,
  project: ProjectFiles,
  { folder, sources }: Workspace,
  options: CourseOptions,
): Promise<RunReport[]> {
  const { signal, userOption, logFile, timeLimitSeconds = DEFAULT_TIME_LIMIT_SECONDS } = options;
  // A bad path should be refused before the runs, and not after them.
  if (logFile !== undefined) closeSync(openOutput(logFile, [project]));

  const log = join(folder, LAYOUT.log);
  const gravestLog = join(folder, LAYOUT.gravestLog);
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
    if (gravestOf(runs) === run && existsSync(log)) renameSync(log, gravestLog);
    if (options.runs === undefined && run.findings.length > 0 && run.findings.every(mayBeChance))
      total = RUNS_WHEN_IN_DOUBT;
  }
  if (logFile !== undefined && existsSync(gravestLog)) await copyLog(gravestLog, logFile);
  return runs;
}

/** As a stream, since a log can be large, and its target may be a pipe. */
async function copyLog(log: string, target: string): Promise<void> {
  try {
    await pipeline(createReadStream(log), createWriteStream(target));
  } catch (error) {
    throw new OutputError(target, error);
  }
}
