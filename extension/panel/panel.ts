// Ties the panel to the editor: it opens when an osp2 session starts, and shows the session in focus.
import * as vscode from 'vscode';
import type { Destination } from '../../debug-adapter/custom-messages';
import type { PageMessage } from '../../webview-ui/messages';
import { trackSessions, type Overheard } from '../debugging/adapter-messages';
import { PanelPage } from './panel-page';
import { revealLine } from './reveal-line';
import { WatchedRun, type Revisit } from './watched-run';

export function registerPanel(extensionUri: vscode.Uri): vscode.Disposable {
  const page = new PanelPage(extensionUri, (message) => void receive(message));
  const liveRuns = new Map<string, WatchedRun>();
  let shown: WatchedRun | undefined;
  let revisit: Revisit | undefined;

  function publish(): void {
    page.post({ kind: 'state', state: shown?.state ?? { phase: 'empty', watchedLabels: [] } });
  }

  function watch(session: vscode.DebugSession): vscode.DebugAdapterTracker {
    const run: WatchedRun = new WatchedRun(session, () => run === shown && publish(), revisit);
    revisit = undefined;
    liveRuns.set(session.id, run);
    shown = run;
    page.show({ takeFocus: false });
    publish();
    const overhear = (message: Overheard): void => run.overhear(message);
    return { onWillReceiveMessage: overhear, onDidSendMessage: overhear };
  }

  /** A run that is over can still be visited, because launching it again repeats it exactly. */
  async function launchAgain(
    { session, configuration, choice }: WatchedRun,
    destination?: Destination,
  ): Promise<void> {
    if (revisit) return;
    revisit = destination && { destination, choice, configuration };
    const overrides = destination && { noDebug: false, stopOnEntry: true };
    try {
      await vscode.debug.startDebugging(session.workspaceFolder, { ...configuration, ...overrides });
    } finally {
      revisit = undefined;
    }
  }

  async function receive(message: PageMessage): Promise<unknown> {
    switch (message.kind) {
      case 'ready':
        return publish();
      case 'start':
        return shown?.isOver
          ? launchAgain(shown)
          : vscode.commands.executeCommand('workbench.action.debug.start');
      case 'pause':
        return vscode.commands.executeCommand('workbench.action.debug.pause');
      case 'chooseView':
        return shown?.choose({ view: message.view });
      case 'chooseTask':
        return shown?.choose({ taskId: message.taskId });
      case 'readLog':
        return page.post({
          kind: 'logPage',
          requestId: message.requestId,
          page: await shown?.readLog(message.query),
        });
      case 'travel':
        return shown?.isOver ? launchAgain(shown, message.destination) : shown?.travel(message.destination);
      case 'breakOnRemoval':
        return shown?.breakOnRemoval(message.label, message.enabled);
      case 'reveal':
        return shown?.folder && revealLine(shown.folder, message.file, message.line, page.sourceColumn);
    }
  }

  return vscode.Disposable.from(
    page,
    vscode.commands.registerCommand('osp2.showPanel', () => page.show({ takeFocus: true })),
    trackSessions(watch),
    vscode.debug.onDidChangeActiveStackItem((item) => {
      const run = item && liveRuns.get(item.session.id);
      if (!run) return;
      shown = run;
      if (item instanceof vscode.DebugStackFrame) void run.focusFrame(item.frameId);
      else publish();
    }),
    vscode.debug.onDidTerminateDebugSession((session) => {
      liveRuns.get(session.id)?.end();
      liveRuns.delete(session.id);
    }),
  );
}
