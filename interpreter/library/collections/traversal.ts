// Whole-collection steps that go through an iterator, and so work on any implementation.
import type { Runtime } from '../../execution/native';
import { JavaThrow, type Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { callAdd, callIteratorRemove, eachElement } from '../support/calls';
import { hashCodeOf } from '../support/equality';
import { settle, type Eventually } from '../support/eventually';

export function* removeMatching(
  runtime: Runtime,
  collection: Reference,
  doomed: (element: Reference) => Eventually<boolean>,
): Routine<boolean> {
  let changed = false;
  yield* eachElement(runtime, collection, function* (element, iterator) {
    if (!(yield* settle(doomed(element)))) return;
    yield* callIteratorRemove(runtime, iterator);
    changed = true;
  });
  return changed;
}

export function* iterated(runtime: Runtime, iterable: Reference): Routine<Reference[]> {
  const elements: Reference[] = [];
  yield* eachElement(runtime, iterable, (element) => runtime.reserve(1, elements.push(element)));
  return elements;
}

export function* addEach(runtime: Runtime, self: JavaObject, elements: Reference): Routine<boolean> {
  let changed = false;
  yield* eachElement(runtime, elements, function* (element) {
    if (yield* callAdd(runtime, self, element)) changed = true;
  });
  return changed;
}

export function joined(runtime: Runtime, open: string, parts: readonly string[], close: string): JavaObject {
  runtime.reserve(parts.reduce((length, part) => length + part.length + 2, 0));
  return runtime.string(open + parts.join(', ') + close);
}

export function* summedHash(runtime: Runtime, elements: Reference): Routine<number> {
  let sum = 0;
  yield* eachElement(runtime, elements, function* (element) {
    sum = (sum + (yield* settle(hashCodeOf(runtime, element)))) | 0;
  });
  return sum;
}

/** Two sets or maps are unequal, and not in error, when one cannot even look for an element of the other. */
export function* unlessIncomparable(runtime: Runtime, comparison: Routine<boolean>): Routine<boolean> {
  try {
    return yield* comparison;
  } catch (thrown) {
    const names = ['java.lang.NullPointerException', 'java.lang.ClassCastException'];
    if (thrown instanceof JavaThrow && names.some((name) => runtime.isInstance(thrown.exception, name)))
      return false;
    throw thrown;
  }
}
