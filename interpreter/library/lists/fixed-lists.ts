// Lists that cannot change size: `Arrays.asList`, and what stands behind `List.of` and `Collections.emptyList`.
import type { Runtime } from '../../execution/native';
import type { JavaThrow } from '../../execution/signals';
import type { JavaArray, JavaObject, Reference } from '../../execution/values';
import { arrayCursor, newIterator } from '../collections/iterators';
import { utilClass } from '../support/declare';
import {
  badArrayIndex,
  badIndex,
  indexAndSize,
  outOfBounds,
  unsupportedOperation,
} from '../support/failures';
import { objectArray } from '../support/java-arrays';
import { listQueries } from './list-members';
import { listContents, ListStore } from './list-store';

type Complaint = (runtime: Runtime, index: number, size: number) => JavaThrow;

/** Each of the JDK's fixed lists words a bad index in its own way. */
const COMPLAINTS = {
  array: (runtime, index, size) => badArrayIndex(runtime, outOfBounds(index, size)),
  pair: (runtime, index, size) => badIndex(runtime, `Index: ${index} Size: ${size}`),
  empty: (runtime, index) => badIndex(runtime, `Index: ${index}`),
  repeated: (runtime, index, size) => badIndex(runtime, indexAndSize(index, size)),
} satisfies Record<string, Complaint>;

class FixedStore extends ListStore {
  override readonly isResizable = false;

  constructor(
    runtime: Runtime,
    array: JavaArray<Reference>,
    private readonly complaint: Complaint,
  ) {
    super(runtime, array, array.state);
  }

  override missing(index: number): JavaThrow {
    return this.complaint(this.runtime, index, this.size());
  }
}

/** Writes through to the array. */
export function arrayAsList(
  runtime: Runtime,
  array: JavaArray<Reference>,
  wording: keyof typeof COMPLAINTS = 'array',
): JavaObject {
  return runtime.allocate('java.util.Arrays$ArrayList', new FixedStore(runtime, array, COMPLAINTS[wording]));
}

export function newFixedList(
  runtime: Runtime,
  elements: Reference[],
  wording: keyof typeof COMPLAINTS,
): JavaObject {
  return arrayAsList(runtime, objectArray(runtime, elements), wording);
}

export const fixedList = utilClass<ListStore>(
  'private static class Arrays.ArrayList<E> extends AbstractList<E> implements RandomAccess, Serializable',
  () => ({
    ...listQueries(),
    'E set(int index, E element)': (_runtime, self, index: number, element: Reference) =>
      self.state.set(index, element),
    'Iterator<E> iterator()': (runtime, self) =>
      newIterator(runtime, {
        ...arrayCursor(runtime, self.state.elements),
        remove() {
          throw unsupportedOperation(runtime, 'remove');
        },
      }),
  }),
  listContents,
);
