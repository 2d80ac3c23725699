// A stable sort whose comparisons can pause. Below 32 elements it compares the same pairs as the JDK, so that
// even a comparator that breaks its contract, as `a > b ? 1 : -1` does on ties, gives the JDK's order.
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { Reference } from '../../execution/values';
import { compareWith } from './calls';

type Compare = (left: Reference, right: Reference) => Routine<number>;

const SHORTEST_MERGE = 32;

/** Returns a sorted copy. */
export function sorted(
  runtime: Runtime,
  elements: readonly Reference[],
  comparator: Reference,
): Routine<Reference[]> {
  return mergeSort(elements.slice(), (left, right) => compareWith(runtime, comparator, left, right));
}

function* mergeSort(elements: Reference[], compare: Compare): Routine<Reference[]> {
  if (elements.length < SHORTEST_MERGE) return yield* insertionSort(elements, compare);
  const middle = elements.length >> 1;
  const early = yield* mergeSort(elements.slice(0, middle), compare);
  const late = yield* mergeSort(elements.slice(middle), compare);
  const merged: Reference[] = [];
  let takenEarly = 0;
  let takenLate = 0;
  while (takenEarly < early.length && takenLate < late.length) {
    const overtakes = (yield* compare(late[takenLate], early[takenEarly])) < 0;
    merged.push(overtakes ? late[takenLate++] : early[takenEarly++]);
  }
  return merged.concat(early.slice(takenEarly), late.slice(takenLate));
}

/** Takes the leading run as it is, or reversed if it strictly falls, and inserts the rest by bisection. */
function* insertionSort(elements: Reference[], compare: Compare): Routine<Reference[]> {
  if (elements.length < 2) return elements;
  const falls = (yield* compare(elements[1], elements[0])) < 0;
  let runEnd = 2;
  while (runEnd < elements.length && (yield* compare(elements[runEnd], elements[runEnd - 1])) < 0 === falls) {
    runEnd++;
  }
  const result = elements.slice(0, runEnd);
  if (falls) result.reverse();
  for (const element of elements.slice(runEnd)) {
    let low = 0;
    let high = result.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((yield* compare(element, result[middle])) < 0) high = middle;
      else low = middle + 1;
    }
    result.splice(low, 0, element);
  }
  return result;
}

/** As the JDK's `binarySearch` methods. `compareAt` compares the element at an index with the key. */
export function* bisect(
  from: number,
  to: number,
  compareAt: (index: number) => Routine<number>,
): Routine<number> {
  let low = from;
  let high = to - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const order = yield* compareAt(middle);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -(low + 1);
}
