import { resolve } from 'node:path';
import * as vscode from 'vscode';

/** Opens a finding's file, which is relative to the project's folder. */
export async function revealLine(
  folder: string,
  file: string,
  line: number,
  viewColumn: vscode.ViewColumn,
): Promise<void> {
  const place = new vscode.Position(Math.max(0, line - 1), 0);
  const options: vscode.TextDocumentShowOptions = { viewColumn, selection: new vscode.Range(place, place) };
  await vscode.commands.executeCommand('vscode.open', vscode.Uri.file(resolve(folder, file)), options);
}
