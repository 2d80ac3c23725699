// `equals` and `hashCode` of any object, for natives. Only a class with methods of its own costs a call.
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Primitive, Reference } from '../../execution/values';
import type { ClassSymbol } from '../../types/model';
import { boxedPrimitive, isString, primitiveHash, stringHash } from '../lang/value-semantics';
import { spendOnVisiting } from './costs';
import { after, isRoutine, settle, type Eventually } from './eventually';

/** Strings and boxes are equal by `value`. */
type Equality = 'identity' | 'value' | 'custom';

/** A memo of a pure function of the symbol, so it carries nothing from one run to the next. */
const EQUALITIES = new WeakMap<ClassSymbol, Equality>();

function hasOwnEquality(type: ClassSymbol): boolean {
  if (!type.superclass || type.binaryName === 'java.lang.Enum') return false;
  const overrides = ['equals', 'hashCode'].some((name) => type.methodsNamed(name).length > 0);
  return overrides || hasOwnEquality(type.superclass.symbol);
}

function classify(object: JavaObject): Equality {
  if (isString(object) || boxedPrimitive(object)) return 'value';
  return hasOwnEquality(object.type) ? 'custom' : 'identity';
}

function equalityOf(object: JavaObject): Equality {
  let equality = EQUALITIES.get(object.type);
  if (!equality) EQUALITIES.set(object.type, (equality = classify(object)));
  return equality;
}

/** `wanted.equals(candidate)`, where null equals only null. */
export function matches(runtime: Runtime, wanted: Reference, candidate: Reference): Eventually<boolean> {
  if (wanted === null) return candidate === null;
  const equality = equalityOf(wanted);
  if (equality === 'identity') return wanted === candidate;
  if (equality === 'value')
    return wanted.type === candidate?.type && Object.is(wanted.state, candidate.state);
  return runtime.call(wanted, 'java.lang.Object.equals', [candidate]) as Routine<boolean>;
}

/** As `Objects.equals`, which does not ask an object about itself. */
export function areEqual(runtime: Runtime, left: Reference, right: Reference): Eventually<boolean> {
  return left === right || matches(runtime, left, right);
}

/** As `Objects.hashCode`. */
export function hashCodeOf(runtime: Runtime, object: Reference): Eventually<number> {
  if (object === null) return 0;
  const equality = equalityOf(object);
  if (equality === 'identity') return runtime.identityHash(object);
  if (equality === 'custom') return runtime.call(object, 'java.lang.Object.hashCode', []) as Routine<number>;
  const { state } = object;
  if (typeof state !== 'string') return primitiveHash(state as Primitive, boxedPrimitive(object)!);
  runtime.spend(state.length >> 6);
  return stringHash(state);
}

/** The hash code that `List` and `Arrays` define for a sequence. */
export function* sequenceHash<Element>(
  elements: readonly Element[],
  hashElement: (element: Element) => Eventually<number>,
): Routine<number> {
  let hash = 1;
  for (const element of elements) hash = (Math.imul(hash, 31) + (yield* settle(hashElement(element)))) | 0;
  return hash;
}

/** The first index from `start`, in the direction of `step`, that holds `wanted`; or -1. */
export function search(
  runtime: Runtime,
  elements: readonly Reference[],
  wanted: Reference,
  start = 0,
  step: 1 | -1 = 1,
): Eventually<number> {
  if (wanted === null || equalityOf(wanted) === 'identity') {
    if (start < 0) return -1;
    const index = step > 0 ? elements.indexOf(wanted, start) : elements.lastIndexOf(wanted, start);
    spendOnVisiting(runtime, index < 0 ? elements.length : Math.abs(index - start));
    return index;
  }
  for (let index = start; index >= 0 && index < elements.length; index += step) {
    if (index % 4 === 3) runtime.spend(1);
    const found = matches(runtime, wanted, elements[index]);
    if (isRoutine(found)) return searchOn(runtime, elements, wanted, index, step);
    if (found) return index;
  }
  return -1;
}

function* searchOn(
  runtime: Runtime,
  elements: readonly Reference[],
  wanted: Reference,
  start: number,
  step: number,
): Routine<number> {
  for (let index = start; index >= 0 && index < elements.length; index += step) {
    runtime.spend(1);
    if (yield* settle(matches(runtime, wanted, elements[index]))) return index;
  }
  return -1;
}

export function includes(
  runtime: Runtime,
  elements: readonly Reference[],
  wanted: Reference,
): Eventually<boolean> {
  return after(search(runtime, elements, wanted), (index) => index >= 0);
}
