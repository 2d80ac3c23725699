// The methods that the native maps share.
import type { NativeFunction, NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { newEnumeration } from '../collections/iterators';
import { MAP_UPDATES } from '../collections/signatures';
import { callBiConsumer, callBiFunction, someElement } from '../support/calls';
import { membersForEach, synonyms } from '../support/declare';
import { matches } from '../support/equality';
import { after, settle, type Eventually } from '../support/eventually';
import { nonNull } from '../support/failures';
import type { MapNode, MapStore, Purpose } from './map-store';
import { callMapSize, eachEntry } from './map-traversal';
import { updateMembers, type Slot } from './map-updates';
import { containsKey, newView, sizeMembers } from './views';

type NativeMap = JavaObject<MapStore>;

function* storeSlot(
  _runtime: Runtime,
  { state }: NativeMap,
  key: Reference,
  purpose: Purpose,
): Routine<Slot> {
  const { node, add } = yield* settle(state.locate(key, purpose));
  const { count } = state.changes;
  const isStale = (): boolean => {
    state.checkUnchangedSince(count);
    return state.changes.count !== count;
  };
  return {
    isPresent: node !== undefined,
    value: node?.value ?? null,
    touch: () => node && state.touch(node),
    write(value) {
      state.checkValue(value);
      if (isStale()) return state.put(key, value);
      if (!node) return add(value);
      state.touch(node);
      return state.setValue(node, value);
    },
    erase: () => (isStale() ? state.removeKey(key) : node && state.remove(node)),
  };
}

export function* putAll(runtime: Runtime, store: MapStore, source: Reference): Routine<void> {
  store.expect(yield* callMapSize(runtime, source));
  yield* eachEntry(runtime, source, ({ key, value }) => store.put(key, value));
}

function* containsValue(runtime: Runtime, { state }: NativeMap, wanted: Reference): Routine<boolean> {
  state.checkValue(wanted);
  const nodes = state.peek();
  if (!nodes)
    return yield* someElement(runtime, newView(state, 'Values'), (value) => matches(runtime, wanted, value));
  for (const { value } of nodes) {
    runtime.spend(1);
    if (yield* settle(matches(runtime, wanted, value))) return true;
  }
  return false;
}

export function mapMembers(): NativeMembers<MapStore> {
  return {
    ...sizeMembers(),
    ...updateMembers(storeSlot),
    ...synonyms<MapStore>(
      ['V get(Object key)', 'V getOrDefault(Object key, V defaultValue)'],
      (_runtime, { state }, key: Reference, fallback: Reference = null) =>
        after(state.locate(key, 'read'), ({ node }) => {
          if (!node) return fallback;
          state.touch(node);
          return node.value;
        }),
    ),
    'boolean containsKey(Object key)': containsKey,
    'boolean containsValue(Object value)': containsValue,
    'V put(K key, V value)': (_runtime, self, key: Reference, value: Reference) => self.state.put(key, value),
    'V remove(Object key)': (_runtime, self, key: Reference) =>
      after(self.state.removeKey(key), (node) => node?.value ?? null),
    'void putAll(Map<? extends K, ? extends V> entries)': (runtime, self, source: Reference) =>
      putAll(runtime, self.state, source),
    'void forEach(BiConsumer<? super K, ? super V> action)': (runtime, self, action: Reference) =>
      self.state.visit(({ key, value }) => callBiConsumer(runtime, action, key, value)),
    [MAP_UPDATES.replaceAll]: (runtime, { state }, remap: Reference) =>
      state.visit(function* (node) {
        state.setValue(node, yield* callBiFunction(runtime, remap, node.key, node.value));
      }),
    'Set<K> keySet()': (_runtime, self) => newView(self.state, 'KeySet'),
    'Collection<V> values()': (_runtime, self) => newView(self.state, 'Values'),
    'Set<Map.Entry<K, V>> entrySet()': (_runtime, self) => newView(self.state, 'EntrySet'),
  };
}

/** These updates, for a map that refuses a null value even where it would not have stored it. */
export function refusingNullValues(updates: readonly (keyof typeof MAP_UPDATES)[]): NativeMembers<MapStore> {
  const members = updateMembers(storeSlot);
  return membersForEach<string, MapStore>(
    updates.map((name) => MAP_UPDATES[name]),
    (signature) => ({
      [signature]: (runtime, self, key, ...values) => {
        values.forEach((value) => nonNull(runtime, value));
        return (members[signature] as NativeFunction<MapStore>)(runtime, self, key, ...values);
      },
    }),
  );
}

/** What Hashtable had before there was a Map. Its enumerations never fail fast. */
export function dictionaryMembers(): NativeMembers<MapStore> {
  const enumerate =
    (part: keyof MapNode) =>
    (runtime: Runtime, self: NativeMap): Eventually<JavaObject> =>
      after(
        self.state.iterate((node) => node[part], false),
        (cursor) => newEnumeration(runtime, cursor),
      );
  return {
    'Enumeration<K> keys()': enumerate('key'),
    'Enumeration<V> elements()': enumerate('value'),
    'boolean contains(Object value)': containsValue,
  };
}
