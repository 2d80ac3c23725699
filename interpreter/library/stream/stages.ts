// The intermediate operations of the four kinds of stream.
import type { NativeFunction, NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { Primitive, Reference, Value } from '../../execution/values';
import { newHashed } from '../maps/hash-maps';
import { callAdd, expecting, method } from '../support/calls';
import { membersForEach, synonyms } from '../support/declare';
import { after, settle, type Eventually } from '../support/eventually';
import { illegalArgument, nonNull } from '../support/failures';
import { sorted } from '../support/sorting';
import { boxed, callsFor, ELEMENT_KINDS, NUMBER_KINDS, OBJECTS, type ElementKind } from './element-kinds';
import {
  consume,
  gather,
  newStream,
  pullFrom,
  type JavaStream,
  type Pipeline,
  type Pull,
  type StreamState,
} from './pipeline';

/** Makes the method that adds a stage. Every such method takes one argument at most, and refuses null. */
function stage<Argument>(
  result: ElementKind,
  extend: (runtime: Runtime, source: Pipeline, argument: Argument) => Pipeline,
): NativeFunction<StreamState> {
  return (runtime, self, argument: Argument) =>
    newStream(
      runtime,
      `${result.title}Stream`,
      extend(runtime, consume(runtime, self), nonNull(runtime, argument)),
    );
}

function mapped(source: Pipeline, transform: (value: Value) => Eventually<Value>): Pipeline {
  return {
    size: source.size,
    *pull() {
      const value = yield* source.pull();
      return value === undefined ? undefined : yield* settle(transform(value));
    },
  };
}

function filtered(
  runtime: Runtime,
  source: Pipeline,
  isKept: (value: Value) => Eventually<boolean>,
): Pipeline {
  return {
    *pull() {
      for (;;) {
        runtime.spend(1);
        const value = yield* source.pull();
        if (value === undefined || (yield* settle(isKept(value)))) return value;
      }
    },
  };
}

function flattened(
  runtime: Runtime,
  source: Pipeline,
  expand: (value: Value) => Routine<Reference>,
): Pipeline {
  let inner: Pull = pullFrom([]);
  return {
    *pull() {
      for (;;) {
        runtime.spend(1);
        const element = yield* inner();
        if (element !== undefined) return element;
        const value = yield* source.pull();
        if (value === undefined) return undefined;
        const stream = (yield* expand(value)) as JavaStream | null;
        inner = stream ? consume(runtime, stream).pull : pullFrom([]);
      }
    },
  };
}

function ordered(
  runtime: Runtime,
  kind: ElementKind,
  source: Pipeline,
  comparator: Reference = null,
): Pipeline {
  let pull: Pull | undefined;
  function* sortAll(): Routine<Pull> {
    const objects = (yield* gather(runtime, source.pull)).map((value) => boxed(runtime, kind, value));
    const result = yield* sorted(runtime, objects, comparator);
    return pullFrom(kind.numeric ? result.map((box) => box!.state as Primitive) : result);
  }
  return {
    size: source.size,
    *pull() {
      pull ??= yield* sortAll();
      return yield* pull();
    },
  };
}

function countOf(runtime: Runtime, count: bigint): number {
  if (count < 0n) throw illegalArgument(runtime, String(count));
  return Number(count);
}

function resized({ size }: Pipeline, change: (size: number) => number): Pipeline['size'] {
  return size && (() => after(size(), change));
}

function limited(source: Pipeline, limit: number): Pipeline {
  let taken = 0;
  return {
    size: resized(source, (size) => Math.min(size, limit)),
    pull: () => (taken++ < limit ? source.pull() : settle(undefined)),
  };
}

export function takenWhile(source: Pipeline, holds: (value: Value) => Routine<boolean>): Pipeline {
  let hasEnded = false;
  return {
    *pull() {
      const value = hasEnded ? undefined : yield* source.pull();
      hasEnded = value === undefined || !(yield* holds(value));
      return hasEnded ? undefined : value;
    },
  };
}

/** `map` and `mapToInt` and the rest: from one kind to each other kind. */
function mappingMembers(from: ElementKind, to: ElementKind): NativeMembers<StreamState> {
  const name = from === to ? 'map' : `mapTo${to.title || 'Obj'}`;
  let mapper = `${from.title}To${to.title}Function`;
  if (to === OBJECTS) mapper = `${from.title}Function`;
  else if (from === to) mapper = from.unaryOperator;
  const apply = method<Value>(`function.${mapper}.apply${to.title && `As${to.title}`}`);
  const typeArguments = [
    ...(from === OBJECTS ? ['? super T'] : []),
    ...(to === OBJECTS ? ['? extends R'] : []),
  ];
  const parameter = typeArguments.length > 0 ? `${mapper}<${typeArguments.join(', ')}>` : mapper;
  return {
    [`${to === OBJECTS ? '<R> Stream<R>' : to.stream} ${name}(${parameter} mapper)`]: stage(
      to,
      (runtime, source, given: Reference) => mapped(source, (value) => apply(runtime, given, value)),
    ),
  };
}

function flatMapping(from: ElementKind, to: ElementKind): NativeFunction<StreamState> {
  const expand = method(`function.${from.title}Function.apply`);
  return stage(to, (runtime, source, mapper: Reference) =>
    flattened(runtime, source, (value) =>
      expecting(runtime, `java.util.stream.${to.title}Stream`, expand(runtime, mapper, value)),
    ),
  );
}

function objectStages(): NativeMembers<StreamState> {
  return {
    'Stream<T> sorted(Comparator<? super T> comparator)': stage(
      OBJECTS,
      (runtime, source, comparator: Reference) => ordered(runtime, OBJECTS, source, comparator),
    ),
    '<R> Stream<R> flatMap(Function<? super T, ? extends Stream<? extends R>> mapper)': flatMapping(
      OBJECTS,
      OBJECTS,
    ),
    ...membersForEach(NUMBER_KINDS, (to) => ({
      [`${to.stream} flatMapTo${to.title}(Function<? super T, ? extends ${to.stream}> mapper)`]: flatMapping(
        OBJECTS,
        to,
      ),
    })),
  };
}

function numberStages(kind: ElementKind, boxName: string): NativeMembers<StreamState> {
  const wider = NUMBER_KINDS.slice(ELEMENT_KINDS.indexOf(kind));
  return {
    [`${kind.stream} flatMap(${kind.title}Function<? extends ${kind.stream}> mapper)`]: flatMapping(
      kind,
      kind,
    ),
    [`Stream<${boxName}> boxed()`]: stage(OBJECTS, (runtime, source) =>
      mapped(source, (value) => boxed(runtime, kind, value)),
    ),
    ...membersForEach(wider, (to) => ({
      [`${to.stream} as${to.stream}()`]: stage(to, (_runtime, source) =>
        mapped(source, (value) => to.numeric.convert(value as Primitive)),
      ),
    })),
  };
}

export function stageMembers(kind: ElementKind): NativeMembers<StreamState> {
  const { stream, predicate } = kind;
  const { test, accept } = callsFor(kind);
  return {
    ...membersForEach(ELEMENT_KINDS, (to) => mappingMembers(kind, to)),
    ...(kind.numeric ? numberStages(kind, kind.numeric.boxName) : objectStages()),
    [`${stream} filter(${predicate} predicate)`]: stage(kind, (runtime, source, given: Reference) =>
      filtered(runtime, source, (value) => test(runtime, given, value)),
    ),
    [`${stream} peek(${kind.consumer} action)`]: stage(kind, (runtime, source, action: Reference) =>
      mapped(source, (value) => after(accept(runtime, action, value), () => value)),
    ),
    [`${stream} sorted()`]: stage(kind, (runtime, source) => ordered(runtime, kind, source)),
    [`${stream} distinct()`]: stage(kind, (runtime, source) => {
      const seen = newHashed(runtime, 'HashSet');
      return filtered(runtime, source, (value) => callAdd(runtime, seen, boxed(runtime, kind, value)));
    }),
    [`${stream} limit(long count)`]: stage(kind, (runtime, source, count: bigint) =>
      limited(source, countOf(runtime, count)),
    ),
    [`${stream} skip(long count)`]: stage(kind, (runtime, source, count: bigint) => {
      const skipped = countOf(runtime, count);
      let seen = 0;
      return {
        ...filtered(runtime, source, () => seen++ >= skipped),
        size: resized(source, (size) => Math.max(size - skipped, 0)),
      };
    }),
    [`${stream} takeWhile(${predicate} predicate)`]: stage(kind, (runtime, source, given: Reference) =>
      takenWhile(source, (value) => test(runtime, given, value)),
    ),
    [`${stream} dropWhile(${predicate} predicate)`]: stage(kind, (runtime, source, given: Reference) => {
      let hasBegun = false;
      return filtered(runtime, source, function* (value) {
        return (hasBegun ||= !(yield* test(runtime, given, value)));
      });
    }),
    // A parallel stream may run in any order, and so in this one.
    ...synonyms<StreamState>(
      ['sequential', 'parallel', 'unordered'].map((name) => `${stream} ${name}()`),
      (_runtime, self) => self,
    ),
  };
}
