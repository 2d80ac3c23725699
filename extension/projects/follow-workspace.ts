// Keeps the list of projects, and the context keys that menus and keys depend on, in step with the window.
import * as vscode from 'vscode';
import { setContext } from '../context-keys';
import { Debouncer } from '../debouncer';
import { isProjectFile, openDocumentAt } from './project-files';
import type { Projects } from './projects';

const REFRESH_DELAY_MS = 300;

/** F5 in one of these has no meaning of its own. In a Python file, say, it is not ours to take. */
const PASSIVE_LANGUAGES = [
  'plaintext',
  'markdown',
  'makefile',
  'log',
  'Log',
  'ignore',
  'json',
  'jsonc',
  'xml',
];

export function followWorkspace(projects: Projects): vscode.Disposable {
  const refresher = new Debouncer(REFRESH_DELAY_MS, () => projects.refresh());
  const refresh = (): void => refresher.trigger();
  // Moving a folder raises no event for the files in it, so this cannot be narrowed to sources.
  const watcher = vscode.workspace.createFileSystemWatcher('**/*');
  // An open file is followed through its edits, and saving it changes nothing more.
  const changed = (uri: vscode.Uri): void => {
    if (!openDocumentAt(uri) && projects.noteChangeOnDisk(uri.fsPath)) refresh();
  };
  const updateKeys = (): void => updateContextKeys(projects);
  updateKeys();
  return vscode.Disposable.from(
    refresher,
    watcher,
    watcher.onDidChange(changed),
    // Some tools, git among them, change a file by making it anew.
    watcher.onDidCreate(changed),
    watcher.onDidCreate(refresh),
    watcher.onDidDelete(refresh),
    vscode.workspace.onDidChangeWorkspaceFolders(refresh),
    vscode.workspace.onDidSaveTextDocument((document) => isProjectFile(document) && refresh()),
    vscode.workspace.onDidChangeConfiguration(updateKeys),
    projects.onDidChange(updateKeys),
    vscode.window.onDidChangeActiveTextEditor(() => {
      updateKeys();
      void projects.followActiveFile();
    }),
    vscode.commands.registerCommand('osp2.chooseProject', () => projects.chooseAnew()),
  );
}

function updateContextKeys(projects: Projects): void {
  const document = vscode.window.activeTextEditor?.document;
  const hasProject = projects.all.length > 0;
  const isOurs = document !== undefined && isProjectFile(document);
  const isPassive = !document || PASSIVE_LANGUAGES.includes(document.languageId);
  void setContext('hasProject', hasProject);
  void setContext('isProjectFile', isOurs);
  // With no launch.json, VS Code would ask which debugger to use, or hand the file to a Java extension.
  void setContext('ownsRunKeys', hasProject && (isOurs || isPassive) && !hasLaunchConfigurations());
}

function hasLaunchConfigurations(): boolean {
  const scopes = [undefined, ...(vscode.workspace.workspaceFolders ?? [])];
  return scopes.some(
    (scope) => vscode.workspace.getConfiguration('launch', scope).get<unknown[]>('configurations')?.length,
  );
}
