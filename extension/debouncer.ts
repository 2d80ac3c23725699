import type * as vscode from 'vscode';

/** Acts once a burst of triggers has died down. */
export class Debouncer implements vscode.Disposable {
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly delayMs: number,
    private readonly action: () => unknown,
  ) {}

  trigger(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.action, this.delayMs);
  }

  dispose(): void {
    clearTimeout(this.timer);
  }
}
