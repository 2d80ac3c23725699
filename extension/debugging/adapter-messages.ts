// What passes between the editor and the adapter, with its types.
import * as vscode from 'vscode';
import type { CustomEvents, Destination } from '../../debug-adapter/custom-messages';

export const DEBUG_TYPE = 'osp2';

/** The requests that set a run going. */
export const MOVES = [
  'continue',
  'next',
  'stepIn',
  'stepOut',
  'stepBack',
  'reverseContinue',
  'restartFrame',
  'osp2/travel',
];

/** A message of the debug protocol, in either direction. */
export interface Overheard {
  readonly type: 'request' | 'response' | 'event';
  readonly command?: string;
  readonly success?: boolean;
  readonly event?: string;
  readonly body?: unknown;
}

export function activeSession(): vscode.DebugSession | undefined {
  const session = vscode.debug.activeDebugSession;
  return session?.type === DEBUG_TYPE ? session : undefined;
}

export function onAdapterEvent<Name extends keyof CustomEvents>(
  name: Name,
  listener: (body: CustomEvents[Name], session: vscode.DebugSession) => void,
): vscode.Disposable {
  return vscode.debug.onDidReceiveDebugSessionCustomEvent(({ session, event, body }) => {
    if (session.type === DEBUG_TYPE && event === name) listener(body, session);
  });
}

export function trackSessions(
  createDebugAdapterTracker: (session: vscode.DebugSession) => vscode.DebugAdapterTracker,
): vscode.Disposable {
  return vscode.debug.registerDebugAdapterTrackerFactory(DEBUG_TYPE, { createDebugAdapterTracker });
}

export async function travel(destination: Destination): Promise<void> {
  await activeSession()?.customRequest('osp2/travel', destination);
}
