// Map.Entry and its implementations.
import type { Contents, NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { textOf } from '../lang/object-protocol';
import { compareWith, method } from '../support/calls';
import { abstractMethods, membersForEach, utilClass } from '../support/declare';
import { areEqual, hashCodeOf } from '../support/equality';
import { settle } from '../support/eventually';
import { nonNull, refuse } from '../support/failures';
import { newComparator } from '../util/comparator';
import type { MapNode, MapStore } from './map-store';

interface EntryState {
  readonly node: MapNode;
  readonly store?: MapStore;
}

export const callGetKey = method('Map$Entry.getKey');
export const callGetValue = method('Map$Entry.getValue');

/** Reads and writes the map. */
export function newLiveEntry(store: MapStore, node: MapNode): JavaObject {
  return store.runtime.allocate<EntryState>('java.util.AbstractMap$LiveEntry', { node, store });
}

export function newEntry(runtime: Runtime, key: Reference, value: Reference): JavaObject {
  return runtime.allocate<EntryState>('java.util.AbstractMap$SimpleImmutableEntry', { node: { key, value } });
}

export function* readEntry(runtime: Runtime, entry: Reference): Routine<MapNode> {
  return { key: yield* callGetKey(runtime, entry), value: yield* callGetValue(runtime, entry) };
}

export function* newSnapshotEntry(runtime: Runtime, entry: Reference): Routine<JavaObject> {
  const { key, value } = yield* readEntry(runtime, entry);
  return newEntry(runtime, key, value);
}

function entryMembers(): NativeMembers<EntryState> {
  return {
    'K getKey()': (_runtime, self) => self.state.node.key,
    'V getValue()': (_runtime, self) => self.state.node.value,
    'V setValue(V value)': (runtime, self, value: Reference) => {
      const { node, store } = self.state;
      if (store) return store.setValue(node, value);
      runtime.willChange(self);
      const old = node.value;
      node.value = value;
      return old;
    },
    'boolean equals(Object other)': function* (runtime, { state: { node } }, other: Reference) {
      if (!runtime.isInstance(other, 'java.util.Map$Entry')) return false;
      const { key, value } = yield* readEntry(runtime, other);
      return (
        (yield* settle(areEqual(runtime, node.key, key))) &&
        (yield* settle(areEqual(runtime, node.value, value)))
      );
    },
    'int hashCode()': function* (runtime, { state: { node } }) {
      return (
        (yield* settle(hashCodeOf(runtime, node.key))) ^ (yield* settle(hashCodeOf(runtime, node.value)))
      );
    },
    'String toString()': function* (runtime, { state: { node } }) {
      return runtime.string(`${yield* textOf(runtime, node.key)}=${yield* textOf(runtime, node.value)}`);
    },
  };
}

function simpleEntryMembers(name: string): NativeMembers<EntryState> {
  return {
    ...entryMembers(),
    [`${name}(K key, V value)`]: (_runtime, self, key: Reference, value: Reference) =>
      void (self.state = { node: { key, value } }),
    [`${name}(Map.Entry<? extends K, ? extends V> entry)`]: function* (runtime, self, entry: Reference) {
      self.state = { node: yield* readEntry(runtime, entry) };
    },
  };
}

function contents({ state: { node } }: JavaObject<EntryState>): Contents {
  return { kind: 'entries', entries: [[node.key, node.value]] };
}

function comparingBy(runtime: Runtime, read: typeof callGetKey, comparator: Reference): JavaObject {
  return newComparator(runtime, function* (left, right) {
    return yield* compareWith(runtime, comparator, yield* read(runtime, left), yield* read(runtime, right));
  });
}

const PARTS = [
  { name: 'Key', read: callGetKey, type: 'K', natural: 'K extends Comparable<? super K>, V' },
  { name: 'Value', read: callGetValue, type: 'V', natural: 'K, V extends Comparable<? super V>' },
];

export const entryClasses = [
  utilClass('public static interface Map.Entry<K, V>', () => ({
    ...abstractMethods(['K getKey()', 'V getValue()', 'V setValue(V value)']),
    ...membersForEach(PARTS, ({ name, read, type, natural }) => ({
      [`static <${natural}> Comparator<Map.Entry<K, V>> comparingBy${name}()`]: (runtime) =>
        comparingBy(runtime, read, null),
      [`static <K, V> Comparator<Map.Entry<K, V>> comparingBy${name}(Comparator<? super ${type}> comparator)`]:
        (runtime, _self, comparator: Reference) => comparingBy(runtime, read, nonNull(runtime, comparator)),
    })),
  })),
  utilClass(
    'private static class AbstractMap.LiveEntry<K, V> implements Map.Entry<K, V>',
    entryMembers,
    contents,
  ),
  utilClass(
    'public static class AbstractMap.SimpleEntry<K, V> implements Map.Entry<K, V>, Serializable',
    () => simpleEntryMembers('SimpleEntry'),
    contents,
  ),
  utilClass(
    'public static class AbstractMap.SimpleImmutableEntry<K, V> implements Map.Entry<K, V>, Serializable',
    () => ({ ...simpleEntryMembers('SimpleImmutableEntry'), 'V setValue(V value)': refuse }),
    contents,
  ),
];
