// "New Project" writes a skeleton, and "Open the Example" copies the walkthrough's. Neither overwrites a file.
import { cpSync, existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import * as vscode from 'vscode';
import { createProject } from '../../host/new-project';
import { PACKAGE_CLASSES, PACKAGE_NAMES } from '../../simulator/packages';
import { plainText, showFailure } from '../plain-text';

const EXAMPLE = 'first-bug';

export function registerStartingPoints(extensionPath: string): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.commands.registerCommand('osp2.newProject', () => newProject().catch(showFailure)),
    vscode.commands.registerCommand('osp2.openExample', () => openExample(extensionPath).catch(showFailure)),
  );
}

async function newProject(): Promise<void> {
  const items = PACKAGE_NAMES.map((label) => ({ label, description: PACKAGE_CLASSES[label].join(', ') }));
  const chosen = await vscode.window.showQuickPick(items, { title: 'Which package will you write?' });
  const folder = chosen && (await chooseFolder(chosen.label));
  if (!chosen || !folder) return;
  const [mainClass] = createProject(chosen.label, folder).map((path) => vscode.Uri.file(path));
  if (vscode.workspace.getWorkspaceFolder(mainClass)) await vscode.window.showTextDocument(mainClass);
  else {
    const forceNewWindow = vscode.workspace.workspaceFolders !== undefined;
    await vscode.commands.executeCommand('vscode.openFolder', vscode.Uri.file(folder), { forceNewWindow });
  }
}

/** Opens the file and not its folder, which would reload the window and close the walkthrough. */
async function openExample(extensionPath: string): Promise<void> {
  const folder = await chooseFolder(EXAMPLE);
  if (!folder) return;
  const source = join(folder, 'TaskCB.java');
  if (!existsSync(source))
    cpSync(join(extensionPath, 'examples', EXAMPLE), folder, { recursive: true, force: false });
  await vscode.window.showTextDocument(vscode.Uri.file(source), { preview: false });
}

/** Returns a folder called `name`, which need not exist yet, in a place that the student chooses. */
async function chooseFolder(name: string): Promise<string | undefined> {
  const places = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => ({
    label: `In ${plainText(basename(uri.fsPath))}`,
    description: plainText(join(uri.fsPath, name)),
    parent: uri,
  }));
  const title = `Where should the folder ${name} go?`;
  const elsewhere = { label: 'Somewhere else...', parent: undefined };
  const place =
    places.length === 0 ? elsewhere : await vscode.window.showQuickPick([...places, elsewhere], { title });
  if (!place) return undefined;
  const options = { title, canSelectFiles: false, canSelectFolders: true };
  const parent = place.parent ?? (await vscode.window.showOpenDialog(options))?.[0];
  return parent && join(parent.fsPath, name);
}
