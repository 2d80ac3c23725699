// `equals` and `hashCode` as collections use them: with no call for the objects that cannot tell.
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import type { ClassSymbol } from '../../types/model';
import { equalsOf, hashOf } from '../lang/object-protocol';
import { spendOnVisiting } from './costs';
import { after, isRoutine, settle, type Eventually } from './eventually';

type Equality = 'identity' | 'integer' | 'text' | 'custom';

/** A memo of a pure function of the symbol, so it carries nothing from one run to the next. */
const EQUALITIES = new WeakMap<ClassSymbol, Equality>();

function classify(type: ClassSymbol): Equality {
  if (!type.superclass || type.binaryName === 'java.lang.Enum') return 'identity';
  if (type.binaryName === 'java.lang.Integer') return 'integer';
  if (type.binaryName === 'java.lang.String') return 'text';
  const overrides = type.methods.some(({ name }) => name === 'equals' || name === 'hashCode');
  return overrides ? 'custom' : classify(type.superclass.symbol);
}

function equalityOf({ type }: JavaObject): Equality {
  let equality = EQUALITIES.get(type);
  if (!equality) EQUALITIES.set(type, (equality = classify(type)));
  return equality;
}

/** `wanted.equals(candidate)`, where null equals only null. */
export function matches(runtime: Runtime, wanted: Reference, candidate: Reference): Eventually<boolean> {
  if (wanted === null) return candidate === null;
  const equality = equalityOf(wanted);
  if (equality === 'identity') return wanted === candidate;
  if (equality !== 'custom') return wanted.type === candidate?.type && wanted.state === candidate.state;
  return runtime.call(wanted, 'java.lang.Object.equals', [candidate]) as Routine<boolean>;
}

/** As `Objects.equals`. */
export function areEqual(runtime: Runtime, left: Reference, right: Reference): Eventually<boolean> {
  if (left === right) return true;
  return left && equalityOf(left) === 'custom'
    ? equalsOf(runtime, left, right)
    : matches(runtime, left, right);
}

/** As `Objects.hashCode`. */
export function hashCodeOf(runtime: Runtime, value: Reference): Eventually<number> {
  if (value === null) return 0;
  const equality = equalityOf(value);
  if (equality === 'integer') return value.state as number;
  return equality === 'identity' ? runtime.identityHash(value) : hashOf(runtime, value);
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
