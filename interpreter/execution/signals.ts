// How control leaves Java code other than by returning: a pause, a Java exception, or a stop.
import type { JavaThrowable } from './values';

/**
 * A computation that can be suspended. The interpreter yields `undefined` to pause for its observer, and
 * passes on whatever a native yields, so that the host can block a thread in mid-method.
 */
export type Routine<Result> = Generator<unknown, Result, void>;

/** A Java exception on its way through TypeScript. Not an Error, as a JavaScript trace is slow and useless here. */
export class JavaThrow {
  constructor(readonly exception: JavaThrowable) {}
}

export type StopReason = 'steps' | 'recursion' | 'memory' | 'output' | 'exit' | 'unsupported';

/**
 * Ends the run. Like anything thrown that is not a `JavaThrow`, it passes every `catch` and `finally`, and
 * leaves the frames standing for the debugger and for blame.
 */
export class JavaStop extends Error {
  constructor(
    readonly reason: StopReason,
    message: string,
  ) {
    super(message);
  }
}

/** Thrown while looking, just before anything would change the run. */
export class WouldChangeRun extends Error {}
