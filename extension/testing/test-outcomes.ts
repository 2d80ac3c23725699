// Findings and line counts, in the terms of VS Code's testing API.
import { resolve } from 'node:path';
import * as vscode from 'vscode';
import type { CheckedRun } from '../../simulator/check';
import { printable } from '../../simulator/formats/printable';
import type { Finding } from '../../simulator/report/finding';
import { describeFinding, locationOf } from '../findings/finding-text';
import type { FileCounts } from '../worker/line-coverage';

type Outcome = Pick<CheckedRun, 'verdict' | 'findings'>;

export function recordOutcome(
  testRun: vscode.TestRun,
  item: vscode.TestItem,
  folder: string,
  { verdict, findings }: Outcome,
): void {
  const messages = findings
    .filter(({ severity }) => severity !== 'note')
    .map((finding) => messageOf(folder, finding));
  if (verdict === 'clean') testRun.passed(item);
  else if (verdict === 'skipped') testRun.skipped(item);
  else if (verdict === 'invalid') testRun.errored(item, messages);
  else testRun.failed(item, messages);
  writeLine(testRun, `${verdict.padEnd(8)} ${item.label}`, item);
}

export function writeLine(testRun: vscode.TestRun, text: string, item?: vscode.TestItem): void {
  testRun.appendOutput(`${printable(text)}\r\n`, undefined, item);
}

function messageOf(folder: string, finding: Finding): vscode.TestMessage {
  const message = new vscode.TestMessage(describeFinding(finding));
  if (finding.file) message.location = locationOf(folder, finding);
  message.stackTrace = finding.related?.map((place) => {
    const { uri, range } = locationOf(folder, place);
    return new vscode.TestMessageStackFrame(place.message, uri, range.start);
  });
  return message;
}

/** VS Code asks for the lines later, and hands this same object back. */
export class CoveredFile extends vscode.FileCoverage {
  readonly lines: vscode.StatementCoverage[];

  constructor(folder: string, { file, counts }: FileCounts) {
    const covered = [...counts.values()].filter((count) => count > 0).length;
    super(vscode.Uri.file(resolve(folder, file)), new vscode.TestCoverageCount(covered, counts.size));
    this.lines = [...counts].map(
      ([line, count]) => new vscode.StatementCoverage(count, new vscode.Position(line - 1, 0)),
    );
  }
}
