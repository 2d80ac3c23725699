// `osp2 check`: one project in this thread, or a class's folders on all cores.
import { resolve } from 'node:path';
import { PROJECT_RULES } from '../../simulator/project/project-rules';
import { findingOf } from '../../simulator/report/finding';
import { EXIT_CODES, gravestOf, reportOf } from '../../simulator/report/report';
import {
  MAX_SEED_COUNT,
  MAX_TIMEOUT_SECONDS,
  oneOf,
  parseWords,
  SWITCH,
  TEXT,
  UsageError,
  wholeNumber,
} from '../arguments';
import type { CheckJob, FolderCheck } from '../check-folder';
import { formatCheckCsv, formatCheckJson, formatCheckText } from '../output/check-formats';
import { formatJunit } from '../output/junit';
import { ProgressLine } from '../terminal';
import { expandWildcard } from '../wildcard';
import { runInWorkers } from '../worker-pool';

const OPTIONS = {
  seeds: TEXT,
  params: TEXT,
  'user-option': TEXT,
  timeout: TEXT,
  json: SWITCH,
  csv: SWITCH,
  junit: SWITCH,
};
const FORMATS = { text: formatCheckText, json: formatCheckJson, csv: formatCheckCsv, junit: formatJunit };
const DEFAULT_TIMEOUT_SECONDS = 60;

export async function checkCommand(words: string[]): Promise<number> {
  const { values, positionals } = parseWords(words, OPTIONS);
  if (positionals.length === 0) throw new UsageError('Name at least one folder to check.');
  const format = oneOf(values, ['json', 'csv', 'junit']) ?? 'text';
  const seeds = wholeNumber('seeds', values.seeds, 0, MAX_SEED_COUNT);
  const timeout = wholeNumber('timeout', values.timeout, 1, MAX_TIMEOUT_SECONDS);
  const jobs = positionals.flatMap(expandWildcard).map((path) => ({
    invocation: { path, params: values.params, userOption: values['user-option'] },
    seeds,
  }));

  const progress = new ProgressLine();
  // A worker takes time to start, and is worth it only to share out work or to enforce a time limit.
  const checks =
    jobs.length === 1 && timeout === undefined
      ? [await checkHere(jobs[0], progress)]
      : await runInWorkers(jobs, {
          script: __filename,
          silenceSeconds: timeout ?? DEFAULT_TIMEOUT_SECONDS,
          resultOfFailure: abandonedCheck,
          onFinished: (count) => progress.update(`Checked ${count} of ${jobs.length}`, count / jobs.length),
        });
  progress.clear();
  process.stdout.write(FORMATS[format](checks));
  return EXIT_CODES[gravestOf(checks.map(({ report }) => report)).verdict];
}

async function checkHere(job: CheckJob, progress: ProgressLine): Promise<FolderCheck> {
  const { checkFolder } = await import('../check-folder');
  return checkFolder(job, (fraction) => progress.update('Checking', fraction));
}

function abandonedCheck({ invocation }: CheckJob, reason: string): FolderCheck {
  const findings = [
    findingOf(PROJECT_RULES.abandoned, `The check of this folder was stopped because ${reason}.`),
  ];
  return {
    invocation,
    folder: resolve(invocation.path),
    sources: [],
    packages: [],
    buildFindings: findings,
    report: reportOf(findings),
    runs: [],
  };
}
