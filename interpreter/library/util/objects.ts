// java.util.Objects.
import type { JavaArray, JavaString, Reference } from '../../execution/values';
import { callComparator, callSupplier, expecting } from '../support/calls';
import { synonyms, utilClass } from '../support/declare';
import { areEqual, hashCodeOf } from '../support/equality';
import { badIndex, nullPointer, outOfBounds } from '../support/failures';
import { arrayHash, objectEquals } from './array-contents';

export const objects = utilClass('public final class Objects', () => ({
  'static boolean equals(Object first, Object second)': (
    runtime,
    _self,
    first: Reference,
    second: Reference,
  ) => areEqual(runtime, first, second),
  'static boolean deepEquals(Object first, Object second)': (
    runtime,
    _self,
    first: Reference,
    second: Reference,
  ) => objectEquals(runtime, first, second, true),
  'static int hashCode(Object object)': (runtime, _self, object: Reference) => hashCodeOf(runtime, object),
  'static int hash(Object... values)': (runtime, _self, values: JavaArray | null) =>
    arrayHash(runtime, values, false),
  ...synonyms<undefined>(
    ['static String toString(Object object)', 'static String toString(Object object, String nullDefault)'],
    (runtime, _self, object: Reference, nullDefault?: Reference) =>
      !object && nullDefault !== undefined
        ? nullDefault
        : runtime.callStatic('java.lang.String.valueOf(Object)', [object]),
  ),
  'static boolean isNull(Object object)': (_runtime, _self, object: Reference) => object === null,
  'static boolean nonNull(Object object)': (_runtime, _self, object: Reference) => object !== null,
  'static <T> int compare(T left, T right, Comparator<? super T> comparator)': (
    runtime,
    _self,
    left: Reference,
    right: Reference,
    comparator: Reference,
  ) => (left === right ? 0 : callComparator(runtime, comparator, left, right)),
  ...synonyms<undefined>(
    ['static <T> T requireNonNull(T object)', 'static <T> T requireNonNull(T object, String message)'],
    (runtime, _self, object: Reference, message?: JavaString | null) => {
      if (!object) throw nullPointer(runtime, message?.state);
      return object;
    },
  ),
  'static <T> T requireNonNull(T object, Supplier<String> message)': function* (
    runtime,
    _self,
    object: Reference,
    message: Reference,
  ) {
    if (object) return object;
    const text =
      message &&
      ((yield* expecting(runtime, 'java.lang.String', callSupplier(runtime, message))) as JavaString | null);
    throw nullPointer(runtime, text?.state);
  },
  'static <T> T requireNonNullElse(T object, T fallback)': (
    runtime,
    _self,
    object: Reference,
    fallback: Reference,
  ) => {
    if (!object && !fallback) throw nullPointer(runtime, 'defaultObj');
    return object ?? fallback;
  },
  'static <T> T requireNonNullElseGet(T object, Supplier<? extends T> supplier)': function* (
    runtime,
    _self,
    object: Reference,
    supplier: Reference,
  ) {
    const result = object ?? (yield* callSupplier(runtime, supplier));
    if (!result) throw nullPointer(runtime, 'supplier.get()');
    return result;
  },
  ...synonyms<undefined>(
    ['int', 'long'].map((type) => `static ${type} checkIndex(${type} index, ${type} length)`),
    (runtime, _self, index: number | bigint, length: number | bigint) => {
      if (index < 0 || index >= length) throw badIndex(runtime, outOfBounds(index, length));
      return index;
    },
  ),
}));
