// The lifetimes of tasks and the findings, as far as the run has ever come.
import type { Simulation } from '../simulation-contract';
import type { RunHistory } from './run-history';
import type { Timeline, TimelineEvent } from './snapshot';

interface GrowingLifetime {
  readonly taskId: number;
  start: TimelineEvent;
  end?: TimelineEvent;
  readonly events: TimelineEvent[];
}

export function timelineOf(simulation: Simulation, history: RunHistory): Timeline {
  const lifetimes = new Map<number, GrowingLifetime>();
  // A task's first thread is created before the task's own creation is over.
  const lifetimeOf = (taskId: number, start: TimelineEvent): GrowingLifetime => {
    const lifetime = lifetimes.get(taskId) ?? { taskId, start, events: [] };
    lifetimes.set(taskId, lifetime);
    return lifetime;
  };
  for (const milestone of history.milestones) {
    if (!('callPosition' in milestone)) continue;
    const name = 'thread' in milestone ? `Thread ${milestone.thread.threadId}` : `Task ${milestone.taskId}`;
    const text = `${name} is ${milestone.kind.endsWith('Created') ? 'created' : 'killed'}`;
    const event = { time: milestone.time, position: milestone.callPosition, text };
    if ('thread' in milestone) lifetimeOf(milestone.thread.taskId, event).events.push(event);
    else if (milestone.kind === 'taskCreated') lifetimeOf(milestone.taskId, event).start = event;
    else lifetimeOf(milestone.taskId, event).end = event;
  }
  const { time, findings } = history.furthest ?? simulation;
  return { furthestTime: time, lifetimes: [...lifetimes.values()], findings: [...findings] };
}
