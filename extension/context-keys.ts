// The facts that the `when` clauses of package.json depend on.
import * as vscode from 'vscode';

type ContextKey =
  | 'hasProject'
  | 'isProjectFile'
  | 'ownsRunKeys'
  | 'hasCause'
  | 'hasWrittenFiles'
  | 'hasCourseLog'
  | 'checkedClean';

export function setContext(key: ContextKey, value: boolean): Thenable<unknown> {
  return vscode.commands.executeCommand('setContext', `osp2.${key}`, value);
}
