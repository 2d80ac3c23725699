import { execFileSync } from 'node:child_process';
import { linkSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { filesUnder, scratchFolder } from '../project/scratch-folder';
import { CLI, creatingWith, HOOK_LINE, osp2, SHORT_RUN, taskSource } from './osp2';

const project = (source: string) => scratchFolder({ 'TaskCB.java': source, ...SHORT_RUN });

test('a clean run prints the report alone, the same for the same seed, and writes nothing', () => {
  const folder = project(creatingWith('if (task.getID() == 1) System.out.println("option " + userOption);'));
  const run = (...words: string[]) => osp2(folder, 'run', '.', '--json', '--user-option', 'a b', ...words);
  const first = run();
  expect(first).toMatchObject({ status: 0, stderr: '' });
  expect(JSON.parse(first.stdout)).toEqual({
    verdict: 'clean',
    findings: [],
    stdout: 'option a b\n',
    statistics: expect.objectContaining({ simulatedTime: 30000 }),
  });
  expect(run('--seed', '1').stdout).toBe(first.stdout);
  expect(run('--seed', '2').stdout).not.toBe(first.stdout);
  expect(filesUnder(folder)).toEqual(['Misc/params.osp', 'TaskCB.java']);
});

test('a finding shows its marked line, with no colour in a pipe', () => {
  const { status, stdout } = osp2(project(creatingWith('threads(null);')), 'run', '.');
  expect(status).toBe(2);
  expect(stdout).toContain('[compile-error]');
  expect(stdout).toMatch(new RegExp(`> ${HOOK_LINE} \\| .*threads\\(null\\)`));
  expect(stdout).not.toContain('\x1b');
});

test.skipIf(process.platform === 'win32')('the printed command reproduces the finding in a shell', () => {
  const name = `-it's $HOME \`a\` \x1b\n;`;
  const folder = scratchFolder({
    [`${name}/TaskCB.java`]: creatingWith('if ("-x \'y".equals(userOption)) throw new Error();'),
  });
  const original = osp2(folder, 'run', '--seed', '7', "--user-option=-x 'y", '--', name);
  const command = /reproduce: (.*)/.exec(original.stdout)![1];
  const script = `osp2() { "$NODE" "$CLI" "$@"; }; ${command} || true`;
  const env = { ...process.env, NODE: process.execPath, CLI };
  expect(original.status).toBe(1);
  expect(execFileSync('bash', ['-c', script], { cwd: folder, env, encoding: 'utf8' })).toBe(original.stdout);
});

test("a student's control characters reach no terminal, and JSON still carries them", () => {
  const text = String.raw`"\033[2J\u009b\r\u202e"`;
  const folder = project(
    creatingWith(`System.out.print(${text}); System.err.print(${text}); MyOut.error(task, ${text}); // \x07`),
  );
  const [plain, json] = [osp2(folder, 'run', '.', '--log', 'run.log'), osp2(folder, 'run', '.', '--json')];
  const shown =
    plain.stdout + plain.stderr + json.stdout + json.stderr + readFileSync(join(folder, 'run.log'), 'utf8');
  expect(shown).not.toMatch(/[^\P{Cc}\n\t]|\u202e/u);
  expect(plain.stdout).toContain(String.raw`\u001b[2J`);
  expect(JSON.parse(json.stdout).stdout).toBe('\x1b[2J\x9b\r\u202e');
});

test('--log writes the log, and never over a source under any name', () => {
  const source = creatingWith('MyOut.print(task, "my line");');
  const folder = project(source);
  expect(osp2(folder, 'run', '.', '--log', 'run.log').status).toBe(0);
  expect(readFileSync(join(folder, 'run.log'), 'utf8')).toMatch(/^My: \d+ .*my line$/m);

  linkSync(join(folder, 'TaskCB.java'), join(folder, 'alias.log'));
  for (const target of ['TaskCB.java', 'alias.log', 'nowhere/run.log']) {
    expect(osp2(folder, 'run', '.', '--log', target)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(`Cannot write ${target}`),
    });
  }
  expect(readFileSync(join(folder, 'TaskCB.java'), 'utf8')).toBe(source);
});

test('--save-files keeps written files inside its folder, and replaces none', () => {
  const write =
    'try (java.io.FileWriter out = new java.io.FileWriter("../../stats.txt")) { out.write("new"); } catch (java.io.IOException e) {}';
  const folder = scratchFolder({ 'TaskCB.java': creatingWith(write), 'out/stats.txt': 'old', ...SHORT_RUN });
  expect(osp2(folder, 'run', '.').stderr).toContain('--save-files');
  osp2(folder, 'run', '.', '--save-files', 'out');
  const saved = filesUnder(join(folder, 'out')).map((name) => [
    name,
    readFileSync(join(folder, 'out', name), 'utf8'),
  ]);
  expect(Object.fromEntries(saved)).toEqual({ 'stats.txt': 'old', 'stats-2.txt': 'new' });
});

test('a bad parameter and a compile error are reported together', () => {
  const folder = scratchFolder({ 'TaskCB.java': creatingWith('int;'), 'other.osp': 'MaxTasks 0' });
  const { status, stdout } = osp2(folder, 'run', '.', '--params', 'other.osp', '--json');
  expect(status).toBe(2);
  expect(JSON.parse(stdout).findings.slice(0, 2)).toMatchObject([
    { rule: 'parameter-invalid', file: 'other.osp', line: 1 },
    { rule: 'compile-error', file: 'TaskCB.java', line: HOOK_LINE },
  ]);
});

test.each([
  [[], /Name a command/],
  [['toString'], /not a command/],
  [['run'], /Name the folder/],
  [['run', ''], /empty/],
  [['run', '.', '--seed', '1.5'], /--seed must be a whole number/],
  [['run', '.', '--sede', '1'], /--sede/],
  [['run', '.', '--engine', 'jvm'], /builtin or course/],
  [['run', '.', '--runs', '2'], /only with --engine course/],
  [['run', '.', '--scenario', 'none'], /no scenario "none"/],
  [['check', '.', '--json', '--csv'], /cannot be used together/],
  [['compare', '.'], /at least two/],
  [['new', 'Task'], /Tasks, Threads/],
])('osp2 %j is a usage error', (words, message) => {
  expect(osp2(project(taskSource()), ...words)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});

test('--help and --version', () => {
  expect(osp2('.', 'check', '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('--junit'),
  });
  expect(osp2('.', '--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
});
