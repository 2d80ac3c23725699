// Builds a snapshot. Stepping must feel instant, so only the view that is showing is built.
import { PACKAGE_NAMES, type PackageName } from '../packages';
import type { Simulation, StackEntry } from '../simulation-contract';
import { checklistOf, focusedCalls, placeOf, taskIdOf } from './focus';
import type { PackageViews } from './package-views';
import { devicesView } from './packages/devices';
import { fileSysView } from './packages/file-sys';
import { memoryView } from './packages/memory';
import { portsView } from './packages/ports';
import { resourcesView } from './packages/resources';
import { tasksView } from './packages/tasks';
import { threadsView } from './packages/threads';
import type { RunHistory } from './run-history';
import type { Snapshot } from './snapshot';
import { timelineOf } from './timeline';

const BUILDERS: {
  [Name in PackageName]: (simulation: Simulation, history: RunHistory) => PackageViews[Name];
} = {
  Tasks: tasksView,
  Threads: threadsView,
  Memory: memoryView,
  Devices: devicesView,
  FileSys: fileSysView,
  Ports: portsView,
  Resources: resourcesView,
};

interface Wishes {
  readonly view?: PackageName;
  readonly taskId?: number;
  readonly focus?: StackEntry;
  readonly everyView?: boolean;
}

export function takeSnapshot(simulation: Simulation, history: RunHistory, wishes: Wishes): Snapshot {
  const { position, time, options, build } = simulation;
  const view = wishes.view ?? build.packages.at(0) ?? 'Tasks';
  const built = wishes.everyView ? PACKAGE_NAMES : [view];
  const calls = focusedCalls(simulation, wishes.focus);
  return {
    kind: 'snapshot',
    position,
    time,
    seed: options.seed,
    scenario: options.scenario,
    packages: build.packages,
    place: placeOf(simulation, wishes.focus),
    view,
    taskId: wishes.taskId ?? taskIdOf(calls),
    checklist: checklistOf(calls),
    findings: [...simulation.findings],
    timeline: timelineOf(simulation, history),
    views: Object.fromEntries(built.map((name) => [name, BUILDERS[name](simulation, history)])),
  };
}
