// Streams and optionals come in four kinds: of objects, ints, longs and doubles. This is all that differs.
import type { Runtime } from '../../execution/native';
import type { Primitive, Reference, Value } from '../../execution/values';
import { method } from '../support/calls';
import { NUMERIC_KINDS, type NumericKind } from '../support/primitives';

export interface ElementKind {
  /** Absent for objects. */
  readonly numeric?: NumericKind;
  /** What the kind adds to a name, as in `IntStream` and `OptionalInt`. */
  readonly title: string;
  /** The Java types of an element and of the things that hold, take or make one. */
  readonly element: string;
  readonly stream: string;
  readonly optional: string;
  readonly predicate: string;
  readonly consumer: string;
  readonly supplier: string;
  readonly unaryOperator: string;
  readonly binaryOperator: string;
  /** The modifiers of a static method that is generic in the element. */
  readonly factory: string;
}

export const OBJECTS: ElementKind = {
  title: '',
  element: 'T',
  stream: 'Stream<T>',
  optional: 'Optional<T>',
  predicate: 'Predicate<? super T>',
  consumer: 'Consumer<? super T>',
  supplier: 'Supplier<? extends T>',
  unaryOperator: 'UnaryOperator<T>',
  binaryOperator: 'BinaryOperator<T>',
  factory: 'static <T>',
};

export const NUMBER_KINDS = NUMERIC_KINDS.map((numeric) => {
  const { name, title } = numeric;
  return {
    numeric,
    title,
    element: name,
    stream: `${title}Stream`,
    optional: `Optional${title}`,
    predicate: `${title}Predicate`,
    consumer: `${title}Consumer`,
    supplier: `${title}Supplier`,
    unaryOperator: `${title}UnaryOperator`,
    binaryOperator: `${title}BinaryOperator`,
    factory: 'static',
  } satisfies ElementKind;
});

export type NumberKind = (typeof NUMBER_KINDS)[number];

export const ELEMENT_KINDS: readonly ElementKind[] = [OBJECTS, ...NUMBER_KINDS];

type Call<Result extends Value> = ReturnType<typeof method<Result>>;

export function callsFor({
  title,
}: ElementKind): Record<'accept' | 'supply' | 'step' | 'combine', Call<Value>> & { test: Call<boolean> } {
  const call = (objectMethod: string, numberMethod: string): Call<Value> =>
    method<Value>(`function.${title ? title + numberMethod + title : objectMethod}`);
  return {
    test: method<boolean>(`function.${title}Predicate.test`),
    accept: method<Value>(`function.${title}Consumer.accept`),
    supply: call('Supplier.get', 'Supplier.getAs'),
    step: call('Function.apply', 'UnaryOperator.applyAs'),
    combine: call('BiFunction.apply', 'BinaryOperator.applyAs'),
  };
}

export function boxed(runtime: Runtime, { numeric }: ElementKind, value: Value): Reference {
  return numeric ? runtime.box(numeric.name, value as Primitive) : (value as Reference);
}
