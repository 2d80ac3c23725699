// The settings that package.json declares. Their defaults are there too.
import * as vscode from 'vscode';

interface Settings {
  javaHelp: boolean;
  codeLens: boolean;
  checkOnSave: boolean;
  checkSeeds: number;
  compareSeeds: number;
  'courseJar.path': string;
  'courseJar.javaHome': string;
  'courseJar.runs': number;
  'courseJar.timeLimit': number;
}

/** The value that holds for a file or folder. */
export function setting<Key extends keyof Settings>(key: Key, path?: string): Settings[Key] {
  const scope = path === undefined ? undefined : vscode.Uri.file(path);
  return vscode.workspace.getConfiguration('osp2', scope).get(key) as Settings[Key];
}

export function onSettingChange(key: keyof Settings, listener: () => void): vscode.Disposable {
  return vscode.workspace.onDidChangeConfiguration((change) => {
    if (change.affectsConfiguration(`osp2.${key}`)) listener();
  });
}
