// The log of the latest run on the course's jar. It lies in a temporary folder, until the next run replaces it.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import * as vscode from 'vscode';
import type { CourseFinding, CourseReport } from '../../course-jar/course-contract';
import { setContext } from '../context-keys';
import { plainText, showFailure } from '../plain-text';

export class CourseLog implements vscode.Disposable {
  private latest: { readonly file: string; readonly findings: readonly CourseFinding[] } | undefined;

  /** Gives a run a file to write to. A run that is cancelled leaves the last log in place. */
  async record(run: (file: string) => Promise<CourseReport | undefined>): Promise<CourseReport | undefined> {
    const file = join(mkdtempSync(join(tmpdir(), 'osp2-log-')), 'OSP.log');
    try {
      const report = await run(file);
      if (report) this.keep(report.runs.length > 0 ? { file, findings: report.findings } : undefined);
      return report;
    } finally {
      if (this.latest?.file !== file) discard(file);
    }
  }

  /** With no line given, at a finding. */
  async open(givenLine?: number): Promise<void> {
    const { latest } = this;
    if (!latest) return showFailure("There is no log yet. Run the project on the course's jar first.");
    const line = givenLine ?? (await chooseLogLine(latest.findings));
    if (line === undefined) return;
    await vscode.commands.executeCommand('vscode.open', vscode.Uri.file(latest.file), {
      selection: new vscode.Range(line - 1, 0, line - 1, 0),
    });
  }

  dispose(): void {
    this.keep(undefined);
  }

  private keep(log: CourseLog['latest']): void {
    if (this.latest) discard(this.latest.file);
    this.latest = log;
    void setContext('hasCourseLog', log !== undefined);
  }
}

function discard(file: string): void {
  rmSync(dirname(file), { recursive: true, force: true });
}

async function chooseLogLine(findings: readonly CourseFinding[]): Promise<number | undefined> {
  const items = findings.flatMap(({ logLine, message }) =>
    logLine === undefined ? [] : { logLine, label: plainText(message), description: `line ${logLine}` },
  );
  if (items.length < 2) return items[0]?.logLine ?? 1;
  return (await vscode.window.showQuickPick(items, { title: 'Open the log at which finding?' }))?.logLine;
}
