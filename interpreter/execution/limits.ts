// The limits that end a runaway program, and the books that enforce them. Each is far above real use, and
// each ends in a JavaStop, which no `catch` can take.
import { groupThousands } from '../thousands';
import type { JavaStack } from './machine-contract';
import { JavaStop } from './signals';

export const LIMITS = {
  /** Statements and loop rounds in one call from the host. Dear library calls count as several. */
  stepsPerCall: 10_000_000,
  stepsPerRun: 2_000_000_000,
  /** For an expression that the debugger evaluates. */
  stepsPerLook: 1_000_000,
  callDepth: 20_000,
  /** Calls from the library back into Java, one inside another. */
  callbackDepth: 400,
  /** Of an array, string or collection. */
  length: 10_000_000,
  /** Of the objects that can still be reached. Garbage does not count. */
  memoryBytes: 100_000_000,
  printedCharactersPerCall: 4_000_000,
  printedCharactersPerRun: 64_000_000,
} as const;

/** Estimates of what V8 needs. */
export const OBJECT_BYTES = 80;
export const SLOT_BYTES = 8;
export const CHARACTER_BYTES = 2;

/** So that a program close to the limit is not measured at every allocation. */
const LEAST_BYTES_BETWEEN_MEASURES = 50_000_000;
/** The host keeps each printed piece, and small ones cost it more than their length. */
const CHARACTERS_PER_PRINT = 8;

export function tooManySteps(limit: number): JavaStop {
  return new JavaStop(
    'steps',
    `This code ran for ${groupThousands(limit)} steps without returning. Is a loop endless?`,
  );
}

export function tooDeep(): JavaStop {
  return new JavaStop('recursion', 'Calls are nested too deeply. Is a recursion endless?');
}

export function tooLong(): JavaStop {
  const limit = groupThousands(LIMITS.length);
  return new JavaStop('memory', `An array, string or collection would have more than ${limit} elements.`);
}

export function tooMuchMemory(): JavaStop {
  const megabytes = LIMITS.memoryBytes / 1_000_000;
  return new JavaStop(
    'memory',
    `The objects in use need more than ${megabytes} MB. Does something grow for ever?`,
  );
}

/** V8's own limits can be met before ours, by a native that recurses or builds a string. */
export function stopForEngineLimit(error: unknown): JavaStop | undefined {
  if (!(error instanceof RangeError)) return undefined;
  if (error.message.includes('call stack')) return tooDeep();
  return /Invalid (string|array) length/.test(error.message) ? tooLong() : undefined;
}

/** What a run has used. Looking gets a budget of its own, so that it leaves the run's alone. */
export class Budget {
  private steps = 0;
  private printedCharacters = 0;
  private bytesUntilMeasure: number = LIMITS.memoryBytes;

  constructor(
    readonly stepLimit: number,
    private readonly measureReachableBytes: () => number,
  ) {}

  /** Called as the host makes a call on an empty stack. */
  beginCall(stack: JavaStack): void {
    stack.steps = 0;
    stack.printedCharacters = 0;
  }

  /** Called while the last frame still stands, so that a stop has a line to blame. */
  endCall(stack: JavaStack): void {
    this.steps += stack.steps;
    if (this.steps > LIMITS.stepsPerRun)
      throw new JavaStop(
        'steps',
        `The run took more than ${groupThousands(LIMITS.stepsPerRun)} steps of Java in all.`,
      );
  }

  spend(stack: JavaStack, steps: number): void {
    if ((stack.steps += steps) > this.stepLimit) throw tooManySteps(this.stepLimit);
  }

  /** The heap is measured only once enough has been allocated for it to be over the limit. */
  allocate(bytes: number): void {
    if ((this.bytesUntilMeasure -= bytes) >= 0) return;
    const room = LIMITS.memoryBytes - this.measureReachableBytes() - bytes;
    if (room < 0) throw tooMuchMemory();
    this.bytesUntilMeasure = Math.max(room, LEAST_BYTES_BETWEEN_MEASURES);
  }

  print(stack: JavaStack, length: number): void {
    if ((stack.printedCharacters += length + CHARACTERS_PER_PRINT) > LIMITS.printedCharactersPerCall)
      throw new JavaStop(
        'output',
        'This code printed megabytes of text without returning. Is a loop endless?',
      );
    if ((this.printedCharacters += length + CHARACTERS_PER_PRINT) > LIMITS.printedCharactersPerRun) {
      const megabytes = LIMITS.printedCharactersPerRun / 1_000_000;
      throw new JavaStop('output', `The run printed more than ${megabytes} MB of text.`);
    }
  }
}
