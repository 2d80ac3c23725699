// Most collection operations call back into Java only for some elements, such as those with their own
// `equals`. They return a plain value when they can, and pay for a generator only when they must.
import type { Routine } from '../../execution/signals';

export type Eventually<Result> = Result | Routine<Result>;

const GENERATOR = Object.getPrototypeOf(function* () {}).prototype as object;

export function isRoutine<Result>(value: Eventually<Result>): value is Routine<Result> {
  return typeof value === 'object' && Object.prototype.isPrototypeOf.call(GENERATOR, value as object);
}

/** For use in a generator, as `yield* settle(value)`. */
export function* settle<Result>(value: Eventually<Result>): Routine<Result> {
  return isRoutine(value) ? yield* value : value;
}

/** Goes on with `next`: at once, if the value is ready. */
export function after<First, Second>(
  value: Eventually<First>,
  next: (value: First) => Eventually<Second>,
): Eventually<Second> {
  return isRoutine(value) ? afterRoutine(value, next) : next(value);
}

function* afterRoutine<First, Second>(
  routine: Routine<First>,
  next: (value: First) => Eventually<Second>,
): Routine<Second> {
  return yield* settle(next(yield* routine));
}
