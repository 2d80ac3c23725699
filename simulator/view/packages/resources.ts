// Who holds, claims and waits for each resource.
import { counted, formatFigure } from '../../formats/figures';
import { Detection } from '../../kernel/core/constants';
import type { Simulation } from '../../simulation-contract';
import type { ResourcesView } from '../package-views';

export function resourcesView({ kernel }: Simulation): ResourcesView {
  const { table, waiting, maxClaim, totals } = kernel.resources;
  const deadlocked = kernel.resources.ledger.deadlocked();
  const holders = table.flatMap((resource) => [...resource.allocated.keys()]);
  const threads = [...new Set([...holders, ...waiting.map((request) => request.thread)])];
  return {
    facts: [
      {
        name: 'Deadlock method',
        text: kernel.parameters.DeadlockMethod === Detection ? 'detection' : 'avoidance',
      },
      { name: 'Waiting', text: counted(waiting.length, 'request') },
      { name: 'Deadlocked', text: counted(deadlocked.length, 'thread') },
      { name: 'Acquires', text: formatFigure(totals.acquires) },
    ],
    resources: table.map(({ id, total, available }) => ({ id, total, available })),
    claimants: threads
      .sort((first, second) => first.id - second.id)
      .map((thread) => ({
        threadId: thread.id,
        allocated: table.map((resource) => resource.heldBy(thread)),
        maximum: table.map((resource) => maxClaim(thread, resource)),
        requested: table.map(
          (resource) =>
            waiting.find((request) => request.thread === thread && request.resource === resource)?.quantity ??
            0,
        ),
        isDeadlocked: deadlocked.includes(thread),
      })),
    waits: waiting.flatMap(({ thread, resource }) =>
      [...resource.allocated.keys()]
        .filter((holder) => holder !== thread)
        .map((holder) => ({ waiterId: thread.id, holderId: holder.id, resourceId: resource.id })),
    ),
  };
}
