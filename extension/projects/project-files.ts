// Which of the editor's documents belong to an OSP project.
import * as vscode from 'vscode';
import { PACKAGE_NAMES } from '../../simulator/packages';

export const JAVA_FILES: vscode.DocumentFilter = { language: 'java', scheme: 'file' };
export const PARAMETER_FILES: vscode.DocumentFilter = { language: 'osp-params' };

const OSP_PACKAGE = new RegExp(`\\bpackage\\s+osp\\s*\\.\\s*(${PACKAGE_NAMES.join('|')})\\s*;`);

export function isOspSource(document: vscode.TextDocument): boolean {
  return vscode.languages.match(JAVA_FILES, document) > 0 && OSP_PACKAGE.test(document.getText());
}

export function isProjectFile(document: vscode.TextDocument): boolean {
  return isOspSource(document) || isInput(document, [PARAMETER_FILES]);
}

function isInput(document: vscode.TextDocument, filters = [JAVA_FILES, PARAMETER_FILES]): boolean {
  return document.uri.scheme === 'file' && vscode.languages.match(filters, document) > 0;
}

export function openDocumentAt(uri: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === uri.toString());
}

function unsavedDocuments(): vscode.TextDocument[] {
  return vscode.workspace.textDocuments.filter((document) => document.isDirty && isInput(document));
}

/** The text in the editor, by absolute path, wherever it differs from the disk's. */
export function unsavedTexts(): Map<string, string> {
  return new Map(unsavedDocuments().map((document) => [document.uri.fsPath, document.getText()]));
}

/** For the debug adapter, which reads the disk. */
export async function saveProjectFiles(): Promise<void> {
  await Promise.all(unsavedDocuments().map((document) => document.save()));
}
