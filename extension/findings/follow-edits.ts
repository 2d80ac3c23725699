// Keeps a finding on its line while the student edits above it. Left where it was, it would blame another.
import { resolve } from 'node:path';
import type * as vscode from 'vscode';
import type { Finding } from '../../simulator/report/finding';

export function movedByEdit(
  folder: string,
  finding: Finding,
  { document, contentChanges }: vscode.TextDocumentChangeEvent,
): Finding {
  const move = <Place extends Pick<Finding, 'file' | 'line'>>(place: Place): Place =>
    place.line !== undefined && resolve(folder, place.file ?? '') === document.uri.fsPath
      ? { ...place, line: contentChanges.reduce(rowAfter, place.line - 1) + 1 }
      : place;
  return { ...move(finding), related: finding.related?.map(move) };
}

/** Rows count from 0. One that the change has replaced stays within what replaces it. */
function rowAfter(
  row: number,
  { range: { start, end }, text }: vscode.TextDocumentContentChangeEvent,
): number {
  const newEndRow = start.line + text.split('\n').length - 1;
  const isBelow = row > end.line || (row === end.line && end.character === 0);
  return isBelow ? row + newEndRow - end.line : Math.min(row, newEndRow);
}
