// The status bar names the current project, with the verdict of all that has run since the last edit.
import * as vscode from 'vscode';
import type { Report, Verdict } from '../../simulator/report/report';
import { nameOf, type Projects } from '../projects/projects';
import { summaryOf } from './finding-text';
import { SHOW_PROBLEMS, type Problems } from './problems';

const ICONS: Record<Verdict, string> = {
  clean: 'pass',
  warning: 'warning',
  error: 'error',
  invalid: 'circle-slash',
};

export function registerStatusItem(projects: Projects, problems: Problems): vscode.Disposable {
  const item = vscode.window.createStatusBarItem('osp2.status', vscode.StatusBarAlignment.Left);
  item.name = 'OSP 2';
  function show(): void {
    const { current, all } = projects;
    if (all.length === 0) return item.hide();
    const report = current && problems.sinceLastEdit(current.folder);
    const subject = current && (all.length > 1 ? nameOf(current) : current.packages.join(', '));
    const outcome = report ? ` $(${ICONS[report.verdict]}) ${summaryOf(report)}` : '';
    item.text = `OSP 2: ${subject ?? 'choose a project'}${outcome}`;
    [item.command, item.tooltip] = actionFor(report, all.length);
    item.show();
  }
  return vscode.Disposable.from(item, projects.onDidChange(show), problems.onDidChange(show));
}

function actionFor(report: Report | undefined, projectCount: number): [command: string, tooltip: string] {
  if (report && report.verdict !== 'clean') return [SHOW_PROBLEMS, 'Show the findings'];
  if (projectCount > 1) return ['osp2.chooseProject', 'Choose another project'];
  return ['osp2.check', 'Run every scenario and seed'];
}
