// The ways to run what was selected in one project: on the built-in engine, in the debugger, or on the course's jar.
import * as vscode from 'vscode';
import type { Report } from '../../simulator/report/report';
import { describeOutcome, type CourseEngine } from '../course-jar/course-engine';
import { onAdapterEvent } from '../debugging/adapter-messages';
import { startSession } from '../debugging/launch';
import { unsavedTexts } from '../projects/project-files';
import { runLongJob } from '../worker/job-worker';
import { CoveredFile, recordOutcome, writeLine } from './test-outcomes';
import type { Case, Selection } from './test-tree';

/** One project's part of a test run. */
export interface Assignment extends Selection {
  readonly testRun: vscode.TestRun;
  readonly token: vscode.CancellationToken;
}

/** Absent if it was cancelled. */
export async function runBuiltIn(
  { testRun, folder, item, cases, token }: Assignment,
  withCoverage: boolean,
): Promise<Report | undefined> {
  const waiting = cases.map((testCase) => testCase.item);
  waiting.forEach((test) => testRun.enqueued(test));
  testRun.started(waiting[0]);
  const input = { path: folder, unsaved: unsavedTexts(), plan: cases.map(({ run }) => run), withCoverage };
  const result = await runLongJob(
    'check',
    input,
    (outcome) => {
      const [finished] = waiting.splice(0, 1);
      recordOutcome(testRun, finished, folder, outcome);
      if (waiting.length > 0) testRun.started(waiting[0]);
    },
    token,
  );
  waiting.forEach((test) => testRun.skipped(test));
  if (result && waiting.length > 0) recordOutcome(testRun, item, folder, result.report);
  for (const counts of result?.coverage ?? []) testRun.addCoverage(new CoveredFile(folder, counts));
  return result?.report;
}

/** One session a case. A session that the student stops ends the series. */
export async function runInDebugger({ testRun, folder, cases, token }: Assignment): Promise<void> {
  for (const testCase of cases) {
    testRun.started(testCase.item);
    const report = await debugCase(testRun, folder, testCase);
    if (!report) return testRun.skipped(testCase.item);
    recordOutcome(testRun, testCase.item, folder, report);
    if (report.verdict !== 'clean' || token.isCancellationRequested) return;
  }
}

async function debugCase(
  testRun: vscode.TestRun,
  project: string,
  { run }: Case,
): Promise<Report | undefined> {
  const isOurs = ({ configuration }: vscode.DebugSession): boolean =>
    configuration.project === project &&
    configuration.seed === run.seed &&
    configuration.scenario === run.scenario;
  let report: Report | undefined;
  const listeners = [
    onAdapterEvent('osp2/finished', (finished, session) => {
      if (isOurs(session)) report = finished.report;
    }),
  ];
  const ending = new Promise<void>((ended) => {
    listeners.push(vscode.debug.onDidTerminateDebugSession((session) => isOurs(session) && ended()));
  });
  try {
    if (await startSession({ project, ...run }, { testRun })) await ending;
    return report;
  } finally {
    vscode.Disposable.from(...listeners).dispose();
  }
}

export async function runCourseJar(
  { testRun, folder, courseItem, token }: Assignment,
  engine: CourseEngine,
): Promise<void> {
  if (!courseItem) return;
  testRun.started(courseItem);
  const report = await engine.run(folder, token, () => {});
  if (!report) return testRun.skipped(courseItem);
  recordOutcome(testRun, courseItem, folder, report);
  writeLine(testRun, describeOutcome(report), courseItem);
}
