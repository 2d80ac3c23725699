// A finding's words and places, as the editor shows them.
import { resolve } from 'node:path';
import * as vscode from 'vscode';
import { counted } from '../../simulator/formats/figures';
import type { Finding, Severity } from '../../simulator/report/finding';
import type { Report } from '../../simulator/report/report';
import { nameOfRun } from '../../simulator/report/summary';
import { openDocumentAt } from '../projects/project-files';
import { ruleLink } from './rule-pages';

type Place = Pick<Finding, 'file' | 'line' | 'column'>;

/** Past the end of any line. The editor clips a range to the text. */
const LINE_END = 10_000;

const SEVERITIES: Record<Severity, vscode.DiagnosticSeverity> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  note: vscode.DiagnosticSeverity.Information,
};

export function describeFinding(finding: Finding): string {
  const run = nameOfRun(finding);
  // The compiler's messages stand alone, and a hint under each would only repeat itself.
  if (finding.column !== undefined) return finding.message;
  const when = run && `Found in ${run}${finding.time === undefined ? '' : `, at tick ${finding.time}`}.`;
  return [finding.message, finding.hint, when].filter(Boolean).join('\n');
}

/** A finding with no file belongs to the project's folder. */
export function locationOf(folder: string, { file = '', line = 1, column }: Place): vscode.Location {
  const uri = vscode.Uri.file(resolve(folder, file));
  const document = openDocumentAt(uri);
  const row = Math.max(line - 1, 0);
  const text = document && row < document.lineCount ? document.lineAt(row) : undefined;
  const start = new vscode.Position(row, column ? column - 1 : (text?.firstNonWhitespaceCharacterIndex ?? 0));
  const word = column ? document?.getWordRangeAtPosition(start) : undefined;
  const end = word?.end.isAfter(start) ? word.end : (text?.range.end ?? start.with({ character: LINE_END }));
  return new vscode.Location(uri, new vscode.Range(start, end));
}

export function diagnosticOf(folder: string, finding: Finding): vscode.Diagnostic {
  const { range } = locationOf(folder, finding);
  const diagnostic = new vscode.Diagnostic(range, describeFinding(finding), SEVERITIES[finding.severity]);
  diagnostic.source = 'OSP 2';
  diagnostic.code = { value: finding.rule, target: ruleLink(finding.rule) };
  diagnostic.relatedInformation = (finding.related ?? []).map(
    (place) => new vscode.DiagnosticRelatedInformation(locationOf(folder, place), place.message),
  );
  return diagnostic;
}

export function summaryOf({ verdict, findings }: Report): string {
  if (verdict === 'clean') return 'clean';
  if (verdict === 'invalid') return 'cannot run';
  const count = findings.filter(({ severity }) => severity === verdict).length;
  return counted(count, verdict);
}
