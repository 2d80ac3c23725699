// Runs a project on the course's own jar, and opens that run's log at a finding.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import * as vscode from 'vscode';
import type {
  CourseFinding,
  CourseOptions,
  CourseProgress,
  CourseReport,
} from '../course-jar/course-contract';
import { formatTally } from '../course-jar/tally';
import { COURSE_RULES } from '../simulator/report/course-rules';
import { setContext } from './context-keys';
import { summaryOf } from './findings/finding-text';
import type { Problems } from './findings/problems';
import { plainText, showFailure } from './plain-text';
import { withProgress } from './progress';
import { unsavedTexts } from './projects/project-files';
import type { Projects } from './projects/projects';
import { setting } from './settings';
import { runLongJob } from './worker/job-worker';

/** The setting that mends each of these. */
const REMEDIES: Record<string, string> = {
  [COURSE_RULES.jarMissing.id]: 'osp2.courseJar.path',
  [COURSE_RULES.jdkMissing.id]: 'osp2.courseJar.javaHome',
};

export class CourseEngine implements vscode.Disposable {
  /** Only the latest run's log is kept, in a temporary folder of its own. */
  private log: { readonly folder: string; readonly findings: readonly CourseFinding[] } | undefined;
  private readonly commands: vscode.Disposable;

  constructor(
    projects: Projects,
    private readonly problems: Problems,
  ) {
    this.commands = vscode.Disposable.from(
      vscode.commands.registerCommand('osp2.runOnCourseJar', async (file?: vscode.Uri) => {
        const project = await projects.choose(file?.fsPath);
        const report =
          project &&
          (await withProgress('OSP 2 course jar', (token, progress) =>
            this.run(project.folder, token, progress),
          ));
        if (report) void this.announce(report);
      }),
      vscode.commands.registerCommand('osp2.openCourseLog', (line?: number) => this.openLog(line)),
    );
  }

  /** Absent if the run was refused or cancelled. */
  async run(
    folder: string,
    token: vscode.CancellationToken,
    progress: (progress: CourseProgress) => void,
  ): Promise<CourseReport | undefined> {
    if (!vscode.workspace.isTrusted) {
      showFailure("The course's jar runs this code with all your rights, so it needs a trusted workspace.");
      return undefined;
    }
    const logFolder = mkdtempSync(join(tmpdir(), 'osp2-log-'));
    try {
      const input = {
        path: folder,
        unsaved: unsavedTexts(),
        logFile: logIn(logFolder),
        ...optionsFor(folder),
      };
      const report = await runLongJob('courseJar', input, progress, token);
      if (report) {
        this.keepLog(report.runs.length > 0 ? { folder: logFolder, findings: report.findings } : undefined);
        // A missing jar or JDK says nothing about the project.
        if (!remedyFor(report)) this.problems.publish('course jar', folder, report.findings);
      }
      return report;
    } finally {
      if (this.log?.folder !== logFolder) rmSync(logFolder, { recursive: true, force: true });
    }
  }

  dispose(): void {
    this.commands.dispose();
    this.keepLog(undefined);
  }

  private keepLog(log: CourseEngine['log']): void {
    if (this.log) rmSync(this.log.folder, { recursive: true, force: true });
    this.log = log;
    void setContext('hasCourseLog', log !== undefined);
  }

  private async announce(report: CourseReport): Promise<void> {
    const remedy = remedyFor(report);
    if (remedy) {
      if (await vscode.window.showErrorMessage(plainText(report.findings[0].message), 'Open Settings')) {
        await vscode.commands.executeCommand('workbench.action.openSettings', remedy);
      }
      return;
    }
    if (report.verdict !== 'clean')
      await vscode.commands.executeCommand('workbench.panel.markers.view.focus');
    if (report.runs.length === 0) return;
    const show =
      report.verdict === 'clean' ? vscode.window.showInformationMessage : vscode.window.showWarningMessage;
    if (await show(plainText(describeOutcome(report)), 'Open Log')) await this.openLog();
  }

  private async openLog(givenLine?: number): Promise<void> {
    const { log } = this;
    if (!log) return showFailure("There is no log yet. Run the project on the course's jar first.");
    const line = givenLine ?? (await chooseLogLine(log.findings));
    if (line === undefined) return;
    await vscode.commands.executeCommand('vscode.open', vscode.Uri.file(logIn(log.folder)), {
      selection: new vscode.Range(line - 1, 0, line - 1, 0),
    });
  }
}

export function describeOutcome(report: CourseReport): string {
  const doubt = report.findings.find(({ rule }) => rule === COURSE_RULES.falseAlarm.id)?.message;
  const tally = report.runs.length > 1 ? ` (${formatTally(report.runs)})` : '';
  return [`The course jar's verdict: ${summaryOf(report)}${tally}.`, doubt].filter(Boolean).join(' ');
}

function remedyFor({ findings }: CourseReport): string | undefined {
  return findings.length > 0 ? REMEDIES[findings[0].rule] : undefined;
}

function logIn(folder: string): string {
  return join(folder, 'OSP.log');
}

/** An empty or zero setting leaves the choice to the engine. */
function optionsFor(folder: string): Pick<CourseOptions, 'jar' | 'javaHome' | 'runs' | 'timeLimitSeconds'> {
  const jar = setting('courseJar.path', folder);
  return {
    jar: jar ? resolve(folder, jar) : undefined,
    javaHome: setting('courseJar.javaHome', folder) || undefined,
    runs: setting('courseJar.runs', folder) || undefined,
    timeLimitSeconds: setting('courseJar.timeLimit', folder),
  };
}

async function chooseLogLine(findings: readonly CourseFinding[]): Promise<number | undefined> {
  const items = findings.flatMap(({ logLine, message }) =>
    logLine === undefined ? [] : { logLine, label: plainText(message), description: `line ${logLine}` },
  );
  if (items.length < 2) return items[0]?.logLine ?? 1;
  return (await vscode.window.showQuickPick(items, { title: 'Open the log at which finding?' }))?.logLine;
}
