// Iterator, ListIterator and Enumeration. Every native iterator is a Java face on a TypeScript cursor.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { JavaObject, Reference } from '../../execution/values';
import { callConsumer, callHasNext, callNext, method } from '../support/calls';
import { abstractMethods, utilClass } from '../support/declare';
import type { Eventually } from '../support/eventually';
import { noSuchElement, unsupportedOperation } from '../support/failures';

export interface Cursor {
  hasNext(): Eventually<boolean>;
  next(): Eventually<Reference>;
  remove?(): Eventually<void>;
}

export interface ListCursor extends Cursor {
  readonly position: number;
  previous(): Eventually<Reference>;
  set(element: Reference): Eventually<void>;
  add(element: Reference): Eventually<void>;
}

export function newIterator(runtime: Runtime, cursor: Cursor): JavaObject {
  return runtime.allocate('java.util.CollectionIterator', cursor);
}

export function newListIterator(runtime: Runtime, cursor: ListCursor): JavaObject {
  return runtime.allocate('java.util.CollectionListIterator', cursor);
}

export function newEnumeration(runtime: Runtime, cursor: Cursor): JavaObject {
  return runtime.allocate('java.util.CollectionEnumeration', cursor);
}

/** Reads the array as it is at each step, and so never fails fast. */
export function arrayCursor(runtime: Runtime, elements: readonly Reference[], endMessage?: string): Cursor {
  let position = 0;
  return {
    hasNext: () => position < elements.length,
    next() {
      if (position >= elements.length) throw noSuchElement(runtime, endMessage);
      return elements[position++];
    },
  };
}

/** Reads a Java iterator, but cannot remove. */
export function iteratorCursor(runtime: Runtime, iterator: Reference): Cursor {
  return { hasNext: () => callHasNext(runtime, iterator), next: () => callNext(runtime, iterator) };
}

export function enumerationCursor(runtime: Runtime, enumeration: Reference): Cursor {
  return {
    hasNext: () => method<boolean>('Enumeration.hasMoreElements')(runtime, enumeration),
    next: () => method('Enumeration.nextElement')(runtime, enumeration),
  };
}

function moving<State>(runtime: Runtime, iterator: JavaObject<State>): State {
  runtime.willChange(iterator);
  return iterator.state;
}

function iteratorMembers(): NativeMembers<Cursor> {
  return {
    'boolean hasNext()': (_runtime, self) => self.state.hasNext(),
    'E next()': (runtime, self) => moving(runtime, self).next(),
    'void remove()': (runtime, self) => {
      if (!self.state.remove) throw unsupportedOperation(runtime);
      return moving(runtime, self).remove!();
    },
  };
}

export const iteratorClasses = [
  utilClass('public interface Iterator<E>', () => ({
    ...abstractMethods(['boolean hasNext()', 'E next()']),
    'default void remove()': (runtime) => {
      throw unsupportedOperation(runtime, 'remove');
    },
    'default void forEachRemaining(Consumer<? super E> action)': function* (
      runtime,
      self,
      action: Reference,
    ) {
      while (yield* callHasNext(runtime, self)) {
        runtime.spend(1);
        yield* callConsumer(runtime, action, yield* callNext(runtime, self));
      }
    },
  })),
  utilClass('public interface ListIterator<E> extends Iterator<E>', () =>
    abstractMethods([
      'boolean hasPrevious()',
      'E previous()',
      'int nextIndex()',
      'int previousIndex()',
      'void remove()',
      'void set(E element)',
      'void add(E element)',
    ]),
  ),
  utilClass('public interface Enumeration<E>', () => ({
    ...abstractMethods(['boolean hasMoreElements()', 'E nextElement()']),
    'default Iterator<E> asIterator()': (runtime, self) =>
      newIterator(runtime, enumerationCursor(runtime, self)),
  })),
  utilClass('final class CollectionIterator<E> implements Iterator<E>', iteratorMembers),
  utilClass<ListCursor>('final class CollectionListIterator<E> implements ListIterator<E>', () => ({
    ...iteratorMembers(),
    'boolean hasPrevious()': (_runtime, self) => self.state.position > 0,
    'E previous()': (runtime, self) => moving(runtime, self).previous(),
    'int nextIndex()': (_runtime, self) => self.state.position,
    'int previousIndex()': (_runtime, self) => self.state.position - 1,
    'void set(E element)': (runtime, self, element: Reference) => moving(runtime, self).set(element),
    'void add(E element)': (runtime, self, element: Reference) => moving(runtime, self).add(element),
  })),
  utilClass<Cursor>('final class CollectionEnumeration<E> implements Enumeration<E>', () => ({
    'boolean hasMoreElements()': (_runtime, self) => self.state.hasNext(),
    'E nextElement()': (runtime, self) => moving(runtime, self).next(),
  })),
];
