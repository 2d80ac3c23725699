// BlockingQueue, for as long as it need not block: no other Java thread could ever end the wait.
import type { NativeMembers, Runtime } from '../../execution/native';
import { JavaStop, type Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { callAdd, callOffer, callPoll } from '../support/calls';
import { abstractMethods, concurrentClass, synonyms } from '../support/declare';
import { illegalArgument, nonNull } from '../support/failures';

function wouldBlock(call: string): JavaStop {
  return new JavaStop(
    'unsupported',
    `${call} would wait for another Java thread, and those are not supported.`,
  );
}

function* drainTo(runtime: Runtime, self: JavaObject, target: Reference, limit = Infinity): Routine<number> {
  if (nonNull(runtime, target) === self) throw illegalArgument(runtime);
  let moved = 0;
  for (; moved < limit; moved++) {
    const element = yield* callPoll(runtime, self);
    if (!element) break;
    yield* callAdd(runtime, target, element);
  }
  return moved;
}

const PUT = 'void put(E element)';
const TAKE = 'E take() throws InterruptedException';
const DRAIN = [
  'int drainTo(Collection<? super E> target)',
  'int drainTo(Collection<? super E> target, int limit)',
];

/** Only a queue that can be full declares that `put` can be interrupted. */
export function blockingMembers<State>(putThrows = ''): NativeMembers<State> {
  return {
    *[PUT + putThrows](runtime, self, element: Reference) {
      if (!(yield* callOffer(runtime, self, element))) throw wouldBlock('put() on a full queue');
    },
    *[TAKE](runtime, self) {
      const element = yield* callPoll(runtime, self);
      if (!element) throw wouldBlock('take() on an empty queue');
      return element;
    },
    ...synonyms<State>(DRAIN, drainTo),
  };
}

export const INTERRUPTIBLE = ' throws InterruptedException';

export const blockingQueue = concurrentClass('public interface BlockingQueue<E> extends Queue<E>', () =>
  abstractMethods([PUT + INTERRUPTIBLE, TAKE, ...DRAIN, 'int remainingCapacity()']),
);
