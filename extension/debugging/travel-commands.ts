// Commands that move a session through time: to a tick, or to the start of the call that caused a finding.
import * as vscode from 'vscode';
import type { Finding } from '../../simulator/report/finding';
import { setContext } from '../context-keys';
import { plainText } from '../plain-text';
import { activeSession, onAdapterEvent, trackSessions, travel, type Overheard } from './adapter-messages';

/** After these requests the run is another, and the positions of its findings mean nothing. */
const REQUESTS_THAT_CHANGE_THE_RUN = ['launch', 'restart', 'setVariable', 'disconnect'];

export function registerTravelCommands(): vscode.Disposable {
  // A finding stays here when the student steps back to before it, as that is when they want its cause.
  const causes = new Map<number, Finding>();
  function forget(): void {
    causes.clear();
    void setContext('hasCause', false);
  }
  return vscode.Disposable.from(
    onAdapterEvent('osp2/findings', ({ findings }) => {
      for (const finding of findings) {
        if (finding.callPosition !== undefined) causes.set(finding.callPosition, finding);
      }
      void setContext('hasCause', causes.size > 0);
    }),
    trackSessions(() => ({
      onWillReceiveMessage({ command = '' }: Overheard) {
        if (REQUESTS_THAT_CHANGE_THE_RUN.includes(command)) forget();
      },
      onWillStopSession: forget,
    })),
    vscode.commands.registerCommand('osp2.goToTick', goToTick),
    vscode.commands.registerCommand('osp2.goToCause', (position?: unknown) =>
      typeof position === 'number' && causes.has(position) ? travel({ position }) : goToCause(causes),
    ),
  );
}

async function goToTick(tick?: number): Promise<void> {
  const time = tick ?? (await askForTick());
  if (time !== undefined) await travel({ time });
}

async function askForTick(): Promise<number | undefined> {
  const text = await vscode.window.showInputBox({
    title: 'Go to Tick',
    prompt: 'A time on the simulated clock, in the past or the future.',
    validateInput: (typed) => (/^\s*\d[\d,]*\s*$/.test(typed) ? undefined : 'Type a whole number of ticks.'),
  });
  return text === undefined ? undefined : Number(text.replaceAll(',', ''));
}

async function goToCause(causes: ReadonlyMap<number, Finding>): Promise<void> {
  if (!activeSession() || causes.size === 0) {
    void vscode.window.showInformationMessage('Debug the project first, and let it stop on a finding.');
    return;
  }
  const items = [...causes].reverse().map(([position, finding]) => ({
    position,
    label: finding.method ?? finding.rule,
    description: `tick ${finding.time}`,
    detail: plainText(finding.message),
  }));
  const chosen =
    items.length === 1 ? items[0] : await vscode.window.showQuickPick(items, { title: 'Which finding?' });
  if (chosen) await travel({ position: chosen.position });
}
