// The Test Explorer's profiles. The Check command and the check on save are runs of the first of them.
import { isDeepStrictEqual } from 'node:util';
import * as vscode from 'vscode';
import type { Report } from '../../simulator/report/report';
import { setContext } from '../context-keys';
import type { CourseEngine } from '../course-engine';
import { explainIfInvalid } from '../findings/invalid-projects';
import type { Problems } from '../findings/problems';
import { showFailure } from '../plain-text';
import { isProjectFile } from '../projects/project-files';
import type { Projects } from '../projects/projects';
import { onSettingChange, setting } from '../settings';
import { CoveredFile } from './test-outcomes';
import { runBuiltIn, runCourseJar, runInDebugger } from './test-runners';
import { BUILT_IN, COURSE_JAR, TestTree, type Selection } from './test-tree';

type Runner = (
  testRun: vscode.TestRun,
  selection: Selection,
  token: vscode.CancellationToken,
) => Promise<unknown>;

const { Run, Debug, Coverage } = vscode.TestRunProfileKind;

export class TestExplorer implements vscode.Disposable {
  private readonly controller = vscode.tests.createTestController('osp2', 'OSP 2');
  private readonly tree = new TestTree(this.controller);
  private readonly checkProfile: vscode.TestRunProfile;
  /** A newer check of a project takes the place of one that is under way. */
  private readonly checks = new Map<string, vscode.CancellationTokenSource>();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly projects: Projects,
    private readonly problems: Problems,
    courseEngine: CourseEngine,
  ) {
    this.checkProfile = this.addProfile('Built-in engine', Run, BUILT_IN, (...run) =>
      this.runAsked(...run, false),
    );
    this.addProfile('Debugger', Debug, BUILT_IN, runInDebugger);
    this.addProfile('Course jar', Run, COURSE_JAR, (...run) => runCourseJar(...run, courseEngine));
    const coverage = this.addProfile('Line coverage', Coverage, BUILT_IN, (...run) =>
      this.runAsked(...run, true),
    );
    coverage.loadDetailedCoverage = async (_run, file) => (file instanceof CoveredFile ? file.lines : []);
    this.controller.refreshHandler = () => projects.refresh();

    let shown = projects.all;
    this.tree.show(shown);
    this.subscriptions = vscode.Disposable.from(
      this.controller,
      projects.onDidChange(
        () => isDeepStrictEqual(shown, projects.all) || this.tree.show((shown = projects.all)),
      ),
      onSettingChange('checkSeeds', () => this.tree.show(shown)),
      vscode.commands.registerCommand('osp2.check', (file?: vscode.Uri) => this.checkAsked(file)),
      vscode.workspace.onDidSaveTextDocument((document) => this.saved(document)),
    );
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
        if (!either.token.isCancellationRequested) await runner(testRun, selection, either.token);
      }
    } catch (error) {
      showFailure(error);
    } finally {
      vscode.Disposable.from(either, ...links).dispose();
      testRun.end();
    }
  }

  private async runAndRecord(
    testRun: vscode.TestRun,
    selection: Selection,
    token: vscode.CancellationToken,
    withCoverage: boolean,
  ): Promise<Report | undefined> {
    if (selection.cases.length === 0) return undefined;
    const report = await runBuiltIn(testRun, selection, token, withCoverage);
    if (!report) return undefined;
    // One test that passes must not wipe out what a whole check has found.
    this.problems.publish(selection.isWhole ? 'check' : 'chosen tests', selection.folder, report.findings);
    return report;
  }

  private async runAsked(...run: Parameters<TestExplorer['runAndRecord']>): Promise<void> {
    const report = await this.runAndRecord(...run);
    if (report) explainIfInvalid(run[1].folder, report);
  }

  private async check(folder: string): Promise<Report | undefined> {
    const item = this.tree.itemOf(folder);
    if (!item) return undefined;
    const cancellation = new vscode.CancellationTokenSource();
    this.checks.get(folder)?.cancel();
    this.checks.set(folder, cancellation);
    let report: Report | undefined;
    const request = new vscode.TestRunRequest([item], undefined, this.checkProfile, false, true);
    await this.perform(request, cancellation.token, async (...run) => {
      report = (await this.runAndRecord(...run, false)) ?? report;
    });
    return report;
  }

  private async checkAsked(file?: vscode.Uri): Promise<Report | undefined> {
    const project = await this.projects.choose(file?.fsPath);
    if (!project) return undefined;
    const progress = { location: vscode.ProgressLocation.Window, title: 'Checking' };
    const report = await vscode.window.withProgress(progress, () => this.check(project.folder));
    if (report?.verdict === 'clean') {
      void setContext('checkedClean', true);
      void vscode.window.showInformationMessage('Every scenario and seed is clean.');
    } else if (report?.verdict === 'invalid') explainIfInvalid(project.folder, report);
    else if (report) await vscode.commands.executeCommand('workbench.panel.markers.view.focus');
    return report;
  }

  private async saved(document: vscode.TextDocument): Promise<void> {
    const path = document.uri.fsPath;
    const project = isProjectFile(document) ? await this.projects.containing(path) : undefined;
    if (!project) return;
    this.controller.invalidateTestResults(this.tree.itemOf(project.folder) ?? []);
    if (setting('checkOnSave', path)) await this.check(project.folder);
  }
}
