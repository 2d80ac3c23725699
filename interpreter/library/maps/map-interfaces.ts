// Map, its sorted kin, Dictionary and AbstractMap. They work through virtual calls, for a student's own map.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { immutableMapFactories } from '../collections/immutable';
import { newIterator } from '../collections/iterators';
import { EQUALITY, MAP_CHANGES, MAP_QUERIES, MAP_UPDATES, MAP_VIEWS } from '../collections/signatures';
import {
  callBiConsumer,
  callBiFunction,
  callHasNext,
  callIterator,
  callIteratorRemove,
  callNext,
  callSize,
  method,
} from '../support/calls';
import { abstractMethods, concurrentClass, utilClass } from '../support/declare';
import { matches } from '../support/equality';
import { after, settle } from '../support/eventually';
import { refuse } from '../support/failures';
import { callGetKey, callGetValue } from './entries';
import {
  callContainsKey,
  callEntrySet,
  callMapGet,
  callMapSize,
  callPut,
  eachEntry,
  mapIdentityMembers,
  someEntry,
} from './map-traversal';
import { updateMembers, type Slot } from './map-updates';

function* virtualSlot(runtime: Runtime, map: JavaObject, key: Reference): Routine<Slot> {
  const value = yield* callMapGet(runtime, map, key);
  const isPresent = value !== null || (yield* callContainsKey(runtime, map, key));
  return {
    value,
    isPresent,
    touch() {},
    write: (newValue) => callPut(runtime, map, key, newValue),
    erase: () => isPresent && method('Map.remove')(runtime, map, key),
  };
}

const map = utilClass('public interface Map<K, V>', () => ({
  ...abstractMethods([...MAP_QUERIES, ...MAP_CHANGES, ...MAP_VIEWS, ...EQUALITY]),
  ...updateMembers<undefined>(virtualSlot, 'default '),
  'default V getOrDefault(Object key, V defaultValue)': (
    runtime,
    self,
    key: Reference,
    fallback: Reference,
  ) => after(virtualSlot(runtime, self, key), (slot) => (slot.isPresent ? slot.value : fallback)),
  'default void forEach(BiConsumer<? super K, ? super V> action)': (runtime, self, action: Reference) =>
    eachEntry(runtime, self, ({ key, value }) => callBiConsumer(runtime, action, key, value)),
  [`default ${MAP_UPDATES.replaceAll}`]: (runtime, self, remap: Reference) =>
    eachEntry(runtime, self, function* ({ key, value }, entry) {
      yield* method('Map$Entry.setValue')(runtime, entry, yield* callBiFunction(runtime, remap, key, value));
    }),
  ...immutableMapFactories(),
}));

/** The value for a key, found by walking the entries; undefined if there is none. */
function* scan(
  runtime: Runtime,
  self: JavaObject,
  wanted: Reference,
  removes: boolean,
): Routine<Reference | undefined> {
  let found: Reference | undefined;
  yield* someEntry(runtime, self, function* ({ key, value }, _entry, iterator) {
    if (!(yield* settle(matches(runtime, wanted, key)))) return false;
    if (removes) yield* callIteratorRemove(runtime, iterator);
    found = value;
    return true;
  });
  return found;
}

function abstractMapMembers(): NativeMembers<undefined> {
  return {
    'protected AbstractMap()': () => {},
    ...abstractMethods(['Set<Map.Entry<K, V>> entrySet()']),
    ...mapIdentityMembers(),
    'int size()': (runtime, self) =>
      after(callEntrySet(runtime, self), (entries) => callSize(runtime, entries)),
    'boolean isEmpty()': (runtime, self) => after(callMapSize(runtime, self), (size) => size === 0),
    'boolean containsKey(Object key)': (runtime, self, key: Reference) =>
      after(scan(runtime, self, key, false), (value) => value !== undefined),
    'boolean containsValue(Object value)': (runtime, self, wanted: Reference) =>
      someEntry(runtime, self, ({ value }) => matches(runtime, wanted, value)),
    'V get(Object key)': (runtime, self, key: Reference) =>
      after(scan(runtime, self, key, false), (value) => value ?? null),
    'V remove(Object key)': (runtime, self, key: Reference) =>
      after(scan(runtime, self, key, true), (value) => value ?? null),
    'V put(K key, V value)': refuse,
    'void putAll(Map<? extends K, ? extends V> entries)': (runtime, self, entries: Reference) =>
      eachEntry(runtime, entries, ({ key, value }) => callPut(runtime, self, key, value)),
    'void clear()': function* (runtime, self) {
      yield* method('Collection.clear')(runtime, yield* callEntrySet(runtime, self));
    },
    'Set<K> keySet()': (runtime, self) => runtime.allocate('java.util.AbstractMap$Keys', self),
    'Collection<V> values()': (runtime, self) => runtime.allocate('java.util.AbstractMap$Values', self),
  };
}

function projectedView(read: typeof callGetKey): NativeMembers<JavaObject> {
  return {
    'int size()': (runtime, self) => callMapSize(runtime, self.state),
    'Iterator<E> iterator()': function* (runtime, self) {
      const entries = yield* callIterator(runtime, yield* callEntrySet(runtime, self.state));
      return newIterator(runtime, {
        hasNext: () => callHasNext(runtime, entries),
        next: () => after(callNext(runtime, entries), (entry) => read(runtime, entry)),
        remove: () => after(callIteratorRemove(runtime, entries), () => {}),
      });
    },
  };
}

export const mapInterfaces = [
  map,
  utilClass('public interface SortedMap<K, V> extends Map<K, V>', () =>
    abstractMethods([
      'Comparator<? super K> comparator()',
      'K firstKey()',
      'K lastKey()',
      'SortedMap<K, V> headMap(K to)',
      'SortedMap<K, V> tailMap(K from)',
      'SortedMap<K, V> subMap(K from, K to)',
    ]),
  ),
  utilClass('public interface NavigableMap<K, V> extends SortedMap<K, V>', () =>
    abstractMethods([
      ...['lower', 'floor', 'ceiling', 'higher'].flatMap((name) => [
        `K ${name}Key(K key)`,
        `Map.Entry<K, V> ${name}Entry(K key)`,
      ]),
      ...['first', 'last', 'pollFirst', 'pollLast'].map((name) => `Map.Entry<K, V> ${name}Entry()`),
      'NavigableSet<K> navigableKeySet()',
      'NavigableSet<K> descendingKeySet()',
      'NavigableMap<K, V> descendingMap()',
      'NavigableMap<K, V> headMap(K to, boolean inclusive)',
      'NavigableMap<K, V> tailMap(K from, boolean inclusive)',
      'NavigableMap<K, V> subMap(K from, boolean fromInclusive, K to, boolean toInclusive)',
    ]),
  ),
  concurrentClass('public interface ConcurrentMap<K, V> extends Map<K, V>'),
  utilClass('public abstract class Dictionary<K, V>', () => ({
    'Dictionary()': () => {},
    ...abstractMethods([
      'int size()',
      'boolean isEmpty()',
      'Enumeration<K> keys()',
      'Enumeration<V> elements()',
      'V get(Object key)',
      'V put(K key, V value)',
      'V remove(Object key)',
    ]),
  })),
  utilClass('public abstract class AbstractMap<K, V> implements Map<K, V>', abstractMapMembers),
  utilClass('private static class AbstractMap.Keys<E> extends AbstractSet<E>', () =>
    projectedView(callGetKey),
  ),
  utilClass('private static class AbstractMap.Values<E> extends AbstractCollection<E>', () =>
    projectedView(callGetValue),
  ),
];
