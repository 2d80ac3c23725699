// Where a step ends. A step stays with its activity for as long as that lives, however many others run meanwhile.
import type { Activity, KernelCall } from '../../simulator/kernel/core/activity';
import type { Moment, Simulation, StackEntry, Watcher } from '../../simulator/simulation-contract';
import { liveFrames } from './call-stack';
import type { Replay } from './replay';
import { studentMethodBehind } from './student-methods';

export type StepKind = 'over' | 'in' | 'out';

export function stepGoal(replay: Replay, kind: StepKind, activity: Activity | undefined): Watcher {
  const { simulation } = replay;
  if (!activity) return isStatement;
  const stack = simulation.stackOf(activity);
  const endsStep = isInKernel(simulation, activity, stack)
    ? kernelStep(simulation, kind, activity)
    : javaStep(replay, kind, stack);
  return (moment) =>
    simulation.activity === activity
      ? endsStep(moment)
      : isStatement(moment) && !simulation.activities().includes(activity);
}

export function isStatement(moment: Moment): boolean {
  return moment.kind === 'step';
}

/** Steps go by kernel calls only from a stop on one: a blocked thread or a finding is shown at its source line. */
function isInKernel(simulation: Simulation, activity: Activity, stack: readonly StackEntry[]): boolean {
  if (!stack.some((entry) => entry.kind === 'java')) return true;
  return (
    stack[0].kind === 'kernel' && simulation.activity === activity && simulation.moment.kind !== 'finding'
  );
}

function javaStep({ simulation, footprints }: Replay, kind: StepKind, stack: readonly StackEntry[]): Watcher {
  const entries = stack.filter((entry) => entry.kind === 'java');
  const [top] = entries;
  const callers = new Set(liveFrames(entries.slice(1)));
  const outermostCall = entries[entries.length - 1].call;
  const isUnderWay = (call: KernelCall): boolean => simulation.activity?.calls.includes(call) ?? false;

  return (moment) => {
    // With no caller to come back to, stepping out shows the method's result beside the kernel's books.
    if (moment.kind === 'return') return kind === 'out' && moment.call === outermostCall;
    if (moment.kind !== 'step') return false;
    const { frame } = moment;
    if (frame === top.frame) return kind !== 'out' && footprints.beginsVisit(frame, simulation.position);
    return kind === 'in' || callers.has(frame) || !isUnderWay(outermostCall);
  };
}

function kernelStep(simulation: Simulation, kind: StepKind, activity: Activity): Watcher {
  const callers = new Set(liveFrames(simulation.stackOf(activity)));
  const calls = [...activity.calls];
  const isNoDeeper = (): boolean => activity.calls.length <= Math.max(calls.length, 1);
  return (moment) => {
    if (moment.kind === 'step') {
      return kind === 'in' || callers.has(moment.frame) || (kind === 'over' && isNoDeeper());
    }
    if (moment.kind === 'return') return kind === 'in' || calls.includes(moment.call);
    // A call of the student's method is shown at its first statement, which comes next.
    if (moment.kind !== 'call' || studentMethodBehind(simulation.build, moment.call.name)) return false;
    return kind === 'in' || (kind === 'over' && isNoDeeper());
  };
}
