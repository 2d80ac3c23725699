// Shows values at the ends of the lines that the stopped method has passed. This only names the variables:
// VS Code looks each up in the frame's scopes, and drops a name that is none.
import * as vscode from 'vscode';
import { isOspSource, JAVA_FILES } from '../projects/project-files';
import type { JobWorker } from '../worker/job-worker';
import { activeSession } from './adapter-messages';

const COMMENT_OR_LITERAL = /\/\/.*|\/\*[^]*?\*\/|"""[^]*?"""|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/;
/** Not a call, and not a member of another object. */
const VARIABLE = /(?<![\w$.])(?<name>[a-z_$][\w$]*)(?![\w$]|\s*\()/;
const TOKEN = new RegExp(`${COMMENT_OR_LITERAL.source}|${VARIABLE.source}`, 'g');

export function registerInlineValues(worker: JobWorker): vscode.Disposable {
  return vscode.languages.registerInlineValuesProvider(JAVA_FILES, {
    async provideInlineValues(document, _visible, { stoppedLocation }) {
      if (!activeSession() || !isOspSource(document)) return undefined;
      const stoppedLine = stoppedLocation.end.line;
      const { classes } = await worker.run('outline', document.getText());
      const starts = classes.flatMap(({ line, methods }) => [line, ...methods.map((method) => method.line)]);
      const firstLine = Math.max(1, ...starts.filter((line) => line - 1 <= stoppedLine)) - 1;
      return variablesIn(document, new vscode.Range(firstLine, 0, stoppedLine + 1, 0));
    },
  });
}

/** Each at its last mention, where its present value is the least likely to mislead. */
function variablesIn(document: vscode.TextDocument, range: vscode.Range): vscode.InlineValue[] {
  const start = document.offsetAt(range.start);
  const lookups = new Map<string, vscode.InlineValue>();
  for (const token of document.getText(range).matchAll(TOKEN)) {
    const name = token.groups?.name;
    if (!name || name === 'this') continue;
    const position = document.positionAt(start + token.index);
    const place = new vscode.Range(position, position.translate(0, name.length));
    lookups.set(name, new vscode.InlineValueVariableLookup(place, name));
  }
  return [...lookups.values()];
}
