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

export interface Subject {
  run(): Promise<void> | void;
  /** The peak, of the latest run or of one made for the purpose. */
  megabytes(): number;
  /** In each round. */
  readonly runs: number;
}

/** The subjects take turns, so that a slow minute of the machine slows them all alike. */
export async function timeTogether(subjects: readonly Subject[], rounds: number): Promise<Cost[]> {
  const samples = subjects.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, subject] of subjects.entries()) {
      for (let run = 0; run < subject.runs; run++) {
        const start = performance.now();
        await subject.run();
        samples[index].push((performance.now() - start) / 1000);
      }
    }
  }
  return subjects.map((subject, index) => ({
    seconds: median(samples[index]),
    megabytes: subject.megabytes(),
  }));
}

export function node(words: readonly string[], runs = 1): Subject {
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
  return {
    runs,
    run: () => void run(words),
    // Asking for the memory slows the start, so it has a run of its own.
    megabytes: () =>
      Number(
        run(['--import', REPORT_MEMORY, ...words])
          .split(/\s/)
          .at(-1),
      ) / 1024,
  };
}

export function osp2(words: readonly string[], runs = 1): Subject {
  return node([CLI, ...words], runs);
}

/** Runs the commands one after another. The memory is the largest peak, and is known only on Linux. */
export function commands(lines: readonly string[][], cwd: string): Subject {
  let peak = 0;
  return {
    runs: 1,
    async run() {
      peak = 0;
      for (const [command, ...words] of lines) {
        const child = spawn(command, words, { cwd, stdio: 'ignore', timeout: PATIENCE_MILLISECONDS });
        const poll = setInterval(
          () => (peak = Math.max(peak, peakKilobytes(child.pid))),
          MEMORY_POLL_MILLISECONDS,
        );
        const [status] = await once(child, 'exit');
        clearInterval(poll);
        if (status) throw new Error(`${command} ${words.join(' ')} exited with ${status}.`);
      }
    },
    megabytes: () => peak / 1024,
  };
}

function peakKilobytes(processId: number | undefined): number {
  try {
    return Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${processId}/status`, 'utf8'))?.[1] ?? 0);
  } catch {
    return 0;
  }
}
