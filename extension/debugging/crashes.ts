// When an adapter is killed, as it is on running out of memory, VS Code ends the session without a word.
import type * as vscode from 'vscode';
import { showFailure } from '../plain-text';
import { trackSessions, type Overheard } from './adapter-messages';

export function reportCrashes(): vscode.Disposable {
  return trackSessions(() => {
    let isOver = false;
    const overhear = ({ event, command }: Overheard): void => {
      isOver ||= event === 'terminated' || command === 'disconnect';
    };
    const lose = (): void => {
      if (!isOver)
        showFailure(
          'The OSP 2 debugger has ended unexpectedly. This is no verdict on your code. Start it again.',
        );
      isOver = true;
    };
    return { onWillReceiveMessage: overhear, onDidSendMessage: overhear, onError: lose, onExit: lose };
  });
}
