import type { KernelObject } from './kernel-object';

/** What a debugger can stop on besides the `do_` methods. The names are permanent. */
export const HAPPENINGS = {
  pageFault: 'A thread touches a page that is not in memory.',
  diskInterrupt: 'A disk finishes a request.',
  timerInterrupt: 'The timer runs out.',
  deferredClose: 'A file cannot be closed yet, because it has I/O in flight.',
  contextSwitch: 'The CPU passes to another thread, or falls idle.',
} as const;

export interface Happening {
  readonly name: keyof typeof HAPPENINGS;
  readonly subjects: Readonly<Record<string, KernelObject | null>>;
}
