// The exceptions that the library throws, with the JDK's wording.
import type { Runtime } from '../../execution/native';
import type { JavaThrow } from '../../execution/signals';

type Failure = (runtime: Runtime, message?: string) => JavaThrow;

function failure(className: string): Failure {
  return (runtime, message) => runtime.exception(className, message);
}

export const nullPointer = failure('java.lang.NullPointerException');
export const illegalArgument = failure('java.lang.IllegalArgumentException');
export const illegalState = failure('java.lang.IllegalStateException');
export const unsupportedOperation = failure('java.lang.UnsupportedOperationException');
export const badIndex = failure('java.lang.IndexOutOfBoundsException');
export const badArrayIndex = failure('java.lang.ArrayIndexOutOfBoundsException');
export const badStringIndex = failure('java.lang.StringIndexOutOfBoundsException');
export const badArrayStore = failure('java.lang.ArrayStoreException');
export const negativeArraySize = failure('java.lang.NegativeArraySizeException');
export const badNumber = failure('java.lang.NumberFormatException');
export const noSuchElement = failure('java.util.NoSuchElementException');
export const concurrentModification = failure('java.util.ConcurrentModificationException');

export function outOfBounds(index: number | bigint, length: number | bigint): string {
  return `Index ${index} out of bounds for length ${length}`;
}

export function indexAndSize(index: number, size: number): string {
  return `Index: ${index}, Size: ${size}`;
}

/** From a hash table that refuses a null key simply by hashing it. */
export function nullKey(runtime: Runtime): JavaThrow {
  return nullPointer(runtime, 'Cannot invoke "Object.hashCode()" because "key" is null');
}

export function nonNull<Present>(runtime: Runtime, value: Present | null): Present {
  if (value === null) throw nullPointer(runtime);
  return value;
}

/** The body of every method that would change something unmodifiable. */
export function refuse(runtime: Runtime): never {
  throw unsupportedOperation(runtime);
}
