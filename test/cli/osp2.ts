// Runs the built `osp2` on folders that hold variants of a correct TaskCB.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const CLI = join(__dirname, '..', '..', 'dist', 'cli.js');
export const SHORT_RUN = { 'Misc/params.osp': 'SimulationLength 30000' };

const CORRECT = readFileSync(join(__dirname, '../../examples/tasks/TaskCB.java'), 'utf8');

export function osp2(folder: string, ...words: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...words], {
    cwd: folder,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

/** Each edit replaces the first occurrence of some text. */
export function taskSource(...edits: [from: string, to: string][]) {
  return edits.reduce((text, [from, to]) => {
    if (!text.includes(from)) throw new Error(`The fixture has no ${from}`);
    return text.replace(from, () => to);
  }, CORRECT);
}

export function lineOf(text: string) {
  return CORRECT.split('\n').findIndex((line) => line.includes(text)) + 1;
}

const HOOK = 'task.setPriority(1);';
export const HOOK_LINE = lineOf(HOOK);

/** The correct source, with statements added to one line of do_create. */
export function creatingWith(statements: string) {
  return taskSource([HOOK, `${HOOK} ${statements}`]);
}
