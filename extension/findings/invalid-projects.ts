// What follows a run that could not judge the project: its compile errors, or the offer of the other engine.
import * as vscode from 'vscode';
import type { Report } from '../../simulator/report/report';
import { RUN_RULES } from '../../simulator/report/run-rules';
import { plainText } from '../plain-text';
import { showProblems } from './problems';

/** For a run that the student asked for. Returns at once, without waiting for their answer. */
export function explainIfInvalid(folder: string, { verdict, findings }: Report): void {
  if (verdict !== 'invalid') return;
  const limit = findings.find(({ rule }) => rule === RUN_RULES.unsupportedJava.id);
  if (!limit) return void showProblems();
  const place = limit.file ? `${limit.file}, line ${limit.line}: ` : '';
  const message = plainText(`${place}${limit.message} The course's jar can run it on a real JVM.`);
  void vscode.window
    .showWarningMessage(message, 'Run on Course Jar')
    .then(
      (accepted) =>
        accepted && vscode.commands.executeCommand('osp2.runOnCourseJar', vscode.Uri.file(folder)),
    );
}
