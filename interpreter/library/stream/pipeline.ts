// A stream is a chain of stages, each pulling one element at a time from the one before. That runs the program's
// lambdas in the order of the JDK's sequential streams, which push. Nothing runs before the terminal operation.
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Value } from '../../execution/values';
import { ListStore } from '../lists/list-store';
import { callHasNext, callIterator, callNext, callSize } from '../support/calls';
import { settle, type Eventually } from '../support/eventually';
import { concurrentModification, illegalState } from '../support/failures';
import { hold, whileHolding } from './holding';

/** An element takes about as long as this many statements to pass through a stream. */
const STEPS_PER_ELEMENT = 8;

/** Gives the next element, or undefined at the end. */
export type Pull = () => Routine<Value | undefined>;

export interface Pipeline {
  readonly pull: Pull;
  /** Present if the count is known without running the stages. `count()` then skips them, as the JDK's does. */
  readonly size?: () => Eventually<number>;
}

export interface StreamState {
  readonly pipeline: Pipeline;
  isUsed: boolean;
}

export type JavaStream = JavaObject<StreamState>;

/** `type` is the interface: `Stream`, `IntStream` and so on. */
export function newStream(runtime: Runtime, type: string, pipeline: Pipeline): JavaObject {
  return runtime.allocate<StreamState>(`java.util.stream.${type}Pipeline`, { pipeline, isUsed: false });
}

/** Takes a stream's elements, which can happen only once. */
export function consume(runtime: Runtime, stream: JavaStream): Pipeline {
  if (stream.state.isUsed) throw illegalState(runtime, 'stream has already been operated upon or closed');
  runtime.willChange(stream);
  stream.state.isUsed = true;
  return stream.state.pipeline;
}

export function pullFrom(values: readonly Value[]): Pull {
  let position = 0;
  return () => settle(values[position++]);
}

export function streamOf(runtime: Runtime, type: string, values: readonly Value[]): JavaObject {
  return newStream(runtime, type, { pull: pullFrom(values), size: () => values.length });
}

/** It starts to read the collection only when the terminal operation starts. */
export function iterableStream(runtime: Runtime, collection: JavaObject): JavaObject {
  const list =
    collection.state instanceof ListStore && collection.state.failsFast ? collection.state : undefined;
  let iterator: JavaObject | undefined;
  let modCount: number | undefined;
  function* pull(): Routine<Value | undefined> {
    iterator ??= yield* callIterator(runtime, collection);
    modCount ??= list?.modCount;
    if (yield* callHasNext(runtime, iterator)) return yield* callNext(runtime, iterator);
    // A list's stream notices the removal that its iterator would let pass.
    if (modCount !== list?.modCount) throw concurrentModification(runtime);
    return undefined;
  }
  return newStream(runtime, 'Stream', { pull, size: () => callSize(runtime, collection) });
}

export function* drain(
  runtime: Runtime,
  pull: Pull,
  accept: (value: Value) => Eventually<unknown>,
): Routine<void> {
  for (let value = yield* pull(); value !== undefined; value = yield* pull()) {
    runtime.spend(STEPS_PER_ELEMENT);
    yield* settle(accept(value));
  }
}

export function gather<Element extends Value>(runtime: Runtime, pull: Pull): Routine<Element[]> {
  return whileHolding(runtime, function* () {
    const values = hold<Element[]>(runtime, []);
    yield* drain(runtime, pull, (value) => runtime.reserve(1, values.push(value as Element)));
    return values;
  });
}
