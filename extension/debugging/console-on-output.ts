// An empty Debug Console would take half of the panel's height. So sessions start without it, and it opens
// when the student's code first prints.
import * as vscode from 'vscode';
import { trackSessions } from './adapter-messages';

export function openConsoleOnOutput(): vscode.Disposable {
  let hasOpened = false;
  return trackSessions(() => ({
    onDidSendMessage({ event, body }: { event?: string; body?: { category?: string } }) {
      if (hasOpened || event !== 'output' || body?.category !== 'stdout') return;
      hasOpened = true;
      if (vscode.workspace.getConfiguration('debug').get('internalConsoleOptions') === 'neverOpen') return;
      void vscode.commands.executeCommand('workbench.panel.repl.view.focus', { preserveFocus: true });
    },
  }));
}
