// What Collections.emptyList, singleton, nCopies and their kin return. Unlike an unmodifiable view, these refuse
// only a call that would really change them: clearing or sorting an empty one is fine.
import type { Runtime } from '../../execution/native';
import type { JavaObject, Reference } from '../../execution/values';
import { newFixedList } from '../lists/fixed-lists';
import { listQueries } from '../lists/list-members';
import { listContents, type ListStore } from '../lists/list-store';
import { utilClass } from '../support/declare';
import { refuse } from '../support/failures';
import { arrayCursor, newIterator } from './iterators';

type Listed = JavaObject<{ readonly elements: readonly Reference[] }>;

export function constantList(runtime: Runtime, elements: Reference[]): JavaObject {
  const { state } = newFixedList(runtime, elements, elements.length > 0 ? 'repeated' : 'empty');
  return runtime.allocate('java.util.Collections$ConstantList', state);
}

export function constantSet(runtime: Runtime, elements: readonly Reference[]): JavaObject {
  return runtime.allocate('java.util.Collections$ConstantSet', { elements });
}

export function constantMap(runtime: Runtime, entries: readonly Reference[]): JavaObject {
  return runtime.allocate('java.util.Collections$ConstantMap', { elements: entries });
}

export const constantClasses = [
  utilClass<ListStore>(
    'private static class Collections.ConstantList<E> extends AbstractList<E> implements RandomAccess',
    () => ({
      ...listQueries(),
      'void sort(Comparator<? super E> comparator)': (runtime, self) => {
        if (self.state.size() > 1) refuse(runtime);
      },
    }),
    listContents,
  ),
  utilClass<Listed['state']>(
    'private static class Collections.ConstantSet<E> extends AbstractSet<E>',
    () => ({
      'int size()': (_runtime, self) => self.state.elements.length,
      'Iterator<E> iterator()': (runtime, self) =>
        newIterator(runtime, arrayCursor(runtime, self.state.elements)),
    }),
    listContents,
  ),
  utilClass<Listed['state']>(
    'private static class Collections.ConstantMap<K, V> extends AbstractMap<K, V>',
    () => ({
      'Set<Map.Entry<K, V>> entrySet()': (runtime, self) => constantSet(runtime, self.state.elements),
    }),
    listContents,
  ),
];
