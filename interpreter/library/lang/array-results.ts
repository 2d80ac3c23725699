// Arrays for natives to return.
import type { Runtime } from '../../execution/native';
import { classType } from '../../execution/type-tests';
import type { JavaArray, Reference } from '../../execution/values';
import { codesOf } from '../text/primitive-text';

export function referenceArray(runtime: Runtime, className: string, elements: Reference[]): JavaArray {
  return runtime.array(classType(runtime.classNamed(className)), elements);
}

export function stringArray(runtime: Runtime, texts: readonly string[]): JavaArray {
  const strings = texts.map((text) => runtime.string(text));
  return referenceArray(runtime, 'java.lang.String', strings);
}

export function charArray(runtime: Runtime, text: string): JavaArray {
  return runtime.array({ kind: 'primitive', name: 'char' }, codesOf(text));
}
