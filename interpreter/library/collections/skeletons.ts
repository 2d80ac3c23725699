// AbstractCollection, AbstractSet and AbstractQueue. They work through virtual calls alone, and so serve a
// student's subclass as well as the library's own.
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaArray, JavaObject, Reference } from '../../execution/values';
import { textOf } from '../lang/object-protocol';
import {
  callContains,
  callIteratorRemove,
  callOffer,
  callPoll,
  callSize,
  eachElement,
  elementsOf,
  method,
  someElement,
} from '../support/calls';
import { abstractMethods, utilClass } from '../support/declare';
import { matches } from '../support/equality';
import { after, settle } from '../support/eventually';
import { illegalArgument, illegalState, nonNull, noSuchElement, refuse } from '../support/failures';
import { intoArray, objectArray } from '../support/java-arrays';
import { addEach, iterated, joined, removeMatching, summedHash, unlessIncomparable } from './traversal';

const callRemove = method<boolean>('Collection.remove');

function* containsAll(runtime: Runtime, self: JavaObject, elements: Reference): Routine<boolean> {
  const isMissing = function* (element: Reference): Routine<boolean> {
    return !(yield* callContains(runtime, self, element));
  };
  return !(yield* someElement(runtime, elements, isMissing));
}

function removeAll(runtime: Runtime, self: JavaObject, elements: Reference): Routine<boolean> {
  nonNull(runtime, elements);
  return removeMatching(runtime, self, (element) => callContains(runtime, elements, element));
}

const abstractCollection = utilClass(
  'public abstract class AbstractCollection<E> implements Collection<E>',
  () => ({
    'protected AbstractCollection()': () => {},
    ...abstractMethods(['Iterator<E> iterator()', 'int size()']),
    'boolean isEmpty()': (runtime, self) => after(callSize(runtime, self), (size) => size === 0),
    'boolean contains(Object element)': (runtime, self, wanted: Reference) =>
      someElement(runtime, self, (element) => matches(runtime, wanted, element)),
    'boolean containsAll(Collection<?> elements)': containsAll,
    'Object[] toArray()': function* (runtime, self) {
      return objectArray(runtime, yield* iterated(runtime, self));
    },
    '<T> T[] toArray(T[] target)': function* (runtime, self, target: JavaArray<Reference> | null) {
      return intoArray(runtime, yield* elementsOf(runtime, self), target);
    },
    'boolean add(E element)': refuse,
    'boolean addAll(Collection<? extends E> elements)': addEach,
    'boolean remove(Object element)': (runtime, self, wanted: Reference) =>
      someElement(runtime, self, function* (element, iterator) {
        const found = yield* settle(matches(runtime, wanted, element));
        if (found) yield* callIteratorRemove(runtime, iterator);
        return found;
      }),
    'boolean removeAll(Collection<?> elements)': removeAll,
    'boolean retainAll(Collection<?> elements)': (runtime, self, elements: Reference) => {
      nonNull(runtime, elements);
      return removeMatching(runtime, self, function* (element) {
        return !(yield* callContains(runtime, elements, element));
      });
    },
    'void clear()': (runtime, self) =>
      eachElement(runtime, self, (_element, iterator) => callIteratorRemove(runtime, iterator)),
    'String toString()': function* (runtime, self) {
      const parts: string[] = [];
      yield* eachElement(runtime, self, function* (element) {
        parts.push(element === self ? '(this Collection)' : yield* textOf(runtime, element));
      });
      return joined(runtime, '[', parts, ']');
    },
  }),
);

const abstractSet = utilClass(
  'public abstract class AbstractSet<E> extends AbstractCollection<E> implements Set<E>',
  () => ({
    'protected AbstractSet()': () => {},
    'boolean equals(Object other)': function* (runtime, self, other: Reference) {
      if (other === self) return true;
      if (!runtime.isInstance(other, 'java.util.Set')) return false;
      if ((yield* callSize(runtime, other)) !== (yield* callSize(runtime, self))) return false;
      return yield* unlessIncomparable(runtime, containsAll(runtime, self, other));
    },
    'int hashCode()': summedHash,
    'boolean removeAll(Collection<?> elements)': function* (runtime, self, elements: Reference) {
      // The JDK walks the smaller of the two, which decides whose idea of equality counts.
      if ((yield* callSize(runtime, self)) <= (yield* callSize(runtime, elements))) {
        return yield* removeAll(runtime, self, elements);
      }
      let changed = false;
      yield* eachElement(runtime, elements, function* (element) {
        if (yield* callRemove(runtime, self, element)) changed = true;
      });
      return changed;
    },
  }),
);

function* demand(runtime: Runtime, head: Routine<Reference>): Routine<Reference> {
  const element = yield* head;
  if (element === null) throw noSuchElement(runtime);
  return element;
}

const abstractQueue = utilClass(
  'public abstract class AbstractQueue<E> extends AbstractCollection<E> implements Queue<E>',
  () => ({
    'protected AbstractQueue()': () => {},
    'boolean add(E element)': function* (runtime, self, element: Reference) {
      if (yield* callOffer(runtime, self, element)) return true;
      throw illegalState(runtime, 'Queue full');
    },
    'boolean addAll(Collection<? extends E> elements)': (runtime, self, elements: Reference) => {
      if (elements === self) throw illegalArgument(runtime);
      return addEach(runtime, self, elements);
    },
    'E remove()': (runtime, self) => demand(runtime, callPoll(runtime, self)),
    'E element()': (runtime, self) => demand(runtime, method('Queue.peek')(runtime, self)),
    'void clear()': function* (runtime, self) {
      while (yield* callPoll(runtime, self)) runtime.spend(1);
    },
  }),
);

export const skeletonClasses = [abstractCollection, abstractSet, abstractQueue];
