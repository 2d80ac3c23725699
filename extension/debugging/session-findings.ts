// Carries a session's findings to Problems.
import * as vscode from 'vscode';
import { explainIfInvalid } from '../findings/invalid-projects';
import type { Problems } from '../findings/problems';
import { onAdapterEvent } from './adapter-messages';

export function followSessionFindings(problems: Problems): vscode.Disposable {
  return vscode.Disposable.from(
    onAdapterEvent('osp2/findings', ({ folder, findings }) => {
      // A step back to before a finding must not take its explanation away.
      if (findings.length > 0) problems.publish('debugger', folder, findings);
    }),
    onAdapterEvent('osp2/finished', ({ folder, report }) => {
      problems.publish('debugger', folder, report.findings);
      explainIfInvalid(folder, report);
    }),
  );
}
