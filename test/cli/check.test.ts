import { join } from 'node:path';
import { expect, test } from 'vitest';
import { quoteForWindows } from '../../cli/output/command-line';
import { runInWorkers } from '../../cli/worker-pool';
import { loadProject } from '../../host/load-project';
import { checkBuild } from '../../simulator/check';
import { formatCsv } from '../../simulator/formats/csv';
import { scratchFolder } from '../project/scratch-folder';
import { creatingWith, HOOK_LINE, osp2, SHORT_RUN, taskSource } from './osp2';

function checkClass(...words: string[]) {
  const folder = scratchFolder({
    'ann/TaskCB.java': taskSource(),
    '=bob/TaskCB.java': creatingWith(String.raw`MyOut.error(task, "<a href=\"x\">&\1]]>");`),
    'cy/TaskCB.java': creatingWith('int;'),
    ...SHORT_RUN,
  });
  const options = ['--params', 'Misc/params.osp', '--seeds', '2'];
  return osp2(folder, 'check', 'ann', '=bob', 'cy', 'dee', ...options, ...words);
}

test('a class gives a report for each folder in order, with repeats merged', () => {
  const { status, stdout } = checkClass('--json');
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject([
    { folder: 'ann', verdict: 'clean', findings: [] },
    { folder: '=bob', verdict: 'error', findings: [{ rule: 'myout-error', line: HOOK_LINE }] },
    { folder: 'cy', verdict: 'invalid' },
    { folder: 'dee', verdict: 'invalid', findings: [{ rule: 'project-not-found' }] },
  ]);
});

test('the summary has a row for each folder', () => {
  const { stdout } = checkClass();
  expect(stdout).toMatch(
    new RegExp(`^=bob +error +1 +0 +0/\\d+ +myout-error at TaskCB.java:${HOOK_LINE}$`, 'm'),
  );
  expect(stdout).toContain('4 folders: 1 clean, 1 error, 2 invalid');
});

test('a star that no shell has expanded finds the class, and a stray package in it is pointed out', () => {
  const folder = scratchFolder({
    'class/ann/TaskCB.java': taskSource(),
    'class/bob/PortCB.java': 'package osp.Ports;',
    'class/.hidden/TaskCB.java': taskSource(),
  });
  const { stdout } = osp2(folder, 'check', 'class/*', 'none/*', '--seeds', '0');
  expect(stdout).toMatch(/^class\/ann +clean.*\nclass\/bob +invalid.*\nnone\/\* +invalid.*\n\n3 folders/m);
  expect(stdout).toContain('the same package: 1 Tasks, 1 Ports.');
});

test('CSV has a row for each folder, and no formula', () => {
  const rows = checkClass('--csv').stdout.split('\n');
  expect(rows.map((row) => row.split(',', 2).join())).toEqual([
    'folder,verdict',
    'ann,clean',
    "'=bob,error",
    'cy,invalid',
    'dee,invalid',
    '',
  ]);
  expect(formatCsv([['+1', ' @a', 'a;=b', 'say "x",\ny', -1, undefined]])).toBe(
    `'+1,' @a,"a;'=b","say ""x"",\ny",-1,\n`,
  );
});

test('JUnit counts its cases, and escapes what a student wrote', () => {
  const { stdout } = checkClass('--junit');
  const count = (tag: string) => stdout.split(`<${tag} `).length - 1;
  expect(stdout).toContain(
    `<testsuites name="osp2 check" tests="${count('testcase')}" failures="${count('failure')}" errors="2"`,
  );
  expect(stdout).toContain(String.raw`&lt;a href=&quot;x&quot;&gt;&amp;\u0001]]&gt;`);
});

test('one folder gives one object, and its scenario can be run alone', () => {
  const folder = scratchFolder({ 'TaskCB.java': creatingWith('MyOut.warning(task, "mind");'), ...SHORT_RUN });
  const { status, stdout } = osp2(folder, 'check', '.', '--json', '--seeds', '0');
  const { verdict, findings } = JSON.parse(stdout);
  expect([status, verdict, findings.length]).toEqual([1, 'warning', 1]);
  const alone = osp2(folder, 'run', '.', '--json', '--scenario', findings[0].scenario);
  expect(JSON.parse(alone.stdout).findings[0]).toEqual(findings[0]);
});

test('the limit on loops is paid for once', async () => {
  const { build, parameters } = await loadProject(
    scratchFolder({ 'TaskCB.java': creatingWith('while (task != null) {}') }),
  );
  const { report, runs } = checkBuild(build!, { parameters });
  expect(report.findings).toMatchObject([{ rule: 'endless-loop', line: HOOK_LINE }]);
  expect(runs.map((run) => run.verdict)).toEqual(['error', ...Array(runs.length - 1).fill('skipped')]);
});

test('a worker that throws, exits or sticks costs only its own job', async () => {
  const script = `
    const { parentPort } = require('node:worker_threads');
    parentPort.on('message', (job) => {
      if (job === 'throw') throw new Error('oops');
      if (job === 'exit') process.exit(3);
      while (job === 'stick');
      parentPort.postMessage({ kind: 'done', result: 'did ' + job });
    });`;
  const results = await runInWorkers(['a', 'throw', 'b', 'exit', 'stick', 'c'], {
    script: join(scratchFolder({ 'worker.cjs': script }), 'worker.cjs'),
    silenceSeconds: 5,
    resultOfFailure: (_, reason) => reason,
    onFinished: () => {},
  });
  expect(results).toEqual([
    'did a',
    'its worker failed: oops',
    'did b',
    'its worker ended with code 3',
    'one run took over 5 s',
    'did c',
  ]);
});

test.each([
  [String.raw`C:\lab\Tasks`, String.raw`C:\lab\Tasks`],
  [String.raw`C:\My Lab`, String.raw`"C:\My Lab"`],
  ["it's $5", "'it''s $5'"],
])('on Windows %s is typed as %s', (word, typed) => expect(quoteForWindows(word)).toBe(typed));
