// What passes between the extension and a worker. A job's types are read off its function.
import type { JOBS } from './jobs';

type Jobs = typeof JOBS;

export type JobName = keyof Jobs;
export type JobInput<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type JobProgress<Name extends JobName> = Parameters<Jobs[Name]>[1];
export type JobResult<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;

/** Asks every job to clean up, as the thread is about to be ended. */
export const ABORT = 'abort';

export interface JobRequest {
  readonly id: number;
  readonly name: JobName;
  readonly input: unknown;
}

export type JobMessage = { readonly id: number } & (
  | { readonly kind: 'progress' | 'result'; readonly value: unknown }
  | { readonly kind: 'failure'; readonly message: string }
);
