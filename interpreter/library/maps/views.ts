// A map's keySet(), values() and entrySet(), and the methods that a native set shares with a key set.
import type { NativeClass, NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { newIterator } from '../collections/iterators';
import { callConsumer } from '../support/calls';
import { classesOf, utilClass } from '../support/declare';
import { areEqual } from '../support/equality';
import { after, settle, type Eventually } from '../support/eventually';
import { newLiveEntry, readEntry } from './entries';
import { entryContents, partContents, type MapNode, type MapStore } from './map-store';

type View = JavaObject<MapStore>;

export function newView(store: MapStore, name: 'KeySet' | 'Values' | 'EntrySet'): JavaObject {
  return store.runtime.allocate(`java.util.${store.family}$${name}`, store);
}

export function containsKey(_runtime: Runtime, self: View, key: Reference): Eventually<boolean> {
  return after(self.state.locate(key, 'read'), ({ node }) => node !== undefined);
}

export function sizeMembers(): NativeMembers<MapStore> {
  return {
    'int size()': (_runtime, self) => self.state.size(),
    'boolean isEmpty()': (_runtime, self) => after(self.state.size(), (size) => size === 0),
    'void clear()': (_runtime, self) => self.state.clear(),
  };
}

type Projection = (store: MapStore, node: MapNode) => Reference;

/** With `visits`, forEach walks the table as the map's own forEach does, and not through an iterator. */
function viewMembers(project: Projection, visits: boolean): NativeMembers<MapStore> {
  const forEach: NativeMembers<MapStore> = {
    'void forEach(Consumer<? super E> action)': (runtime, { state }, action: Reference) =>
      state.visit((node) => callConsumer(runtime, action, project(state, node))),
  };
  return {
    ...sizeMembers(),
    ...(visits ? forEach : {}),
    'Iterator<E> iterator()': (runtime, { state }) =>
      after(
        state.iterate((node) => project(state, node)),
        (cursor) => newIterator(runtime, cursor),
      ),
  };
}

export function keyMembers(visits = false): NativeMembers<MapStore> {
  return {
    ...viewMembers((_store, node) => node.key, visits),
    'boolean contains(Object element)': containsKey,
    'boolean remove(Object element)': (_runtime, self, key: Reference) =>
      after(self.state.removeKey(key), (node) => node !== undefined),
  };
}

export function addKey(_runtime: Runtime, self: View, key: Reference): Eventually<boolean> {
  return after(self.state.locate(key, 'put'), ({ node, add }) => !node && after(add(null), () => true));
}

export function setMembers(): NativeMembers<MapStore> {
  return { ...keyMembers(), 'boolean add(E element)': addKey };
}

function* findEntry(runtime: Runtime, store: MapStore, entry: Reference): Routine<MapNode | undefined> {
  if (!runtime.isInstance(entry, 'java.util.Map$Entry')) return undefined;
  const { key, value } = yield* readEntry(runtime, entry);
  const { node } = yield* settle(store.locate(key, 'read'));
  return node && (yield* settle(areEqual(runtime, node.value, value))) ? node : undefined;
}

function entryMembers(visits: boolean): NativeMembers<MapStore> {
  return {
    ...viewMembers(newLiveEntry, visits),
    'boolean contains(Object element)': (runtime, { state }, entry: Reference) =>
      after(findEntry(runtime, state, entry), (node) => node !== undefined),
    'boolean remove(Object element)': function* (runtime, { state }, entry: Reference) {
      const node = yield* findEntry(runtime, state, entry);
      if (node) state.remove(node);
      return node !== undefined;
    },
  };
}

export function valueViewClasses(family: string, visits: boolean, packageName = 'java.util'): NativeClass[] {
  const declare = classesOf(packageName);
  return [
    declare(
      `private static class ${family}.Values<E> extends AbstractCollection<E>`,
      () => viewMembers((_store, node) => node.value, visits),
      partContents('value'),
    ),
    declare(
      `private static class ${family}.EntrySet<E> extends AbstractSet<E>`,
      () => entryMembers(visits),
      entryContents,
    ),
  ];
}

export function viewClasses(family: string, visits: boolean): NativeClass[] {
  const header = `private static class ${family}.KeySet<E> extends AbstractSet<E>`;
  return [
    utilClass(header, () => keyMembers(visits), partContents('key')),
    ...valueViewClasses(family, visits),
  ];
}
