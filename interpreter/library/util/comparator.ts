// Comparator, with its factories and combinators.
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Primitive, Reference } from '../../execution/values';
import { comparePrimitives } from '../lang/value-semantics';
import { callComparator, callFunction, compareWith, method } from '../support/calls';
import { abstractMethods, membersForEach, synonyms, utilClass } from '../support/declare';
import { nonNull } from '../support/failures';
import { NUMERIC_KINDS, type NumericKind } from '../support/primitives';

type Compare = (left: Reference, right: Reference) => Routine<number>;

export function newComparator(runtime: Runtime, compare: Compare): JavaObject {
  return runtime.functionObject(
    'java.util.Comparator',
    (_runtime, _self, left: Reference, right: Reference) => compare(left, right),
  );
}

export function reverseOf(runtime: Runtime, comparator: Reference): JavaObject {
  return newComparator(runtime, (left, right) => compareWith(runtime, comparator, right, left));
}

function byKey(runtime: Runtime, extractor: Reference, keyOrder: Reference = null): Compare {
  nonNull(runtime, extractor);
  return function* (left, right) {
    const leftKey = yield* callFunction(runtime, extractor, left);
    return yield* compareWith(runtime, keyOrder, leftKey, yield* callFunction(runtime, extractor, right));
  };
}

function byPrimitive(runtime: Runtime, { name, title }: NumericKind, extractor: Reference): Compare {
  nonNull(runtime, extractor);
  const extract = method<Primitive>(`function.To${title}Function.applyAs${title}`);
  return function* (left, right) {
    return comparePrimitives(
      yield* extract(runtime, extractor, left),
      yield* extract(runtime, extractor, right),
      name,
    );
  };
}

function chained(runtime: Runtime, first: JavaObject, tieBreak: Compare): JavaObject {
  return newComparator(runtime, function* (left, right) {
    return (yield* callComparator(runtime, first, left, right)) || (yield* tieBreak(left, right));
  });
}

function withNulls(runtime: Runtime, nullOrder: 1 | -1, comparator: Reference): JavaObject {
  return newComparator(runtime, function* (left, right) {
    if (left && right) return comparator ? yield* callComparator(runtime, comparator, left, right) : 0;
    return left === right ? 0 : left ? -nullOrder : nullOrder;
  });
}

const EXTRACTOR = 'Function<? super T, ? extends U> extractor';

export const comparator = utilClass('public interface Comparator<T>', () => ({
  ...abstractMethods(['int compare(T left, T right)']),
  'default Comparator<T> reversed()': reverseOf,
  'default Comparator<T> thenComparing(Comparator<? super T> other)': (runtime, self, other: Reference) => {
    nonNull(runtime, other);
    return chained(runtime, self, (left, right) => callComparator(runtime, other, left, right));
  },
  ...synonyms<undefined>(
    [
      `default <U extends Comparable<? super U>> Comparator<T> thenComparing(${EXTRACTOR})`,
      `default <U> Comparator<T> thenComparing(${EXTRACTOR}, Comparator<? super U> keyOrder)`,
    ],
    (runtime, self, extractor: Reference, keyOrder?: Reference) =>
      chained(runtime, self, byKey(runtime, extractor, keyOrder)),
  ),
  ...synonyms<undefined>(
    [
      `static <T, U extends Comparable<? super U>> Comparator<T> comparing(${EXTRACTOR})`,
      `static <T, U> Comparator<T> comparing(${EXTRACTOR}, Comparator<? super U> keyOrder)`,
    ],
    (runtime, _self, extractor: Reference, keyOrder?: Reference) =>
      newComparator(runtime, byKey(runtime, extractor, keyOrder)),
  ),
  ...membersForEach(NUMERIC_KINDS, (kind) => ({
    [`default Comparator<T> thenComparing${kind.title}(To${kind.title}Function<? super T> extractor)`]: (
      runtime,
      self,
      extractor: Reference,
    ) => chained(runtime, self, byPrimitive(runtime, kind, extractor)),
    [`static <T> Comparator<T> comparing${kind.title}(To${kind.title}Function<? super T> extractor)`]: (
      runtime,
      _self,
      extractor: Reference,
    ) => newComparator(runtime, byPrimitive(runtime, kind, extractor)),
  })),
  'static <T extends Comparable<? super T>> Comparator<T> naturalOrder()': (runtime) =>
    newComparator(runtime, (left, right) => compareWith(runtime, null, left, right)),
  'static <T extends Comparable<? super T>> Comparator<T> reverseOrder()': (runtime) =>
    reverseOf(runtime, null),
  'static <T> Comparator<T> nullsFirst(Comparator<? super T> comparator)': (
    runtime,
    _self,
    others: Reference,
  ) => withNulls(runtime, -1, others),
  'static <T> Comparator<T> nullsLast(Comparator<? super T> comparator)': (
    runtime,
    _self,
    others: Reference,
  ) => withNulls(runtime, 1, others),
}));
