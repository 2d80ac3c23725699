// Runs instructions until the call returns or has to wait. This is the hot loop, so it is no generator:
// `execute` does the waiting. All its state is in the frames, so it can be left and entered at any point.
import { Opcode, type Instruction } from './bytecode';
import type { Callee, CallSite } from './dispatch';
import { enter, type Frame } from './frame';
import { LIMITS, tooDeep, tooManySteps } from './limits';
import type { VirtualMachine } from './machine';
import type { JavaStack } from './machine-contract';
import { callNative, checkParameters, isRoutine, type NativeResult } from './native-call';
import type { Routine } from './signals';
import type { Reference, Value } from './values';

const NO_VALUES: Value[] = [];

function* pause(): Routine<undefined> {
  yield undefined;
  return undefined;
}

/** Pushes a frame, or runs a native and returns the routine that it has left to do, if any. */
function call(
  frame: Frame,
  frames: Frame[],
  instruction: Instruction,
): Routine<Value | undefined> | undefined {
  const { machine } = frame;
  const site = instruction.site as CallSite;
  const { parameters } = site;
  let callee = site.callee as Callee;
  let receiver: Reference = null;
  if (site.receiver !== undefined) {
    receiver = site.receiver(frame);
    if (receiver === null) {
      for (const parameter of parameters) parameter(frame);
      throw site.nullReceiver(frame);
    }
    if (site.table !== undefined) callee = site.table.calleeFor(receiver);
  }
  const { code } = callee;
  const count = parameters.length;
  const values =
    code !== undefined ? code.emptySlots.slice() : count === 0 ? NO_VALUES : new Array<Value>(count);
  for (let index = 0; index < count; index++) values[index] = parameters[index](frame);
  frame.line = instruction.line;
  if (callee.checks !== undefined) checkParameters(machine, callee.checks, values);
  if (code !== undefined) {
    if (frames.length >= LIMITS.callDepth) throw tooDeep();
    frames.push(enter(machine, code, receiver, values));
    return undefined;
  }
  const result = callNative(machine, callee, receiver, values);
  if (isRoutine(result)) return result;
  frame.slots[instruction.slot] = result as Value;
  return undefined;
}

/**
 * Returns the result of the frame at `base`, or a routine to wait for. The routine's result belongs in the
 * slot of the top frame's current instruction.
 */
export function run(machine: VirtualMachine, stack: JavaStack, base: number): NativeResult {
  const frames = stack.frames as Frame[];
  const { observer, budget } = machine;
  const { stepLimit } = budget;
  let frame = frames[frames.length - 1];
  let { instructions } = frame.code;
  for (;;) {
    const instruction = instructions[frame.position++];
    switch (instruction.opcode) {
      case Opcode.Step:
        frame.line = instruction.line;
        frame.stepsTaken++;
        if (++stack.steps > stepLimit) throw tooManySteps(stepLimit);
        if (observer !== undefined && observer.step(frame)) return pause();
        break;
      case Opcode.Count:
        budget.spend(stack, 1);
        break;
      case Opcode.Evaluate:
        instruction.operand(frame);
        break;
      case Opcode.Store:
        frame.slots[instruction.slot] = instruction.operand(frame) as Value;
        break;
      case Opcode.Jump:
        frame.position = instruction.target.position;
        break;
      case Opcode.JumpIf:
        if (instruction.operand(frame) === true) frame.position = instruction.target.position;
        break;
      case Opcode.JumpUnless:
        if (instruction.operand(frame) !== true) frame.position = instruction.target.position;
        break;
      case Opcode.JumpComputed:
        frame.position = instruction.operand(frame) as number;
        break;
      case Opcode.Call: {
        const routine = call(frame, frames, instruction);
        if (routine !== undefined) return routine;
        frame = frames[frames.length - 1];
        instructions = frame.code.instructions;
        break;
      }
      case Opcode.Await: {
        const routine = instruction.operand(frame) as Routine<undefined> | undefined;
        if (routine === undefined) break;
        frame.line = instruction.line;
        return routine;
      }
      case Opcode.Return: {
        const result = instruction.operand(frame) as Value | undefined;
        if (frames.length === 1) budget.endCall(stack);
        frames.pop();
        observer?.returned(frame, result);
        if (frames.length === base) return result;
        frame = frames[frames.length - 1];
        instructions = frame.code.instructions;
        frame.slots[instructions[frame.position - 1].slot] = result as Value;
        break;
      }
    }
  }
}
