// PriorityQueue and PriorityBlockingQueue.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { filterMembers, type Filter } from '../collections/filtering';
import { arrayCursor, newIterator } from '../collections/iterators';
import { listContents } from '../lists/list-store';
import { callConsumer, elementsOf, method, via } from '../support/calls';
import { concurrentClass, synonyms, utilClass } from '../support/declare';
import { includes, search } from '../support/equality';
import { settle } from '../support/eventually';
import { illegalArgument, illegalState, nonNull } from '../support/failures';
import { objectArray } from '../support/java-arrays';
import { blockingMembers } from './blocking';
import { Heap } from './heap';

type Queue = JavaObject<Heap>;

function initialize(runtime: Runtime, self: Queue, capacity = 1, comparator: Reference = null): void {
  if (capacity < 1) throw illegalArgument(runtime);
  self.state = new Heap(runtime, self, comparator);
}

/** A source that is already ordered lends its comparator and its layout. */
function* initializeFrom(runtime: Runtime, self: Queue, source: Reference): Routine<void> {
  const elements = (yield* elementsOf(runtime, source)).map((element) => nonNull(runtime, element));
  if (source?.state instanceof Heap) {
    initialize(runtime, self, 1, source.state.comparator);
  } else if (runtime.isInstance(source, 'java.util.SortedSet')) {
    initialize(runtime, self, 1, yield* method('SortedSet.comparator')(runtime, source));
  } else {
    initialize(runtime, self);
    return yield* self.state.rebuild(elements);
  }
  self.state.elements = elements;
}

function* keepOnly(heap: Heap, isKept: Filter): Routine<boolean> {
  const kept: Reference[] = [];
  heap.restructure();
  yield* heap.visit(function* (element) {
    if (yield* isKept(element)) kept.push(element);
  });
  if (kept.length === heap.elements.length) return false;
  yield* heap.rebuild(kept);
  return true;
}

function offer(_runtime: Runtime, self: Queue, element: Reference): Routine<boolean> {
  return self.state.add(element);
}

function heapMembers(name: string): NativeMembers<Heap> {
  return {
    ...synonyms(
      [`${name}()`, `${name}(int capacity)`, `${name}(int capacity, Comparator<? super E> comparator)`],
      initialize,
    ),
    [`${name}(Collection<? extends E> elements)`]: initializeFrom,
    ...filterMembers(keepOnly),
    'Comparator<? super E> comparator()': (_runtime, self) => self.state.comparator,
    'int size()': (_runtime, self) => self.state.elements.length,
    'boolean offer(E element)': offer,
    'boolean add(E element)': via('Queue.offer', offer),
    'E peek()': (_runtime, self) => self.state.elements[0] ?? null,
    'E poll()': function* (_runtime, { state }) {
      const [first = null] = state.elements;
      if (first) yield* state.removeAt(0);
      return first;
    },
    'boolean contains(Object element)': (runtime, self, wanted: Reference) =>
      includes(runtime, self.state.elements, wanted),
    'boolean remove(Object element)': function* (runtime, { state }, wanted: Reference) {
      const index = yield* settle(search(runtime, state.elements, wanted));
      if (index >= 0) yield* state.removeAt(index);
      return index >= 0;
    },
    'void clear()': (_runtime, self) => self.state.rebuild([]),
    'Object[] toArray()': (runtime, self) => objectArray(runtime, self.state.elements.slice()),
  };
}

function snapshotIterator(runtime: Runtime, { state }: Queue): JavaObject {
  const snapshot = arrayCursor(runtime, state.elements.slice());
  let lastReturned: Reference = null;
  return newIterator(runtime, {
    hasNext: snapshot.hasNext,
    next: () => (lastReturned = snapshot.next() as Reference),
    *remove() {
      if (!lastReturned) throw illegalState(runtime);
      const index = state.elements.indexOf(lastReturned);
      lastReturned = null;
      if (index >= 0) yield* state.removeAt(index);
    },
  });
}

export const priorityQueueClasses = [
  utilClass<Heap>(
    'public class PriorityQueue<E> extends AbstractQueue<E> implements Serializable',
    () => ({
      ...heapMembers('PriorityQueue'),
      'PriorityQueue(Comparator<? super E> comparator)': (runtime, self, comparator: Reference) =>
        initialize(runtime, self, 1, comparator),
      ...synonyms(
        [
          'PriorityQueue(PriorityQueue<? extends E> elements)',
          'PriorityQueue(SortedSet<? extends E> elements)',
        ],
        initializeFrom,
      ),
      'Iterator<E> iterator()': (runtime, self) => newIterator(runtime, self.state.cursor()),
      'void forEach(Consumer<? super E> action)': (runtime, self, action: Reference) =>
        self.state.visit((element) => callConsumer(runtime, action, element)),
    }),
    listContents,
  ),
  concurrentClass<Heap>(
    'public class PriorityBlockingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E>, Serializable',
    () => ({
      ...heapMembers('PriorityBlockingQueue'),
      ...blockingMembers(),
      'int remainingCapacity()': () => 0x7fffffff,
      'Iterator<E> iterator()': snapshotIterator,
    }),
    listContents,
  ),
];
