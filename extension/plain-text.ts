// Notifications turn `[text](command:...)` into a link, and lists turn `$(name)` into an icon. File names and
// findings can hold a student's text, which must stay text.
import * as vscode from 'vscode';

const ZERO_WIDTH_SPACE = '\u200b';

export function plainText(text: string): string {
  return text.replace(/([\]$])\(/g, `$1${ZERO_WIDTH_SPACE}(`);
}

export function showFailure(reason: unknown): void {
  void vscode.window.showErrorMessage(plainText(reason instanceof Error ? reason.message : String(reason)));
}
