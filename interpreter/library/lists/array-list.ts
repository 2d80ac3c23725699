// ArrayList, and CopyOnWriteArrayList, whose iterators walk a snapshot.
import type { Runtime } from '../../execution/native';
import type { JavaThrow } from '../../execution/signals';
import type { JavaArray, JavaObject, Reference } from '../../execution/values';
import { newListIterator } from '../collections/iterators';
import { allocateWith } from '../support/allocation';
import { callConsumer } from '../support/calls';
import { concurrentClass, synonyms, utilClass } from '../support/declare';
import { includes } from '../support/equality';
import { after } from '../support/eventually';
import { badArrayIndex, illegalArgument, nonNull, outOfBounds, refuse } from '../support/failures';
import { listIdentityMembers } from './abstract-list';
import { bulkMembers, listConstructors, listMembers } from './list-members';
import { listContents, ListStore } from './list-store';
import { PositionCursor } from './positions';

export function newArrayList(runtime: Runtime, elements: Reference[]): JavaObject {
  return allocateWith(runtime, 'java.util.ArrayList', (owner) => new ListStore(runtime, owner, elements));
}

const arrayList = utilClass<ListStore>(
  'public class ArrayList<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable',
  () => ({
    ...listConstructors('ArrayList', ListStore),
    'ArrayList(int initialCapacity)': (runtime, self, capacity: number) => {
      if (capacity < 0) throw illegalArgument(runtime, `Illegal Capacity: ${capacity}`);
      self.state = new ListStore(runtime, self, []);
    },
    ...listMembers(),
    ...bulkMembers(),
    'void ensureCapacity(int capacity)': () => {},
    'void trimToSize()': (_runtime, self) => self.state.restructure(0),
  }),
  listContents,
);

class CopyOnWriteStore extends ListStore {
  override readonly failsFast = false;

  override missing(index: number): JavaThrow {
    return badArrayIndex(this.runtime, outOfBounds(index, this.size()));
  }
}

function snapshotIterator(runtime: Runtime, self: JavaObject<ListStore>, index = 0): JavaObject {
  self.state.checkPosition(index);
  const cursor = new PositionCursor(runtime, self.state.copyFor(self), index);
  const unchangeable = (): never => refuse(runtime);
  return newListIterator(
    runtime,
    Object.assign(cursor, { remove: unchangeable, set: unchangeable, add: unchangeable }),
  );
}

const copyOnWriteArrayList = concurrentClass<ListStore>(
  'public class CopyOnWriteArrayList<E> extends AbstractCollection<E> implements List<E>, RandomAccess, Cloneable, Serializable',
  () => ({
    ...listConstructors<ListStore>('CopyOnWriteArrayList', CopyOnWriteStore),
    'CopyOnWriteArrayList(E[] elements)': (runtime, self, array: JavaArray<Reference> | null) =>
      void (self.state = new CopyOnWriteStore(runtime, self, nonNull(runtime, array).state.slice())),
    ...listIdentityMembers(),
    ...listMembers(),
    ...bulkMembers(),
    ...synonyms(['Iterator<E> iterator()', 'ListIterator<E> listIterator(int index)'], snapshotIterator),
    'void forEach(Consumer<? super E> action)': function* (runtime, self, action: Reference) {
      for (const element of self.state.elements.slice()) yield* callConsumer(runtime, action, element);
    },
    'boolean addIfAbsent(E element)': (runtime, { state }, element: Reference) =>
      after(includes(runtime, state.elements, element), (isPresent) => !isPresent && state.append(element)),
  }),
  listContents,
);

export const arrayListClasses = [arrayList, copyOnWriteArrayList];
