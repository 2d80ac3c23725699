// Runs the jar once, follows its progress, and ends it when it hangs.
import { spawn } from 'node:child_process';
import { statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { Jdk } from './find-jdk';
import { LAUNCHER_CLASS } from './launcher';
import { PLAIN_OUTPUT } from './run-tool';
import { LAYOUT } from './workspace';

interface JvmOptions {
  readonly userOption: string | undefined;
  readonly timeLimitSeconds: number;
  readonly signal: AbortSignal | undefined;
  readonly onProgress: (fraction: number) => void;
}

export interface JvmOutcome {
  /** Without the jar's progress counter. */
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number | null;
  /** Why we ended it, if we did. It completes "The run was stopped because". */
  readonly stopReason: string | undefined;
}

const WATCH_MILLISECONDS = 250;
/** The jar counts off its progress many times a second. After an error it has only a snapshot left to write. */
const QUIET_SECONDS = { afterTrouble: 3, otherwise: 20 };
const KILL_DELAY_MILLISECONDS = 3000;
const MAX_LOG_BYTES = 1024 ** 3;
const KEPT_CHARACTERS = 512 * 1024;
const PROGRESS = /Simulation progress: (\d+)\/(\d+)\r?/g;
const TROUBLE =
  /^(Error:|Assertion failed|Exception in thread|Exception at the end of OSP|Simulation ended)/m;

/** Resolves once the JVM has gone, also on abort. */
export function runJvm(jdk: Jdk, folder: string, options: JvmOptions): Promise<JvmOutcome> {
  const { userOption, timeLimitSeconds, signal, onProgress } = options;
  const words = [
    ...PLAIN_OUTPUT,
    ...['-Xmx1g', '-XX:-UsePerfData', '-XX:-OmitStackTraceInFastThrow', '-Djava.awt.headless=true'],
    ...['-cp', LAYOUT.classes + delimiter + LAYOUT.jar, LAUNCHER_CLASS],
    ...['-noGUI', '-paramFile', LAYOUT.parameters],
    ...(userOption === undefined ? [] : ['-userOption', userOption]),
  ];
  const child = spawn(jdk.java, words, { cwd: folder, windowsHide: true });
  const [stdout, stderr] = [new Excerpt(), new Excerpt()];
  const startedAt = Date.now();
  let progressAt = startedAt;
  let troubleAt: number | undefined;
  let stopReason: string | undefined;
  let killTimer: NodeJS.Timeout | undefined;

  const kill = (): boolean => child.kill('SIGKILL');
  const watch = setInterval(() => {
    stopReason ??= reasonToStop();
    if (stopReason === undefined || killTimer) return;
    child.stdin.end('?');
    killTimer = setTimeout(kill, KILL_DELAY_MILLISECONDS);
  }, WATCH_MILLISECONDS);

  function reasonToStop(): string | undefined {
    const isPast = (since: number, seconds: number): boolean => Date.now() - since > seconds * 1000;
    const logBytes = statSync(join(folder, LAYOUT.log), { throwIfNoEntry: false })?.size ?? 0;
    if (troubleAt !== undefined && isPast(troubleAt, QUIET_SECONDS.afterTrouble))
      return 'it hung after an error';
    if (isPast(progressAt, QUIET_SECONDS.otherwise))
      return `its clock stood still for ${QUIET_SECONDS.otherwise} s`;
    if (isPast(startedAt, timeLimitSeconds)) return `it reached the time limit of ${timeLimitSeconds} s`;
    return logBytes > MAX_LOG_BYTES ? 'its log passed 1 GB' : undefined;
  }

  function receive(excerpt: Excerpt, text: string): void {
    excerpt.add(text);
    const counter = [...text.matchAll(PROGRESS)].at(-1);
    if (counter) {
      // A student's own "Error:" on a run that goes on is no sign of a hang.
      troubleAt = undefined;
      progressAt = Date.now();
      onProgress(Math.min(Number(counter[1]) / Number(counter[2]), 1));
    }
    if (TROUBLE.test(text.slice(counter ? counter.index + counter[0].length : 0))) troubleAt ??= Date.now();
  }

  child.stdout.setEncoding('utf8').on('data', (text: string) => receive(stdout, text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => receive(stderr, text));
  // The JVM may have gone before our request reaches it, which is all that the request wanted.
  child.stdin.on('error', kill);
  child.on('error', (error) => stderr.add(error.message));
  // A process that the student's code started could hold the pipes open for ever.
  child.on('exit', () => {
    clearInterval(watch);
    clearTimeout(killTimer);
    killTimer = setTimeout(
      () => [child.stdout, child.stderr].forEach((pipe) => pipe.destroy()),
      KILL_DELAY_MILLISECONDS,
    );
  });
  signal?.addEventListener('abort', kill);

  return new Promise((resolve) => {
    child.on('close', (exitCode) => {
      clearInterval(watch);
      clearTimeout(killTimer);
      signal?.removeEventListener('abort', kill);
      resolve({ stdout: stdout.text().replace(PROGRESS, ''), stderr: stderr.text(), exitCode, stopReason });
    });
  });
}

/** The start and the end of a stream that may never stop. The verdict and the stack come at its end. */
class Excerpt {
  private start = '';
  private end = '';
  private hasGap = false;

  add(text: string): void {
    if (this.start.length < KEPT_CHARACTERS) this.start += text;
    else this.end += text;
    if (this.end.length <= 2 * KEPT_CHARACTERS) return;
    this.end = this.end.slice(-KEPT_CHARACTERS);
    this.hasGap = true;
  }

  text(): string {
    return (this.start + (this.hasGap ? '\n[output left out]\n' : '') + this.end).replaceAll('\r\n', '\n');
  }
}
