// The many names that Queue and Deque give to adding, reading and removing at an end.
import type { Contents, NativeFunction, NativeMembers, Runtime } from '../../execution/native';
import type { JavaObject, Reference } from '../../execution/values';
import { via } from '../support/calls';
import { membersForEach } from '../support/declare';
import { includes, search } from '../support/equality';
import { after } from '../support/eventually';
import { noSuchElement } from '../support/failures';
import { objectArray } from '../support/java-arrays';

export type End = 'First' | 'Last';

/** Indexes count from the first element. */
export interface Ends {
  size(): number;
  get(index: number): Reference;
  addAt(end: End, element: Reference): void;
  /** `end` is given when the element is being taken as the first or the last. */
  removeAt(index: number, end?: End): Reference;
  toArray(): readonly Reference[];
}

function atEnd(end: End, action: 'get' | 'removeAt', whenEmpty: 'null' | 'throw'): NativeFunction<Ends> {
  return (runtime, { state }) => {
    const index = end === 'First' ? 0 : state.size() - 1;
    if (state.size() > 0) return action === 'get' ? state.get(index) : state.removeAt(index, end);
    if (whenEmpty === 'throw') throw noSuchElement(runtime);
    return null;
  };
}

function add(end: End): NativeFunction<Ends> {
  return (_runtime, self, element: Reference) => self.state.addAt(end, element);
}

function offer(end: End): NativeFunction<Ends> {
  return (_runtime, self, element: Reference) => {
    self.state.addAt(end, element);
    return true;
  };
}

function elementsIn(runtime: Runtime, ends: Ends): readonly Reference[] {
  runtime.spend(ends.size() >> 2);
  return ends.toArray();
}

function removeOccurrence(end: End): NativeFunction<Ends> {
  return (runtime: Runtime, { state }, wanted: Reference) => {
    const elements = elementsIn(runtime, state);
    const found =
      end === 'First'
        ? search(runtime, elements, wanted)
        : search(runtime, elements, wanted, elements.length - 1, -1);
    return after(found, (index) => {
      if (index >= 0) state.removeAt(index);
      return index >= 0;
    });
  };
}

export function queueMembers(): NativeMembers<Ends> {
  return {
    'int size()': (_runtime, self) => self.state.size(),
    'boolean isEmpty()': (_runtime, self) => self.state.size() === 0,
    'boolean contains(Object element)': (runtime, self, wanted: Reference) =>
      includes(runtime, elementsIn(runtime, self.state), wanted),
    'Object[] toArray()': (runtime, self) => objectArray(runtime, self.state.toArray().slice()),
    'boolean offer(E element)': offer('Last'),
    'E peek()': atEnd('First', 'get', 'null'),
    'E poll()': atEnd('First', 'removeAt', 'null'),
    'boolean remove(Object element)': removeOccurrence('First'),
  };
}

export function dequeMembers(): NativeMembers<Ends> {
  const removeFirst = via('Deque.removeFirst', atEnd('First', 'removeAt', 'throw'));
  return {
    ...queueMembers(),
    ...membersForEach<End, Ends>(['First', 'Last'], (end) => ({
      [`void add${end}(E element)`]: add(end),
      [`boolean offer${end}(E element)`]: offer(end),
      [`E get${end}()`]: atEnd(end, 'get', 'throw'),
      [`E peek${end}()`]: atEnd(end, 'get', 'null'),
      [`E remove${end}()`]: atEnd(end, 'removeAt', 'throw'),
      [`E poll${end}()`]: atEnd(end, 'removeAt', 'null'),
      [`boolean remove${end}Occurrence(Object element)`]: removeOccurrence(end),
    })),
    'boolean add(E element)': offer('Last'),
    'void push(E element)': via('Deque.addFirst', add('First')),
    'E element()': via('Deque.getFirst', atEnd('First', 'get', 'throw')),
    'E pop()': removeFirst,
    'E remove()': removeFirst,
  };
}

export function queueContents({ state }: JavaObject<Ends>): Contents {
  return { kind: 'elements', elements: state.toArray() };
}
