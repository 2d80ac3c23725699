// The terminal operations of the four kinds of stream.
import type { NativeFunction, NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Primitive, Reference, Value } from '../../execution/values';
import { newIterator } from '../collections/iterators';
import { wrap } from '../collections/wrappers';
import { newFixedList } from '../lists/fixed-lists';
import { callArrayMaker, callSupplier, method } from '../support/calls';
import { membersForEach, synonyms } from '../support/declare';
import { after, settle, type Eventually } from '../support/eventually';
import { nonNull, noSuchElement } from '../support/failures';
import { intoArray, newArray, objectArray } from '../support/java-arrays';
import type { NumericKind } from '../support/primitives';
import { chooser } from '../util/functions';
import { newOptional } from '../util/optionals';
import { collectWith } from './collector';
import { callsFor, NUMBER_KINDS, OBJECTS, type ElementKind } from './element-kinds';
import { consume, drain, gather, type Pull, type StreamState } from './pipeline';
import { newSummary, Statistics } from './statistics';

function terminal<Parameters extends Value[]>(
  finish: (runtime: Runtime, pull: Pull, ...parameters: Parameters) => Eventually<Value | void>,
): NativeFunction<StreamState> {
  return (runtime, self, ...parameters: Value[]) =>
    finish(runtime, consume(runtime, self).pull, ...(parameters as Parameters));
}

function optionalOf(runtime: Runtime, kind: ElementKind, value: Value | undefined): JavaObject {
  return newOptional(runtime, kind, value === undefined ? null : nonNull(runtime, value));
}

function* fold(
  runtime: Runtime,
  kind: ElementKind,
  pull: Pull,
  operator: Reference,
  start?: Value,
): Routine<Value | undefined> {
  const { combine } = callsFor(kind);
  let result = start;
  yield* drain(runtime, pull, function* (value) {
    result = result === undefined ? value : yield* combine(runtime, operator, result, value);
  });
  return result;
}

function iteratorOver(runtime: Runtime, pull: Pull): JavaObject {
  let upcoming: Value | undefined;
  function* hasNext(): Routine<boolean> {
    if (upcoming !== undefined) return true;
    runtime.willChange(iterator);
    upcoming = yield* pull();
    return upcoming !== undefined;
  }
  const iterator = newIterator(runtime, {
    hasNext,
    *next() {
      if (!(yield* hasNext())) throw noSuchElement(runtime);
      const element = upcoming as Reference;
      upcoming = undefined;
      return element;
    },
  });
  return iterator;
}

function objectTerminals(): NativeMembers<StreamState> {
  return {
    '<R, A> R collect(Collector<? super T, A, R> collector)': terminal(collectWith),
    'List<T> toList()': terminal(function* (runtime, pull) {
      return wrap(runtime, 'UnmodifiableList', newFixedList(runtime, yield* gather(runtime, pull), 'array'));
    }),
    'Object[] toArray()': terminal(function* (runtime, pull) {
      return objectArray(runtime, yield* gather(runtime, pull));
    }),
    '<A> A[] toArray(IntFunction<A[]> generator)': terminal(function* (runtime, pull, generator: Reference) {
      const elements = yield* gather<Reference>(runtime, pull);
      const target = yield* callArrayMaker(runtime, generator, elements.length);
      return intoArray(runtime, elements, target);
    }),
    'Iterator<T> iterator()': terminal(iteratorOver),
    '<U> U reduce(U identity, BiFunction<U, ? super T, U> accumulator, BinaryOperator<U> combiner)': terminal(
      (runtime, pull, identity: Reference, accumulator: Reference) =>
        fold(runtime, OBJECTS, pull, accumulator, identity),
    ),
    ...membersForEach(['min', 'max'] as const, (name) => ({
      [`Optional<T> ${name}(Comparator<? super T> comparator)`]: terminal(function* (
        runtime,
        pull,
        comparator: Reference,
      ) {
        return optionalOf(
          runtime,
          OBJECTS,
          yield* fold(runtime, OBJECTS, pull, chooser(runtime, name, comparator)),
        );
      }),
    })),
  };
}

function numberTerminals(kind: ElementKind, numeric: NumericKind): NativeMembers<StreamState> {
  const summarizing = (
    report: (runtime: Runtime, statistics: Statistics) => Value,
  ): NativeFunction<StreamState> =>
    terminal(function* (runtime, pull) {
      const statistics = new Statistics(numeric);
      yield* drain(runtime, pull, (value) => statistics.accept(value as Primitive));
      return report(runtime, statistics);
    });
  const unlessEmpty = (result: ElementKind, figure: 'min' | 'max' | 'average'): NativeFunction<StreamState> =>
    summarizing((runtime, statistics) =>
      newOptional(runtime, result, statistics.count > 0 ? statistics[figure] : null),
    );
  return {
    [`${numeric.name} sum()`]: summarizing((_runtime, { sum }) => numeric.convert(sum)),
    [`${kind.optional} min()`]: unlessEmpty(kind, 'min'),
    [`${kind.optional} max()`]: unlessEmpty(kind, 'max'),
    'OptionalDouble average()': unlessEmpty(NUMBER_KINDS.at(-1)!, 'average'),
    [`${kind.title}SummaryStatistics summaryStatistics()`]: summarizing(newSummary),
    [`${numeric.name}[] toArray()`]: terminal(function* (runtime, pull) {
      return newArray(runtime, { kind: 'primitive', name: numeric.name }, yield* gather(runtime, pull));
    }),
  };
}

/** Each stops at the first element that gives `decidingAnswer`. */
const MATCHES = [
  { name: 'anyMatch', decidingAnswer: true, ifDecided: true },
  { name: 'allMatch', decidingAnswer: false, ifDecided: false },
  { name: 'noneMatch', decidingAnswer: true, ifDecided: false },
];

export function terminalMembers(kind: ElementKind): NativeMembers<StreamState> {
  const { title, element, optional, consumer, binaryOperator } = kind;
  const { test, accept } = callsFor(kind);
  const [accumulator, accumulatorArguments] = title
    ? [`Obj${title}Consumer`, 'R']
    : ['BiConsumer', 'R, ? super T'];
  return {
    ...(kind.numeric ? numberTerminals(kind, kind.numeric) : objectTerminals()),
    ...synonyms(
      [`void forEach(${consumer} action)`, `void forEachOrdered(${consumer} action)`],
      terminal((runtime, pull, action: Reference) =>
        drain(runtime, pull, (value) => accept(runtime, action, value)),
      ),
    ),
    ...synonyms(
      [`${optional} findFirst()`, `${optional} findAny()`],
      terminal((runtime, pull) => after(pull(), (value) => optionalOf(runtime, kind, value))),
    ),
    ...membersForEach(MATCHES, ({ name, decidingAnswer, ifDecided }) => ({
      [`boolean ${name}(${kind.predicate} predicate)`]: terminal(function* (
        runtime,
        pull,
        predicate: Reference,
      ) {
        for (let value = yield* pull(); value !== undefined; value = yield* pull()) {
          runtime.spend(1);
          if ((yield* test(runtime, predicate, value)) === decidingAnswer) return ifDecided;
        }
        return !ifDecided;
      }),
    })),
    'long count()': function* (runtime, self) {
      const { size, pull } = consume(runtime, self);
      if (size) return BigInt(yield* settle(size()));
      let count = 0n;
      yield* drain(runtime, pull, () => count++);
      return count;
    },
    [`${element} reduce(${element} identity, ${binaryOperator} operator)`]: terminal(
      (runtime, pull, identity: Value, operator: Reference) => fold(runtime, kind, pull, operator, identity),
    ),
    [`${optional} reduce(${binaryOperator} operator)`]: terminal(function* (
      runtime,
      pull,
      operator: Reference,
    ) {
      return optionalOf(runtime, kind, yield* fold(runtime, kind, pull, operator));
    }),
    [`<R> R collect(Supplier<R> supplier, ${accumulator}<${accumulatorArguments}> accumulator, BiConsumer<R, R> combiner)`]:
      terminal(function* (runtime, pull, supplier: Reference, given: Reference) {
        const result = yield* callSupplier(runtime, supplier);
        const add = method(`function.${accumulator}.accept`);
        yield* drain(runtime, pull, (value) => add(runtime, given, result, value));
        return result;
      }),
    'void close()': (runtime, self) => {
      runtime.willChange(self);
      self.state.isUsed = true;
    },
  };
}
