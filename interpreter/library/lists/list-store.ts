// The elements of every native list, in one array. The lists differ only in their rules for bad indexes and
// in what counts as a structural change.
import type { Contents, Runtime } from '../../execution/native';
import type { JavaThrow } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { spendOnMoving, spendOnVisiting } from '../support/costs';
import { badIndex, indexAndSize, outOfBounds } from '../support/failures';
import type { Positions } from './positions';

export class ListStore implements Positions {
  modCount = 0;
  readonly isLinked: boolean = false;
  readonly isResizable: boolean = true;
  readonly failsFast: boolean = true;

  /** `owner` is the object that changes when the elements do. */
  constructor(
    protected readonly runtime: Runtime,
    private readonly owner: JavaObject,
    readonly elements: Reference[],
  ) {}

  /** For an index at which there is no element. */
  missing(index: number): JavaThrow {
    return badIndex(this.runtime, outOfBounds(index, this.elements.length));
  }

  /** For an index at which nothing can be inserted. */
  misplaced(index: number): JavaThrow {
    return badIndex(this.runtime, indexAndSize(index, this.elements.length));
  }

  size(): number {
    return this.elements.length;
  }

  get(index: number): Reference {
    if (index < 0 || index >= this.elements.length) throw this.missing(index);
    return this.elements[index];
  }

  set(index: number, element: Reference): Reference {
    const old = this.get(index);
    this.runtime.willChange(this.owner);
    this.elements[index] = element;
    return old;
  }

  append(element: Reference): true {
    this.restructure(1);
    this.elements.push(element);
    return true;
  }

  insert(index: number, element: Reference): void {
    this.checkPosition(index);
    this.restructure(1);
    spendOnMoving(this.runtime, this.elements.length - index);
    this.elements.splice(index, 0, element);
  }

  insertAll(index: number, added: readonly Reference[]): boolean {
    this.checkPosition(index);
    this.restructure(added.length);
    spendOnVisiting(this.runtime, this.elements.length - index + added.length);
    const rest = this.elements.splice(index);
    for (const element of added) this.elements.push(element);
    for (const element of rest) this.elements.push(element);
    return added.length > 0;
  }

  removeAt(index: number): Reference {
    const old = this.get(index);
    this.restructure(0);
    spendOnMoving(this.runtime, this.elements.length - index);
    if (index === 0) this.elements.shift();
    else this.elements.splice(index, 1);
    return old;
  }

  /** Takes the result of a search. */
  removeFound(index: number): boolean {
    if (index >= 0) this.removeAt(index);
    return index >= 0;
  }

  removeRange(from: number, to: number): void {
    this.restructure(0);
    spendOnMoving(this.runtime, this.elements.length - from);
    this.elements.splice(from, to - from);
  }

  /** Keeps the array itself, which enumerations and `Arrays.asList` share. */
  replaceWith(elements: readonly Reference[]): void {
    this.restructure(0);
    this.elements.length = elements.length;
    elements.forEach((element, index) => (this.elements[index] = element));
  }

  copyFor(owner: JavaObject): ListStore {
    this.runtime.reserve(this.elements.length);
    spendOnVisiting(this.runtime, this.elements.length);
    const Store = this.constructor as typeof ListStore;
    return new Store(this.runtime, owner, this.elements.slice());
  }

  checkPosition(index: number): void {
    if (index < 0 || index > this.elements.length) throw this.misplaced(index);
  }

  /** Comes before each structural change. */
  restructure(added: number): void {
    this.runtime.willChange(this.owner);
    if (added > 0) this.runtime.reserve(added, this.elements.length + added);
    this.modCount++;
  }
}

export function listContents({ state }: JavaObject<{ readonly elements: readonly Reference[] }>): Contents {
  return { kind: 'elements', elements: state.elements };
}
