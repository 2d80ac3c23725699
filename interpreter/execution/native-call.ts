// Crossing from Java into a native.
import type { Callee, ParameterCheck } from './dispatch';
import { castFailure } from './faults';
import type { NativeFunction, Runtime } from './native';
import type { Routine } from './signals';
import { isInstanceOf } from './type-tests';
import { JavaObject, type Reference, type Value } from './values';

export type NativeResult = Value | undefined | Routine<Value | undefined>;

export function isRoutine(result: NativeResult): result is Routine<Value | undefined> {
  return typeof result === 'object' && result !== null && !(result instanceof JavaObject);
}

export function checkParameters(
  runtime: Runtime,
  checks: readonly ParameterCheck[],
  values: readonly Value[],
): void {
  for (const { index, type } of checks) {
    const value = values[index] as Reference;
    if (value !== null && !isInstanceOf(value, type)) throw castFailure(runtime, value, type);
  }
}

/**
 * Most of the JDK refuses a null argument simply by using it, and so may the natives that stand for it:
 * JavaScript's complaint about that null becomes the JVM's.
 */
function translateError(
  runtime: Runtime,
  error: unknown,
  { owner }: Callee,
  values: readonly Value[],
): unknown {
  const usedNull = error instanceof TypeError && /\bnull\b/.test(error.message) && values.includes(null);
  return usedNull && owner.packageName.startsWith('java.')
    ? runtime.exception('java.lang.NullPointerException')
    : error;
}

export function callNative(
  runtime: Runtime,
  callee: Callee,
  receiver: Reference,
  values: readonly Value[],
): NativeResult {
  const native = callee.native as NativeFunction;
  const self = receiver as JavaObject<never>;
  const parameters = values as readonly never[];
  try {
    // Spreading is slow, and few natives take more than two arguments.
    if (parameters.length === 0) return native(runtime, self) as NativeResult;
    if (parameters.length === 1) return native(runtime, self, parameters[0]) as NativeResult;
    if (parameters.length === 2) return native(runtime, self, parameters[0], parameters[1]) as NativeResult;
    return native(runtime, self, ...parameters) as NativeResult;
  } catch (error) {
    throw translateError(runtime, error, callee, values);
  }
}
