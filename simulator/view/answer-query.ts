// The panel's one way into a run. Answering reads the kernel and the student's heap, and changes neither.
import type { Simulation, StackEntry } from '../simulation-contract';
import { pageOfLog } from './log-page';
import { packLog } from './packed-log';
import type { PanelAnswer, PanelQuery } from './queries';
import type { RunHistory } from './run-history';
import { takeSnapshot } from './take-snapshot';

/** An archive crosses to the editor as one message, so it keeps only the end of a very long log. */
const ARCHIVED_LOG_LIMIT = 200_000;

/** `focus` is the frame whose task the panel follows: the innermost of the running activity if absent. */
export function answerQuery(
  simulation: Simulation,
  history: RunHistory,
  query: PanelQuery,
  focus?: StackEntry,
): PanelAnswer {
  switch (query.kind) {
    case 'snapshot':
      return takeSnapshot(simulation, history, { ...query, focus });
    case 'log':
      return pageOfLog(history.log, simulation.position, query);
    case 'archive':
      return {
        kind: 'archive',
        snapshot: takeSnapshot(simulation, history, { focus, everyView: true }),
        log: packLog(history.log.slice(-ARCHIVED_LOG_LIMIT)),
      };
  }
}
