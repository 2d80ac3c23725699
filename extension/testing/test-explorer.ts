// The Test Explorer's profiles. A check is a run of the first of them, on a whole project.
import * as vscode from 'vscode';
import type { Report } from '../../simulator/report/report';
import type { CourseEngine } from '../course-jar/course-engine';
import { explainIfInvalid } from '../findings/invalid-projects';
import type { Problems } from '../findings/problems';
import { showFailure } from '../plain-text';
import type { Projects } from '../projects/projects';
import { onSettingChange } from '../settings';
import { CoveredFile } from './test-outcomes';
import { runBuiltIn, runCourseJar, runInDebugger, type Assignment } from './test-runners';
import { BUILT_IN, COURSE_JAR, TestTree } from './test-tree';

type Runner = (assignment: Assignment) => Promise<unknown>;

const { Run, Debug, Coverage } = vscode.TestRunProfileKind;

export class TestExplorer implements vscode.Disposable {
  private readonly controller = vscode.tests.createTestController('osp2', 'OSP 2');
  private readonly tree = new TestTree(this.controller);
  private readonly checkProfile: vscode.TestRunProfile;
  /** A newer check of a project takes the place of one that is under way. */
  private readonly checks = new Map<string, vscode.CancellationTokenSource>();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    projects: Projects,
    private readonly problems: Problems,
    courseEngine: CourseEngine,
  ) {
    this.checkProfile = this.addProfile(
      'Built-in engine',
      Run,
      BUILT_IN,
      this.builtInRunner({ withCoverage: false }),
    );
    this.addProfile('Debugger', Debug, BUILT_IN, runInDebugger);
    this.addProfile('Course jar', Run, COURSE_JAR, (assignment) => runCourseJar(assignment, courseEngine));
    const coverage = this.addProfile(
      'Line coverage',
      Coverage,
      BUILT_IN,
      this.builtInRunner({ withCoverage: true }),
    );
    coverage.loadDetailedCoverage = async (_run, file) => (file instanceof CoveredFile ? file.lines : []);
    this.controller.refreshHandler = () => projects.refresh();

    this.tree.show(projects.all);
    this.subscriptions = vscode.Disposable.from(
      this.controller,
      projects.onDidChange(() => this.tree.show(projects.all)),
      projects.onDidChangeOnDisk((folder) => this.markOutdated(folder)),
      onSettingChange('checkSeeds', () => this.tree.rebuild()),
    );
  }

  /** Absent if it was cancelled. */
  async check(folder: string): Promise<Report | undefined> {
    const item = this.tree.itemOf(folder);
    if (!item) return undefined;
    const cancellation = new vscode.CancellationTokenSource();
    this.checks.get(folder)?.cancel();
    this.checks.set(folder, cancellation);
    let report: Report | undefined;
    const request = new vscode.TestRunRequest([item], undefined, this.checkProfile, false, true);
    await this.perform(request, cancellation.token, async (assignment) => {
      report = (await this.runAndPublish(assignment, false)) ?? report;
    });
    return report;
  }

  markOutdated(folder: string): void {
    this.controller.invalidateTestResults(this.tree.itemOf(folder) ?? []);
  }

  dispose(): void {
    for (const check of this.checks.values()) check.cancel();
    this.subscriptions.dispose();
  }

  private addProfile(
    label: string,
    kind: vscode.TestRunProfileKind,
    tag: vscode.TestTag,
    runner: Runner,
  ): vscode.TestRunProfile {
    const handler = (request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> =>
      this.perform(request, token, runner);
    return this.controller.createRunProfile(label, kind, handler, tag === BUILT_IN, tag);
  }

  private async perform(
    request: vscode.TestRunRequest,
    token: vscode.CancellationToken,
    runner: Runner,
  ): Promise<void> {
    const testRun = this.controller.createTestRun(request);
    const either = new vscode.CancellationTokenSource();
    const links = [token, testRun.token].map((source) =>
      source.onCancellationRequested(() => either.cancel()),
    );
    try {
      for (const selection of this.tree.select(request)) {
        if (!either.token.isCancellationRequested)
          await runner({ ...selection, testRun, token: either.token });
      }
    } catch (error) {
      showFailure(error);
    } finally {
      vscode.Disposable.from(either, ...links).dispose();
      testRun.end();
    }
  }

  private builtInRunner({ withCoverage }: { withCoverage: boolean }): Runner {
    return async (assignment) => {
      const report = await this.runAndPublish(assignment, withCoverage);
      if (report) explainIfInvalid(assignment.folder, report);
    };
  }

  private async runAndPublish(assignment: Assignment, withCoverage: boolean): Promise<Report | undefined> {
    const { cases, isWhole, folder } = assignment;
    const publish = this.problems.publisher();
    const report = cases.length > 0 ? await runBuiltIn(assignment, withCoverage) : undefined;
    // One test that passes must not wipe out what a whole check has found.
    if (report) publish(isWhole ? 'check' : 'chosen tests', folder, report.findings);
    return report;
  }
}
