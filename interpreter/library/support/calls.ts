// Typed virtual calls on the interfaces that the library takes from Java code.
import { castFailure } from '../../execution/faults';
import type { NativeFunction, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import { isInstanceOf } from '../../execution/type-tests';
import type { JavaArray, JavaObject, Reference, Value } from '../../execution/values';
import { arrayType, rawType } from '../../types/algebra/basics';
import type { Type } from '../../types/model';
import { compareOf } from '../lang/object-protocol';
import { settle, type Eventually } from './eventually';

type Method<Result> = (runtime: Runtime, receiver: Reference, ...parameters: Value[]) => Routine<Result>;

/** `name` is relative to `java.util`. */
export function method<Result extends Value = Reference>(name: string): Method<Result> {
  const qualified = `java.util.${name}`;
  return (runtime, receiver, ...parameters) =>
    runtime.call(receiver, qualified, parameters) as Routine<Result>;
}

export const callSupplier = method('function.Supplier.get');
export const callConsumer = method('function.Consumer.accept');
export const callBiConsumer = method('function.BiConsumer.accept');
export const callPredicate = method<boolean>('function.Predicate.test');
export const callFunction = method('function.Function.apply');
export const callBiFunction = method('function.BiFunction.apply');
const callIntFunction = method('function.IntFunction.apply');
export const callComparator = method<number>('Comparator.compare');

export const callHasNext = method<boolean>('Iterator.hasNext');
export const callNext = method('Iterator.next');
export const callIteratorRemove = method('Iterator.remove');

export const callListIterator = method<JavaObject>('List.listIterator');
export const callSet = method('ListIterator.set');

export const callSize = method<number>('Collection.size');
export const callAdd = method<boolean>('Collection.add');
export const callContains = method<boolean>('Collection.contains');
const callToArray = method<JavaArray<Reference>>('Collection.toArray');

export const callOffer = method<boolean>('Queue.offer');
export const callPoll = method('Queue.poll');

/** Casts a function's result, as the JDK's code does. Through a raw type, it could be anything. */
export function* expecting(
  runtime: Runtime,
  type: Type | string,
  call: Routine<Reference>,
): Routine<Reference> {
  const result = yield* call;
  const wanted = typeof type === 'string' ? rawType(runtime.classNamed(type)) : type;
  if (result && !isInstanceOf(result, wanted)) throw castFailure(runtime, result, wanted);
  return result;
}

export function callArrayMaker(
  runtime: Runtime,
  maker: Reference,
  length: number,
): Routine<JavaArray<Reference>> {
  const objects = arrayType(rawType(runtime.classNamed('java.lang.Object')));
  return expecting(runtime, objects, callIntFunction(runtime, maker, length)) as Routine<
    JavaArray<Reference>
  >;
}

export function callIterator(runtime: Runtime, iterable: Reference): Routine<JavaObject> {
  return runtime.call(iterable, 'java.lang.Iterable.iterator', []) as Routine<JavaObject>;
}

/** A null comparator stands for the natural order, as it does throughout the JDK. */
export function compareWith(
  runtime: Runtime,
  comparator: Reference,
  left: Reference,
  right: Reference,
): Routine<number> {
  runtime.spend(1);
  return comparator ? callComparator(runtime, comparator, left, right) : compareOf(runtime, left, right);
}

/** A copy of the elements, which the caller may keep. */
export function* elementsOf(runtime: Runtime, collection: Reference): Routine<Reference[]> {
  return (yield* callToArray(runtime, collection)).state.slice();
}

type Visitor<Result> = (element: Reference, iterator: JavaObject) => Eventually<Result>;

/** Iterates as a Java loop would, until `matches` says yes. */
export function* someElement(
  runtime: Runtime,
  iterable: Reference,
  matches: Visitor<boolean>,
): Routine<boolean> {
  const iterator = yield* callIterator(runtime, iterable);
  while (yield* callHasNext(runtime, iterator)) {
    runtime.spend(1);
    if (yield* settle(matches(yield* callNext(runtime, iterator), iterator))) return true;
  }
  return false;
}

export function* eachElement(runtime: Runtime, iterable: Reference, visit: Visitor<unknown>): Routine<void> {
  yield* someElement(runtime, iterable, function* (element, iterator) {
    yield* settle(visit(element, iterator));
    return false;
  });
}

/** A method that the JDK defines by another, so that a subclass's override of that one sees the call. */
export function via<State>(name: string, direct: NativeFunction<State>): NativeFunction<State> {
  const qualified = `java.util.${name}`;
  return (runtime, self, ...parameters) =>
    self.type.native ? direct(runtime, self, ...parameters) : runtime.call(self, qualified, parameters);
}
