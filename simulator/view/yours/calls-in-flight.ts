// The wrapper calls during which the student's collections may rightly differ from the kernel's books.
import type { KernelCall } from '../../kernel/core/activity';
import { PACKAGE_CLASSES, type PackageName } from '../../packages';
import type { Simulation } from '../../simulation-contract';

export interface CallInFlight {
  readonly call: KernelCall;
  /** The student's method behind it. */
  readonly method: string;
  /** False until its first statement has run. */
  readonly hasBegun: boolean;
  /** False while its thread is blocked inside it. */
  readonly isRunning: boolean;
}

/** Innermost first. */
export function callsInFlight(simulation: Simulation, packageName: PackageName): CallInFlight[] {
  const { moment } = simulation;
  const returning = moment.kind === 'return' ? moment.call : undefined;
  return simulation.activities().flatMap((activity) => {
    const isRunning = activity === simulation.activity;
    const [innermost, caller] = isRunning ? simulation.stackOf(activity) : [];
    const isAtFirstStatement =
      moment.kind === 'step' && moment.frame.stepsTaken === 1 && caller?.kind !== 'java';
    const untouched = moment.kind === 'call' || isAtFirstStatement ? innermost?.call : undefined;
    return activity.calls.toReversed().flatMap((call) => {
      const [className, name] = call.name.split('.');
      if (call === returning || !PACKAGE_CLASSES[packageName].includes(className)) return [];
      const method = name === '<init>' ? className : `do_${name}`;
      return [{ call, method, hasBegun: call !== untouched, isRunning }];
    });
  });
}
