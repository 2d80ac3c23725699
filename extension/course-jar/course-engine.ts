// Runs a project on the course's own jar, and tells the student its verdict.
import { resolve } from 'node:path';
import * as vscode from 'vscode';
import type { CourseOptions, CourseProgress, CourseReport } from '../../course-jar/course-contract';
import { formatTally } from '../../course-jar/tally';
import { COURSE_RULES } from '../../simulator/report/course-rules';
import { summaryOf } from '../findings/finding-text';
import { showProblems, type Problems } from '../findings/problems';
import { plainText } from '../plain-text';
import { withProgress } from '../progress';
import { unsavedTexts } from '../projects/project-files';
import type { Projects } from '../projects/projects';
import { setting } from '../settings';
import { runLongJob } from '../worker/job-worker';
import { CourseLog } from './course-log';

/** The setting that mends each of these. */
const REMEDIES: Record<string, string> = {
  [COURSE_RULES.jarMissing.id]: 'osp2.courseJar.path',
  [COURSE_RULES.jdkMissing.id]: 'osp2.courseJar.javaHome',
};

export class CourseEngine implements vscode.Disposable {
  private readonly log = new CourseLog();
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
      vscode.commands.registerCommand('osp2.openCourseLog', (line?: number) => this.log.open(line)),
    );
  }

  /** Absent if the run was refused or cancelled. */
  async run(
    folder: string,
    token: vscode.CancellationToken,
    progress: (progress: CourseProgress) => void,
  ): Promise<CourseReport | undefined> {
    if (!vscode.workspace.isTrusted) {
      void refuseUntrusted();
      return undefined;
    }
    const input = { path: folder, unsaved: unsavedTexts(), ...optionsFor(folder) };
    const publish = this.problems.publisher();
    const report = await this.log.record((logFile) =>
      runLongJob('courseJar', { ...input, logFile }, progress, token),
    );
    // A missing jar or JDK says nothing about the project.
    if (report && !remedyFor(report)) publish('course jar', folder, report.findings);
    return report;
  }

  dispose(): void {
    this.commands.dispose();
    this.log.dispose();
  }

  private async announce(report: CourseReport): Promise<void> {
    const remedy = remedyFor(report);
    if (remedy) {
      if (await vscode.window.showErrorMessage(plainText(report.findings[0].message), 'Open Settings')) {
        await vscode.commands.executeCommand('workbench.action.openSettings', remedy);
      }
      return;
    }
    if (report.verdict !== 'clean') await showProblems();
    if (report.runs.length === 0) return;
    const show =
      report.verdict === 'clean' ? vscode.window.showInformationMessage : vscode.window.showWarningMessage;
    if (await show(plainText(describeOutcome(report)), 'Open Log')) await this.log.open();
  }
}

export function describeOutcome(report: CourseReport): string {
  const doubt = report.findings.find(({ rule }) => rule === COURSE_RULES.falseAlarm.id)?.message;
  const tally = report.runs.length > 1 ? ` (${formatTally(report.runs)})` : '';
  return [`The course jar's verdict: ${summaryOf(report)}${tally}.`, doubt].filter(Boolean).join(' ');
}

async function refuseUntrusted(): Promise<void> {
  const message = "The course's jar runs this code with all your rights, so it needs a trusted workspace.";
  if (await vscode.window.showErrorMessage(message, 'Manage Workspace Trust')) {
    await vscode.commands.executeCommand('workbench.trust.manage');
  }
}

function remedyFor({ findings }: CourseReport): string | undefined {
  return findings.length > 0 ? REMEDIES[findings[0].rule] : undefined;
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
