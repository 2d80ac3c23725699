// Tests that run inside the extension host, through VS Code's API. Desktop VS Code and code-server both call
// `run`. The outcome of each case also goes to results.json beside the bundle, as code-server has no exit code.
import { renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as vscode from 'vscode';
import { CHECKING_CASES } from './checking';
import { DEBUGGING_CASES } from './debugging';
import { EDITING_CASES } from './editing';
import { reset } from './window';

export async function run() {
  await vscode.extensions.getExtension('osp2-tools.osp2')!.activate();
  const results: Record<string, string> = {};
  for (const [name, testCase] of Object.entries({
    ...EDITING_CASES,
    ...CHECKING_CASES,
    ...DEBUGGING_CASES,
  })) {
    results[name] = await reset()
      .then(testCase)
      .then(
        () => 'passed',
        (error) => String(error.stack ?? error),
      );
    console.log(`${name}: ${results[name]}`);
  }
  writeFileSync(join(__dirname, 'results.part'), JSON.stringify(results));
  renameSync(join(__dirname, 'results.part'), join(__dirname, 'results.json'));
  if (Object.values(results).some((result) => result !== 'passed')) throw new Error('A case failed.');
}
