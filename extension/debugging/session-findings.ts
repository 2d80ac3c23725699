// Carries a session's findings to Problems, unless they are about code that has since been edited.
import * as vscode from 'vscode';
import { explainIfInvalid } from '../findings/invalid-projects';
import type { Problems } from '../findings/problems';
import { onAdapterEvent } from './adapter-messages';
import type { OutdatedSessions } from './outdated-sessions';

export function followSessionFindings(problems: Problems, outdated: OutdatedSessions): vscode.Disposable {
  return vscode.Disposable.from(
    onAdapterEvent('osp2/findings', ({ folder, findings }, session) => {
      // A step back to before a finding must not take its explanation away.
      if (findings.length > 0 && !outdated.has(session)) problems.publish('debugger', folder, findings);
    }),
    onAdapterEvent('osp2/finished', ({ folder, report }, session) => {
      if (outdated.has(session)) return;
      problems.publish('debugger', folder, report.findings);
      explainIfInvalid(folder, report);
    }),
  );
}
