// Making and filling Java arrays.
import type { Runtime } from '../../execution/native';
import type { JavaArray, Reference, Value } from '../../execution/values';
import { rawType } from '../../types/algebra/basics';
import type { Type } from '../../types/model';
import { codesOf } from '../text/primitive-text';
import { spendOnVisiting } from './costs';
import { badArrayStore, nonNull } from './failures';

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
  return newArray(runtime, rawType(runtime.classNamed('java.lang.Object')), elements);
}

export function referenceArray(runtime: Runtime, className: string, elements: Reference[]): JavaArray {
  return runtime.array(rawType(runtime.classNamed(className)), elements);
}

export function stringArray(runtime: Runtime, texts: readonly string[]): JavaArray {
  const strings = texts.map((text) => runtime.string(text));
  return referenceArray(runtime, 'java.lang.String', strings);
}

export function charArray(runtime: Runtime, text: string): JavaArray {
  return runtime.array({ kind: 'primitive', name: 'char' }, codesOf(text));
}

/** As HotSpot names the elements in the messages of `arraycopy`. */
export function elementName({ elementType }: JavaArray): string {
  return elementType.kind === 'primitive' ? elementType.name : 'object array';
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
    if (misfit) throw badArrayStore(runtime, misfit.type.binaryName);
  }
  if (slots.length < elements.length) return newArray(runtime, elementType, elements);
  runtime.willChange(target!);
  elements.forEach((element, index) => (slots[index] = element));
  if (slots.length > elements.length) slots[elements.length] = null;
  return target!;
}
