// The extension's side of a worker thread. The thread starts with the first job, and again after a crash.
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import * as vscode from 'vscode';
import {
  ABORT,
  type JobInput,
  type JobMessage,
  type JobName,
  type JobProgress,
  type JobRequest,
  type JobResult,
} from './messages';

const HEAP_LIMIT_MB = 1024;
/** Time for a job to end its JVM and remove its folder. A simulation does not listen, and is cut off. */
const CLEAN_UP_MS = 3000;

interface PendingJob {
  resolve(value: unknown): void;
  reject(error: Error): void;
  progress?(value: unknown): void;
}

export class JobWorker implements vscode.Disposable {
  private thread: Worker | undefined;
  private readonly pending = new Map<number, PendingJob>();
  private lastId = 0;

  run<Name extends JobName>(
    name: Name,
    input: JobInput<Name>,
    progress?: JobProgress<Name>,
  ): Promise<JobResult<Name>> {
    const request: JobRequest = { id: ++this.lastId, name, input };
    return new Promise((resolve, reject) => {
      this.pending.set(request.id, { resolve, reject, progress });
      (this.thread ??= this.start()).postMessage(request);
    });
  }

  /** Unfinished jobs fail with a CancellationError. */
  dispose(): void {
    this.end(new vscode.CancellationError());
  }

  private start(): Worker {
    return new Worker(join(__dirname, 'extension-worker.js'), {
      resourceLimits: { maxOldGenerationSizeMb: HEAP_LIMIT_MB },
    })
      .on('message', (message: JobMessage) => this.receive(message))
      .on('error', (error) => this.end(error));
  }

  private receive(message: JobMessage): void {
    const job = this.pending.get(message.id);
    if (message.kind === 'progress') return job?.progress?.(message.value);
    this.pending.delete(message.id);
    if (message.kind === 'failure') job?.reject(new Error(message.message));
    else job?.resolve(message.value);
  }

  private end(reason: Error): void {
    const { thread } = this;
    this.thread = undefined;
    thread?.postMessage(ABORT);
    setTimeout(() => thread?.terminate(), CLEAN_UP_MS).unref();
    for (const job of this.pending.values()) job.reject(reason);
    this.pending.clear();
  }
}

/** Runs a long job on a thread of its own. The result is absent if it was cancelled. */
export async function runLongJob<Name extends JobName>(
  name: Name,
  input: JobInput<Name>,
  progress: JobProgress<Name>,
  token: vscode.CancellationToken,
): Promise<JobResult<Name> | undefined> {
  if (token.isCancellationRequested) return undefined;
  const worker = new JobWorker();
  const cancellation = token.onCancellationRequested(() => worker.dispose());
  try {
    return await worker.run(name, input, progress);
  } catch (error) {
    if (token.isCancellationRequested) return undefined;
    throw error;
  } finally {
    cancellation.dispose();
    worker.dispose();
  }
}
