// Spreads jobs over worker threads. A worker that crashes or goes silent costs its one job, and is replaced.
import { availableParallelism } from 'node:os';
import { parentPort, Worker } from 'node:worker_threads';

interface PoolOptions<Job, Result> {
  /** A script that calls `serveJobs`. */
  readonly script: string;
  /** A worker that reports no progress for this long is stopped. */
  readonly silenceSeconds: number;
  /** Makes the result of a job that did not finish. The reason completes "It was stopped because". */
  readonly resultOfFailure: (job: Job, reason: string) => Result;
  readonly onFinished: (finishedCount: number) => void;
}

type Reply<Result> = { readonly kind: 'progress' } | { readonly kind: 'done'; readonly result: Result };
type Outcome<Result> = { readonly result: Result } | { readonly failure: string };

const HEAP_MEGABYTES = 1024;

/** The results are in the order of the jobs. */
export async function runInWorkers<Job, Result>(
  jobs: readonly Job[],
  options: PoolOptions<Job, Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = jobs.entries();
  let finishedCount = 0;

  async function drainQueue(): Promise<void> {
    let worker: Worker | undefined;
    for (const [index, job] of queue) {
      worker ??= new Worker(options.script, { resourceLimits: { maxOldGenerationSizeMb: HEAP_MEGABYTES } });
      const outcome = await runJob<Result>(worker, job, options.silenceSeconds);
      if ('failure' in outcome) {
        await worker.terminate();
        worker = undefined;
      }
      results[index] = 'result' in outcome ? outcome.result : options.resultOfFailure(job, outcome.failure);
      options.onFinished(++finishedCount);
    }
    await worker?.terminate();
  }

  await Promise.all(Array.from({ length: Math.min(availableParallelism(), jobs.length) }, drainQueue));
  return results;
}

function runJob<Result>(worker: Worker, job: unknown, silenceSeconds: number): Promise<Outcome<Result>> {
  return new Promise((resolve) => {
    const settle = (outcome: Outcome<Result>): void => {
      clearTimeout(silence);
      resolve(outcome);
    };
    const silence = setTimeout(
      () => settle({ failure: `one run took over ${silenceSeconds} s` }),
      silenceSeconds * 1000,
    );
    // The last job's listeners stay until now, so that a late error always has one.
    for (const event of ['message', 'error', 'exit']) worker.removeAllListeners(event);
    worker.on('message', (reply: Reply<Result>) =>
      reply.kind === 'done' ? settle(reply) : silence.refresh(),
    );
    worker.on('error', (error) => settle({ failure: `its worker failed: ${error.message}` }));
    worker.on('exit', (code) => settle({ failure: `its worker ended with code ${code}` }));
    worker.postMessage(job);
  });
}

/** The worker's side. A job that throws ends the worker, which the pool then reports. */
export function serveJobs<Job, Result>(work: (job: Job, onProgress: () => void) => Promise<Result>): void {
  const reply = (message: Reply<Result>): void => parentPort?.postMessage(message);
  parentPort?.on('message', async (job: Job) => {
    reply({ kind: 'done', result: await work(job, () => reply({ kind: 'progress' })) });
  });
}
