// Times whole processes, as a user waits for them.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';

export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

const CLI = resolve('dist/cli.js');
const REPORT_MEMORY =
  "data:text/javascript,process.on('exit',()=>process.stderr.write(' '+process.resourceUsage().maxRSS))";
const MEMORY_POLL_MILLISECONDS = 100;
/** The course jar can hang after one of its false alarms. */
const PATIENCE_MILLISECONDS = 60_000;

export function median(samples: readonly number[]): number {
  return samples.toSorted((first, second) => first - second)[samples.length >> 1];
}

export function timeNode(words: readonly string[], rounds: number): Cost {
  const run = (nodeWords: readonly string[]): string => {
    const { status, stdout, stderr } = spawnSync(process.execPath, nodeWords, {
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    // A run that ends early would look fast.
    if (status !== 0)
      throw new Error(`node ${nodeWords.join(' ')} exited with ${status}:\n${stdout}${stderr}`);
    return stderr;
  };
  const times = Array.from({ length: rounds }, () => {
    const start = performance.now();
    run(words);
    return (performance.now() - start) / 1000;
  });
  // Asking for the memory slows the start, so it has a run of its own.
  const kilobytes = Number(
    run(['--import', REPORT_MEMORY, ...words])
      .split(/\s/)
      .at(-1),
  );
  return { seconds: median(times), megabytes: kilobytes / 1024 };
}

export function timeOsp2(words: readonly string[], rounds: number): Cost {
  return timeNode([CLI, ...words], rounds);
}

/** Runs the commands one after another. The memory is the largest peak, and is known only on Linux. */
export async function timeCommands(
  commands: readonly string[][],
  cwd: string,
  rounds: number,
): Promise<Cost> {
  const times: number[] = [];
  const peaks: number[] = [];
  while (times.length < rounds) {
    const start = performance.now();
    let peak = 0;
    for (const [command, ...words] of commands) {
      const child = spawn(command, words, { cwd, stdio: 'ignore', timeout: PATIENCE_MILLISECONDS });
      const poll = setInterval(
        () => (peak = Math.max(peak, peakKilobytes(child.pid))),
        MEMORY_POLL_MILLISECONDS,
      );
      const [status] = await once(child, 'exit');
      clearInterval(poll);
      if (status) throw new Error(`${command} ${words.join(' ')} exited with ${status}.`);
    }
    times.push((performance.now() - start) / 1000);
    peaks.push(peak / 1024);
  }
  return { seconds: median(times), megabytes: median(peaks) };
}

function peakKilobytes(processId: number | undefined): number {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${processId}/status`, 'utf8'))?.[1] ?? 0);
  } catch {
    return 0;
  }
}
