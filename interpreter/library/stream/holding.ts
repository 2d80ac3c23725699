// What a stream has gathered so far is in no Java variable. It is held here, where the memory limit can see it.
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';

function createHeld(): unknown[] {
  return [];
}

/** Only within `whileHolding`, which lets go of it. */
export function hold<Container>(runtime: Runtime, container: Container): Container {
  runtime.singleton(createHeld).push(container);
  return container;
}

export function* whileHolding<Result>(runtime: Runtime, work: () => Routine<Result>): Routine<Result> {
  const held = runtime.singleton(createHeld);
  const { length } = held;
  try {
    return yield* work();
  } finally {
    held.splice(length);
  }
}
