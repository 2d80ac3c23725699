// Making Java arrays of objects from TypeScript ones.
import type { Runtime } from '../../execution/native';
import { classType } from '../../execution/type-tests';
import type { JavaArray, Reference, Value } from '../../execution/values';
import type { Type } from '../../types/model';
import { spendOnVisiting } from './costs';
import { nonNull } from './failures';

export function newArray<Element extends Value>(
  runtime: Runtime,
  elementType: Type,
  elements: Element[],
): JavaArray<Element> {
  runtime.reserve(elements.length);
  spendOnVisiting(runtime, elements.length);
  return runtime.array(elementType, elements);
}

export function objectArray(runtime: Runtime, elements: Reference[]): JavaArray<Reference> {
  return newArray(runtime, classType(runtime.classNamed('java.lang.Object')), elements);
}

/** As `Collection.toArray(T[])`: fills `target` if it is long enough, else makes another of its type. */
export function intoArray(
  runtime: Runtime,
  elements: Reference[],
  target: JavaArray<Reference> | null,
): JavaArray<Reference> {
  const { elementType, state: slots } = nonNull(runtime, target);
  if (elementType.kind === 'class') {
    const { binaryName } = elementType.symbol;
    const misfit = elements.find((element) => element && !runtime.isInstance(element, binaryName));
    if (misfit) throw runtime.exception('java.lang.ArrayStoreException', misfit.type.binaryName);
  }
  if (slots.length < elements.length) return newArray(runtime, elementType, elements);
  runtime.willChange(target!);
  elements.forEach((element, index) => (slots[index] = element));
  if (slots.length > elements.length) slots[elements.length] = null;
  return target!;
}
