// A binary heap that moves its elements as PriorityQueue's does, which decides the order of ties and of iteration.
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import type { Cursor } from '../collections/iterators';
import { checkComparable } from '../lang/object-protocol';
import { compareWith } from '../support/calls';
import { after } from '../support/eventually';
import { concurrentModification, illegalState, nonNull, noSuchElement } from '../support/failures';

export class Heap {
  elements: Reference[] = [];
  private modCount = 0;

  constructor(
    private readonly runtime: Runtime,
    private readonly owner: JavaObject,
    readonly comparator: Reference,
  ) {}

  *add(element: Reference): Routine<true> {
    nonNull(this.runtime, element);
    this.restructure();
    this.runtime.reserve(1, this.elements.length + 1);
    if (!this.comparator) checkComparable(this.runtime, element);
    yield* this.rise(this.elements.length, element);
    return true;
  }

  /** Fills the gap with the last element. Returns that element if it rose above the gap. */
  *removeAt(index: number): Routine<Reference> {
    this.restructure();
    const last = this.elements.pop()!;
    if (index === this.elements.length) return null;
    yield* this.sink(index, last);
    if (this.elements[index] !== last) return null;
    yield* this.rise(index, last);
    return this.elements[index] === last ? null : last;
  }

  *rebuild(elements: Reference[]): Routine<void> {
    this.restructure();
    this.elements = elements;
    for (let index = (elements.length >> 1) - 1; index >= 0; index--)
      yield* this.sink(index, elements[index]);
  }

  /** Unlike an iterator, this notices a change only at the end. */
  *visit(action: (element: Reference) => Routine<unknown>): Routine<void> {
    const { modCount, elements } = this;
    for (let index = 0, { length } = elements; index < length; index++)
      yield* action(elements[index] ?? null);
    this.checkUnchangedSince(modCount);
  }

  cursor(): Cursor {
    let expected = this.modCount;
    let position = 0;
    let lastReturned: number | JavaObject | undefined;
    /** Elements that a removal has moved behind the cursor. They come last. */
    const overtaken: JavaObject[] = [];
    return {
      hasNext: () => position < this.elements.length || overtaken.length > 0,
      next: () => {
        this.checkUnchangedSince(expected);
        if (position < this.elements.length) return this.elements[(lastReturned = position++)];
        lastReturned = overtaken.shift();
        if (!lastReturned) throw noSuchElement(this.runtime);
        return lastReturned;
      },
      remove: () => {
        this.checkUnchangedSince(expected);
        if (lastReturned === undefined) throw illegalState(this.runtime);
        const target = lastReturned;
        const index = typeof target === 'number' ? target : this.elements.indexOf(target);
        return after(this.removeAt(index), (risen) => {
          if (target === index && risen) overtaken.push(risen);
          else if (target === index) position--;
          lastReturned = undefined;
          expected = this.modCount;
        });
      },
    };
  }

  private *rise(start: number, element: Reference): Routine<void> {
    let index = start;
    while (index > 0) {
      const parent = (index - 1) >> 1;
      if ((yield* this.compare(element, this.elements[parent])) >= 0) break;
      this.elements[index] = this.elements[parent];
      index = parent;
    }
    this.elements[index] = element;
  }

  private *sink(start: number, element: Reference): Routine<void> {
    const { elements } = this;
    let index = start;
    for (let child = 2 * index + 1; child < elements.length; child = 2 * index + 1) {
      if (child + 1 < elements.length && (yield* this.compare(elements[child], elements[child + 1])) > 0)
        child++;
      if ((yield* this.compare(element, elements[child])) <= 0) break;
      elements[index] = elements[child];
      index = child;
    }
    elements[index] = element;
  }

  private compare(left: Reference, right: Reference): Routine<number> {
    return compareWith(this.runtime, this.comparator, left, right);
  }

  restructure(): void {
    this.runtime.willChange(this.owner);
    this.modCount++;
  }

  private checkUnchangedSince(modCount: number): void {
    if (this.modCount !== modCount) throw concurrentModification(this.runtime);
  }
}
