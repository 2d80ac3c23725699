// Hovers, completions and quick fixes in a parameter file.
import * as vscode from 'vscode';
import {
  findParameter,
  PARAMETERS,
  SECTIONS,
  type ParameterDeclaration,
} from '../../simulator/workload/parameter-catalogue';
import { readParameters, type ParameterPlace } from '../../simulator/workload/read-parameters';
import { PARAMETER_FILES } from '../projects/project-files';

export function registerParameterHelp(): vscode.Disposable {
  return vscode.Disposable.from(
    vscode.languages.registerHoverProvider(PARAMETER_FILES, { provideHover }),
    vscode.languages.registerCompletionItemProvider(PARAMETER_FILES, { provideCompletionItems }, '['),
    vscode.languages.registerCodeActionsProvider(PARAMETER_FILES, { provideCodeActions }),
  );
}

function describe({ doc, stock, range }: ParameterDeclaration): vscode.MarkdownString {
  const bounds = range ? ` From ${range.minimum} to ${range.maximum}.` : '';
  return new vscode.MarkdownString()
    .appendText(doc)
    .appendMarkdown(`\n\nStock value: \`${stock}\`.${bounds}`);
}

function provideHover(document: vscode.TextDocument, position: vscode.Position): vscode.Hover | undefined {
  const word = document.getWordRangeAtPosition(position);
  const parameter = word && findParameter(document.getText(word));
  return parameter && new vscode.Hover(describe(parameter), word);
}

function provideCompletionItems(
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.CompletionItem[] {
  const { text } = document.lineAt(position);
  const [before, after] = [text.slice(0, position.character), text.slice(position.character)];
  if (/^\s*\[\w*$/.test(before)) {
    const closer = after.includes(']') ? '' : ']';
    return SECTIONS.map((label) => ({
      label,
      kind: vscode.CompletionItemKind.Module,
      insertText: label + closer,
    }));
  }
  if (!/^\s*\w*$/.test(before)) return [];
  const hasValue = /\s\S/.test(after);
  return PARAMETERS.map((parameter) => ({
    label: { label: parameter.key, description: parameter.section },
    kind: vscode.CompletionItemKind.Property,
    documentation: describe(parameter),
    insertText: hasValue
      ? parameter.key
      : new vscode.SnippetString(`${parameter.key} `).appendPlaceholder(String(parameter.stock)),
  }));
}

function provideCodeActions(document: vscode.TextDocument, selection: vscode.Range): vscode.CodeAction[] {
  return readParameters(document.getText()).problems.flatMap(({ suggestion, ...place }) => {
    if (!suggestion || place.line - 1 !== selection.start.line) return [];
    const edit = new vscode.WorkspaceEdit();
    edit.replace(document.uri, rangeOf(place), suggestion);
    return [
      { title: `Change to ${suggestion}`, kind: vscode.CodeActionKind.QuickFix, isPreferred: true, edit },
    ];
  });
}

function rangeOf({ line, column, endColumn }: ParameterPlace): vscode.Range {
  return new vscode.Range(line - 1, column - 1, line - 1, endColumn - 1);
}
