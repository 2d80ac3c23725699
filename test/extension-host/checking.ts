import assert from 'node:assert/strict';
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
