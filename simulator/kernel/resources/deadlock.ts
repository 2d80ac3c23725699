// The one reduction behind both the banker's algorithm and deadlock detection.
import type { Thread } from '../threads/thread';
import type { Resource, Rrb } from './resource';

type Amount = (thread: Thread, resource: Resource) => number;

export interface Allocation {
  readonly resources: readonly Resource[];
  holders(): Thread[];
  held(thread: Thread, resource: Resource): number;
}

/** Lets every thread whose needs can be met finish and give back what it holds, and returns the rest. */
function stuckThreads(
  threads: Iterable<Thread>,
  resources: readonly Resource[],
  holds: Amount,
  needs: Amount,
): Thread[] {
  const stuck = new Set(threads);
  const free = resources.map((resource) =>
    [...stuck].reduce((left, thread) => left - holds(thread, resource), resource.total),
  );
  for (let before = Infinity; stuck.size < before;) {
    before = stuck.size;
    for (const thread of stuck) {
      if (resources.some((resource, index) => needs(thread, resource) > free[index])) continue;
      resources.forEach((resource, index) => (free[index] += holds(thread, resource)));
      stuck.delete(thread);
    }
  }
  return [...stuck];
}

/** The threads that hold something, and can never get what they wait for. */
export function deadlockedThreads(allocation: Allocation, waiting: readonly Rrb[]): Thread[] {
  const requests = new Map(waiting.map((rrb) => [rrb.thread, rrb]));
  const holds: Amount = (thread, resource) => allocation.held(thread, resource);
  const needs: Amount = (thread, resource) => {
    const request = requests.get(thread);
    return request?.resource === resource ? request.quantity : 0;
  };
  return stuckThreads(allocation.holders(), allocation.resources, holds, needs);
}

/** Whether every thread could still reach its maximum claim, one after another, once the request is granted. */
export function isSafeToGrant(rrb: Rrb, allocation: Allocation, maxClaim: Amount): boolean {
  const holds: Amount = (thread, resource) =>
    allocation.held(thread, resource) +
    (thread === rrb.thread && resource === rrb.resource ? rrb.quantity : 0);
  const needs: Amount = (thread, resource) => maxClaim(thread, resource) - holds(thread, resource);
  return stuckThreads([...allocation.holders(), rrb.thread], allocation.resources, holds, needs).length === 0;
}
