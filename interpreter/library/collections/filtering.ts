// removeIf, removeAll and retainAll, for a collection that does them in one pass and not through its iterator.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { callContains, callPredicate } from '../support/calls';
import { nonNull } from '../support/failures';

export type Filter = (element: Reference) => Routine<boolean>;

/** `keepOnly` returns whether it removed anything. */
export function filterMembers<State>(
  keepOnly: (state: State, isKept: Filter, runtime: Runtime) => Routine<boolean>,
): NativeMembers<State> {
  const keeping =
    (ask: typeof callContains, answer: boolean) =>
    (runtime: Runtime, self: JavaObject<State>, judge: Reference) => {
      nonNull(runtime, judge);
      const isKept = function* (element: Reference): Routine<boolean> {
        return (yield* ask(runtime, judge, element)) === answer;
      };
      return keepOnly(self.state, isKept, runtime);
    };
  return {
    'boolean removeIf(Predicate<? super E> filter)': keeping(callPredicate, false),
    'boolean removeAll(Collection<?> elements)': keeping(callContains, false),
    'boolean retainAll(Collection<?> elements)': keeping(callContains, true),
  };
}
