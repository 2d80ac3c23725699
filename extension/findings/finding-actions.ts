// What the light bulb offers on a finding: to debug the run that made it, to go to its cause, or to see the log.
import * as vscode from 'vscode';
import type { CourseFinding } from '../../course-jar/course-contract';
import { RUN_RULES } from '../../simulator/report/run-rules';
import { nameOfRun } from '../../simulator/report/summary';
import { activeSession } from '../debugging/adapter-messages';
import { JAVA_FILES } from '../projects/project-files';
import { diagnosticOf } from './finding-text';
import type { Problem, Problems } from './problems';

export function registerFindingActions(problems: Problems): vscode.Disposable {
  return vscode.languages.registerCodeActionsProvider(JAVA_FILES, {
    provideCodeActions: (document, range) =>
      problems.at(document.uri, range.start.line).flatMap((problem) =>
        commandsFor(problem).map((command) => ({
          title: command.title,
          kind: vscode.CodeActionKind.QuickFix,
          diagnostics: [diagnosticOf(problem.folder, problem.finding)],
          command,
        })),
      ),
  });
}

function commandsFor({ folder, finding }: Problem): vscode.Command[] {
  const { rule, seed, scenario, callPosition, logLine }: CourseFinding = finding;
  if (rule === RUN_RULES.unsupportedJava.id) {
    return [
      {
        title: "Run on the course's jar",
        command: 'osp2.runOnCourseJar',
        arguments: [vscode.Uri.file(folder)],
      },
    ];
  }
  if (logLine !== undefined) {
    return [{ title: "Open the course jar's log here", command: 'osp2.openCourseLog', arguments: [logLine] }];
  }
  if (activeSession()) {
    const goBack = { title: 'Go to the start of the call that caused this', command: 'osp2.goToCause' };
    return callPosition === undefined ? [] : [{ ...goBack, arguments: [callPosition] }];
  }
  const run = nameOfRun(finding);
  return run
    ? [{ title: `Debug ${run}`, command: 'osp2.debugRun', arguments: [{ project: folder, seed, scenario }] }]
    : [];
}
