// The methods that the native lists share. These are the hot path of most runs, so they stay plain functions.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { filterMembers, type Filter } from '../collections/filtering';
import { newIterator, newListIterator } from '../collections/iterators';
import { cloneWith } from '../support/allocation';
import { callConsumer, callFunction, elementsOf } from '../support/calls';
import { includes, search } from '../support/equality';
import { after, type Eventually } from '../support/eventually';
import { concurrentModification } from '../support/failures';
import { objectArray } from '../support/java-arrays';
import { sorted } from '../support/sorting';
import type { ListStore } from './list-store';
import { PositionCursor } from './positions';

type List = JavaObject<ListStore>;

export function lastIndexOf(
  runtime: Runtime,
  { state: { elements } }: List,
  wanted: Reference,
): Eventually<number> {
  return search(runtime, elements, wanted, elements.length - 1, -1);
}

export function removeElement(runtime: Runtime, { state }: List, wanted: Reference): Eventually<boolean> {
  return after(search(runtime, state.elements, wanted), (index) => state.removeFound(index));
}

export function listQueries(): NativeMembers<ListStore> {
  return {
    'int size()': (_runtime, self) => self.state.elements.length,
    'boolean isEmpty()': (_runtime, self) => self.state.elements.length === 0,
    'E get(int index)': (_runtime, self, index: number) => self.state.get(index),
    'boolean contains(Object element)': (runtime, self, wanted: Reference) =>
      includes(runtime, self.state.elements, wanted),
    'int indexOf(Object element)': (runtime, self, wanted: Reference) =>
      search(runtime, self.state.elements, wanted),
    'int lastIndexOf(Object element)': lastIndexOf,
    'Object[] toArray()': (runtime, self) => objectArray(runtime, self.state.elements.slice()),
  };
}

export function listMembers(): NativeMembers<ListStore> {
  return {
    ...listQueries(),
    'E set(int index, E element)': (_runtime, self, index: number, element: Reference) =>
      self.state.set(index, element),
    'boolean add(E element)': (_runtime, self, element: Reference) => self.state.append(element),
    'void add(int index, E element)': (_runtime, self, index: number, element: Reference) =>
      self.state.insert(index, element),
    'E remove(int index)': (_runtime, self, index: number) => self.state.removeAt(index),
    'boolean remove(Object element)': removeElement,
    'void clear()': (_runtime, self) => self.state.replaceWith([]),
    'boolean addAll(Collection<? extends E> elements)': (runtime, { state }, source: Reference) =>
      after(elementsOf(runtime, source), (added) => state.insertAll(state.size(), added)),
    'boolean addAll(int index, Collection<? extends E> elements)': (
      runtime,
      { state },
      index: number,
      source: Reference,
    ) => after(elementsOf(runtime, source), (added) => state.insertAll(index, added)),
    'Iterator<E> iterator()': (runtime, self) =>
      newIterator(runtime, new PositionCursor(runtime, self.state, 0)),
    'ListIterator<E> listIterator(int index)': (runtime, self, index: number) => {
      self.state.checkPosition(index);
      return newListIterator(runtime, new PositionCursor(runtime, self.state, index));
    },
    'Object clone()': (runtime, self) => cloneWith(runtime, self, (copy) => self.state.copyFor(copy)),
  };
}

/** Unlike an iterator, this notices a change even after the last element. */
function* visitAll(
  runtime: Runtime,
  store: ListStore,
  visit: (element: Reference, index: number) => Routine<unknown>,
): Routine<void> {
  const { modCount, elements } = store;
  for (let index = 0; index < elements.length && store.modCount === modCount; index++) {
    runtime.spend(1);
    yield* visit(elements[index], index);
  }
  if (store.modCount !== modCount) throw concurrentModification(runtime);
}

function* keepOnly(store: ListStore, isKept: Filter, runtime: Runtime): Routine<boolean> {
  const kept: Reference[] = [];
  yield* visitAll(runtime, store, function* (element) {
    if (yield* isKept(element)) kept.push(element);
  });
  if (kept.length === store.size()) return false;
  store.replaceWith(kept);
  return true;
}

/** The bulk operations of the lists that the JDK keeps in an array. `LinkedList` uses its iterator instead. */
export function bulkMembers(): NativeMembers<ListStore> {
  return {
    'void forEach(Consumer<? super E> action)': (runtime, self, action: Reference) =>
      visitAll(runtime, self.state, (element) => callConsumer(runtime, action, element)),
    ...filterMembers(keepOnly),
    'void replaceAll(UnaryOperator<E> operator)': function* (runtime, { state }, operator: Reference) {
      yield* visitAll(runtime, state, function* (element, index) {
        const replacement = yield* callFunction(runtime, operator, element);
        if (index < state.size()) state.set(index, replacement);
      });
      state.restructure(0);
    },
    'void sort(Comparator<? super E> comparator)': function* (runtime, { state }, comparator: Reference) {
      const { modCount } = state;
      const ordered = yield* sorted(runtime, state.elements, comparator);
      if (state.modCount !== modCount) throw concurrentModification(runtime);
      state.replaceWith(ordered);
    },
  };
}

type StoreClass<Store> = new (runtime: Runtime, owner: JavaObject, elements: Reference[]) => Store;

/** The two constructors that every list has. */
export function listConstructors<Store extends ListStore>(
  name: string,
  Store: StoreClass<Store>,
): NativeMembers<Store> {
  return {
    [`${name}()`]: (runtime, self) => void (self.state = new Store(runtime, self, [])),
    [`${name}(Collection<? extends E> elements)`]: function* (runtime, self, source: Reference) {
      self.state = new Store(runtime, self, []);
      self.state = new Store(runtime, self, yield* elementsOf(runtime, source));
    },
  };
}
