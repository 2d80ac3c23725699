// The results of `osp2 check` as JUnit XML: a suite for each folder, with a case for its build and for each run.
import type { CheckedRun } from '../../simulator/check';
import { element } from '../../simulator/formats/xml';
import type { Finding } from '../../simulator/report/finding';
import { reportOf } from '../../simulator/report/report';
import { nameOfPlace } from '../../simulator/report/summary';
import type { FolderCheck } from '../check-folder';
import { reproductionOf, type Invocation } from './command-line';

interface TestCase extends Pick<CheckedRun, 'verdict' | 'findings'> {
  readonly name: string;
}

/** JUnit's `error` means that the test could not be judged, which is our `invalid`. */
const OUTCOMES = {
  clean: undefined,
  warning: 'failure',
  error: 'failure',
  invalid: 'error',
  skipped: 'skipped',
} as const;

export function formatJunit(checks: readonly FolderCheck[]): string {
  const suites = checks.map((check) => {
    const cases = casesOf(check);
    const written = cases.map((testCase) => formatCase(testCase, check.invocation));
    return element('testsuite', { name: check.invocation.path, ...countsOf(cases) }, written);
  });
  const root = element('testsuites', { name: 'osp2 check', ...countsOf(checks.flatMap(casesOf)) }, suites);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${root}\n`;
}

function casesOf({ buildFindings, runs }: FolderCheck): TestCase[] {
  return [
    { name: 'build', ...reportOf(buildFindings) },
    ...runs.map((run) => ({ ...run, name: run.scenario ?? `seed ${run.seed}` })),
  ];
}

function countsOf(cases: readonly TestCase[]): Record<string, number> {
  const count = (outcome: string): number =>
    cases.filter(({ verdict }) => OUTCOMES[verdict] === outcome).length;
  return {
    tests: cases.length,
    failures: count('failure'),
    errors: count('error'),
    skipped: count('skipped'),
  };
}

function formatCase({ name, verdict, findings }: TestCase, invocation: Invocation): string {
  const attributes = { name, classname: invocation.path };
  const outcome = OUTCOMES[verdict];
  if (outcome === undefined) return element('testcase', attributes);
  if (outcome === 'skipped') {
    return element('testcase', attributes, [
      element(outcome, { message: 'Cut short on the way to a known limit.' }),
    ]);
  }
  const [{ rule, message, file, line }] = findings;
  const text = findings.map((finding) => describe(finding, invocation)).join('\n\n');
  return element('testcase', { ...attributes, file, line }, [
    element(outcome, { type: rule, message }, text),
  ]);
}

function describe(finding: Finding, invocation: Invocation): string {
  const { severity, rule, message, file, line, hint } = finding;
  const place = nameOfPlace({ file, line });
  const lines = [`${severity} [${rule}] ${message}`, place, hint, reproductionOf(finding, invocation)];
  return lines.filter(Boolean).join('\n');
}
