// ArrayDeque, in a ring of the JDK's size. Its iterator counts no changes: it fails only on meeting an empty
// slot, so where each element lies decides whether a change is noticed.
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { filterMembers, type Filter } from '../collections/filtering';
import { newIterator, type Cursor } from '../collections/iterators';
import { cloneWith } from '../support/allocation';
import { callConsumer, elementsOf } from '../support/calls';
import { spendOnVisiting } from '../support/costs';
import { synonyms, utilClass } from '../support/declare';
import { concurrentModification, illegalState, nonNull, noSuchElement } from '../support/failures';
import { dequeMembers, queueContents, type End, type Ends } from './deque-members';

class Ring implements Ends {
  private slots: Reference[];
  private head = 0;
  /** The slot after the last element. There is always a free one. */
  private tail = 0;

  constructor(
    private readonly runtime: Runtime,
    private readonly owner: JavaObject,
    capacity: number,
  ) {
    const length = Math.max(capacity, 0) + 1;
    runtime.reserve(length);
    this.slots = new Array<Reference>(length).fill(null);
  }

  size(): number {
    return this.wrap(this.tail - this.head);
  }

  get(index: number): Reference {
    return this.slots[this.wrap(this.head + index)];
  }

  toArray(): Reference[] {
    return Array.from({ length: this.size() }, (_, index) => this.get(index));
  }

  addAt(end: End, element: Reference): void {
    nonNull(this.runtime, element);
    this.runtime.willChange(this.owner);
    if (end === 'First') {
      this.head = this.wrap(this.head - 1);
      this.slots[this.head] = element;
    } else {
      this.slots[this.tail] = element;
      this.tail = this.wrap(this.tail + 1);
    }
    if (this.head === this.tail) this.grow(1, true);
  }

  addAll(elements: readonly Reference[]): boolean {
    this.runtime.willChange(this.owner);
    const shortfall = this.size() + elements.length + 1 - this.slots.length;
    if (shortfall > 0) this.grow(shortfall, false);
    for (const element of elements) this.addAt('Last', element);
    return elements.length > 0;
  }

  removeAt(index: number, end: End = index < this.size() - 1 - index ? 'First' : 'Last'): Reference {
    const element = this.get(index);
    this.closeGap(index, end);
    return element;
  }

  clear(): void {
    this.runtime.willChange(this.owner);
    spendOnVisiting(this.runtime, this.slots.length);
    this.slots.fill(null);
    this.head = this.tail = 0;
  }

  *keepOnly(isKept: Filter): Routine<boolean> {
    const { tail } = this;
    const kept: Reference[] = [];
    for (const element of this.toArray()) if (yield* isKept(element)) kept.push(element);
    if (tail !== this.tail) throw concurrentModification(this.runtime);
    const changes = kept.length < this.size();
    while (kept.length < this.size()) this.closeGap(this.size() - 1, 'Last');
    kept.forEach((element, index) => (this.slots[this.wrap(this.head + index)] = element));
    return changes;
  }

  *forEach(action: Reference): Routine<void> {
    const { head, tail, slots } = this;
    for (let slot = head; slot !== tail; slot = (slot + 1) % slots.length) {
      yield* callConsumer(this.runtime, action, slots[slot]);
    }
    if (tail !== this.tail) throw concurrentModification(this.runtime);
  }

  cursor(step: 1 | -1): Cursor {
    let slot = step > 0 ? this.head : this.wrap(this.tail - 1);
    let remaining = this.size();
    let lastSlot = -1;
    return {
      hasNext: () => remaining > 0,
      next: () => {
        if (remaining <= 0) throw noSuchElement(this.runtime);
        const element = this.slots[slot];
        if (!element) throw concurrentModification(this.runtime);
        lastSlot = slot;
        slot = this.wrap(slot + step);
        remaining--;
        return element;
      },
      remove: () => {
        if (lastSlot < 0) throw illegalState(this.runtime);
        const index = this.wrap(lastSlot - this.head);
        const moved = index < this.wrap(this.tail - lastSlot) - 1 ? 'First' : 'Last';
        this.closeGap(index, moved);
        if (moved === (step > 0 ? 'Last' : 'First')) slot = this.wrap(slot - step);
        lastSlot = -1;
      },
    };
  }

  /** Removes an element by moving those between it and one end. */
  private closeGap(index: number, end: End): void {
    this.runtime.willChange(this.owner);
    spendOnVisiting(this.runtime, end === 'First' ? index : this.size() - index);
    const step = end === 'First' ? -1 : 1;
    const last = end === 'First' ? this.head : this.wrap(this.tail - 1);
    for (let slot = this.wrap(this.head + index); slot !== last; slot = this.wrap(slot + step)) {
      this.slots[slot] = this.slots[this.wrap(slot + step)];
    }
    this.slots[last] = null;
    if (end === 'First') this.head = this.wrap(last + 1);
    else this.tail = last;
  }

  private grow(needed: number, isFull: boolean): void {
    const { length } = this.slots;
    const added = Math.max(needed, length < 64 ? length + 2 : length >> 1);
    this.runtime.reserve(added, length + added);
    const gapAt = isFull || this.tail < this.head ? this.head : length;
    this.slots = this.slots
      .slice(0, gapAt)
      .concat(new Array<Reference>(added).fill(null), this.slots.slice(gapAt));
    if (gapAt === this.head) this.head += added;
  }

  private wrap(slot: number): number {
    return (slot + this.slots.length) % this.slots.length;
  }
}

function filled(runtime: Runtime, owner: JavaObject, elements: readonly Reference[]): Ring {
  const ring = new Ring(runtime, owner, elements.length);
  ring.addAll(elements);
  return ring;
}

export const arrayDeque = utilClass<Ring>(
  'public class ArrayDeque<E> extends AbstractCollection<E> implements Deque<E>, Cloneable, Serializable',
  () => ({
    ...synonyms<Ring>(
      ['ArrayDeque()', 'ArrayDeque(int capacity)'],
      (runtime, self, capacity: number = 16) => void (self.state = new Ring(runtime, self, capacity)),
    ),
    'ArrayDeque(Collection<? extends E> elements)': function* (runtime, self, source: Reference) {
      self.state = filled(runtime, self, yield* elementsOf(runtime, source));
    },
    ...dequeMembers(),
    ...filterMembers<Ring>((ring, isKept) => ring.keepOnly(isKept)),
    'boolean addAll(Collection<? extends E> elements)': function* (runtime, self, source: Reference) {
      return self.state.addAll(yield* elementsOf(runtime, source));
    },
    'void clear()': (_runtime, self) => self.state.clear(),
    'void forEach(Consumer<? super E> action)': (_runtime, self, action: Reference) =>
      self.state.forEach(action),
    'Iterator<E> iterator()': (runtime, self) => newIterator(runtime, self.state.cursor(1)),
    'Iterator<E> descendingIterator()': (runtime, self) => newIterator(runtime, self.state.cursor(-1)),
    'ArrayDeque<E> clone()': (runtime, self) =>
      cloneWith(runtime, self, (copy) => filled(runtime, copy, self.state.toArray())),
  }),
  queueContents,
);
