// java.util.Collections.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaArray, Reference } from '../../execution/values';
import { constantList, constantMap, constantSet } from '../collections/constants';
import {
  arrayCursor,
  enumerationCursor,
  iteratorCursor,
  newEnumeration,
  newIterator,
} from '../collections/iterators';
import { addEach, iterated } from '../collections/traversal';
import { wrap } from '../collections/wrappers';
import { callGet, callSetAt } from '../lists/abstract-list';
import { newArrayList } from '../lists/array-list';
import { arrayAsList } from '../lists/fixed-lists';
import { newEntry } from '../maps/entries';
import { newSetFromMap } from '../maps/set-from-map';
import {
  callContains,
  callIterator,
  callSize,
  compareWith,
  eachElement,
  elementsOf,
  method,
  someElement,
} from '../support/calls';
import { membersForEach, synonyms, utilClass } from '../support/declare';
import { matches } from '../support/equality';
import { after, settle } from '../support/eventually';
import { badIndex, illegalArgument, illegalState, nonNull, noSuchElement } from '../support/failures';
import { bisect } from '../support/sorting';
import { reverseOf } from './comparator';
import { newUnseededRandom } from './random';

function* swap(runtime: Runtime, list: Reference, first: number, second: number): Routine<void> {
  const displaced = yield* callSetAt(runtime, list, second, yield* callGet(runtime, list, first));
  yield* callSetAt(runtime, list, first, displaced);
}

function* extremeOf(
  runtime: Runtime,
  elements: Reference,
  sign: number,
  comparator: Reference,
): Routine<Reference> {
  let best: Reference | undefined;
  yield* eachElement(runtime, elements, function* (element) {
    if (best === undefined || sign * (yield* compareWith(runtime, comparator, element, best)) > 0)
      best = element;
  });
  if (best === undefined) throw noSuchElement(runtime);
  return best;
}

/** By index, as a CopyOnWriteArrayList's iterator cannot `set`. */
function* setEach(runtime: Runtime, list: Reference, elements: readonly Reference[]): Routine<void> {
  runtime.spend(elements.length);
  for (const [index, element] of elements.entries()) yield* callSetAt(runtime, list, index, element);
}

function* reverse(runtime: Runtime, _self: unknown, list: Reference): Routine<void> {
  const size = yield* callSize(runtime, list);
  runtime.spend(size);
  for (let index = 0; index < size >> 1; index++) yield* swap(runtime, list, index, size - 1 - index);
}

function* rotate(runtime: Runtime, _self: unknown, list: Reference, distance: number): Routine<void> {
  const elements = yield* elementsOf(runtime, list);
  const cut = -distance % elements.length;
  if (cut) yield* setEach(runtime, list, elements.slice(cut).concat(elements.slice(0, cut)));
}

/** Which of the two is asked decides whose idea of equality counts: a set if there is one, or else the larger. */
function* disjoint(runtime: Runtime, _self: unknown, first: Reference, second: Reference): Routine<boolean> {
  const asksFirst =
    runtime.isInstance(first, 'java.util.Set') ||
    (!runtime.isInstance(second, 'java.util.Set') &&
      (yield* callSize(runtime, first)) > (yield* callSize(runtime, second)));
  const [asked, walked] = asksFirst ? [first, second] : [second, first];
  return !(yield* someElement(runtime, walked, (element) => callContains(runtime, asked, element)));
}

const NATURAL = 'T extends Comparable<? super T>';
const COMPARATOR = 'Comparator<? super T> comparator';

function orderMembers(): NativeMembers<undefined> {
  return {
    ...synonyms<undefined>(
      [`static <${NATURAL}> void sort(List<T> list)`, `static <T> void sort(List<T> list, ${COMPARATOR})`],
      (runtime, _self, list: Reference, comparator: Reference = null) =>
        method('List.sort')(runtime, list, comparator),
    ),
    ...synonyms<undefined>(
      [
        'static <T> int binarySearch(List<? extends Comparable<? super T>> list, T key)',
        `static <T> int binarySearch(List<? extends T> list, T key, ${COMPARATOR})`,
      ],
      function* (runtime, _self, list: Reference, key: Reference, comparator: Reference = null) {
        return yield* bisect(0, yield* callSize(runtime, list), function* (index) {
          return yield* compareWith(runtime, comparator, yield* callGet(runtime, list, index), key);
        });
      },
    ),
    ...membersForEach(['min', 'max'], (name) =>
      synonyms<undefined>(
        [
          `static <${NATURAL}> T ${name}(Collection<? extends T> elements)`,
          `static <T> T ${name}(Collection<? extends T> elements, ${COMPARATOR})`,
        ],
        (runtime, _self, elements: Reference, comparator: Reference = null) =>
          extremeOf(runtime, elements, name === 'max' ? 1 : -1, comparator),
      ),
    ),
    ...synonyms<undefined>(
      [
        'static <T> Comparator<T> reverseOrder()',
        'static <T> Comparator<T> reverseOrder(Comparator<T> comparator)',
      ],
      (runtime, _self, comparator: Reference = null) => reverseOf(runtime, comparator),
    ),
  };
}

function rearrangingMembers(): NativeMembers<undefined> {
  return {
    'static void swap(List<?> list, int first, int second)': (
      runtime,
      _self,
      list: Reference,
      first: number,
      second: number,
    ) => swap(runtime, list, first, second),
    'static void reverse(List<?> list)': reverse,
    'static void rotate(List<?> list, int distance)': rotate,
    'static <T> void fill(List<? super T> list, T element)': (
      runtime,
      _self,
      list: Reference,
      element: Reference,
    ) => after(elementsOf(runtime, list), (elements) => setEach(runtime, list, elements.fill(element))),
    ...synonyms<undefined>(
      ['static void shuffle(List<?> list)', 'static void shuffle(List<?> list, Random random)'],
      function* (runtime, _self, list: Reference, random: Reference = newUnseededRandom(runtime)) {
        for (let count = yield* callSize(runtime, list); count > 1; count--) {
          runtime.spend(1);
          yield* swap(
            runtime,
            list,
            count - 1,
            yield* method<number>('Random.nextInt')(runtime, random, count),
          );
        }
      },
    ),
    'static <T> void copy(List<? super T> target, List<? extends T> source)': function* (
      runtime,
      _self,
      target: Reference,
      source: Reference,
    ) {
      const elements = yield* elementsOf(runtime, source);
      if (elements.length > (yield* callSize(runtime, target)))
        throw badIndex(runtime, 'Source does not fit in dest');
      yield* setEach(runtime, target, elements);
    },
    'static <T> boolean replaceAll(List<T> list, T oldValue, T newValue)': function* (
      runtime,
      _self,
      list: Reference,
      oldValue: Reference,
      newValue: Reference,
    ) {
      let changed = false;
      for (const [index, element] of (yield* elementsOf(runtime, list)).entries()) {
        if (!(yield* settle(matches(runtime, oldValue, element)))) continue;
        yield* callSetAt(runtime, list, index, newValue);
        changed = true;
      }
      return changed;
    },
    'static <T> boolean addAll(Collection<? super T> target, T... elements)': (
      runtime,
      _self,
      target: Reference,
      elements: JavaArray<Reference> | null,
    ) => addEach(runtime, nonNull(runtime, target), arrayAsList(runtime, nonNull(runtime, elements))),
  };
}

function readingMembers(): NativeMembers<undefined> {
  return {
    'static int frequency(Collection<?> elements, Object wanted)': function* (
      runtime,
      _self,
      elements: Reference,
      wanted: Reference,
    ) {
      let count = 0;
      for (const element of yield* iterated(runtime, elements)) {
        if (yield* settle(matches(runtime, wanted, element))) count++;
      }
      return count;
    },
    'static boolean disjoint(Collection<?> first, Collection<?> second)': disjoint,
    'static <T> Enumeration<T> enumeration(Collection<T> elements)': (runtime, _self, elements: Reference) =>
      after(callIterator(runtime, elements), (iterator) =>
        newEnumeration(runtime, iteratorCursor(runtime, iterator)),
      ),
    'static <T> ArrayList<T> list(Enumeration<T> elements)': function* (
      runtime,
      _self,
      enumeration: Reference,
    ) {
      const cursor = enumerationCursor(runtime, enumeration);
      const elements: Reference[] = [];
      while (yield* settle(cursor.hasNext())) runtime.reserve(1, elements.push(yield* settle(cursor.next())));
      return newArrayList(runtime, elements);
    },
  };
}

const VIEWS = [
  { type: 'Collection', variables: 'T' },
  { type: 'List', variables: 'T' },
  { type: 'Set', variables: 'T' },
  { type: 'Map', variables: 'K, V' },
];

function factoryMembers(): NativeMembers<undefined> {
  return {
    ...membersForEach(VIEWS, ({ type, variables }) => {
      const returned = `static <${variables}> ${type}<${variables}>`;
      const bounded = variables.replace(/\w/g, '? extends $&');
      return {
        [`${returned} unmodifiable${type}(${type}<${bounded}> viewed)`]: (
          runtime,
          _self,
          viewed: Reference,
        ) => wrap(runtime, `Unmodifiable${type}`, viewed),
        [`${returned} synchronized${type}(${type}<${variables}> viewed)`]: (
          runtime,
          _self,
          viewed: Reference,
        ) => wrap(runtime, `Synchronized${type}`, viewed),
      };
    }),
    ...synonyms<undefined>(
      ['static <T> List<T> emptyList()', 'static <T> List<T> singletonList(T element)'],
      (runtime, _self, ...elements: Reference[]) => constantList(runtime, elements),
    ),
    'static <E> Set<E> newSetFromMap(Map<E, Boolean> map)': (runtime, _self, map: Reference) =>
      newSetFromMap(runtime, map),
    'static final List EMPTY_LIST': { get: (runtime) => constantList(runtime, []) },
    'static final Set EMPTY_SET': { get: (runtime) => constantSet(runtime, []) },
    'static final Map EMPTY_MAP': { get: (runtime) => constantMap(runtime, []) },
    'static <T> List<T> nCopies(int count, T element)': (
      runtime,
      _self,
      count: number,
      element: Reference,
    ) => {
      if (count < 0) throw illegalArgument(runtime, `List length = ${count}`);
      runtime.reserve(count);
      return constantList(runtime, new Array<Reference>(count).fill(element));
    },
    ...synonyms<undefined>(
      ['static <T> Set<T> emptySet()', 'static <T> Set<T> singleton(T element)'],
      (runtime, _self, ...elements: Reference[]) => constantSet(runtime, elements),
    ),
    ...synonyms<undefined>(
      ['static <K, V> Map<K, V> emptyMap()', 'static <K, V> Map<K, V> singletonMap(K key, V value)'],
      (runtime, _self, key?: Reference, value: Reference = null) =>
        constantMap(runtime, key === undefined ? [] : [newEntry(runtime, key, value)]),
    ),
    'static <T> Iterator<T> emptyIterator()': (runtime) =>
      newIterator(runtime, {
        ...arrayCursor(runtime, []),
        remove() {
          throw illegalState(runtime);
        },
      }),
    'static <T> Enumeration<T> emptyEnumeration()': (runtime) =>
      newEnumeration(runtime, arrayCursor(runtime, [])),
  };
}

export const collections = utilClass('public class Collections', () => ({
  ...orderMembers(),
  ...rearrangingMembers(),
  ...readingMembers(),
  ...factoryMembers(),
}));
