// "Check Project", and the check on save, which speaks only through Problems and the status bar.
import * as vscode from 'vscode';
import type { Report } from '../../simulator/report/report';
import { setContext } from '../context-keys';
import { explainIfInvalid } from '../findings/invalid-projects';
import { showProblems } from '../findings/problems';
import { isProjectFile } from '../projects/project-files';
import type { Projects } from '../projects/projects';
import { setting } from '../settings';
import type { TestExplorer } from './test-explorer';

const PROGRESS = { location: vscode.ProgressLocation.Window, title: 'Checking' };

export function registerCheck(projects: Projects, tests: TestExplorer): vscode.Disposable {
  const check = (folder: string): Thenable<Report | undefined> =>
    vscode.window.withProgress(PROGRESS, () => tests.check(folder));
  return vscode.Disposable.from(
    vscode.commands.registerCommand('osp2.check', async (file?: vscode.Uri) => {
      const project = await projects.choose(file?.fsPath);
      const report = project && (await check(project.folder));
      if (report) await announce(project.folder, report);
      return report;
    }),
    vscode.workspace.onDidSaveTextDocument(async (document) => {
      const path = document.uri.fsPath;
      const project = isProjectFile(document) ? await projects.containing(path) : undefined;
      if (!project) return;
      tests.markOutdated(project.folder);
      if (setting('checkOnSave', path)) await check(project.folder);
    }),
  );
}

async function announce(folder: string, report: Report): Promise<unknown> {
  if (report.verdict === 'invalid') return explainIfInvalid(folder, report);
  if (report.verdict !== 'clean') return showProblems();
  void vscode.window.showInformationMessage('Every scenario and seed is clean.');
  return setContext('checkedClean', true);
}
