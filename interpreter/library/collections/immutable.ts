// List.of, Set.of, Map.of and their copyOf. The JDK shuffles these sets and maps anew in each run, so any order
// is a true one; ours is the order of the arguments.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaArray, JavaObject, Reference } from '../../execution/values';
import { textOf } from '../lang/object-protocol';
import { newFixedList } from '../lists/fixed-lists';
import { callGetKey, callGetValue, newEntry } from '../maps/entries';
import { newLinkedMap } from '../maps/hash-maps';
import { callEntrySet, callPut } from '../maps/map-traversal';
import { callAdd, elementsOf, method } from '../support/calls';
import { membersForEach, methodName, utilClass } from '../support/declare';
import { after, type Eventually } from '../support/eventually';
import { illegalArgument, nonNull } from '../support/failures';
import { readOnlyList, readOnlyMap, readOnlySet, wrapperClass } from './wrappers';

const ARITIES = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

function parameterList(count: number, declare: (number: number) => string): string {
  return Array.from({ length: count }, (_, index) => declare(index + 1)).join(', ');
}

export function immutableList(runtime: Runtime, elements: Reference[]): JavaObject {
  elements.forEach((element) => nonNull(runtime, element));
  const size = elements.length === 1 || elements.length === 2 ? '12' : 'N';
  const backing = newFixedList(runtime, elements, size === '12' ? 'pair' : 'array');
  return runtime.allocate(`java.util.ImmutableCollections$List${size}`, backing);
}

export function* immutableSet(
  runtime: Runtime,
  elements: readonly Reference[],
  duplicates: 'refuse' | 'drop',
): Routine<JavaObject> {
  const set = newLinkedMap(runtime, 'LinkedHashSet');
  for (const element of elements) {
    if ((yield* callAdd(runtime, set, nonNull(runtime, element))) || duplicates === 'drop') continue;
    throw illegalArgument(runtime, `duplicate element: ${yield* textOf(runtime, element)}`);
  }
  return runtime.allocate('java.util.ImmutableCollections$SetN', set);
}

function* immutableMap(runtime: Runtime, keysAndValues: readonly Reference[]): Routine<JavaObject> {
  const map = newLinkedMap(runtime, 'LinkedHashMap');
  for (let index = 0; index < keysAndValues.length; index += 2) {
    const key = nonNull(runtime, keysAndValues[index]);
    if (yield* callPut(runtime, map, key, nonNull(runtime, keysAndValues[index + 1]))) {
      throw illegalArgument(runtime, `duplicate key: ${yield* textOf(runtime, key)}`);
    }
  }
  return runtime.allocate('java.util.ImmutableCollections$MapN', map);
}

function* mapOfEntries(runtime: Runtime, entries: readonly Reference[]): Routine<JavaObject> {
  const keysAndValues: Reference[] = [];
  for (const entry of entries) {
    keysAndValues.push(yield* callGetKey(runtime, entry), yield* callGetValue(runtime, entry));
  }
  return yield* immutableMap(runtime, keysAndValues);
}

function factories(
  type: string,
  create: (runtime: Runtime, elements: Reference[], duplicates: 'refuse' | 'drop') => Eventually<JavaObject>,
): NativeMembers<undefined> {
  return {
    ...membersForEach(ARITIES, (count) => ({
      [`static <E> ${type}<E> of(${parameterList(count, (number) => `E e${number}`)})`]: (
        runtime,
        _self,
        ...elements: Reference[]
      ) => create(runtime, elements, 'refuse'),
    })),
    [`static <E> ${type}<E> of(E... elements)`]: (runtime, _self, elements: JavaArray<Reference> | null) =>
      create(runtime, nonNull(runtime, elements).state.slice(), 'refuse'),
    [`static <E> ${type}<E> copyOf(Collection<? extends E> elements)`]: (
      runtime,
      _self,
      elements: Reference,
    ) => after(elementsOf(runtime, elements), (copy) => create(runtime, copy, 'drop')),
  };
}

export function immutableListFactories(): NativeMembers<undefined> {
  return factories('List', immutableList);
}

export function immutableSetFactories(): NativeMembers<undefined> {
  return factories('Set', immutableSet);
}

export function immutableMapFactories(): NativeMembers<undefined> {
  return {
    ...membersForEach(ARITIES, (count) => ({
      [`static <K, V> Map<K, V> of(${parameterList(count, (number) => `K k${number}, V v${number}`)})`]: (
        runtime,
        _self,
        ...keysAndValues: Reference[]
      ) => immutableMap(runtime, keysAndValues),
    })),
    'static <K, V> Map<K, V> ofEntries(Map.Entry<? extends K, ? extends V>... entries)': (
      runtime,
      _self,
      entries: JavaArray<Reference> | null,
    ) => mapOfEntries(runtime, nonNull(runtime, entries).state),
    'static <K, V> Map<K, V> copyOf(Map<? extends K, ? extends V> map)': function* (
      runtime,
      _self,
      map: Reference,
    ) {
      const entries = yield* callEntrySet(runtime, map);
      return yield* mapOfEntries(runtime, yield* elementsOf(runtime, entries));
    },
    'static <K, V> Map.Entry<K, V> entry(K key, V value)': (
      runtime,
      _self,
      key: Reference,
      value: Reference,
    ) => newEntry(runtime, nonNull(runtime, key), nonNull(runtime, value)),
  };
}

/** These collections throw when they are so much as asked about null. */
function hostileToNull(owner: string, queries: readonly string[]): NativeMembers<JavaObject> {
  return membersForEach<string, JavaObject>(queries, (signature) => ({
    [signature]: (runtime, self, wanted: Reference, ...rest: Reference[]) =>
      method(`${owner}.${methodName(signature)}`)(runtime, self.state, nonNull(runtime, wanted), ...rest),
  }));
}

const CONTAINS = 'boolean contains(Object element)';

export const immutableClasses = [
  utilClass('class ImmutableCollections'),
  ...['List12', 'ListN'].map((name) =>
    wrapperClass(
      `static final class ImmutableCollections.${name}<E> implements List<E>, RandomAccess`,
      () => ({
        ...readOnlyList(),
        ...hostileToNull('Collection', [CONTAINS]),
        ...hostileToNull('List', ['int indexOf(Object element)', 'int lastIndexOf(Object element)']),
      }),
    ),
  ),
  wrapperClass('static final class ImmutableCollections.SetN<E> implements Set<E>', () => ({
    ...readOnlySet(),
    ...hostileToNull('Collection', [CONTAINS]),
  })),
  wrapperClass('static final class ImmutableCollections.MapN<K, V> implements Map<K, V>', () => ({
    ...readOnlyMap(),
    ...hostileToNull('Map', [
      'V get(Object key)',
      'V getOrDefault(Object key, V defaultValue)',
      'boolean containsKey(Object key)',
      'boolean containsValue(Object value)',
    ]),
  })),
];
