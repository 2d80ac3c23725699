// "Compare Variants": runs several projects on the same seeds, and shows their statistics side by side.
import { dirname, join } from 'node:path';
import * as vscode from 'vscode';
import type { Comparison } from '../../simulator/compare/comparison';
import { formatComparisonCsv } from '../../simulator/compare/comparison-table';
import type { Problems } from '../findings/problems';
import { withProgress } from '../progress';
import { unsavedTexts } from '../projects/project-files';
import { pickItemOf, type Projects } from '../projects/projects';
import { setting } from '../settings';
import { runLongJob } from '../worker/job-worker';
import { comparisonPage } from './comparison-page';

export function registerCompare(projects: Projects, problems: Problems): vscode.Disposable {
  return vscode.commands.registerCommand('osp2.compare', async (given?: vscode.Uri[]) => {
    const paths = given?.map((uri) => uri.fsPath) ?? (await chooseVariants(projects));
    if (!paths) return undefined;
    const input = { paths, unsaved: unsavedTexts(), seeds: setting('compareSeeds') };
    const publish = problems.publisher();
    const result = await withProgress('OSP 2 comparison', (token, progress) =>
      runLongJob('compare', input, progress, token),
    );
    if (!result) return undefined;
    result.comparison.variants.forEach(({ findings }, index) =>
      publish('comparison', paths[index], findings),
    );
    show(result.comparison, result.chart, input.seeds, dirname(paths[0]));
    return result.comparison;
  });
}

/** The current project comes first, as the others are measured against the first. */
async function chooseVariants(projects: Projects): Promise<string[] | undefined> {
  await projects.refresh();
  const { all, current } = projects;
  const ordered = [...new Set([current ?? [], all].flat())];
  const items = ordered.map((project) => ({
    ...pickItemOf(project),
    picked: String(project.packages) === String(ordered[0].packages),
  }));
  const chosen =
    items.length < 2
      ? items
      : await vscode.window.showQuickPick(items, { title: 'Compare which variants?', canPickMany: true });
  const paths = chosen?.map(({ project }) => project.folder);
  while (paths && paths.length < 2) {
    const folders = await vscode.window.showOpenDialog({
      title: 'Choose the folder of another variant',
      canSelectFiles: false,
      canSelectFolders: true,
      canSelectMany: true,
    });
    if (!folders) return undefined;
    paths.push(...folders.map((folder) => folder.fsPath));
  }
  return paths;
}

function show(comparison: Comparison, chart: string | undefined, seedCount: number, folder: string): void {
  const view = vscode.window.createWebviewPanel(
    'osp2.comparison',
    'OSP 2 Comparison',
    vscode.ViewColumn.Active,
    {
      enableScripts: true,
      localResourceRoots: [],
    },
  );
  view.webview.html = comparisonPage(comparison, chart, seedCount);
  view.webview.onDidReceiveMessage(async (format: unknown) => {
    const [extension, text] = format === 'svg' ? ['svg', chart] : ['csv', formatComparisonCsv(comparison)];
    const target = await vscode.window.showSaveDialog({
      defaultUri: vscode.Uri.file(join(folder, `comparison.${extension}`)),
    });
    if (target) await vscode.workspace.fs.writeFile(target, Buffer.from(text ?? ''));
  });
}
