// The entry of a worker thread. Compiling and simulating happen here, so that the editor never waits for them.
import { parentPort } from 'node:worker_threads';
import { JOBS } from './jobs';
import { ABORT, type JobMessage, type JobRequest } from './messages';

type AnyJob = (input: unknown, progress: (value: unknown) => void, signal: AbortSignal) => unknown;

const abortion = new AbortController();

function send(message: JobMessage): void {
  parentPort?.postMessage(message);
}

async function serve({ id, name, input }: JobRequest): Promise<void> {
  try {
    const job = JOBS[name] as AnyJob;
    const progress = (value: unknown): void => send({ id, kind: 'progress', value });
    send({ id, kind: 'result', value: await job(input, progress, abortion.signal) });
  } catch (error) {
    send({ id, kind: 'failure', message: error instanceof Error ? error.message : String(error) });
  }
}

parentPort?.on('message', (message: JobRequest | typeof ABORT) => {
  if (message !== ABORT) return void serve(message);
  abortion.abort();
  parentPort?.close();
});
