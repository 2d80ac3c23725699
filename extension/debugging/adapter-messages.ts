// The adapter's custom requests and events, with their types.
import * as vscode from 'vscode';
import type { CustomEvents, Destination } from '../../debug-adapter/custom-messages';

export const DEBUG_TYPE = 'osp2';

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

export async function travel(destination: Destination): Promise<void> {
  await activeSession()?.customRequest('osp2/travel', destination);
}
