// Carries a session's findings to Problems, and its verdict to the status bar.
import * as vscode from 'vscode';
import type { Problems } from '../findings/problems';
import { explainIfInvalid, type Verdicts } from '../findings/verdicts';
import { onAdapterEvent } from './adapter-messages';

export function followSessionFindings(problems: Problems, verdicts: Verdicts): vscode.Disposable {
  return vscode.Disposable.from(
    onAdapterEvent('osp2/findings', ({ folder, findings }) => {
      // A step back to before a finding must not take its explanation away.
      if (findings.length > 0) problems.publish('debugger', folder, findings);
    }),
    onAdapterEvent('osp2/finished', ({ folder, report }) => {
      verdicts.record('debugger', folder, report);
      explainIfInvalid(folder, report);
    }),
  );
}
