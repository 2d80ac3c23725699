// Hovers, completions and signature help in OSP sources.
import * as vscode from 'vscode';
import { isOspSource, JAVA_FILES, unsavedTexts } from '../projects/project-files';
import { setting } from '../settings';
import type { CursorInput, NameHelp } from '../worker/java-help-jobs';
import type { JobWorker } from '../worker/job-worker';

const { Variable, Field, Method, Class } = vscode.CompletionItemKind;
const KINDS: Record<NameHelp['kind'], vscode.CompletionItemKind> = {
  local: Variable,
  field: Field,
  method: Method,
  class: Class,
};

export function registerJavaHelp(worker: JobWorker): vscode.Disposable {
  const hovers: vscode.HoverProvider = {
    async provideHover(document, position) {
      const cursor = cursorAt(document, position);
      const help = cursor && (await worker.run('hover', cursor));
      if (!help) return undefined;
      return new vscode.Hover([
        new vscode.MarkdownString().appendCodeblock(help.signature, 'java'),
        explain(help),
      ]);
    },
  };
  const completions: vscode.CompletionItemProvider = {
    async provideCompletionItems(document, position) {
      const cursor = cursorAt(document, position);
      const names = cursor ? await worker.run('completions', cursor) : [];
      const hasArguments = /^\w*\s*\(/.test(document.lineAt(position).text.slice(position.character));
      return names.map((help) => completionOf(help, hasArguments));
    },
  };
  const signatures: vscode.SignatureHelpProvider = {
    async provideSignatureHelp(document, position) {
      const cursor = cursorAt(document, position);
      const call = cursor && (await worker.run('signatures', cursor));
      return (
        call && {
          ...call,
          signatures: call.signatures.map((help) => ({
            label: help.signature,
            documentation: explain(help),
            parameters: help.parameters.map((label) => ({ label })),
          })),
        }
      );
    },
  };
  return vscode.Disposable.from(
    vscode.languages.registerHoverProvider(JAVA_FILES, hovers),
    vscode.languages.registerCompletionItemProvider(JAVA_FILES, completions, '.'),
    vscode.languages.registerSignatureHelpProvider(JAVA_FILES, signatures, '(', ','),
  );
}

/** Absent where we have nothing to say. */
function cursorAt(
  document: vscode.TextDocument,
  { line, character }: vscode.Position,
): CursorInput | undefined {
  const path = document.uri.fsPath;
  if (!isOspSource(document) || !setting('javaHelp', path)) return undefined;
  return { path, unsaved: unsavedTexts(), line: line + 1, column: character + 1 };
}

function explain({ doc = '', isHidden }: NameHelp): vscode.MarkdownString {
  const text = new vscode.MarkdownString(doc.replace(/[<*_]/g, '\\$&'));
  return isHidden
    ? text.appendMarkdown("\n\n**Your course's jar hides this**, so it will not compile for the grader.")
    : text;
}

function completionOf(help: NameHelp, hasArguments: boolean): vscode.CompletionItem {
  const { kind, name, signature, isHidden, isUniversal, parameterCount } = help;
  const parameters = parameterCount === undefined ? undefined : /\(.*\)/.exec(signature)?.[0];
  const item = new vscode.CompletionItem({ label: name, detail: parameters }, KINDS[kind]);
  item.detail = signature;
  item.documentation = explain(help);
  item.tags = isHidden ? [vscode.CompletionItemTag.Deprecated] : [];
  item.sortText = `${isHidden || isUniversal ? 1 : 0}${name}`;
  if (parameterCount === undefined || hasArguments) return item;
  item.insertText = new vscode.SnippetString().appendText(`${name}(`);
  if (parameterCount > 0) {
    item.insertText.appendTabstop(0);
    item.command = { title: 'Show parameters', command: 'editor.action.triggerParameterHints' };
  }
  item.insertText.appendText(')');
  return item;
}
