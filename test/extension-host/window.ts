// The window that the cases share. They edit only the `scratch` project, which `reset` puts back.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import * as vscode from 'vscode';

export const SCRATCH = 'scratch/TaskCB.java';
export const FAULTY_LOOP = 'for (int i = 0; i < ports.size(); i++)';
export const MENDED_LOOP = 'for (int i = ports.size() - 1; i >= 0; i--)';

const PATIENCE_MS = Number(process.env.OSP2_PATIENCE_MS ?? 90_000);
const SETTINGS_IN_USE = ['javaHelp', 'checkOnSave', 'compareSeeds'];

export const { executeCommand } = vscode.commands;

export function uriOf(path: string) {
  return vscode.Uri.joinPath(vscode.workspace.workspaceFolders![0].uri, path);
}

export async function open(path: string) {
  return (await vscode.window.showTextDocument(uriOf(path))).document;
}

/** Just after the first occurrence of the text. */
export function after(document: vscode.TextDocument, text: string) {
  const offset = document.getText().indexOf(text);
  assert.ok(offset >= 0, `${document.fileName} has no ${text}`);
  return document.positionAt(offset + text.length);
}

/** Leaves the edit unsaved. */
export async function replace(path: string, text: string, replacement: string) {
  const document = await open(path);
  const end = after(document, text);
  const edit = new vscode.WorkspaceEdit();
  edit.replace(
    document.uri,
    new vscode.Range(document.positionAt(document.offsetAt(end) - text.length), end),
    replacement,
  );
  assert.ok(await vscode.workspace.applyEdit(edit));
  return document;
}

export async function configure(key: string, value: unknown) {
  await vscode.workspace.getConfiguration('osp2').update(key, value, vscode.ConfigurationTarget.Workspace);
}

export function problemsIn(path: string) {
  return vscode.languages.getDiagnostics(uriOf(path));
}

export function rulesIn(path: string) {
  return problemsIn(path).map(({ code }) => (code as { value: string }).value);
}

export async function until<Value>(probe: () => Value | Thenable<Value>): Promise<NonNullable<Value>> {
  for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await pause(50)) {
    const value = await probe();
    if (value) return value;
  }
  throw new Error(`This never came true: ${probe}`);
}

/** `activeDebugSession` can go on naming one that was stopped while VS Code was still focusing it. */
export const liveSessions = new Set<vscode.DebugSession>();
vscode.debug.onDidStartDebugSession((session) => liveSessions.add(session));
vscode.debug.onDidTerminateDebugSession((session) => liveSessions.delete(session));

export async function reset() {
  for (const session of liveSessions) await vscode.debug.stopDebugging(session);
  await until(() => liveSessions.size === 0);
  vscode.debug.removeBreakpoints(vscode.debug.breakpoints);
  for (const key of SETTINGS_IN_USE) {
    if (vscode.workspace.getConfiguration('osp2').inspect(key)?.workspaceValue !== undefined)
      await configure(key, undefined);
  }
  const originals = {
    [SCRATCH]: readFileSync(uriOf('faulty/TaskCB.java').fsPath, 'utf8'),
    'scratch/params.osp': 'SimulationLength 100000\n',
  };
  for (const [path, original] of Object.entries(originals)) {
    const text = (await vscode.workspace.openTextDocument(uriOf(path))).getText();
    if (text !== original) await (await replace(path, text, original)).save();
  }
  await executeCommand('workbench.action.closeAllEditors');
}
