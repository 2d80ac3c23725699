import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import {
  after,
  configure,
  executeCommand,
  open,
  problemsIn,
  replace,
  rulesIn,
  SCRATCH,
  until,
} from './window';

const PARAMETERS = 'scratch/params.osp';

async function hoverOn(document: vscode.TextDocument, text: string) {
  const position = after(document, text).translate(0, -1);
  const hovers = await executeCommand<vscode.Hover[]>('vscode.executeHoverProvider', document.uri, position);
  return hovers
    .flatMap(({ contents }) => contents.map((content) => (content as vscode.MarkdownString).value))
    .join('\n');
}

async function completionsAfter(document: vscode.TextDocument, text: string) {
  const list = await executeCommand<vscode.CompletionList>(
    'vscode.executeCompletionItemProvider',
    document.uri,
    after(document, text),
  );
  return new Map(
    list.items.map((item) => [typeof item.label === 'string' ? item.label : item.label.label, item]),
  );
}

function lensesIn(document: vscode.TextDocument) {
  return executeCommand<vscode.CodeLens[]>('vscode.executeCodeLensProvider', document.uri);
}

export const EDITING_CASES = {
  async 'a hover explains an API method, and a duty'() {
    const document = await open(SCRATCH);
    assert.match(await hoverOn(document, 'deallocateMemory'), /void deallocateMemory\(\)[^]*frame/i);
    assert.match(await hoverOn(document, 'do_addThread'), /FAILURE at MaxThreadsPerTask/);
  },

  async 'completions follow the type of half-typed code, and mark what the jar hides'() {
    const document = await replace(SCRATCH, 'threads.get(0).kill();', 'threads.get(0).');
    const names = await completionsAfter(document, 'threads.get(0).');
    assert.equal((names.get('kill')?.insertText as vscode.SnippetString).value, 'kill()');
    assert.match((names.get('getID')?.documentation as vscode.MarkdownString).value, /jar hides this/);
    assert.ok(!names.has('destroy'));
  },

  async 'signature help follows the argument'() {
    const document = await open(SCRATCH);
    const position = after(document, 'OpenFile.open(path, ');
    const help = await executeCommand<vscode.SignatureHelp>(
      'vscode.executeSignatureHelpProvider',
      document.uri,
      position,
    );
    assert.match(help.signatures[help.activeSignature].label, /open\(String \w+, TaskCB \w+\)/);
    assert.equal(help.activeParameter, 1);
  },

  async 'a compile error marks its word, until Java help is turned off'() {
    const document = await replace(SCRATCH, 'files.add(file)', 'fils.add(file)');
    const problem = await until(() => problemsIn(SCRATCH)[0]);
    assert.equal(document.getText(problem.range), 'fils');
    await configure('javaHelp', false);
    await until(() => problemsIn(SCRATCH).length === 0);
    assert.equal(await hoverOn(document, 'deallocateMemory'), '');
  },

  async 'Java outside OSP is left alone'() {
    const unrelated = await open('Unrelated.java');
    await replace(SCRATCH, 'files.add(file)', 'fils.add(file)');
    await until(() => rulesIn(SCRATCH).includes('compile-error'));
    assert.deepEqual(
      [problemsIn('Unrelated.java'), await lensesIn(unrelated), await hoverOn(unrelated, 'count')],
      [[], [], ''],
    );
  },

  async 'a lens sets and clears the breakpoint on its method'() {
    const document = await open(SCRATCH);
    const { line } = after(document, 'void do_kill');
    async function clickLens() {
      const { command } = (await lensesIn(document)).find(({ range }) => range.start.line === line)!;
      await executeCommand(command!.command, ...command!.arguments!);
      return vscode.debug.breakpoints.map(
        (breakpoint) => (breakpoint as vscode.FunctionBreakpoint).functionName,
      );
    }
    assert.deepEqual(await clickLens(), ['TaskCB.do_kill']);
    assert.deepEqual(await clickLens(), []);
    vscode.debug.addBreakpoints([new vscode.FunctionBreakpoint('do_kill')]);
    assert.deepEqual(await clickLens(), []);
  },

  async 'a parameter file has hovers, completions, diagnostics and a quick fix'() {
    const document = await replace(PARAMETERS, '100000\n', '100000\nMaxTask 9\n');
    assert.match(await hoverOn(document, 'SimulationLength'), /Stock value: `250000`/);
    assert.ok((await completionsAfter(document, 'MaxTask')).has('MaxThreadsPerTask'));
    const { range } = await until(() => problemsIn(PARAMETERS)[0]);
    const [fix] = await executeCommand<vscode.CodeAction[]>(
      'vscode.executeCodeActionProvider',
      document.uri,
      range,
    );
    await vscode.workspace.applyEdit(fix.edit!);
    assert.equal(document.lineAt(1).text, 'MaxTasks 9');
    await until(() => problemsIn(PARAMETERS).length === 0);
    await replace(PARAMETERS, '100000', 'long');
    await until(() => rulesIn(PARAMETERS).includes('parameter-invalid'));
  },
};
