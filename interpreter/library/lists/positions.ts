// What iterators and sublists need of a list, and the fail-fast cursor that all lists share.
import type { Runtime } from '../../execution/native';
import type { Reference } from '../../execution/values';
import type { ListCursor } from '../collections/iterators';
import { after, type Eventually } from '../support/eventually';
import { concurrentModification, illegalState, noSuchElement } from '../support/failures';

export interface Positions {
  /** Counts structural changes. */
  readonly modCount: number;
  /** LinkedList's iterators check for changes sooner, and do not claim to have more once they are past the end. */
  readonly isLinked: boolean;
  size(): Eventually<number>;
  get(index: number): Eventually<Reference>;
  set(index: number, element: Reference): Eventually<Reference>;
  insert(index: number, element: Reference): Eventually<unknown>;
  removeAt(index: number): Eventually<Reference>;
  removeRange(from: number, to: number): Eventually<unknown>;
}

export class PositionCursor implements ListCursor {
  private expectedModCount: number;
  private lastReturned = -1;

  constructor(
    private readonly runtime: Runtime,
    private readonly list: Positions,
    public position: number,
  ) {
    this.expectedModCount = list.modCount;
  }

  /** It does not check for changes, which is why removing the last element but one ends a loop quietly. */
  hasNext(): Eventually<boolean> {
    const size = this.list.size();
    return typeof size === 'number' ? this.isShortOf(size) : after(size, (known) => this.isShortOf(known));
  }

  next(): Eventually<Reference> {
    this.checkUnchanged();
    const size = this.list.size();
    return typeof size === 'number' ? this.advance(size) : after(size, (known) => this.advance(known));
  }

  previous(): Eventually<Reference> {
    this.checkUnchanged();
    if (this.position <= 0) throw noSuchElement(this.runtime);
    this.lastReturned = --this.position;
    return this.list.get(this.lastReturned);
  }

  remove(): Eventually<void> {
    if (this.list.isLinked) this.checkUnchanged();
    const index = this.current();
    return after(this.list.removeAt(index), () => this.moveAfterChange(index));
  }

  set(element: Reference): Eventually<void> {
    return after(this.list.set(this.current(), element), () => {});
  }

  add(element: Reference): Eventually<void> {
    this.checkUnchanged();
    return after(this.list.insert(this.position, element), () => this.moveAfterChange(this.position + 1));
  }

  private isShortOf(size: number): boolean {
    return this.list.isLinked ? this.position < size : this.position !== size;
  }

  private advance(size: number): Eventually<Reference> {
    if (this.position >= size) throw noSuchElement(this.runtime);
    this.lastReturned = this.position++;
    return this.list.get(this.lastReturned);
  }

  private current(): number {
    if (this.lastReturned < 0) throw illegalState(this.runtime);
    this.checkUnchanged();
    return this.lastReturned;
  }

  private moveAfterChange(position: number): void {
    this.position = position;
    this.lastReturned = -1;
    this.expectedModCount = this.list.modCount;
  }

  private checkUnchanged(): void {
    if (this.list.modCount !== this.expectedModCount) throw concurrentModification(this.runtime);
  }
}
