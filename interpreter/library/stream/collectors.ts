// java.util.stream.Collectors.
import type { NativeFunction, NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, JavaString, Primitive, Reference } from '../../execution/values';
import { immutableList, immutableSet } from '../collections/immutable';
import { wrap } from '../collections/wrappers';
import { textOf } from '../lang/object-protocol';
import { newArrayList } from '../lists/array-list';
import { newHashed } from '../maps/hash-maps';
import { callPut } from '../maps/map-traversal';
import {
  callAdd,
  callBiFunction,
  callFunction,
  callPredicate,
  callSupplier,
  expecting,
  method,
} from '../support/calls';
import { membersForEach, streamClass, synonyms } from '../support/declare';
import { after, settle, type Eventually } from '../support/eventually';
import { illegalState, nonNull, nullPointer } from '../support/failures';
import { NUMERIC_KINDS, type NumericKind } from '../support/primitives';
import { chooser, newFunction } from '../util/functions';
import { newOptional } from '../util/optionals';
import { begin, newCollector, type Accumulator, type Collector } from './collector';
import { OBJECTS } from './element-kinds';
import { hold } from './holding';
import { consume, drain, type JavaStream } from './pipeline';
import { newSummary, Statistics } from './statistics';

function factory<Parameters extends unknown[]>(
  start: (runtime: Runtime, ...parameters: Parameters) => Eventually<Accumulator>,
): NativeFunction<undefined> {
  return (runtime, _self, ...parameters: unknown[]) =>
    newCollector(runtime, () => start(runtime, ...(parameters as Parameters)));
}

function listing(
  runtime: Runtime,
  finish: (runtime: Runtime, elements: Reference[]) => Eventually<Reference> = newArrayList,
): Accumulator {
  const elements = hold<Reference[]>(runtime, []);
  return {
    accept: (element) => runtime.reserve(1, elements.push(element)),
    finish: () => finish(runtime, elements),
  };
}

function adding(runtime: Runtime, collection: Reference): Accumulator {
  hold(runtime, collection);
  return { accept: (element) => callAdd(runtime, collection, element), finish: () => collection };
}

function reducing(runtime: Runtime, operator: Reference, identity?: Reference): Accumulator {
  let result = identity;
  return {
    *accept(element) {
      result = result === undefined ? element : yield* callBiFunction(runtime, operator, result, element);
    },
    finish: () => (identity === undefined ? newOptional(runtime, OBJECTS, result ?? null) : result!),
  };
}

function joining(runtime: Runtime, ...decorations: (JavaString | null)[]): Accumulator {
  return listing(runtime, function* (_runtime, elements) {
    const texts: string[] = [];
    for (const part of [...decorations, ...elements]) texts.push(yield* textOf(runtime, part));
    const [separator = '', prefix = '', suffix = ''] = texts.splice(0, decorations.length);
    runtime.reserve(texts.reduce((length, text) => length + text.length + separator.length, 0));
    return runtime.string(prefix + texts.join(separator) + suffix);
  });
}

function* newMap(runtime: Runtime, supplier: Reference | undefined): Routine<Reference> {
  return hold(
    runtime,
    supplier === undefined
      ? newHashed(runtime, 'HashMap')
      : yield* expecting(runtime, 'java.util.Map', callSupplier(runtime, supplier)),
  );
}

function* toMap(
  runtime: Runtime,
  keyOf: Reference,
  valueOf: Reference,
  merger?: Reference,
  supplier?: Reference,
): Routine<Accumulator> {
  const map = yield* newMap(runtime, supplier);
  return {
    *accept(element) {
      const key = yield* callFunction(runtime, keyOf, element);
      const value = nonNull(runtime, yield* callFunction(runtime, valueOf, element));
      if (merger !== undefined) return void (yield* method('Map.merge')(runtime, map, key, value, merger));
      const rival = yield* method('Map.putIfAbsent')(runtime, map, key, value);
      if (!rival) return;
      const values = `${yield* textOf(runtime, rival)} and ${yield* textOf(runtime, value)}`;
      throw illegalState(
        runtime,
        `Duplicate key ${yield* textOf(runtime, key)} (attempted merging values ${values})`,
      );
    },
    finish: () => map,
  };
}

function beginGroup(runtime: Runtime, downstream: Collector | undefined): Routine<Accumulator> {
  return downstream === undefined ? settle(listing(runtime)) : begin(runtime, downstream);
}

/** Groups go in through `computeIfAbsent`, as in the JDK, because that decides a HashMap's order. */
function* grouping(
  runtime: Runtime,
  keyOf: Reference,
  downstream?: Collector,
  supplier?: Reference,
): Routine<Accumulator> {
  const map = yield* newMap(runtime, supplier);
  const startGroup = newFunction(runtime, 'Function', () =>
    after(beginGroup(runtime, downstream), (group) => runtime.allocate('java.lang.Object', group)),
  );
  const finishGroup = newFunction(runtime, 'BiFunction', (_key, group: JavaObject<Accumulator>) =>
    group.state.finish(),
  );
  return {
    *accept(element) {
      const key = yield* callFunction(runtime, keyOf, element);
      if (!key) throw nullPointer(runtime, 'element cannot be mapped to a null key');
      const group = yield* method<JavaObject<Accumulator>>('Map.computeIfAbsent')(
        runtime,
        map,
        key,
        startGroup,
      );
      yield* settle(group.state.accept(element));
    },
    finish: () => after(method('Map.replaceAll')(runtime, map, finishGroup), () => map),
  };
}

function* partitioning(runtime: Runtime, predicate: Reference, downstream?: Collector): Routine<Accumulator> {
  const groups = [yield* beginGroup(runtime, downstream), yield* beginGroup(runtime, downstream)];
  return {
    accept: (element) =>
      after(callPredicate(runtime, predicate, element), (answer) => groups[Number(answer)].accept(element)),
    *finish() {
      const map = newHashed(runtime, 'HashMap');
      for (const answer of [false, true]) {
        yield* callPut(
          runtime,
          map,
          runtime.box('boolean', answer),
          yield* settle(groups[Number(answer)].finish()),
        );
      }
      return wrap(runtime, 'UnmodifiableMap', map);
    },
  };
}

function numberMembers(kind: NumericKind): NativeMembers<undefined> {
  const { name, title, boxName } = kind;
  const extract = method<Primitive>(`function.To${title}Function.applyAs${title}`);
  const summarizing = (
    verb: string,
    result: string,
    report: (runtime: Runtime, statistics: Statistics) => Reference,
  ): NativeMembers<undefined> => ({
    [`static <T> Collector<T, ?, ${result}> ${verb}${title}(To${title}Function<? super T> mapper)`]: factory(
      (runtime, mapper: Reference) => {
        const statistics = new Statistics(kind);
        return {
          accept: (element) => after(extract(runtime, mapper, element), (value) => statistics.accept(value)),
          finish: () => report(runtime, statistics),
        };
      },
    ),
  });
  return {
    ...summarizing('summing', boxName, (runtime, { sum }) => runtime.box(name, kind.convert(sum))),
    ...summarizing('averaging', 'Double', (runtime, { average }) => runtime.box('double', average)),
    ...summarizing('summarizing', `${title}SummaryStatistics`, newSummary),
  };
}

const KEY = 'Function<? super T, ? extends K> keyMapper';
const KEY_AND_VALUE = `${KEY}, Function<? super T, ? extends U> valueMapper`;
const DOWNSTREAM = 'Collector<? super T, A, D> downstream';

function mapMembers(): NativeMembers<undefined> {
  return {
    ...synonyms(
      [
        `static <T, K, U> Collector<T, ?, Map<K, U>> toMap(${KEY_AND_VALUE})`,
        `static <T, K, U> Collector<T, ?, Map<K, U>> toMap(${KEY_AND_VALUE}, BinaryOperator<U> merger)`,
        `static <T, K, U, M extends Map<K, U>> Collector<T, ?, M> toMap(${KEY_AND_VALUE}, BinaryOperator<U> merger, Supplier<M> supplier)`,
      ],
      factory(toMap),
    ),
    ...synonyms(
      ['', ', BinaryOperator<U> merger'].map(
        (rest) => `static <T, K, U> Collector<T, ?, Map<K, U>> toUnmodifiableMap(${KEY_AND_VALUE}${rest})`,
      ),
      factory(function* (
        runtime,
        keyOf: Reference,
        valueOf: Reference,
        merger?: Reference,
      ): Routine<Accumulator> {
        const { accept, finish } = yield* toMap(runtime, keyOf, valueOf, merger);
        const freeze = (map: Reference): Routine<Reference> =>
          runtime.callStatic('java.util.Map.copyOf', [map]) as Routine<Reference>;
        return { accept, finish: () => after(finish(), freeze) };
      }),
    ),
    ...synonyms(
      [
        `static <T, K> Collector<T, ?, Map<K, List<T>>> groupingBy(${KEY})`,
        `static <T, K, A, D> Collector<T, ?, Map<K, D>> groupingBy(${KEY}, ${DOWNSTREAM})`,
      ],
      factory(grouping),
    ),
    [`static <T, K, D, A, M extends Map<K, D>> Collector<T, ?, M> groupingBy(${KEY}, Supplier<M> supplier, ${DOWNSTREAM})`]:
      factory((runtime, keyOf: Reference, supplier: Reference, downstream: Collector) =>
        grouping(runtime, keyOf, downstream, supplier),
      ),
    ...synonyms(
      [
        'static <T> Collector<T, ?, Map<Boolean, List<T>>> partitioningBy(Predicate<? super T> predicate)',
        `static <T, D, A> Collector<T, ?, Map<Boolean, D>> partitioningBy(Predicate<? super T> predicate, ${DOWNSTREAM})`,
      ],
      factory(partitioning),
    ),
  };
}

function mapping(runtime: Runtime, mapper: Reference, { accept, finish }: Accumulator): Accumulator {
  return { accept: (element) => after(callFunction(runtime, mapper, element), accept), finish };
}

function* teeing(
  runtime: Runtime,
  left: Collector,
  right: Collector,
  merger: Reference,
): Routine<Accumulator> {
  const [first, second] = [yield* begin(runtime, left), yield* begin(runtime, right)];
  return {
    accept: (element) => after(first.accept(element), () => second.accept(element)),
    *finish() {
      return yield* callBiFunction(
        runtime,
        merger,
        yield* settle(first.finish()),
        yield* settle(second.finish()),
      );
    },
  };
}

function adapterMembers(): NativeMembers<undefined> {
  return {
    'static <T, U, A, R> Collector<T, ?, R> mapping(Function<? super T, ? extends U> mapper, Collector<? super U, A, R> downstream)':
      factory((runtime, mapper: Reference, downstream: Collector) =>
        after(begin(runtime, downstream), (accumulator) => mapping(runtime, mapper, accumulator)),
      ),
    'static <T, U, A, R> Collector<T, ?, R> flatMapping(Function<? super T, ? extends Stream<? extends U>> mapper, Collector<? super U, A, R> downstream)':
      factory(function* (runtime, mapper: Reference, downstream: Collector): Routine<Accumulator> {
        const { accept, finish } = yield* begin(runtime, downstream);
        const acceptAll = (stream: Reference): Eventually<unknown> =>
          stream &&
          drain(runtime, consume(runtime, stream as JavaStream).pull, (element) =>
            accept(element as Reference),
          );
        const expand = (element: Reference): Routine<Reference> =>
          expecting(runtime, 'java.util.stream.Stream', callFunction(runtime, mapper, element));
        return { accept: (element) => after(expand(element), acceptAll), finish };
      }),
    'static <T, U> Collector<T, ?, U> reducing(U identity, Function<? super T, ? extends U> mapper, BinaryOperator<U> operator)':
      factory((runtime, identity: Reference, mapper: Reference, operator: Reference) =>
        mapping(runtime, mapper, reducing(runtime, operator, identity)),
      ),
    'static <T, A, B, R> Collector<T, ?, R> teeing(Collector<? super T, ?, A> first, Collector<? super T, ?, B> second, BiFunction<? super A, ? super B, R> merger)':
      factory(teeing),
    [`static <T, A, D> Collector<T, ?, D> filtering(Predicate<? super T> predicate, ${DOWNSTREAM})`]: factory(
      function* (runtime, predicate: Reference, downstream: Collector): Routine<Accumulator> {
        const { accept, finish } = yield* begin(runtime, downstream);
        return {
          accept: (element) =>
            after(callPredicate(runtime, predicate, element), (isKept) => isKept && accept(element)),
          finish,
        };
      },
    ),
    'static <T, A, R, F> Collector<T, A, F> collectingAndThen(Collector<T, A, R> downstream, Function<R, F> finisher)':
      factory(function* (runtime, downstream: Collector, finisher: Reference): Routine<Accumulator> {
        const { accept, finish } = yield* begin(runtime, downstream);
        return { accept, finish: () => after(finish(), (result) => callFunction(runtime, finisher, result)) };
      }),
  };
}

export const collectors = streamClass('public final class Collectors', () => ({
  'static <T> Collector<T, ?, List<T>> toList()': factory((runtime) => listing(runtime)),
  'static <T> Collector<T, ?, List<T>> toUnmodifiableList()': factory((runtime) =>
    listing(runtime, immutableList),
  ),
  'static <T> Collector<T, ?, Set<T>> toSet()': factory((runtime) =>
    adding(runtime, newHashed(runtime, 'HashSet')),
  ),
  'static <T> Collector<T, ?, Set<T>> toUnmodifiableSet()': factory((runtime) =>
    listing(runtime, (_runtime, elements) => immutableSet(runtime, elements, 'drop')),
  ),
  'static <T, C extends Collection<T>> Collector<T, ?, C> toCollection(Supplier<C> supplier)': factory(
    (runtime, supplier: Reference) =>
      after(expecting(runtime, 'java.util.Collection', callSupplier(runtime, supplier)), (collection) =>
        adding(runtime, collection),
      ),
  ),
  ...synonyms(
    ['', 'CharSequence separator', 'CharSequence separator, CharSequence prefix, CharSequence suffix'].map(
      (parameters) => `static Collector<CharSequence, ?, String> joining(${parameters})`,
    ),
    factory(joining),
  ),
  'static <T> Collector<T, ?, Long> counting()': factory((runtime) => {
    let count = 0n;
    return { accept: () => count++, finish: () => runtime.box('long', count) };
  }),
  'static <T> Collector<T, ?, Optional<T>> reducing(BinaryOperator<T> operator)': factory(reducing),
  'static <T> Collector<T, ?, T> reducing(T identity, BinaryOperator<T> operator)': factory(
    (runtime, identity: Reference, operator: Reference) => reducing(runtime, operator, identity),
  ),
  ...membersForEach(['min', 'max'] as const, (name) => ({
    [`static <T> Collector<T, ?, Optional<T>> ${name}By(Comparator<? super T> comparator)`]: factory(
      (runtime, comparator: Reference) => reducing(runtime, chooser(runtime, name, comparator)),
    ),
  })),
  ...membersForEach(NUMERIC_KINDS, numberMembers),
  ...mapMembers(),
  ...adapterMembers(),
}));
