// What a Collector is here: a way to start an accumulator.
import type { Runtime } from '../../execution/native';
import { JavaStop, type Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { streamClass } from '../support/declare';
import { settle, type Eventually } from '../support/eventually';
import { nonNull } from '../support/failures';
import { whileHolding } from './holding';
import { drain, type Pull } from './pipeline';

export interface Accumulator {
  accept(element: Reference): Eventually<unknown>;
  finish(): Eventually<Reference>;
}

type Start = () => Eventually<Accumulator>;
export type Collector = JavaObject<Start> | null;

export function newCollector(runtime: Runtime, start: Start): JavaObject<Start> {
  return runtime.allocate('java.util.stream.CollectorImpl', start);
}

export function begin(runtime: Runtime, collector: Collector): Routine<Accumulator> {
  const { type, state: start } = nonNull(runtime, collector);
  if (!type.native)
    throw new JavaStop('unsupported', 'A Collector of your own is not supported. Those of Collectors are.');
  return settle(start());
}

export function collectWith(runtime: Runtime, pull: Pull, collector: Collector): Routine<Reference> {
  return whileHolding(runtime, function* () {
    const accumulator = yield* begin(runtime, collector);
    yield* drain(runtime, pull, (element) => accumulator.accept(element as Reference));
    return yield* settle(accumulator.finish());
  });
}

export const collectorTypes = [
  streamClass('public interface Collector<T, A, R>'),
  streamClass('final class CollectorImpl<T, A, R> implements Collector<T, A, R>'),
];
