// One call from the host or a native into Java, as a routine. Calls from Java to Java stay inside it.
import { pendingInitialization } from './class-initialization';
import type { Callee } from './dispatch';
import { enter, type Frame } from './frame';
import { LIMITS, stopForEngineLimit, tooDeep } from './limits';
import type { VirtualMachine } from './machine';
import { callNative, checkParameters, isRoutine } from './native-call';
import { run } from './run-loop';
import { JavaThrow, type Routine } from './signals';
import { Rethrow, unwind, willBeCaught } from './unwinding';
import type { Reference, Value } from './values';

/** A throw takes about as long as this many statements. */
const STEPS_PER_THROW = 50;

export function* execute(
  machine: VirtualMachine,
  callee: Callee,
  receiver: Reference,
  parameters: readonly Value[],
): Routine<Value> {
  const { stack } = machine;
  const frames = stack.frames as Frame[];
  const base = frames.length;
  if (base === 0 && stack.nesting === 0) machine.budget.beginCall(stack);
  if (stack.nesting >= LIMITS.callbackDepth) throw tooDeep();
  machine.spend(1);
  stack.nesting++;
  try {
    if (receiver === null) {
      const initialization = pendingInitialization(machine, machine.linker.layoutOf(callee.owner));
      if (initialization) yield* initialization;
    }
    if (callee.checks) checkParameters(machine, callee.checks, parameters);
    const { code } = callee;
    if (!code) {
      const result = callNative(machine, callee, receiver, parameters);
      return (isRoutine(result) ? yield* result : result) as Value;
    }
    const slots = code.emptySlots.slice();
    for (let index = 0; index < parameters.length; index++) slots[index] = parameters[index];
    frames.push(enter(machine, code, receiver, slots));
    for (;;) {
      try {
        const outcome = run(machine, stack, base);
        if (frames.length === base) return outcome as Value;
        const waiting = frames[frames.length - 1];
        const result = yield* outcome as Routine<Value>;
        const { slot } = waiting.instruction;
        if (slot >= 0) waiting.slots[slot] = result;
      } catch (error) {
        if (!(error instanceof JavaThrow)) throw error;
        const { exception } = error;
        machine.budget.spend(stack, STEPS_PER_THROW);
        const isNew = !(error instanceof Rethrow);
        if (isNew && machine.observer?.thrown(exception, willBeCaught(machine, frames, exception)))
          yield undefined;
        if (!unwind(frames, base, exception)) throw new Rethrow(exception);
      }
    }
  } catch (error) {
    throw stopForEngineLimit(error) ?? error;
  } finally {
    stack.nesting--;
  }
}
