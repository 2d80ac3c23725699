// The collection interfaces.
import type { Reference } from '../../execution/values';
import { iterableStream } from '../stream/pipeline';
import {
  callArrayMaker,
  callFunction,
  callHasNext,
  callListIterator,
  callNext,
  callPredicate,
  callSet,
  elementsOf,
} from '../support/calls';
import { abstractMethods, synonyms, utilClass } from '../support/declare';
import { nonNull } from '../support/failures';
import { intoArray } from '../support/java-arrays';
import { sorted } from '../support/sorting';
import { immutableListFactories, immutableSetFactories } from './immutable';
import {
  COLLECTION_CHANGES,
  COLLECTION_QUERIES,
  EQUALITY,
  LIST_CHANGES,
  LIST_QUERIES,
  LIST_VIEWS,
} from './signatures';
import { removeMatching } from './traversal';

const collection = utilClass('public interface Collection<E> extends Iterable<E>', () => ({
  ...abstractMethods([...COLLECTION_QUERIES, ...COLLECTION_CHANGES, ...EQUALITY, 'Iterator<E> iterator()']),
  'default <T> T[] toArray(IntFunction<T[]> generator)': function* (runtime, self, generator: Reference) {
    const target = yield* callArrayMaker(runtime, generator, 0);
    return intoArray(runtime, yield* elementsOf(runtime, self), target);
  },
  'default boolean removeIf(Predicate<? super E> filter)': (runtime, self, filter: Reference) => {
    nonNull(runtime, filter);
    return removeMatching(runtime, self, (element) => callPredicate(runtime, filter, element));
  },
  ...synonyms(['default Stream<E> stream()', 'default Stream<E> parallelStream()'], iterableStream),
}));

const list = utilClass('public interface List<E> extends Collection<E>', () => ({
  ...abstractMethods([...LIST_QUERIES, ...LIST_CHANGES, ...LIST_VIEWS]),
  'default void sort(Comparator<? super E> comparator)': function* (runtime, self, comparator: Reference) {
    const ordered = yield* sorted(runtime, yield* elementsOf(runtime, self), comparator);
    const iterator = yield* callListIterator(runtime, self);
    for (const element of ordered) {
      yield* callNext(runtime, iterator);
      yield* callSet(runtime, iterator, element);
    }
  },
  'default void replaceAll(UnaryOperator<E> operator)': function* (runtime, self, operator: Reference) {
    const iterator = yield* callListIterator(runtime, self);
    while (yield* callHasNext(runtime, iterator)) {
      runtime.spend(1);
      yield* callSet(
        runtime,
        iterator,
        yield* callFunction(runtime, operator, yield* callNext(runtime, iterator)),
      );
    }
  },
  ...immutableListFactories(),
}));

export const collectionInterfaces = [
  collection,
  list,
  utilClass('public interface RandomAccess'),
  utilClass('public interface Set<E> extends Collection<E>', () => immutableSetFactories()),
  utilClass('public interface SortedSet<E> extends Set<E>', () =>
    abstractMethods([
      'Comparator<? super E> comparator()',
      'E first()',
      'E last()',
      'SortedSet<E> headSet(E to)',
      'SortedSet<E> tailSet(E from)',
      'SortedSet<E> subSet(E from, E to)',
    ]),
  ),
  utilClass('public interface NavigableSet<E> extends SortedSet<E>', () =>
    abstractMethods([
      ...['lower', 'floor', 'ceiling', 'higher'].map((name) => `E ${name}(E element)`),
      'E pollFirst()',
      'E pollLast()',
      'Iterator<E> descendingIterator()',
      'NavigableSet<E> descendingSet()',
      'NavigableSet<E> headSet(E to, boolean inclusive)',
      'NavigableSet<E> tailSet(E from, boolean inclusive)',
      'NavigableSet<E> subSet(E from, boolean fromInclusive, E to, boolean toInclusive)',
    ]),
  ),
  utilClass('public interface Queue<E> extends Collection<E>', () =>
    abstractMethods(['boolean offer(E element)', 'E remove()', 'E poll()', 'E element()', 'E peek()']),
  ),
  utilClass('public interface Deque<E> extends Queue<E>', () =>
    abstractMethods([
      ...['First', 'Last'].flatMap((end) => [
        `void add${end}(E element)`,
        `boolean offer${end}(E element)`,
        `boolean remove${end}Occurrence(Object element)`,
        ...['remove', 'poll', 'get', 'peek'].map((verb) => `E ${verb}${end}()`),
      ]),
      'void push(E element)',
      'E pop()',
      'Iterator<E> descendingIterator()',
    ]),
  ),
];
