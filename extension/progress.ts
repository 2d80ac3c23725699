import * as vscode from 'vscode';
import { showFailure } from './plain-text';

export interface Progress {
  readonly message: string;
  /** Of the whole work, from 0 to 1. */
  readonly fraction: number;
}

/** Shows a progress bar and a Cancel button for as long as the work lasts, and then its failure if it fails. */
export function withProgress<Result>(
  title: string,
  work: (token: vscode.CancellationToken, report: (progress: Progress) => void) => Promise<Result>,
): Thenable<Result | void> {
  const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
  return vscode.window.withProgress(options, (bar, token) => {
    let shown = 0;
    return work(token, ({ message, fraction }) => {
      bar.report({ message, increment: Math.max(fraction - shown, 0) * 100 });
      shown = Math.max(fraction, shown);
    }).catch(showFailure);
  });
}
