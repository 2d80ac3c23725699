// AbstractSequentialList: a list whose subclass provides only `size` and `listIterator`.
import type { NativeFunction } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { Reference } from '../../execution/values';
import {
  callHasNext,
  callIteratorRemove,
  callListIterator,
  callNext,
  callSet,
  method,
} from '../support/calls';
import { abstractMethods, utilClass } from '../support/declare';
import { badIndex } from '../support/failures';
import type { Counted } from './abstract-list';

/** Returns the element at an index, after doing something with an iterator that has just passed it. */
function atIndex(change?: typeof callSet): NativeFunction<Counted> {
  return function* (runtime, self, index: number, ...replacement: Reference[]): Routine<Reference> {
    const iterator = yield* callListIterator(runtime, self, index);
    if (!(yield* callHasNext(runtime, iterator))) throw badIndex(runtime, `Index: ${index}`);
    const element = yield* callNext(runtime, iterator);
    if (change) yield* change(runtime, iterator, ...replacement);
    return element;
  };
}

export const sequentialList = utilClass<Counted>(
  'public abstract class AbstractSequentialList<E> extends AbstractList<E>',
  () => ({
    'protected AbstractSequentialList()': (_runtime, self) => void (self.state = { modCount: 0 }),
    ...abstractMethods(['ListIterator<E> listIterator(int index)']),
    'Iterator<E> iterator()': (runtime, self) => callListIterator(runtime, self),
    'E get(int index)': atIndex(),
    'E set(int index, E element)': atIndex(callSet),
    'E remove(int index)': atIndex(callIteratorRemove),
    'void add(int index, E element)': function* (runtime, self, index: number, element: Reference) {
      yield* method('ListIterator.add')(runtime, yield* callListIterator(runtime, self, index), element);
    },
  }),
);
