// AbstractList and sublists. Both reach the elements through virtual calls, so they work on a student's list.
import type { Contents, NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { newIterator, newListIterator } from '../collections/iterators';
import { iterated } from '../collections/traversal';
import {
  callHasNext,
  callIterator,
  callIteratorRemove,
  callListIterator,
  callNext,
  callSize,
  elementsOf,
  method,
} from '../support/calls';
import { abstractMethods, synonyms, utilClass } from '../support/declare';
import { areEqual, hashCodeOf, search, sequenceHash } from '../support/equality';
import { after, settle, type Eventually } from '../support/eventually';
import {
  badIndex,
  concurrentModification,
  illegalArgument,
  indexAndSize,
  outOfBounds,
  refuse,
} from '../support/failures';
import { ListStore } from './list-store';
import { PositionCursor, type Positions } from './positions';

export interface Counted {
  modCount: number;
}

export const callGet = method('List.get');
export const callSetAt = method('List.set');
const callInsert = method('List.add(int, Object)');
const callRemoveAt = method('List.remove(int)');
const callRemoveRange = method('AbstractList.removeRange');

function positionsOf(runtime: Runtime, list: JavaObject<Counted>): Positions {
  return {
    get modCount() {
      return list.state.modCount;
    },
    isLinked: false,
    size: () => callSize(runtime, list),
    get: (index) => callGet(runtime, list, index),
    set: (index, element) => callSetAt(runtime, list, index, element),
    insert: (index, element) => callInsert(runtime, list, index, element),
    removeAt: (index) => callRemoveAt(runtime, list, index),
    removeRange: (from, to) => callRemoveRange(runtime, list, from, to),
  };
}

/** A window on a list. It fails once the list has changed in any way but through the window. */
class Window implements Positions {
  readonly isLinked = false;
  private expectedModCount: number;

  constructor(
    private readonly runtime: Runtime,
    private readonly parent: Positions,
    private readonly offset: number,
    private length: number,
  ) {
    this.expectedModCount = parent.modCount;
  }

  get modCount(): number {
    return this.parent.modCount;
  }

  size(): number {
    return this.length;
  }

  get(index: number): Eventually<Reference> {
    return this.parent.get(this.locate(index));
  }

  set(index: number, element: Reference): Eventually<Reference> {
    return this.parent.set(this.locate(index), element);
  }

  insert(index: number, element: Reference): Eventually<void> {
    this.checkPosition(index);
    return after(this.parent.insert(this.offset + index, element), () => this.resize(1));
  }

  removeAt(index: number): Eventually<Reference> {
    return after(this.parent.removeAt(this.locate(index)), (removed) => {
      this.resize(-1);
      return removed;
    });
  }

  removeRange(from: number, to: number): Eventually<void> {
    this.checkUnchanged();
    return after(this.parent.removeRange(this.offset + from, this.offset + to), () => this.resize(from - to));
  }

  checkPosition(index: number): void {
    if (index < 0 || index > this.length) throw badIndex(this.runtime, indexAndSize(index, this.length));
    this.checkUnchanged();
  }

  checkUnchanged(): void {
    if (this.modCount !== this.expectedModCount) throw concurrentModification(this.runtime);
  }

  /** Undefined if only Java code could tell. */
  visibleElements(): readonly Reference[] | undefined {
    const { parent } = this;
    const whole =
      parent instanceof ListStore
        ? parent.elements
        : parent instanceof Window
          ? parent.visibleElements()
          : undefined;
    return whole?.slice(this.offset, this.offset + this.length);
  }

  private locate(index: number): number {
    if (index < 0 || index >= this.length) throw badIndex(this.runtime, outOfBounds(index, this.length));
    this.checkUnchanged();
    return this.offset + index;
  }

  private resize(change: number): void {
    this.length += change;
    this.expectedModCount = this.modCount;
  }
}

function* subList(
  runtime: Runtime,
  self: JavaObject<Counted>,
  from: number,
  to: number,
): Routine<JavaObject> {
  const { state } = self;
  const isDirect = state instanceof Window || (state instanceof ListStore && state.isResizable);
  const parent = isDirect ? state : positionsOf(runtime, self);
  if (from < 0) throw badIndex(runtime, `fromIndex = ${from}`);
  if (to > (yield* settle(parent.size()))) throw badIndex(runtime, `toIndex = ${to}`);
  if (from > to) throw illegalArgument(runtime, `fromIndex(${from}) > toIndex(${to})`);
  const outer = runtime.isInstance(self, 'java.util.ArrayList') ? 'ArrayList' : 'AbstractList';
  return runtime.allocate(`java.util.${outer}$SubList`, new Window(runtime, parent, from, to - from));
}

function* checkPosition(runtime: Runtime, self: JavaObject, index: number): Routine<void> {
  const size = yield* callSize(runtime, self);
  if (index < 0 || index > size) throw badIndex(runtime, indexAndSize(index, size));
}

function* removeRange(runtime: Runtime, self: JavaObject, from: number, to: number): Routine<void> {
  const iterator = yield* callListIterator(runtime, self, from);
  for (let index = from; index < to; index++) {
    yield* callNext(runtime, iterator);
    yield* callIteratorRemove(runtime, iterator);
  }
}

function* listEquals(runtime: Runtime, self: JavaObject, other: Reference): Routine<boolean> {
  if (other === self) return true;
  if (!runtime.isInstance(other, 'java.util.List')) return false;
  const theirs = yield* callIterator(runtime, other);
  for (const element of yield* iterated(runtime, self)) {
    if (!(yield* callHasNext(runtime, theirs))) return false;
    if (!(yield* settle(areEqual(runtime, element, yield* callNext(runtime, theirs))))) return false;
  }
  return !(yield* callHasNext(runtime, theirs));
}

/** The methods that are the same for every list, whatever it extends. */
export function listIdentityMembers(): NativeMembers<Counted> {
  return {
    'boolean equals(Object other)': listEquals,
    'int hashCode()': function* (runtime, self) {
      return yield* sequenceHash(yield* iterated(runtime, self), (element) => hashCodeOf(runtime, element));
    },
    'ListIterator<E> listIterator()': (runtime, self) => callListIterator(runtime, self, 0),
    'List<E> subList(int from, int to)': subList,
  };
}

const abstractList = utilClass<Counted>(
  'public abstract class AbstractList<E> extends AbstractCollection<E> implements List<E>',
  () => ({
    'protected AbstractList()': (_runtime, self) => void (self.state = { modCount: 0 }),
    'protected int modCount': {
      get: (_runtime, self) => self.state.modCount,
      set: (runtime, self, count: number) => {
        runtime.willChange(self);
        self.state.modCount = count;
      },
    },
    ...abstractMethods(['E get(int index)']),
    ...synonyms(
      ['E set(int index, E element)', 'void add(int index, E element)', 'E remove(int index)'],
      refuse,
    ),
    ...listIdentityMembers(),
    'boolean add(E element)': function* (runtime, self, element: Reference) {
      yield* callInsert(runtime, self, yield* callSize(runtime, self), element);
      return true;
    },
    'boolean addAll(int index, Collection<? extends E> elements)': function* (
      runtime,
      self,
      index: number,
      source: Reference,
    ) {
      yield* checkPosition(runtime, self, index);
      const added = yield* elementsOf(runtime, source);
      for (const [offset, element] of added.entries())
        yield* callInsert(runtime, self, index + offset, element);
      return added.length > 0;
    },
    'int indexOf(Object element)': (runtime, self, wanted: Reference) =>
      after(iterated(runtime, self), (elements) => search(runtime, elements, wanted)),
    'int lastIndexOf(Object element)': (runtime, self, wanted: Reference) =>
      after(iterated(runtime, self), (elements) =>
        search(runtime, elements, wanted, elements.length - 1, -1),
      ),
    'void clear()': (runtime, self) =>
      after(callSize(runtime, self), (size) => callRemoveRange(runtime, self, 0, size)),
    'protected void removeRange(int from, int to)': removeRange,
    'Iterator<E> iterator()': (runtime, self) =>
      newIterator(runtime, new PositionCursor(runtime, positionsOf(runtime, self), 0)),
    'ListIterator<E> listIterator(int index)': function* (runtime, self, index: number) {
      yield* checkPosition(runtime, self, index);
      return newListIterator(runtime, new PositionCursor(runtime, positionsOf(runtime, self), index));
    },
  }),
);

function windowMembers(): NativeMembers<Window> {
  return {
    'int size()': (_runtime, { state }) => {
      state.checkUnchanged();
      return state.size();
    },
    'E get(int index)': (_runtime, self, index: number) => self.state.get(index),
    'E set(int index, E element)': (_runtime, self, index: number, element: Reference) =>
      self.state.set(index, element),
    'void add(int index, E element)': (_runtime, self, index: number, element: Reference) =>
      self.state.insert(index, element),
    'E remove(int index)': (_runtime, self, index: number) => self.state.removeAt(index),
    'protected void removeRange(int from, int to)': (_runtime, self, from: number, to: number) =>
      self.state.removeRange(from, to),
    ...synonyms<Window>(
      ['Iterator<E> iterator()', 'ListIterator<E> listIterator(int index)'],
      (runtime, { state }, index: number = 0) => {
        state.checkPosition(index);
        return newListIterator(runtime, new PositionCursor(runtime, state, index));
      },
    ),
  };
}

function windowContents({ state }: JavaObject<Window>): Contents {
  const elements = state.visibleElements();
  return elements
    ? { kind: 'elements', elements }
    : { kind: 'text', text: `${state.size()} elements of a list` };
}

export const abstractListClasses = [
  abstractList,
  ...['AbstractList', 'ArrayList'].map((outer) =>
    utilClass(
      `private static class ${outer}.SubList<E> extends AbstractList<E>`,
      windowMembers,
      windowContents,
    ),
  ),
];
