// `toString` and `compareTo` of any object, for natives. Strings and boxes are answered here; anything else may
// run the student's code, and so may pause.
import { castFailure } from '../../execution/faults';
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaString, Primitive, Reference } from '../../execution/values';
import { rawType } from '../../types/algebra/basics';
import { nonNull } from '../support/failures';
import { meteredText } from '../text/primitive-text';
import { boxedPrimitive, comparePrimitives, compareStrings, isString } from './value-semantics';

/** As string concatenation: a null, or a null from `toString`, is "null". */
export function* textOf(runtime: Runtime, object: Reference): Routine<string> {
  if (object === null) return 'null';
  if (isString(object)) return object.state;
  const primitive = boxedPrimitive(object);
  if (primitive) return meteredText(runtime, object.state as Primitive, primitive);
  const text = (yield* runtime.call(object, 'java.lang.Object.toString', [])) as JavaString | null;
  return text?.state ?? 'null';
}

/** The text of a CharSequence that may not be null. */
export function sequenceText(runtime: Runtime, sequence: Reference): Routine<string> {
  return textOf(runtime, nonNull(runtime, sequence));
}

/** As a cast to Comparable. */
export function checkComparable(runtime: Runtime, object: Reference): void {
  if (object !== null && !runtime.isInstance(object, 'java.lang.Comparable'))
    throw castFailure(runtime, object, rawType(runtime.classNamed('java.lang.Comparable')));
}

/** As `((Comparable) left).compareTo(right)`, with its exceptions. */
export function* compareOf(runtime: Runtime, left: Reference, right: Reference): Routine<number> {
  if (left !== null && left.type === right?.type) {
    if (isString(left)) return compareStrings(left.state, right.state as string);
    const primitive = boxedPrimitive(left);
    if (primitive) return comparePrimitives(left.state as Primitive, right.state as Primitive, primitive);
  }
  checkComparable(runtime, left);
  return (yield* runtime.call(left, 'java.lang.Comparable.compareTo', [right])) as number;
}
