// Optional, OptionalInt, OptionalLong and OptionalDouble. The state is the value, or null.
import type { NativeMembers, Runtime } from '../../execution/native';
import { JavaThrow } from '../../execution/signals';
import type { Routine } from '../../execution/signals';
import type { JavaObject, JavaThrowable, Reference, Value } from '../../execution/values';
import { textOf } from '../lang/object-protocol';
import { boxed, callsFor, ELEMENT_KINDS, OBJECTS, type ElementKind } from '../stream/element-kinds';
import { streamOf } from '../stream/pipeline';
import { callFunction, callPredicate, callSupplier, expecting } from '../support/calls';
import { synonyms, utilClass } from '../support/declare';
import { areEqual, hashCodeOf } from '../support/equality';
import { nonNull, noSuchElement } from '../support/failures';

interface Held {
  readonly value: Value;
}

export function newOptional(runtime: Runtime, kind: ElementKind, value: Value): JavaObject {
  return runtime.allocate<Held>(`java.util.Optional${kind.title}`, { value });
}

function sharedMembers(kind: ElementKind): NativeMembers<Held> {
  const { title, element, optional, factory, consumer } = kind;
  const { accept, supply } = callsFor(kind);
  const objectIn = (runtime: Runtime, { state: { value } }: JavaObject<Held>): Reference =>
    value === null ? null : boxed(runtime, kind, value);
  return {
    [`${factory} ${optional} empty()`]: (runtime) => newOptional(runtime, kind, null),
    [`${factory} ${optional} of(${element} value)`]: (runtime, _self, value: Value) =>
      newOptional(runtime, kind, nonNull(runtime, value)),
    'boolean isPresent()': (_runtime, self) => self.state.value !== null,
    'boolean isEmpty()': (_runtime, self) => self.state.value === null,
    ...synonyms<Held>(
      [`${element} get${title && `As${title}`}()`, `${element} orElseThrow()`],
      (runtime, self) => {
        if (self.state.value === null) throw noSuchElement(runtime, 'No value present');
        return self.state.value;
      },
    ),
    [`${element} orElse(${element} other)`]: (_runtime, self, other: Value) => self.state.value ?? other,
    [`${element} orElseGet(${kind.supplier} supplier)`]: (runtime, self, supplier: Reference) =>
      self.state.value ?? supply(runtime, supplier),
    *[`<X extends Throwable> ${element} orElseThrow(Supplier<? extends X> supplier) throws X`](
      runtime,
      self,
      supplier: Reference,
    ) {
      if (self.state.value !== null) return self.state.value;
      const failure = yield* expecting(runtime, 'java.lang.Throwable', callSupplier(runtime, supplier));
      throw new JavaThrow(nonNull(runtime, failure) as JavaThrowable);
    },
    ...synonyms<Held>(
      [`void ifPresent(${consumer} action)`, `void ifPresentOrElse(${consumer} action, Runnable otherwise)`],
      function* (runtime, { state: { value } }, action: Reference, otherwise?: Reference) {
        if (value !== null) yield* accept(runtime, action, value);
        else if (otherwise !== undefined) yield* runtime.call(otherwise, 'java.lang.Runnable.run', []);
      },
    ),
    [`${kind.stream} stream()`]: (runtime, { state: { value } }) =>
      streamOf(runtime, `${title}Stream`, value === null ? [] : [value]),
    'boolean equals(Object other)': (runtime, self, other: JavaObject<Held> | null) =>
      other?.type === self.type && areEqual(runtime, objectIn(runtime, self), objectIn(runtime, other)),
    'int hashCode()': (runtime, self) => hashCodeOf(runtime, objectIn(runtime, self)),
    'String toString()': function* (runtime, self) {
      const held = objectIn(runtime, self);
      return runtime.string(`Optional${title}${held ? `[${yield* textOf(runtime, held)}]` : '.empty'}`);
    },
  };
}

function objectMembers(): NativeMembers<Held> {
  return {
    'static <T> Optional<T> ofNullable(T value)': (runtime, _self, value: Reference) =>
      newOptional(runtime, OBJECTS, value),
    'Optional<T> filter(Predicate<? super T> predicate)': function* (runtime, self, predicate: Reference) {
      const { value } = self.state;
      return !value || (yield* callPredicate(runtime, predicate, value))
        ? self
        : newOptional(runtime, OBJECTS, null);
    },
    '<U> Optional<U> map(Function<? super T, ? extends U> mapper)': function* (
      runtime,
      { state: { value } },
      mapper: Reference,
    ) {
      return newOptional(runtime, OBJECTS, value && (yield* callFunction(runtime, mapper, value)));
    },
    '<U> Optional<U> flatMap(Function<? super T, ? extends Optional<? extends U>> mapper)': (
      runtime,
      self,
      mapper: Reference,
    ) => (self.state.value ? optionalFrom(runtime, callFunction(runtime, mapper, self.state.value)) : self),
    'Optional<T> or(Supplier<? extends Optional<? extends T>> supplier)': (
      runtime,
      self,
      supplier: Reference,
    ) => (self.state.value ? self : optionalFrom(runtime, callSupplier(runtime, supplier))),
  };
}

function* optionalFrom(runtime: Runtime, call: Routine<Reference>): Routine<JavaObject> {
  return nonNull(runtime, yield* expecting(runtime, 'java.util.Optional', call));
}

export const optionalClasses = ELEMENT_KINDS.map((kind) =>
  utilClass<Held>(
    `public final class ${kind.optional}`,
    () => ({ ...sharedMembers(kind), ...(kind === OBJECTS && objectMembers()) }),
    ({ state: { value } }) => ({ kind: 'elements', elements: value === null ? [] : [value] }),
  ),
);
