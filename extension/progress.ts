import * as vscode from 'vscode';

export interface Progress {
  readonly message: string;
  /** Of the whole work, from 0 to 1. */
  readonly fraction: number;
}

/** Shows a notification with a progress bar and a Cancel button for as long as the work lasts. */
export function withProgress<Result>(
  title: string,
  work: (token: vscode.CancellationToken, report: (progress: Progress) => void) => Promise<Result>,
): Thenable<Result> {
  const options = { title, location: vscode.ProgressLocation.Notification, cancellable: true };
  return vscode.window.withProgress(options, (bar, token) => {
    let shown = 0;
    return work(token, ({ message, fraction }) => {
      bar.report({ message, increment: Math.max(fraction - shown, 0) * 100 });
      shown = Math.max(fraction, shown);
    });
  });
}
