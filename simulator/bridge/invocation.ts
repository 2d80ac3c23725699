// Each kernel call that reaches a student's method gets a Java stack of its own, so that it can block.
import { JavaStack, type JavaFrame } from '../../interpreter/execution/machine-contract';
import type { KernelCall, Place } from '../kernel/core/activity';

/** The Java side of one kernel call: the student's method, and whatever it calls in Java. */
export class Invocation extends JavaStack {
  /** The frames as they stood when the method returned or threw, for the wrapper's checks to blame. */
  lastFrames: readonly JavaFrame[] = [];
  /** The exception that `lastFrames` were kept for. A `finally` on its way throws it again, from further out. */
  escaping: unknown = undefined;
  /** Where it was thrown, as a `finally` moves the frames on to other lines. */
  thrownAt: Place | undefined = undefined;

  constructor(
    readonly call: KernelCall,
    readonly methodName: string,
  ) {
    super();
  }

  /** Outermost first. */
  get framesOnShow(): readonly JavaFrame[] {
    return this.frames.length > 0 ? this.frames : this.lastFrames;
  }

  placeOf(frame = this.framesOnShow.at(-1)): Place | undefined {
    return (
      frame && {
        file: frame.file,
        line: frame.line,
        method: this.methodName,
        callPosition: this.call.position,
      }
    );
  }
}

export function invocationOf(call: KernelCall): Invocation | undefined {
  return call.guest instanceof Invocation ? call.guest : undefined;
}
