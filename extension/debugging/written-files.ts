// A student's file output goes to memory. This offers to save it, and never over an existing file.
import * as vscode from 'vscode';
import { saveWrittenFiles } from '../../host/output-files';
import { setContext } from '../context-keys';
import { plainText, showFailure } from '../plain-text';
import { onAdapterEvent } from './adapter-messages';

interface Output {
  readonly folder: string;
  readonly writtenFiles: Readonly<Record<string, string>>;
}

export function registerWrittenFiles(): vscode.Disposable {
  let last: Output | undefined;
  return vscode.Disposable.from(
    onAdapterEvent('osp2/finished', ({ folder, writtenFiles }) => {
      last = Object.keys(writtenFiles).length > 0 ? { folder, writtenFiles } : undefined;
      void setContext('hasWrittenFiles', last !== undefined);
      if (last) void offerToSave(last);
    }),
    vscode.commands.registerCommand(
      'osp2.saveWrittenFiles',
      (target?: vscode.Uri) => last && save(last, target),
    ),
  );
}

async function offerToSave(output: Output): Promise<void> {
  const names = Object.keys(output.writtenFiles);
  const what = names.length === 1 ? plainText(names[0]) : `${names.length} files`;
  const message = `Your code wrote ${what}. File output stays in memory unless you save it.`;
  if (await vscode.window.showInformationMessage(message, 'Save...')) await save(output);
}

async function save({ folder, writtenFiles }: Output, given?: vscode.Uri): Promise<void> {
  const target = given ?? (await askForFolder(folder));
  if (!target) return;
  try {
    const [first] = saveWrittenFiles(target.fsPath, new Map(Object.entries(writtenFiles)));
    await vscode.window.showTextDocument(vscode.Uri.file(first));
  } catch (error) {
    showFailure(error);
  }
}

async function askForFolder(folder: string): Promise<vscode.Uri | undefined> {
  const chosen = await vscode.window.showOpenDialog({
    defaultUri: vscode.Uri.file(folder),
    canSelectFiles: false,
    canSelectFolders: true,
    openLabel: 'Save Here',
  });
  return chosen?.[0];
}
