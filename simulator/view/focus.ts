// What the focused stack frame is about: its place, its task, and the duties under way.
import type { Activity, KernelCall } from '../kernel/core/activity';
import { subjectOf } from '../kernel/core/journal';
import type { Simulation, StackEntry } from '../simulation-contract';
import type { Checklist } from './snapshot';
import { methodBehind } from './wording';

/** The activity that is running or, once the run is over, the one that an error ended. */
export function activityOnShow(simulation: Simulation): Activity | undefined {
  const blamed = simulation.findings.find(({ severity }) => severity === 'error')?.callPosition;
  return (
    simulation.activity ??
    simulation.activities().find(({ calls }) => calls.some(({ position }) => position === blamed))
  );
}

/** The wrapper calls from the outermost to the focused one. */
export function focusedCalls(simulation: Simulation, focus: StackEntry | undefined): readonly KernelCall[] {
  if (!focus) return activityOnShow(simulation)?.calls ?? [];
  const calls = simulation.activities().find((activity) => activity.calls.includes(focus.call))?.calls;
  return calls?.slice(0, calls.indexOf(focus.call) + 1) ?? [focus.call];
}

export function taskIdOf(calls: readonly KernelCall[]): number | undefined {
  return calls.map((call) => subjectOf(call)?.taskId).findLast((taskId) => taskId !== undefined);
}

export function checklistOf(calls: readonly KernelCall[]): Checklist | undefined {
  const call = calls.findLast((candidate) => candidate.checklist);
  if (!call?.checklist) return undefined;
  return { method: methodBehind(call), taskId: taskIdOf([call]), items: call.checklist() };
}

export function placeOf(simulation: Simulation, focus: StackEntry | undefined): string {
  const { moment, activity } = simulation;
  if (moment.kind === 'start' || moment.kind === 'end') return `at the ${moment.kind}`;
  const entry = focus ?? (activity && simulation.stackOf(activity).at(0));
  if (entry?.kind === 'java') {
    const { name, owner } = entry.frame.method;
    return `in ${name.startsWith('<') ? owner.name : name}`;
  }
  if (entry) return `in ${entry.call.name}`;
  return moment.kind === 'happening' ? `at ${moment.happening.name}` : 'in the kernel';
}
