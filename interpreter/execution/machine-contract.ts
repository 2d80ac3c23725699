// What a host may ask of a running Java program, beyond what natives may.
import type { ClassSymbol, FieldSymbol, LocalVariable, MethodSymbol, Program } from '../types/model';
import type { CheckedExpression } from '../types/typed-tree';
import type { Contents, Runtime } from './native';
import type { Routine } from './signals';
import type { JavaObject, JavaThrowable, Value } from './values';

/** One call of a source method, initialiser or lambda. It stays readable after it has returned. */
export interface JavaFrame {
  /** For a lambda, the method that it is written in. */
  readonly method: MethodSymbol;
  readonly isLambda: boolean;
  readonly file: string;
  /** Of the step that is about to run, or of the call that is under way. */
  readonly line: number;
  /** Where the step begins, to tell two statements on one line apart. */
  readonly column: number;
  /** How many steps this call has begun: 1 at its first statement. */
  readonly stepsTaken: number;
  readonly receiver: JavaObject | undefined;
  /** The named variables that are in scope and have a value, captured ones included. */
  variables(): LocalVariable[];
  read(variable: LocalVariable): Value;
  write(variable: LocalVariable, value: Value): void;
}

/** The frames of one thread of control, outermost first. The host makes one for each of its coroutines. */
export class JavaStack {
  readonly frames: JavaFrame[] = [];
  /** Steps since this stack was last empty, for the step limit. */
  steps = 0;
  /** Likewise, for the limit on output. */
  printedCharacters = 0;
  /** How often natives have called back into Java, as only that uses the JavaScript stack. */
  nesting = 0;
}

/** Not told of anything that happens while looking. A method that returns true pauses the machine. */
export interface Observer {
  /** Before each step, and at the closing brace of a body that runs off its end. */
  step(frame: JavaFrame): boolean;
  /** Once for each throw, before any frame is left. `caught` is whether a `catch` on this stack will take it. */
  thrown(exception: JavaThrowable, caught: boolean): boolean;
  /** A frame has been popped by a return. The value is undefined for `void`. */
  returned(frame: JavaFrame, value: Value | undefined): void;
}

export interface Machine extends Runtime {
  readonly program: Program;
  /** The stack that calls run on. The host sets it before it resumes a coroutine. */
  stack: JavaStack;
  /** Told of every object and array that is made, except while looking. */
  onAllocate?: (object: JavaObject) => void;

  /** Initialises the class if need be, and dispatches on the receiver unless the method is static. */
  invoke(method: MethodSymbol, receiver: JavaObject | null, parameters: readonly Value[]): Routine<Value>;
  /** `type` may name a native subclass, which adds nothing to what the constructor does. */
  construct(
    constructorMethod: MethodSymbol,
    parameters: readonly Value[],
    type?: ClassSymbol,
  ): Routine<JavaObject>;

  /** The receiver is null for a static field. Neither initialises the class. */
  readField(receiver: JavaObject | null, field: FieldSymbol): Value;
  writeField(receiver: JavaObject | null, field: FieldSymbol, value: Value): void;
  isInitialized(type: ClassSymbol): boolean;
  /** For arrays, strings, boxes, and natives that declare their contents. */
  contentsOf(object: JavaObject): Contents | undefined;

  /** Evaluates in the scope of a frame, or of no frame. Run it through `look` or `intervene`. */
  evaluate(expression: CheckedExpression, frame: JavaFrame | undefined): Routine<Value | undefined>;
  /**
   * Runs a routine to its end on a stack of its own, unobserved and with a small step limit, and leaves no
   * trace: not even in object ids or identity hashes. Throws `WouldChangeRun` if it could not.
   */
  look<Result>(routine: () => Routine<Result>): Result;
  /** Like `look`, but its changes stand: for Set Variable, and for a copy of the run that will be discarded. */
  intervene<Result>(routine: () => Routine<Result>): Result;
}
