// A session runs the code as it was at its launch. After an edit, it would meet a fault that has been mended,
// and blame a line that now says something else. So the first move after an edit is given a warning.
import * as vscode from 'vscode';
import type { Projects } from '../projects/projects';
import { activeSession, MOVES, trackSessions, type Overheard } from './adapter-messages';

export class OutdatedSessions implements vscode.Disposable {
  private readonly outdated = new WeakSet<vscode.DebugSession>();
  private readonly tracking = trackSessions((session) => this.track(session));

  constructor(private readonly projects: Projects) {}

  has(session: vscode.DebugSession): boolean {
    return this.outdated.has(session);
  }

  dispose(): void {
    this.tracking.dispose();
  }

  private track(session: vscode.DebugSession): vscode.DebugAdapterTracker {
    let hasWarned = false;
    const edits = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      const isItsFile = this.projects
        .ownersOf(document.uri.fsPath)
        .some(({ folder }) => folder === session.configuration.project);
      if (isItsFile && contentChanges.length > 0) this.outdated.add(session);
    });
    return {
      onWillReceiveMessage: ({ command = '' }: Overheard) => {
        if (command === 'restart') {
          this.outdated.delete(session);
          hasWarned = false;
        } else if (MOVES.includes(command) && this.has(session) && !hasWarned) {
          hasWarned = true;
          void offerRestart(session);
        }
      },
      onWillStopSession: () => edits.dispose(),
    };
  }
}

async function offerRestart({ workspaceFolder, configuration }: vscode.DebugSession): Promise<void> {
  const message = 'This session still runs your code as it was before your edit.';
  if (!(await vscode.window.showWarningMessage(message, 'Restart'))) return;
  if (activeSession()) await vscode.commands.executeCommand('workbench.action.debug.restart');
  else await vscode.debug.startDebugging(workspaceFolder, configuration);
}
