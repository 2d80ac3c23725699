// Runs on the course's jar, with progress, and ends the JVM when the user interrupts.
import { constants } from 'node:os';
import { formatTally, runOnCourseJar, type CourseOptions } from '../../course-jar';
import { readProject } from '../../host/read-project';
import { printable } from '../../simulator/formats/printable';
import type { EngineResult } from '../commands/run';
import type { Invocation } from '../output/command-line';
import { ProgressLine } from '../terminal';

type Options = Pick<CourseOptions, 'runs' | 'timeLimitSeconds' | 'logFile'> & {
  readonly showsStdout: boolean;
};

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const SIGNAL_EXIT_BASE = 128;

export async function runCourse(
  invocation: Invocation,
  { showsStdout, ...options }: Options,
): Promise<EngineResult> {
  const { path, params, userOption, course } = invocation;
  const progress = new ProgressLine();
  const interruption = new AbortController();
  for (const name of SIGNALS) process.once(name, () => interruption.abort(constants.signals[name]));

  const report = await runOnCourseJar(path, {
    ...options,
    params,
    userOption,
    jar: course?.jar,
    javaHome: course?.jdk,
    signal: interruption.signal,
    onProgress: ({ message, fraction }) => progress.update(message, fraction),
  })
    .finally(() => progress.clear())
    .catch((error: unknown) => {
      if (interruption.signal.aborted) process.exit(SIGNAL_EXIT_BASE + interruption.signal.reason);
      throw error;
    });

  if (showsStdout) process.stdout.write(printable(report.stdout));
  const { folder, sources } = readProject(path, { params });
  const detail = report.runs.length === 0 ? 'nothing was run' : `course jar, ${formatTally(report.runs)}`;
  return { invocation, folder, sources, report, detail };
}
