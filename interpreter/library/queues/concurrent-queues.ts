// The first-in, first-out queues of java.util.concurrent, as one thread sees them. Their iterators never fail:
// each holds the element that it will give next, and then goes on to whatever follows that element's place by then.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { JavaObject, Reference } from '../../execution/values';
import { newIterator, type Cursor } from '../collections/iterators';
import { elementsOf } from '../support/calls';
import { spendOnMoving } from '../support/costs';
import { concurrentClass } from '../support/declare';
import { illegalArgument, illegalState, nonNull, noSuchElement } from '../support/failures';
import { blockingMembers, blockingQueue, INTERRUPTIBLE } from './blocking';
import { dequeMembers, queueContents, queueMembers, type End, type Ends } from './deque-members';

interface Link {
  readonly element: Reference;
  /** Rises from the first link to the last, and is never used twice. */
  readonly place: number;
}

class Links implements Ends {
  private readonly links: Link[] = [];
  private placesUsed = 0;

  constructor(
    private readonly runtime: Runtime,
    private readonly owner: JavaObject,
    readonly capacity = 0x7fffffff,
  ) {}

  size(): number {
    return this.links.length;
  }

  get(index: number): Reference {
    return this.links[index].element;
  }

  toArray(): Reference[] {
    return this.links.map(({ element }) => element);
  }

  addAt(end: End, element: Reference): void {
    nonNull(this.runtime, element);
    this.runtime.willChange(this.owner);
    this.runtime.reserve(1, this.links.length + 1);
    const place = ++this.placesUsed;
    if (end === 'Last') return void this.links.push({ element, place });
    spendOnMoving(this.runtime, this.links.unshift({ element, place: -place }));
  }

  removeAt(index: number): Reference {
    this.runtime.willChange(this.owner);
    spendOnMoving(this.runtime, this.links.length - index);
    return (index === 0 ? this.links.shift()! : this.links.splice(index, 1)[0]).element;
  }

  cursor(step: 1 | -1): Cursor {
    let upcoming = this.links.at(step > 0 ? 0 : -1);
    let lastReturned: Link | undefined;
    return {
      hasNext: () => upcoming !== undefined,
      next: () => {
        if (!upcoming) throw noSuchElement(this.runtime);
        lastReturned = upcoming;
        const { place } = upcoming;
        upcoming = this.links[step > 0 ? this.countBefore(place + 1) : this.countBefore(place) - 1];
        return lastReturned.element;
      },
      remove: () => {
        if (!lastReturned) throw illegalState(this.runtime);
        const index = this.countBefore(lastReturned.place);
        if (this.links[index] === lastReturned) this.removeAt(index);
        lastReturned = undefined;
      },
    };
  }

  private countBefore(place: number): number {
    let low = 0;
    let high = this.links.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.links[middle].place < place) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}

function iterator(runtime: Runtime, { state }: JavaObject<Links>): JavaObject {
  return newIterator(runtime, state.cursor(1));
}

function linkMembers(name: string): NativeMembers<Links> {
  return {
    [`${name}()`]: (runtime, self) => void (self.state = new Links(runtime, self)),
    [`${name}(Collection<? extends E> elements)`]: function* (runtime, self, source: Reference) {
      self.state = new Links(runtime, self);
      for (const element of yield* elementsOf(runtime, source)) self.state.addAt('Last', element);
    },
    'Iterator<E> iterator()': iterator,
  };
}

function initializeBounded(runtime: Runtime, self: JavaObject<Links>, capacity: number): void {
  if (capacity <= 0) throw illegalArgument(runtime);
  self.state = new Links(runtime, self, capacity);
}

function boundedMembers(name: string): NativeMembers<Links> {
  return {
    [`${name}(int capacity)`]: initializeBounded,
    ...queueMembers(),
    ...blockingMembers(INTERRUPTIBLE),
    'Iterator<E> iterator()': iterator,
    'boolean offer(E element)': (runtime, { state }, element: Reference) => {
      nonNull(runtime, element);
      const hasRoom = state.size() < state.capacity;
      if (hasRoom) state.addAt('Last', element);
      return hasRoom;
    },
    'int remainingCapacity()': (_runtime, { state }) => state.capacity - state.size(),
  };
}

export const concurrentQueueClasses = [
  blockingQueue,
  concurrentClass<Links>(
    'public class ConcurrentLinkedQueue<E> extends AbstractQueue<E> implements Queue<E>, Serializable',
    () => ({ ...linkMembers('ConcurrentLinkedQueue'), ...queueMembers() }),
    queueContents,
  ),
  concurrentClass<Links>(
    'public class ConcurrentLinkedDeque<E> extends AbstractCollection<E> implements Deque<E>, Serializable',
    () => ({
      ...linkMembers('ConcurrentLinkedDeque'),
      ...dequeMembers(),
      'Iterator<E> descendingIterator()': (runtime, self) => newIterator(runtime, self.state.cursor(-1)),
    }),
    queueContents,
  ),
  concurrentClass<Links>(
    'public class LinkedBlockingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E>, Serializable',
    () => ({
      ...linkMembers('LinkedBlockingQueue'),
      ...boundedMembers('LinkedBlockingQueue'),
    }),
    queueContents,
  ),
  concurrentClass<Links>(
    'public class ArrayBlockingQueue<E> extends AbstractQueue<E> implements BlockingQueue<E>, Serializable',
    () => ({
      ...boundedMembers('ArrayBlockingQueue'),
      'ArrayBlockingQueue(int capacity, boolean isFair)': initializeBounded,
    }),
    queueContents,
  ),
];
