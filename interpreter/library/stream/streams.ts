// Stream, IntStream, LongStream and DoubleStream: their sources, and the classes that gather their operations.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { JavaArray, JavaObject, Reference, Value } from '../../execution/values';
import { abstractMethods, membersForEach, streamClass, synonyms } from '../support/declare';
import { after, settle } from '../support/eventually';
import { nonNull } from '../support/failures';
import { DOUBLE, type NumericKind } from '../support/primitives';
import { callsFor, ELEMENT_KINDS, type ElementKind } from './element-kinds';
import { consume, newStream, streamOf, type JavaStream, type Pipeline, type StreamState } from './pipeline';
import { stageMembers, takenWhile } from './stages';
import { terminalMembers } from './terminals';

function iterating(runtime: Runtime, kind: ElementKind, seed: Value, operator: Reference): Pipeline {
  const { step } = callsFor(kind);
  let current: Value | undefined;
  return {
    *pull() {
      return (current = current === undefined ? seed : yield* step(runtime, operator, current));
    },
  };
}

function concatenated(first: Pipeline, second: Pipeline): Pipeline {
  let isInFirst = true;
  const [firstSize, secondSize] = [first.size, second.size];
  return {
    size:
      firstSize &&
      secondSize &&
      (() => after(firstSize(), (early) => after(secondSize(), (late) => early + late))),
    *pull() {
      const value = isInFirst ? yield* first.pull() : undefined;
      isInFirst = value !== undefined;
      return isInFirst ? value : yield* second.pull();
    },
  };
}

function rangeMembers({ name, title, convert }: NumericKind): NativeMembers<undefined> {
  return membersForEach(['range', 'rangeClosed'], (method) => ({
    [`static ${title}Stream ${method}(${name} from, ${name} to)`]: (
      runtime,
      _self,
      from: number | bigint,
      to: number | bigint,
    ) => {
      const end = BigInt(to) + (method === 'range' ? 0n : 1n);
      let next = BigInt(from);
      return newStream(runtime, `${title}Stream`, {
        size: () => Math.max(Number(end - BigInt(from)), 0),
        pull: () => settle(next < end ? convert(next++) : undefined),
      });
    },
  }));
}

function sourceMembers(kind: ElementKind): NativeMembers<undefined> {
  const { element, numeric, unaryOperator } = kind;
  const { supply, test } = callsFor(kind);
  const type = `${kind.title}Stream`;
  const factory = `${kind.factory} ${kind.stream}`;
  const part = numeric ? type : 'Stream<? extends T>';
  const ofNullable = (runtime: Runtime, _self: JavaObject, value: Reference): JavaObject =>
    streamOf(runtime, type, value ? [value] : []);
  return {
    ...(numeric && numeric !== DOUBLE && rangeMembers(numeric)),
    ...(!numeric && { [`${factory} ofNullable(T value)`]: ofNullable }),
    ...synonyms<undefined>(
      [`${factory} empty()`, `${factory} of(${element} value)`],
      (runtime, _self, ...values: Value[]) => streamOf(runtime, type, values),
    ),
    [`${factory} of(${element}... values)`]: (runtime, _self, values: JavaArray | null) =>
      streamOf(runtime, type, nonNull(runtime, values).state),
    [`${factory} generate(${kind.supplier} supplier)`]: (runtime, _self, supplier: Reference) =>
      newStream(runtime, type, { pull: () => supply(runtime, supplier) }),
    [`${factory} iterate(${element} seed, ${unaryOperator} next)`]: (
      runtime,
      _self,
      seed: Value,
      next: Reference,
    ) => newStream(runtime, type, iterating(runtime, kind, seed, next)),
    [`${factory} iterate(${element} seed, ${kind.predicate} hasNext, ${unaryOperator} next)`]: (
      runtime,
      _self,
      seed: Value,
      hasNext: Reference,
      next: Reference,
    ) =>
      newStream(
        runtime,
        type,
        takenWhile(iterating(runtime, kind, seed, next), (value) => test(runtime, hasNext, value)),
      ),
    [`${factory} concat(${part} first, ${part} second)`]: (
      runtime,
      _self,
      ...streams: (JavaStream | null)[]
    ) => {
      const [first, second] = streams.map((stream) => consume(runtime, nonNull(runtime, stream)));
      return newStream(runtime, type, concatenated(first, second));
    },
  };
}

function operations(kind: ElementKind): NativeMembers<StreamState> {
  return { ...stageMembers(kind), ...terminalMembers(kind) };
}

export const streamClasses = ELEMENT_KINDS.flatMap((kind) => [
  streamClass(`public interface ${kind.stream} extends AutoCloseable`, () => ({
    ...sourceMembers(kind),
    ...abstractMethods(Object.keys(operations(kind))),
  })),
  streamClass(
    `final class ${kind.stream.replace('Stream', 'StreamPipeline')} implements ${kind.stream}`,
    () => operations(kind),
  ),
]);
