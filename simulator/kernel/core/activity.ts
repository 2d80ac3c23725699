// An activity is one coroutine of the kernel: a system call, an interrupt, a daemon's round, or a scenario.
import type { Thread } from '../threads/thread';
import type { KernelObject, KernelValue } from './kernel-object';

/** Yields `BLOCK` to wait until it is woken, and anything else to pause the whole run for its watcher. */
export type Routine<Result = void> = Generator<unknown, Result, void>;

/** Anything that `yield*` can run. */
export interface Step<Result = void> {
  [Symbol.iterator](): Iterator<unknown, Result, void>;
}

/** A step that is over already. Most are, and this costs far less than a generator. */
export class Done<Result> implements Step<Result>, IteratorReturnResult<Result> {
  readonly done = true;

  constructor(readonly value: Result) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): this {
    return this;
  }
}

export const BLOCK = Symbol('block');
export const PAUSE = Symbol('pause');

/** A line of the student's, and when it ran. */
export interface Place {
  readonly file: string;
  readonly line: number;
  /** The method that the kernel had called, even if the line is in a helper of it. */
  readonly method: string;
  readonly callPosition: number;
}

export interface ChecklistItem {
  readonly duty: string;
  readonly done: boolean;
}

/** One call of a wrapper, from before its checks until after them. */
export class KernelCall {
  /** Set when the wrapper returns. */
  result: KernelValue = undefined;
  /** The Java frames, if the student's code stands behind the wrapper. Only the bridge looks inside. */
  guest: unknown = undefined;
  /** The task that the call is about, where its receiver and arguments do not tell: one being created. */
  subject: KernelObject | undefined = undefined;
  checklist: (() => ChecklistItem[]) | undefined = undefined;
  /** Where the student's code last called each API method during this call, by a name such as `ThreadCB.kill`. */
  lastCalls: Map<string, Place> | undefined = undefined;
  /** Whether `dispatch()` has been called during this call, by its module or by anything that it led to. */
  hasAskedForDispatch = false;

  constructor(
    /** `TaskCB.kill` wraps `do_kill`. Constructors and hooks go by `IORB.<init>` and `TaskCB.init`. */
    readonly name: string,
    readonly receiver: KernelObject | undefined,
    readonly parameters: readonly KernelValue[],
    readonly position: number,
  ) {}

  /** The method behind the wrapper, as a finding names it: `do_kill`. */
  get methodName(): string {
    return `do_${this.name.slice(this.name.indexOf('.') + 1)}`;
  }

  lastCall(name: string): Place | undefined {
    return this.lastCalls?.get(name);
  }

  hasCalled(name: string): boolean {
    return this.lastCall(name) !== undefined;
  }
}

export class Activity {
  /** Outermost first. */
  readonly calls: KernelCall[] = [];
  isBlocked = false;
  /** Where the student's latest constructor or hook returned. Those have no wrapper to check them from inside. */
  lastAside: Place | undefined = undefined;

  constructor(
    readonly id: number,
    readonly name: string,
    readonly routine: Routine<unknown>,
    /** The simulated thread that it acts for. Interrupts have none. */
    readonly thread: Thread | undefined,
  ) {}
}
