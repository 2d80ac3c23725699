// `osp2 run`: reads the options, hands over to one of the two engines, and prints its report.
import { EXIT_CODES, hasGotThrough, type Report } from '../../simulator/report/report';
import { MAX_TIMEOUT_SECONDS, parseWords, SWITCH, TEXT, UsageError, wholeNumber } from '../arguments';
import { formatFindings, formatVerdict, type Origin } from '../output/findings-text';
import { formatJson } from '../output/json';
import { formatStatistics } from '../output/statistics-text';

export interface EngineResult extends Origin {
  readonly report: Report;
  /** A few words on what was run, for the last line. */
  readonly detail: string;
}

const ENGINE_OPTIONS = {
  builtin: { seed: TEXT, scenario: TEXT, 'save-files': TEXT },
  course: { jar: TEXT, jdk: TEXT, runs: TEXT, timeout: TEXT },
};
const OPTIONS = {
  ...ENGINE_OPTIONS.builtin,
  ...ENGINE_OPTIONS.course,
  params: TEXT,
  'user-option': TEXT,
  log: TEXT,
  engine: TEXT,
  json: SWITCH,
};
const MAX_SEED = 2 ** 32 - 1;
const MAX_RUNS = 1000;

export async function runCommand(words: string[]): Promise<number> {
  const { values, positionals } = parseWords(words, OPTIONS);
  if (positionals.length !== 1) {
    throw new UsageError(
      positionals.length === 0 ? 'Name the folder to run.' : 'Name one folder. "osp2 check" takes several.',
    );
  }
  const { engine = 'builtin', params, log, json = false } = values;
  if (engine !== 'builtin' && engine !== 'course') {
    throw new UsageError(`--engine must be builtin or course, but is "${engine}".`);
  }
  const otherEngine = engine === 'builtin' ? 'course' : 'builtin';
  const misplaced = Object.keys(ENGINE_OPTIONS[otherEngine]).find((flag) => flag in values);
  if (misplaced) throw new UsageError(`--${misplaced} works only with --engine ${otherEngine}.`);

  const invocation = { path: positionals[0], params, userOption: values['user-option'] };
  const output = { logFile: log, showsStdout: !json };
  let result: EngineResult;
  if (engine === 'builtin') {
    const seed = wholeNumber('seed', values.seed, 0, MAX_SEED);
    const { scenario, 'save-files': saveFolder } = values;
    const { runBuiltin } = await import('../engines/builtin');
    result = await runBuiltin(invocation, { ...output, seed, scenario, saveFolder });
  } else {
    const runs = wholeNumber('runs', values.runs, 1, MAX_RUNS);
    const timeLimitSeconds = wholeNumber('timeout', values.timeout, 1, MAX_TIMEOUT_SECONDS);
    const course = { jar: values.jar, jdk: values.jdk };
    const { runCourse } = await import('../engines/course');
    result = await runCourse({ ...invocation, course }, { ...output, runs, timeLimitSeconds });
  }
  process.stdout.write(json ? formatJson(result.report) : formatResult(result));
  return EXIT_CODES[result.report.verdict];
}

function formatResult(result: EngineResult): string {
  const { report, detail } = result;
  const gap = report.stdout === '' ? '' : report.stdout.endsWith('\n') ? '\n' : '\n\n';
  // The figures of a run that an error cut short would only push the error off the screen.
  const statistics = hasGotThrough(report) ? formatStatistics(report.statistics) : '';
  return gap + statistics + formatFindings(report.findings, result) + formatVerdict(report, detail);
}
