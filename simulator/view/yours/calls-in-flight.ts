// The wrapper calls during which the student's collections may rightly differ from the kernel's books.
import type { KernelCall } from '../../kernel/core/activity';
import { PACKAGE_CLASSES, type PackageName } from '../../packages';
import type { Simulation } from '../../simulation-contract';
import { activityOnShow } from '../focus';
import { methodBehind } from '../wording';

export interface CallInFlight {
  readonly call: KernelCall;
  /** The student's method behind it. */
  readonly method: string;
  /** `begun` lasts from the end of that method's first statement until it returns. */
  readonly stage: 'entered' | 'begun' | 'returned';
  /** False while its thread is blocked inside it. */
  readonly isRunning: boolean;
}

/** Innermost first. */
export function callsInFlight(simulation: Simulation, packageName: PackageName): CallInFlight[] {
  const { moment } = simulation;
  const running = activityOnShow(simulation);
  return simulation.activities().flatMap((activity) => {
    const isRunning = activity === running;
    const stack = simulation.stackOf(activity);
    const isAtFirstStatement =
      moment.kind === 'step' && moment.frame.stepsTaken === 1 && stack.at(1)?.kind !== 'java';
    const entered =
      isRunning && (moment.kind === 'call' || isAtFirstStatement) ? stack.at(0)?.call : undefined;
    return activity.calls
      .filter((call) => PACKAGE_CLASSES[packageName].includes(call.name.split('.')[0]))
      .map((call): CallInFlight => {
        const hasReturned = stack.some(
          (entry) => entry.call === call && entry.kind === 'java' && entry.hasReturned,
        );
        const stage = call === entered ? 'entered' : hasReturned ? 'returned' : 'begun';
        return { call, method: methodBehind(call), stage, isRunning };
      })
      .reverse();
  });
}

/** The method of the package that is half-way through its work on the CPU, if any. */
export function methodUnderWay(simulation: Simulation, packageName: PackageName): string | undefined {
  return callsInFlight(simulation, packageName).find(({ isRunning, stage }) => isRunning && stage === 'begun')
    ?.method;
}
