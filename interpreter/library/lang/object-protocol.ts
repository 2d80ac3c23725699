// `equals`, `hashCode`, `toString` and `compareTo` of any object, for natives. Strings and boxes are
// answered here; anything else may run the student's code, and so may pause.
import { castFailure } from '../../execution/faults';
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import { classType } from '../../execution/type-tests';
import type { JavaString, Primitive, Reference } from '../../execution/values';
import { meteredText } from '../text/primitive-text';
import {
  boxedPrimitive,
  comparePrimitives,
  compareStrings,
  isString,
  primitiveHash,
  stringHash,
} from './value-semantics';

/** As `Objects.equals`. */
export function* equalsOf(runtime: Runtime, left: Reference, right: Reference): Routine<boolean> {
  if (left === right) return true;
  if (left === null) return false;
  if (isString(left) || boxedPrimitive(left))
    return left.type === right?.type && Object.is(left.state, right.state);
  return (yield* runtime.call(left, 'java.lang.Object.equals', [right])) as boolean;
}

/** As `Objects.hashCode`. */
export function* hashOf(runtime: Runtime, object: Reference): Routine<number> {
  if (object === null) return 0;
  if (isString(object)) return stringHash(object.state);
  const primitive = boxedPrimitive(object);
  if (primitive) return primitiveHash(object.state as Primitive, primitive);
  return (yield* runtime.call(object, 'java.lang.Object.hashCode', [])) as number;
}

/** As string concatenation: a null, or a null from `toString`, is "null". */
export function* textOf(runtime: Runtime, object: Reference): Routine<string> {
  if (object === null) return 'null';
  if (isString(object)) return object.state;
  const primitive = boxedPrimitive(object);
  if (primitive) return meteredText(runtime, object.state as Primitive, primitive);
  const text = (yield* runtime.call(object, 'java.lang.Object.toString', [])) as JavaString | null;
  return text?.state ?? 'null';
}

/** As `((Comparable) left).compareTo(right)`, with its exceptions. */
export function* compareOf(runtime: Runtime, left: Reference, right: Reference): Routine<number> {
  if (left !== null && left.type === right?.type) {
    if (isString(left)) return compareStrings(left.state, right.state as string);
    const primitive = boxedPrimitive(left);
    if (primitive) return comparePrimitives(left.state as Primitive, right.state as Primitive, primitive);
  }
  if (left !== null && !runtime.isInstance(left, 'java.lang.Comparable'))
    throw castFailure(runtime, left, classType(runtime.classNamed('java.lang.Comparable')));
  return (yield* runtime.call(left, 'java.lang.Comparable.compareTo', [right])) as number;
}
