// Where every finished run or check reports to: Problems, and the status bar.
import * as vscode from 'vscode';
import type { Report, Verdict } from '../../simulator/report/report';
import { RUN_RULES } from '../../simulator/report/run-rules';
import { plainText } from '../plain-text';
import { nameOf, type Projects } from '../projects/projects';
import type { Origin, Problems } from './problems';

const ICONS: Record<Verdict, string> = {
  clean: 'pass',
  warning: 'warning',
  error: 'error',
  invalid: 'circle-slash',
};

export class Verdicts implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem('osp2.status', vscode.StatusBarAlignment.Left);
  private readonly latest = new Map<string, Report>();
  private readonly subscriptions: vscode.Disposable;

  constructor(
    private readonly projects: Projects,
    private readonly problems: Problems,
  ) {
    this.item.name = 'OSP 2';
    this.subscriptions = vscode.Disposable.from(
      this.item,
      projects.onDidChange(() => this.show()),
      // A verdict is about the text that was run.
      vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
        const edited = projects.all.find(({ files }) => files.includes(document.uri.fsPath));
        if (contentChanges.length > 0 && edited && this.latest.delete(edited.folder)) this.show();
      }),
    );
  }

  record(origin: Origin, folder: string, report: Report): void {
    this.problems.publish(origin, folder, report.findings);
    this.latest.set(folder, report);
    this.show();
  }

  show(): void {
    const { current, all } = this.projects;
    if (all.length === 0) return this.item.hide();
    const report = current && this.latest.get(current.folder);
    const subject = current && (all.length > 1 ? nameOf(current) : current.packages.join(', '));
    const outcome = report ? ` $(${ICONS[report.verdict]}) ${summaryOf(report)}` : '';
    this.item.text = `OSP 2: ${subject ?? 'choose a project'}${outcome}`;
    [this.item.command, this.item.tooltip] = this.action(report);
    this.item.show();
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private action(report: Report | undefined): [command: string, tooltip: string] {
    if (report && report.verdict !== 'clean') return ['workbench.actions.view.problems', 'Show the findings'];
    if (this.projects.all.length > 1) return ['osp2.chooseProject', 'Choose another project'];
    return ['osp2.check', 'Run every scenario and seed'];
  }
}

export function summaryOf({ verdict, findings }: Report): string {
  if (verdict === 'clean') return 'clean';
  if (verdict === 'invalid') return 'cannot run';
  const count = findings.filter(({ severity }) => severity === verdict).length;
  return `${count} ${verdict}${count === 1 ? '' : 's'}`;
}

/** For a run that the student asked for. Returns at once, without waiting for their answer. */
export function explainIfInvalid(folder: string, { verdict, findings }: Report): void {
  if (verdict !== 'invalid') return;
  const limit = findings.find(({ rule }) => rule === RUN_RULES.unsupportedJava.id);
  if (!limit) return void vscode.commands.executeCommand('workbench.panel.markers.view.focus');
  const place = limit.file ? `${limit.file}, line ${limit.line}: ` : '';
  const message = plainText(`${place}${limit.message} The course's jar can run it on a real JVM.`);
  void vscode.window
    .showWarningMessage(message, 'Run on Course Jar')
    .then(
      (accepted) =>
        accepted && vscode.commands.executeCommand('osp2.runOnCourseJar', vscode.Uri.file(folder)),
    );
}
