import { spawn, spawnSync } from 'node:child_process';
import { existsSync, chmodSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { runOnCourseJar, type CourseOptions } from '../../course-jar';
import { skeletonOf } from '../../simulator/skeleton';
import { CLI, creatingWith, HOOK_LINE, lineOf, osp2, taskSource } from '../cli/osp2';
import { filesUnder, scratchFolder } from '../project/scratch-folder';
import { buildStandIn } from './stand-in';

const { CI, OSP_JAR } = process.env;
const hasJdk = spawnSync('javac', ['-version']).status === 0;
const ON_HOOK = { file: 'TaskCB.java', line: HOOK_LINE, method: 'do_create' };

describe.skipIf(!hasJdk && !CI)('the course engine', () => {
  let standInFolder: string;
  let jar: Buffer;
  beforeAll(() => {
    standInFolder = mkdtempSync(join(tmpdir(), 'stand-in-'));
    jar = readFileSync(OSP_JAR ?? buildStandIn(standInFolder));
  });
  afterAll(() => rmSync(standInFolder, { recursive: true }));

  // So short that a real jar hardly ever gets to one of its own failures.
  const project = (source: string) =>
    scratchFolder({ 'TaskCB.java': source, 'OSP.jar': jar, 'params.osp': 'SimulationLength 3000' });
  const run = (source: string, options?: CourseOptions) => runOnCourseJar(project(source), options);

  test('a correct project ends well, from a tree in Windows-1252, and its folder is untouched', () => {
    const source = creatingWith('if (task.getID() == 1) System.out.println("caf\xe9 " + userOption);');
    const folder = scratchFolder({
      'src/osp/Tasks/TaskCB.java': Buffer.from(source, 'latin1'),
      'lib/OSP.jar': jar,
      'Misc/params.osp': 'SimulationLength 3000',
    });
    const before = filesUnder(folder);
    const options = ['--engine', 'course', '--json', '--runs', '2', '--user-option', 'a; b'];
    const { status, stdout } = osp2(folder, 'run', '.', ...options);
    expect(JSON.parse(stdout)).toMatchObject({
      verdict: 'clean',
      runs: ['clean', 'clean'],
      stdout: 'café a; b\n',
      statistics: { cpuUtilization: expect.any(Number) },
      findings: [{ rule: 'course-input-altered', line: HOOK_LINE }, { rule: 'parameter-refused-by-course' }],
    });
    expect([status, filesUnder(folder)]).toEqual([0, before]);
  });

  test("a fault lands on the student's line, and on its line in the kept log", async () => {
    const logFile = join(scratchFolder(), 'kept.log');
    const { verdict, findings } = await run(taskSource(['return threads.size();', 'return 9;']), { logFile });
    expect(verdict).toBe('error');
    expect(findings[0]).toMatchObject({
      rule: 'course-jar-error',
      file: 'TaskCB.java',
      line: lineOf('ThreadCB.create'),
    });
    expect(readFileSync(logFile, 'utf8').split('\n')[findings[0].logLine! - 1]).toContain('<<Error!>>');
  });

  test('with no line of theirs in the trace, it lands on the method that is named', async () => {
    const { findings } = await run(taskSource(['return task;', 'return null;']));
    expect(findings[0]).toMatchObject({
      file: 'TaskCB.java',
      line: lineOf('do_create()'),
      method: 'do_create',
    });
  });

  test.each([
    ['MyOut.warning(task, "mind");', 'warning', { rule: 'myout-warning', message: 'mind', ...ON_HOOK }],
    ['new ArrayList<String>().get(1);', 'error', { rule: 'uncaught-exception', ...ON_HOOK }],
    ['if (task != null) throw new Error("own");', 'error', { rule: 'uncaught-exception', ...ON_HOOK }],
    ['System.exit(0);', 'error', { rule: 'system-exit', line: HOOK_LINE }],
    [
      'nothing();',
      'invalid',
      { rule: 'compile-error', line: HOOK_LINE, column: 30, message: expect.stringContaining('nothing()') },
    ],
  ])('%s is %s', async (statements, verdict, finding) => {
    const report = await run(creatingWith(statements));
    expect([report.verdict, report.findings[0]]).toMatchObject([verdict, finding]);
  });

  test('a hang ends at the time limit, on the line that was running', async () => {
    const { findings } = await run(creatingWith('while (task != null) {}'), { timeLimitSeconds: 5 });
    expect(findings[0]).toMatchObject({ rule: 'course-jar-hang', ...ON_HOOK });
  });

  test.skipIf(OSP_JAR)(
    "a known failure that does not repeat is called the jar's own, if the built-in engine agrees",
    async () => {
      const { verdict, runs, findings } = await run(taskSource(), { userOption: 'flaky' });
      expect([verdict, runs]).toEqual(['error', ['error', 'clean', 'clean']]);
      expect(findings.slice(0, 2)).toMatchObject([
        { message: expect.stringContaining('in 1 of 3 runs') },
        { rule: 'course-jar-false-alarm' },
      ]);

      const faulty = await run(taskSource(['task.setSwapFile(swap);', '']), { userOption: 'flaky', runs: 2 });
      expect(faulty.findings.map(({ rule }) => rule)).toEqual([
        'course-jar-error',
        'parameter-refused-by-course',
      ]);
    },
  );

  test.skipIf(OSP_JAR)(
    'the failure that prepagers meet need not be rare, but the built-in engine must agree',
    async () => {
      const rulesOf = async (source: string) =>
        (await run(source, { userOption: 'dirty' })).findings.map(({ rule }) => rule);
      expect(await rulesOf(taskSource())).toEqual([
        'course-jar-error',
        'course-jar-false-alarm',
        'parameter-refused-by-course',
      ]);
      expect(await rulesOf(taskSource(['task.setSwapFile(swap);', '']))).toEqual([
        'course-jar-error',
        'parameter-refused-by-course',
      ]);
    },
  );

  describe('no JVM is left behind', () => {
    /** The student's code records its process and its working folder, and then waits. */
    function waitingProject() {
      const record = join(scratchFolder(), 'record');
      const source = creatingWith(`try (java.io.FileWriter out = new java.io.FileWriter(userOption)) {
        out.write(ProcessHandle.current().pid() + "\\n" + System.getProperty("user.dir"));
      } catch (java.io.IOException e) {} while (task != null) java.util.concurrent.locks.LockSupport.park();`);
      const started = async () => {
        await expect
          .poll(() => existsSync(record) && readFileSync(record, 'utf8'), { timeout: 120_000 })
          .toMatch(/\n/);
        const [id, workspace] = readFileSync(record, 'utf8').split('\n');
        return { id: Number(id), workspace };
      };
      return { folder: project(source), record, started };
    }

    test('on cancelling', async () => {
      const { folder, record, started } = waitingProject();
      const cancellation = new AbortController();
      const running = runOnCourseJar(folder, { userOption: record, signal: cancellation.signal });
      const { id, workspace } = await started();
      cancellation.abort(new Error('cancelled'));
      await expect(running).rejects.toThrow('cancelled');
      expect([isRunning(id), existsSync(workspace)]).toEqual([false, false]);
    });

    test('when osp2 itself is killed', async () => {
      const { folder, record, started } = waitingProject();
      const words = ['run', folder, '--engine', 'course', '--user-option', record];
      const parent = spawn(process.execPath, [CLI, ...words]);
      const { id, workspace } = await started();
      parent.kill('SIGKILL');
      await expect.poll(() => isRunning(id), { timeout: 60_000 }).toBe(false);
      rmSync(workspace, { recursive: true });
    });
  });

  describe('what is missing is named', () => {
    async function refusal(folder: string, options?: CourseOptions) {
      const { verdict, findings } = await runOnCourseJar(folder, options);
      return `${verdict} ${findings[0].rule} ${findings[0].message}`;
    }

    test('the jar', async () => {
      const bare = scratchFolder({ 'TaskCB.java': taskSource(), 'notes.txt': 'text' });
      expect(await refusal(bare)).toMatch(/^invalid course-jar-missing There is no OSP.jar/);
      expect(await refusal(bare, { jar: join(bare, 'notes.txt') })).toMatch(/notes.txt is not an OSP 2 jar/);
      const threads = scratchFolder({ 'ThreadCB.java': skeletonOf('Threads')[0].text, 'OSP.jar': jar });
      expect(await refusal(threads)).toMatch(/is the jar for Tasks, and your sources are Threads/);
    });

    test('the JDK', async () => {
      expect(await refusal(project(taskSource()), { javaHome: scratchFolder() })).toMatch(
        /^invalid jdk-missing .* no bin.javac/,
      );
    });

    test.skipIf(process.platform === 'win32')('a JDK that is old enough', async () => {
      const javaHome = scratchFolder({
        'bin/javac': '',
        'bin/java': `#!/bin/sh\necho 'openjdk version "26.0.1"' >&2`,
      });
      chmodSync(join(javaHome, 'bin/java'), 0o755);
      expect(await refusal(project(taskSource()), { javaHome })).toMatch(/^invalid jdk-missing .* is JDK 26/);
    });
  });
});

/** In a container, an orphan that has ended may stay listed for want of a parent to collect it. */
function isRunning(id: number) {
  try {
    process.kill(id, 0);
    return process.platform !== 'linux' || !readFileSync(`/proc/${id}/stat`, 'utf8').includes(') Z ');
  } catch {
    return false;
  }
}
