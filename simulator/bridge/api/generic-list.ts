// `GenericList` and its enumeration. They hold any Java object, so they are natives, with no kernel record.
import { ABSTRACT, type NativeFunction, type Runtime } from '../../../interpreter/execution/native';
import type { JavaObject, Reference, Value } from '../../../interpreter/execution/values';
import { textOf } from '../../../interpreter/library/lang/object-protocol';
import { spendOnVisiting } from '../../../interpreter/library/support/costs';
import type { KernelObject } from '../../kernel/core/kernel-object';
import { native, type ApiClass, type ApiMember } from '../api-declaration';
import { bridgeOf } from '../environment';
import { Ring, RingWalk, type Link } from '../ring';

type List = JavaObject<Ring>;

export function newGenericList(runtime: Runtime, records: readonly KernelObject[]): JavaObject {
  runtime.spend(records.length);
  const ring = new Ring();
  for (const record of records) ring.addBefore(ring.head, bridgeOf(runtime).peers.peerOf(record));
  return runtime.allocate('osp.Utilities.GenericList', ring);
}

function reading(
  signature: string,
  doc: string,
  read: (ring: Ring, ...parameters: never[]) => Value,
): ApiMember {
  const implementation: NativeFunction<Ring> = (runtime, { state: ring }, ...parameters) => {
    if (parameters.length > 0) spendOnVisiting(runtime, ring.length);
    return read(ring, ...parameters);
  };
  return native(signature, 'all', doc, implementation);
}

function changing(
  signature: string,
  doc: string,
  change: (ring: Ring, ...parameters: never[]) => Value | void,
): ApiMember {
  const implementation: NativeFunction<Ring> = (runtime, self, ...parameters) => {
    runtime.willChange(self);
    const lengthBefore = self.state.length;
    const result = change(self.state, ...parameters);
    if (self.state.length > lengthBefore) runtime.reserve(1, self.state.length);
    // To be given an element or an index, and not to grow, is to have searched for it.
    else if (parameters.length > 0) spendOnVisiting(runtime, lengthBefore);
    return result;
  };
  return native(signature, 'all', doc, implementation);
}

function walking(signature: string, doc: string, direction: 'next' | 'previous'): ApiMember {
  const implementation: NativeFunction<Ring> = (runtime, { state: ring }, from?: Reference) => {
    if (from !== undefined) spendOnVisiting(runtime, ring.length);
    const first = from === undefined ? ring.head : ring.find(from);
    if (!first && from !== undefined) return null;
    return runtime.allocate('osp.Utilities.GenericListEnumeration', new RingWalk(ring, first, direction));
  };
  return native(signature, 'all', doc, implementation);
}

function atCurrent(signature: string, doc: string, successorOf: (current: Link) => Link): ApiMember {
  const implementation: NativeFunction<Ring> = (runtime, self, element: Reference) => {
    const { current } = self.state;
    if (!current)
      throw runtime.exception(
        'java.lang.NullPointerException',
        'No enumeration has given an element of this list yet',
      );
    runtime.willChange(self);
    runtime.reserve(1, self.state.length + 1);
    self.state.addBefore(successorOf(current), element);
  };
  return native(signature, 'all', doc, implementation);
}

function construct(_runtime: Runtime, self: List, element?: Reference): void {
  self.state = new Ring();
  if (element !== undefined) self.state.addBefore(undefined, element);
}

const toText: NativeFunction<Ring> = function* (runtime, self) {
  runtime.spend(self.state.length);
  const texts: string[] = [];
  for (const element of self.state.elements()) {
    if (!element) throw runtime.exception('java.lang.NullPointerException');
    texts.push(yield* textOf(runtime, element));
  }
  return runtime.string(`(${texts.join(',')})`);
};

const nextElement: NativeFunction<RingWalk> = (runtime, self) => {
  runtime.willChange(self);
  return self.state.take(!runtime.isLooking);
};

export const GENERIC_LIST_API: readonly ApiClass[] = [
  {
    name: 'GenericList',
    packageName: 'osp.Utilities',
    jars: 'all',
    heritage: 'implements GenericQueueInterface',
    doc: 'A list of objects. It compares them with ==, and gives null where a java.util list would throw.',
    contents: (self: List) => ({ kind: 'elements', elements: self.state?.elements() ?? [] }),
    members: [
      native('GenericList()', 'all', 'Makes an empty list.', construct),
      native('GenericList(Object element)', 'all', 'Makes a list of one element.', construct),
      reading('final int length()', 'How many elements it has.', (ring) => ring.length),
      reading('final boolean isEmpty()', 'Whether it has none.', (ring) => ring.length === 0),
      reading(
        'final boolean contains(Object element)',
        'Whether that very object is in it.',
        (ring, element: Reference) => ring.find(element) !== undefined,
      ),
      reading('final Object getHead()', 'The first element, or null.', (ring) => ring.head?.element ?? null),
      reading(
        'final Object getTail()',
        'The last element, or null.',
        (ring) => ring.head?.previous.element ?? null,
      ),
      reading(
        'final Object getAt(int index)',
        'The element at that place, counted from 0, or null.',
        (ring, index: number) => ring.at(index)?.element ?? null,
      ),
      changing(
        'final void setAt(int index, Object element)',
        'Replaces the element at that place, if there is one.',
        (ring, index: number, element: Reference) => {
          const link = ring.at(index);
          if (link) link.element = element;
        },
      ),
      changing(
        'final void insert(Object element)',
        'Adds it at the front.',
        (ring, element: Reference) => void (ring.head = ring.addBefore(ring.head, element)),
      ),
      changing(
        'final void append(Object element)',
        'Adds it at the end.',
        (ring, element: Reference) => void ring.addBefore(ring.head, element),
      ),
      changing(
        'final Object remove(Object element)',
        'Removes that very object and gives it back, or gives null.',
        (ring, element: Reference) => ring.remove(ring.find(element)),
      ),
      changing('final Object removeHead()', 'Removes and gives the first element, or gives null.', (ring) =>
        ring.remove(ring.head),
      ),
      changing('final Object removeTail()', 'Removes and gives the last element, or gives null.', (ring) =>
        ring.remove(ring.head?.previous),
      ),
      atCurrent(
        'final void appendToCurrent(Object element)',
        'Adds it after the element that an enumeration last gave.',
        (current) => current.next,
      ),
      atCurrent(
        'final void prependAtCurrent(Object element)',
        'Adds it before the element that an enumeration last gave. Before the first is after the last.',
        (current) => current,
      ),
      walking(
        'final Enumeration forwardIterator()',
        'Walks from first to last. It survives the removal of the element that it has just given.',
        'next',
      ),
      walking(
        'final Enumeration forwardIterator(Object first)',
        'Walks once round from that element. Null if it is not in the list.',
        'next',
      ),
      walking(
        'final Enumeration backwardIterator()',
        'Gives the first element, and then walks from the last to the second.',
        'previous',
      ),
      walking(
        'final Enumeration backwardIterator(Object first)',
        'Walks once round backwards from that element. Null if it is not in the list.',
        'previous',
      ),
      native('String toString()', 'all', 'The elements, in parentheses.', toText),
    ],
  },
  {
    name: 'GenericListEnumeration',
    packageName: 'osp.Utilities',
    jars: '',
    heritage: 'implements Enumeration',
    doc: "What a GenericList's iterators are. Use it as an Enumeration.",
    members: [
      native(
        'boolean hasMoreElements()',
        'all',
        'Whether there is another element.',
        (_runtime: Runtime, self: JavaObject<RingWalk>) => self.state.upcoming !== undefined,
      ),
      native('Object nextElement()', 'all', 'The next element, or null after the last.', nextElement),
    ],
  },
  {
    name: 'GenericQueueInterface',
    packageName: 'osp.Utilities',
    jars: 'Devices',
    isInterface: true,
    doc: "What the kernel needs of a device's queue.",
    members: [
      native('abstract int length()', 'Devices', 'How many elements it has.', ABSTRACT),
      native('abstract boolean isEmpty()', 'Devices', 'Whether it has none.', ABSTRACT),
      native(
        'abstract boolean contains(Object element)',
        'Devices',
        'Whether the element is in it.',
        ABSTRACT,
      ),
    ],
  },
];
