// Vector and Stack. A Vector's iterator fails fast, but its enumeration does not: it skips an element instead.
import type { Runtime } from '../../execution/native';
import type { JavaThrow } from '../../execution/signals';
import type { JavaArray, JavaObject, Reference } from '../../execution/values';
import { arrayCursor, newEnumeration, newListIterator } from '../collections/iterators';
import { allocateWith } from '../support/allocation';
import { callSize } from '../support/calls';
import { synonyms, utilClass } from '../support/declare';
import { search } from '../support/equality';
import { after } from '../support/eventually';
import {
  badArrayIndex,
  badIndex,
  illegalArgument,
  nonNull,
  noSuchElement,
  outOfBounds,
} from '../support/failures';
import { intoArray } from '../support/java-arrays';
import { bulkMembers, lastIndexOf, listConstructors, listMembers, removeElement } from './list-members';
import { listContents, ListStore } from './list-store';
import { PositionCursor } from './positions';

const DEFAULT_CAPACITY = 10;

/** It tracks a capacity only because `capacity()` and some messages show it. */
class VectorStore extends ListStore {
  capacity = this.elements.length;
  increment = 0;

  override missing(index: number): JavaThrow {
    return index < 0 ? badArrayIndex(this.runtime, outOfBounds(index, this.capacity)) : this.misplaced(index);
  }

  override misplaced(index: number): JavaThrow {
    return badArrayIndex(this.runtime, `Array index out of range: ${index}`);
  }

  override insert(index: number, element: Reference): void {
    if (index > this.size()) throw badArrayIndex(this.runtime, `${index} > ${this.size()}`);
    if (index < 0) {
      this.restructure(1);
      const complaint = `arraycopy: source index ${index} out of bounds for object array[${this.capacity}]`;
      throw badArrayIndex(this.runtime, complaint);
    }
    super.insert(index, element);
  }

  /** The methods older than `List` word this check in their own way. */
  below(index: number): number {
    if (index >= this.size()) throw badArrayIndex(this.runtime, `${index} >= ${this.size()}`);
    return index;
  }

  override restructure(added: number): void {
    super.restructure(added);
    this.makeRoom(this.size() + added);
  }

  makeRoom(needed: number): void {
    if (needed <= this.capacity) return;
    this.capacity = Math.max(needed, this.capacity + (this.increment > 0 ? this.increment : this.capacity));
  }
}

type Vector = JavaObject<VectorStore>;

export function newVector(runtime: Runtime, elements: Reference[]): JavaObject {
  return allocateWith(runtime, 'java.util.Vector', (owner) => new VectorStore(runtime, owner, elements));
}

function initialize(runtime: Runtime, self: Vector, capacity = DEFAULT_CAPACITY, increment = 0): void {
  if (capacity < 0) throw illegalArgument(runtime, `Illegal Capacity: ${capacity}`);
  self.state = Object.assign(new VectorStore(runtime, self, []), { capacity, increment });
}

function elementAtEnd(runtime: Runtime, self: Vector, end: 0 | -1): Reference {
  const element = self.state.elements.at(end);
  if (element === undefined) throw noSuchElement(runtime);
  return element;
}

const vector = utilClass<VectorStore>(
  'public class Vector<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable',
  () => ({
    ...listConstructors('Vector', VectorStore),
    ...synonyms(['Vector()', 'Vector(int capacity)', 'Vector(int capacity, int increment)'], initialize),
    ...listMembers(),
    ...bulkMembers(),
    'protected int elementCount': { get: (_runtime, self) => self.state.size() },
    'ListIterator<E> listIterator(int index)': (runtime, { state }, index: number) => {
      if (index < 0 || index > state.size()) throw badIndex(runtime, `Index: ${index}`);
      return newListIterator(runtime, new PositionCursor(runtime, state, index));
    },
    'Enumeration<E> elements()': (runtime, self) =>
      newEnumeration(runtime, arrayCursor(runtime, self.state.elements, 'Vector Enumeration')),
    'void addElement(E element)': (_runtime, self, element: Reference) => void self.state.append(element),
    'void insertElementAt(E element, int index)': (_runtime, self, element: Reference, index: number) =>
      self.state.insert(index, element),
    'E elementAt(int index)': (_runtime, { state }, index: number) => state.get(state.below(index)),
    'void setElementAt(E element, int index)': (_runtime, { state }, element: Reference, index: number) =>
      void state.set(state.below(index), element),
    'E firstElement()': (runtime, self) => elementAtEnd(runtime, self, 0),
    'E lastElement()': (runtime, self) => elementAtEnd(runtime, self, -1),
    'void removeElementAt(int index)': (_runtime, { state }, index: number) => {
      if (index < 0) throw state.misplaced(index);
      state.removeAt(state.below(index));
    },
    ...synonyms<VectorStore>(
      ['boolean remove(Object element)', 'boolean removeElement(Object element)'],
      (runtime, self, wanted: Reference) => {
        // Even a removal that finds nothing upsets a Vector's iterators, here and by index.
        self.state.restructure(0);
        return removeElement(runtime, self, wanted);
      },
    ),
    'E remove(int index)': (_runtime, { state }, index: number) => {
      state.restructure(0);
      return state.removeAt(index);
    },
    'void removeAllElements()': (_runtime, self) => self.state.replaceWith([]),
    'int indexOf(Object element, int from)': (runtime, { state }, wanted: Reference, from: number) => {
      if (from < 0) throw state.missing(from);
      return search(runtime, state.elements, wanted, from);
    },
    'int lastIndexOf(Object element, int from)': (runtime, { state }, wanted: Reference, from: number) => {
      if (from >= state.size()) throw badIndex(runtime, `${from} >= ${state.size()}`);
      return search(runtime, state.elements, wanted, from, -1);
    },
    'void copyInto(Object[] target)': (runtime, { state }, target: JavaArray<Reference> | null) => {
      const slots = nonNull(runtime, target).state;
      if (slots.length < state.size()) {
        const complaint = `last destination index ${state.size()} out of bounds for object array[${slots.length}]`;
        throw badArrayIndex(runtime, `arraycopy: ${complaint}`);
      }
      intoArray(runtime, state.elements.concat(slots.slice(state.size())), target);
    },
    'int capacity()': (_runtime, self) => self.state.capacity,
    'void ensureCapacity(int capacity)': (_runtime, { state }, capacity: number) => {
      if (capacity > 0) state.restructure(0);
      state.makeRoom(capacity);
    },
    'void trimToSize()': (_runtime, { state }) => {
      state.restructure(0);
      state.capacity = state.size();
    },
    'void setSize(int size)': (_runtime, { state }, size: number) => {
      if (size < 0) throw state.missing(size);
      const oldSize = state.size();
      state.restructure(Math.max(size - oldSize, 0));
      state.elements.length = size;
      state.elements.fill(null, oldSize);
    },
  }),
  listContents,
);

function topIndex(runtime: Runtime, self: Vector): number {
  if (self.state.size() === 0) throw runtime.exception('java.util.EmptyStackException');
  return self.state.size() - 1;
}

const stack = utilClass<VectorStore>('public class Stack<E> extends Vector<E>', () => ({
  'Stack()': initialize,
  'E push(E element)': (_runtime, self, element: Reference) => {
    self.state.append(element);
    return element;
  },
  'E pop()': (runtime, self) => self.state.removeAt(topIndex(runtime, self)),
  'E peek()': (runtime, self) => self.state.get(topIndex(runtime, self)),
  'boolean empty()': (runtime, self) =>
    self.type.native ? self.state.size() === 0 : after(callSize(runtime, self), (size) => size === 0),
  'int search(Object element)': (runtime, self, wanted: Reference) =>
    after(lastIndexOf(runtime, self, wanted), (index) => (index < 0 ? -1 : self.state.size() - index)),
}));

export const vectorClasses = [vector, stack];
