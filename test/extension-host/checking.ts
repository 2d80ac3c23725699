import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import * as vscode from 'vscode';
import type { Comparison } from '../../simulator/compare/comparison';
import type { Report } from '../../simulator/report/report';
import {
  configure,
  executeCommand,
  FAULTY_LOOP,
  MENDED_LOOP,
  open,
  problemsIn,
  replace,
  rulesIn,
  SCRATCH,
  until,
  uriOf,
} from './window';

const UNOPENED = 'unopened/TaskCB.java';

export const CHECKING_CASES = {
  async 'a check fills Problems, and a check of the unsaved mend clears it'() {
    await open(SCRATCH);
    const { verdict, findings } = await executeCommand<Report>('osp2.check');
    assert.equal(verdict, 'error');
    const problem = await until(() =>
      problemsIn(SCRATCH).find(({ message }) => message.startsWith(findings[0].message)),
    );
    assert.equal(problem.range.start.line + 1, findings[0].line);
    assert.deepEqual(
      problem.relatedInformation?.map(({ message }) => message),
      findings[0].related?.map(({ message }) => message),
    );

    await replace(SCRATCH, FAULTY_LOOP, MENDED_LOOP);
    assert.equal((await executeCommand<Report>('osp2.check')).verdict, 'clean');
    assert.deepEqual(problemsIn(SCRATCH), []);
  },

  async 'a finding stays on its line while lines come and go above it'() {
    const document = await open(SCRATCH);
    await executeCommand('osp2.check');
    const lineOfFinding = () => problemsIn(SCRATCH)[0].range.start.line;
    const line = lineOfFinding();
    const { text } = document.lineAt(line);
    await replace(SCRATCH, 'void init() {', 'void init() {\n\n\n');
    await until(() => lineOfFinding() === line + 3);
    await replace(SCRATCH, 'import osp.Utilities.*;\n', '');
    await until(() => lineOfFinding() === line + 2);
    assert.equal(document.lineAt(line + 2).text, text);

    const check = executeCommand('osp2.check');
    // Lets the check read the text first. The outcome must be the same if it has not.
    await pause(200);
    await replace(SCRATCH, 'void init() {', 'void init() {\n');
    await check;
    assert.equal(document.lineAt(lineOfFinding()).text, text);
  },

  async 'findings go when a file that is not open changes on disk, or is deleted'() {
    const { fsPath } = uriOf(UNOPENED);
    const changes = [() => writeFileSync(fsPath, `\n${readFileSync(fsPath, 'utf8')}`), () => rmSync(fsPath)];
    for (const change of changes) {
      await executeCommand('osp2.check', uriOf('unopened'));
      assert.notDeepEqual(problemsIn(UNOPENED), []);
      change();
      await until(() => problemsIn(UNOPENED).length === 0);
    }
  },

  async 'the check on save runs once it is turned on'() {
    await configure('checkOnSave', true);
    await (await replace(SCRATCH, 'files.add(file);', 'throw new IllegalStateException();')).save();
    await until(() => rulesIn(SCRATCH).includes('uncaught-exception'));
  },

  async 'an endless loop ends in a finding on its line'() {
    const document = await replace(SCRATCH, 'threads.get(0).kill();', 'threads.get(0);');
    await executeCommand('osp2.check');
    const problem = problemsIn(SCRATCH)[rulesIn(SCRATCH).indexOf('endless-loop')];
    assert.match(document.lineAt(problem.range.start).text, /threads/);
  },

  async 'two variants are compared on the same seeds'() {
    await replace(SCRATCH, FAULTY_LOOP, MENDED_LOOP);
    await configure('compareSeeds', 3);
    const { seeds, variants, statistics } = await executeCommand<Comparison>('osp2.compare', [
      uriOf('scratch'),
      uriOf('correct'),
    ]);
    assert.deepEqual(seeds, [1, 2, 3]);
    assert.deepEqual(
      variants.map(({ name, verdict }) => [name, verdict]),
      [
        ['scratch', 'clean'],
        ['correct', 'clean'],
      ],
    );
    assert.ok(statistics.some(({ results }) => results[0].mean > 0));
    await until(() => vscode.window.tabGroups.activeTabGroup.activeTab?.label === 'OSP 2 Comparison');
  },
};
