import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import * as vscode from 'vscode';
import {
  after,
  executeCommand,
  FAULTY_LOOP,
  liveSessions,
  MENDED_LOOP,
  open,
  problemsIn,
  replace,
  SCRATCH,
  until,
  uriOf,
} from './window';

/** Does something, and returns the body of the first such event that an adapter then sends. */
async function eventAfter(name: string, action: () => Thenable<unknown>) {
  const seen = events.length;
  await action();
  return (await until(() => events.slice(seen).find(({ event }) => event === name))).body;
}

const events: { event?: string; body: Record<string, never> }[] = [];
vscode.debug.registerDebugAdapterTrackerFactory('osp2', {
  createDebugAdapterTracker: () => ({ onDidSendMessage: (message) => events.push(message) }),
});

async function stopAfter(action: () => Thenable<unknown>) {
  const { threadId } = await eventAfter('stopped', action);
  const session = await until(() => vscode.debug.activeDebugSession);
  const [frame] = (await session.customRequest('stackTrace', { threadId })).stackFrames;
  const { time } = await session.customRequest('osp2/panel', { query: { kind: 'snapshot' } });
  return { frame, time };
}

export const DEBUGGING_CASES = {
  async 'a run takes the project of the active file, and saves it first'() {
    const document = await replace(SCRATCH, FAULTY_LOOP, MENDED_LOOP);
    const { folder, report } = await eventAfter('osp2/finished', () => executeCommand('osp2.run'));
    assert.deepEqual(
      [folder, report['verdict'], document.isDirty],
      [uriOf('scratch').fsPath, 'clean', false],
    );
  },

  async 'a launch configuration may name its project and parameters from the workspace'() {
    await replace('scratch/params.osp', '100000', '0');
    const configuration = {
      type: 'osp2',
      request: 'launch',
      name: 'Mine',
      project: 'correct',
      params: '${workspaceFolder}/scratch/params.osp',
    };
    const { folder, report } = await eventAfter('osp2/finished', () =>
      vscode.debug.startDebugging(vscode.workspace.workspaceFolders![0], configuration),
    );
    assert.deepEqual([folder, report['findings'][0]['rule']], [uriOf('correct').fsPath, 'parameter-invalid']);
  },

  async 'from a finding, commands go to its cause and to a tick'() {
    const document = await open('faulty/TaskCB.java');
    const atFinding = await stopAfter(() => executeCommand('osp2.debug'));
    await until(() => problemsIn('faulty/TaskCB.java').length > 0);
    const atCause = await stopAfter(() => executeCommand('osp2.goToCause'));
    assert.equal(atCause.frame.line, after(document, 'void do_kill').line + 1);
    assert.equal(atCause.time, atFinding.time);

    const tick = Math.floor(atFinding.time / 2);
    const { time } = await stopAfter(() => executeCommand('osp2.goToTick', tick));
    assert.ok(time >= tick && time < atFinding.time, `arrived at ${time}`);
  },

  async 'files that the code wrote can be saved, beside and never over what is there'() {
    await replace(SCRATCH, FAULTY_LOOP, MENDED_LOOP);
    const writing =
      'try (java.io.FileWriter out = new java.io.FileWriter("../notes.txt")) { out.write("new"); } catch (Exception e) {}';
    await replace(SCRATCH, 'void init() {', `void init() { ${writing}`);
    writeFileSync(uriOf('scratch/notes.txt').fsPath, 'old');
    await eventAfter('terminated', () => executeCommand('osp2.run'));
    await until(() => liveSessions.size === 0);
    await executeCommand('osp2.saveWrittenFiles', uriOf('scratch'));
    const texts = ['notes.txt', 'notes-2.txt'].map((name) =>
      readFileSync(uriOf(`scratch/${name}`).fsPath, 'utf8'),
    );
    assert.deepEqual(texts, ['old', 'new']);
  },
};
