// Runs Java for the user without changing the run, and words whatever goes wrong.
import type { Machine } from '../../interpreter/execution/machine-contract';
import { JavaStop, JavaThrow, WouldChangeRun, type Routine } from '../../interpreter/execution/signals';
import type { JavaThrowable } from '../../interpreter/execution/values';
import { Halt } from '../../simulator/kernel/core/findings';
import type { Simulation } from '../../simulator/simulation-contract';
import { Refusal } from '../refusal';

export class ChangeRefusal extends Refusal {
  constructor() {
    super('It would change the run.');
  }
}

/** `intervene` is only for an edit, or for a copy of the run. */
export type Manner = keyof Pick<Machine, 'look' | 'intervene'>;

export function runJava<Result>(
  { machine }: Simulation,
  manner: Manner,
  routine: () => Routine<Result>,
): Result {
  try {
    return machine[manner](routine);
  } catch (error) {
    if (error instanceof WouldChangeRun)
      throw manner === 'look' ? new ChangeRefusal() : new Refusal(error.message);
    if (error instanceof JavaThrow) throw new Refusal(exceptionText(error.exception));
    if (error instanceof Halt) throw new Refusal(`It would break a rule: ${error.message}`);
    if (!(error instanceof JavaStop)) throw error;
    const ranAway = error.reason === 'steps' || error.reason === 'recursion';
    throw new Refusal(ranAway ? 'The expression ran too long, and was cut off.' : error.message);
  }
}

/** For reading that may make objects, such as the Java peer of a kernel record. */
export function lookAt<Result>(simulation: Simulation, read: () => Result): Result {
  return simulation.machine.look(function* () {
    yield* [];
    return read();
  });
}

export function exceptionText({ type, state }: JavaThrowable): string {
  return state.message ? `${type.binaryName}: ${state.message.state}` : type.binaryName;
}
