// Collections that stand in front of another: the unmodifiable and synchronized views, and the immutable ones.
import type { Contents, NativeClass, NativeFunction, NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaArray, JavaObject, Reference, Value } from '../../execution/values';
import type { ClassSymbol } from '../../types/model';
import { newSnapshotEntry } from '../maps/entries';
import {
  callConsumer,
  callHasNext,
  callIterator,
  callListIterator,
  callNext,
  eachElement,
  method,
} from '../support/calls';
import { membersForEach, methodName, synonyms, utilClass } from '../support/declare';
import { after, type Eventually } from '../support/eventually';
import { nonNull, refuse } from '../support/failures';
import { intoArray, objectArray } from '../support/java-arrays';
import { iteratorCursor, newIterator, newListIterator } from './iterators';
import * as signatures from './signatures';
import { iterated } from './traversal';

type Wrapper = JavaObject<JavaObject>;

const OVERLOADED: Readonly<Record<string, string>> = {
  'E remove(int index)': 'remove(int)',
  '<T> T[] toArray(T[] target)': 'toArray(Object[])',
};

function forwarded(owner: string, methods: readonly string[]): NativeMembers<JavaObject> {
  return membersForEach<string, JavaObject>(methods, (signature) => {
    const name = `${owner}.${OVERLOADED[signature] ?? methodName(signature)}`;
    return {
      [signature]: (runtime, self, ...parameters: Value[]) => runtime.call(self.state, name, parameters),
    };
  });
}

export function contentsOf(type: ClassSymbol | undefined, object: JavaObject): Contents {
  if (!type) return { kind: 'text', text: `a view of a ${object.type.name}` };
  return type.native?.contents?.(object as JavaObject<never>) ?? contentsOf(type.superclass?.symbol, object);
}

export function wrapperClass(header: string, members?: () => NativeMembers<JavaObject>): NativeClass {
  return utilClass<JavaObject>(header, members, ({ state }) => contentsOf(state.type, state));
}

/** `name` is the class's within `Collections`. */
export function wrap(runtime: Runtime, name: string, wrapped: Reference): JavaObject {
  return runtime.allocate(`java.util.Collections$${name}`, nonNull(runtime, wrapped));
}

const COLLECTION_CHANGES = [
  ...signatures.COLLECTION_CHANGES,
  'boolean removeIf(Predicate<? super E> filter)',
];
const LIST_CHANGES = [
  ...signatures.LIST_CHANGES,
  'void sort(Comparator<? super E> comparator)',
  'void replaceAll(UnaryOperator<E> operator)',
];

function equality(): NativeMembers<JavaObject> {
  return forwarded('java.lang.Object', signatures.EQUALITY);
}

function collectionQueries(): NativeMembers<JavaObject> {
  return {
    ...forwarded('java.util.Collection', signatures.COLLECTION_QUERIES),
    ...forwarded('java.lang.Iterable', [
      'void forEach(Consumer<? super E> action)',
      'Iterator<E> iterator()',
    ]),
    ...forwarded('java.lang.Object', ['String toString()']),
  };
}

function mapQueries(): NativeMembers<JavaObject> {
  return {
    ...equality(),
    ...forwarded('java.lang.Object', ['String toString()']),
    ...forwarded('java.util.Map', [
      ...signatures.MAP_QUERIES,
      'V getOrDefault(Object key, V defaultValue)',
      'void forEach(BiConsumer<? super K, ? super V> action)',
    ]),
  };
}

function* readOnlyListIterator(runtime: Runtime, self: Wrapper, start = 0): Routine<JavaObject> {
  const iterator = yield* callListIterator(runtime, self.state, start);
  const cursor = {
    position: start,
    hasNext: () => callHasNext(runtime, iterator),
    next: () => step(callNext(runtime, iterator), 1),
    previous: () => step(method('ListIterator.previous')(runtime, iterator), -1),
    set: () => refuse(runtime),
    add: () => refuse(runtime),
  };
  function* step(move: Routine<Reference>, distance: number): Routine<Reference> {
    const element = yield* move;
    cursor.position += distance;
    return element;
  }
  return newListIterator(runtime, cursor);
}

function readOnlyCollection(): NativeMembers<JavaObject> {
  return {
    ...collectionQueries(),
    ...synonyms(COLLECTION_CHANGES, refuse),
    'Iterator<E> iterator()': function* (runtime, self) {
      return newIterator(runtime, iteratorCursor(runtime, yield* callIterator(runtime, self.state)));
    },
  };
}

export function readOnlySet(): NativeMembers<JavaObject> {
  return { ...readOnlyCollection(), ...equality() };
}

function wrappedView(viewMethod: string, wrapperName: string): NativeFunction<JavaObject> {
  return (runtime, self, ...parameters: Value[]) =>
    after(method(viewMethod)(runtime, self.state, ...parameters), (view) => wrap(runtime, wrapperName, view));
}

export function readOnlyList(): NativeMembers<JavaObject> {
  return {
    ...readOnlySet(),
    ...forwarded('java.util.List', signatures.LIST_QUERIES),
    ...synonyms(LIST_CHANGES, refuse),
    ...synonyms(
      ['ListIterator<E> listIterator()', 'ListIterator<E> listIterator(int index)'],
      readOnlyListIterator,
    ),
    'List<E> subList(int from, int to)': wrappedView('List.subList', 'UnmodifiableList'),
  };
}

export function readOnlyMap(): NativeMembers<JavaObject> {
  return {
    ...mapQueries(),
    ...synonyms([...signatures.MAP_CHANGES, ...Object.values(signatures.MAP_UPDATES)], refuse),
    'Set<K> keySet()': wrappedView('Map.keySet', 'UnmodifiableSet'),
    'Collection<V> values()': wrappedView('Map.values', 'UnmodifiableCollection'),
    'Set<Map.Entry<K, V>> entrySet()': wrappedView('Map.entrySet', 'UnmodifiableEntrySet'),
  };
}

function readOnlyEntrySet(): NativeMembers<JavaObject> {
  return {
    'Iterator<E> iterator()': function* (runtime, self) {
      const entries = iteratorCursor(runtime, yield* callIterator(runtime, self.state));
      const next = (): Eventually<Reference> =>
        after(entries.next(), (entry) => newSnapshotEntry(runtime, entry));
      return newIterator(runtime, { ...entries, next });
    },
    // These go through the iterator, as the map's own would hand out entries that can change it.
    'void forEach(Consumer<? super E> action)': (runtime, self, action: Reference) =>
      eachElement(runtime, self, (entry) => callConsumer(runtime, action, entry)),
    'Object[] toArray()': (runtime, self) =>
      after(iterated(runtime, self), (entries) => objectArray(runtime, entries)),
    '<T> T[] toArray(T[] target)': (runtime, self, target: JavaArray<Reference> | null) =>
      after(iterated(runtime, self), (entries) => intoArray(runtime, entries, target)),
  };
}

function synchronizedCollection(): NativeMembers<JavaObject> {
  return { ...collectionQueries(), ...forwarded('java.util.Collection', COLLECTION_CHANGES) };
}

export const wrapperClasses = [
  wrapperClass(
    'static class Collections.UnmodifiableCollection<E> implements Collection<E>',
    readOnlyCollection,
  ),
  wrapperClass('static class Collections.UnmodifiableSet<E> implements Set<E>', readOnlySet),
  wrapperClass('static class Collections.UnmodifiableList<E> implements List<E>', readOnlyList),
  wrapperClass('static class Collections.UnmodifiableMap<K, V> implements Map<K, V>', readOnlyMap),
  wrapperClass(
    'static class Collections.UnmodifiableEntrySet<E> extends Collections.UnmodifiableSet<E>',
    readOnlyEntrySet,
  ),
  // Java code is never preempted here, so there is nothing to lock.
  wrapperClass(
    'static class Collections.SynchronizedCollection<E> implements Collection<E>',
    synchronizedCollection,
  ),
  wrapperClass('static class Collections.SynchronizedSet<E> implements Set<E>', () => ({
    ...synchronizedCollection(),
    ...equality(),
  })),
  wrapperClass('static class Collections.SynchronizedList<E> implements List<E>', () => ({
    ...synchronizedCollection(),
    ...equality(),
    ...forwarded('java.util.List', [...signatures.LIST_QUERIES, ...LIST_CHANGES, ...signatures.LIST_VIEWS]),
  })),
  wrapperClass('static class Collections.SynchronizedMap<K, V> implements Map<K, V>', () => ({
    ...mapQueries(),
    ...forwarded('java.util.Map', [
      ...signatures.MAP_CHANGES,
      ...Object.values(signatures.MAP_UPDATES),
      ...signatures.MAP_VIEWS,
    ]),
  })),
];
