// One call of compiled code, and the objects that remember the frame that made them.
import type { Span } from '../source';
import type { ClassSymbol, LocalVariable, MethodSymbol } from '../types/model';
import { UNASSIGNED, type Code, type Instruction } from './bytecode';
import type { VirtualMachine } from './machine';
import type { JavaFrame } from './machine-contract';
import { JavaObject, type Value } from './values';

/** A lambda, whose state is what it calls, or an instance of a local or anonymous class. */
export class Closure<State = unknown> extends JavaObject<State> {
  declare readonly captured: JavaFrame | undefined;

  constructor(type: ClassSymbol, id: number, fields: Value[], state: State, captured: JavaFrame | undefined) {
    super(type, id, fields, state);
    this.captured = captured;
  }
}

function contains(scope: Span, { line, column }: Span): boolean {
  const hasBegun = line > scope.line || (line === scope.line && column >= scope.column);
  return hasBegun && (line < scope.endLine || (line === scope.endLine && column < scope.endColumn));
}

export class Frame implements JavaFrame {
  // `declare` keeps these from being defined as undefined first, which would slow every call.
  declare readonly machine: VirtualMachine;
  declare readonly code: Code;
  declare readonly slots: Value[];
  declare readonly receiver: JavaObject | undefined;
  /** Holds the variables that this code captures. */
  declare readonly enclosing: JavaFrame | undefined;
  /** Of the next instruction. */
  declare position: number;
  declare line: number;
  declare stepsTaken: number;

  constructor(
    machine: VirtualMachine,
    code: Code,
    slots: Value[],
    receiver: JavaObject | undefined,
    enclosing: JavaFrame | undefined,
  ) {
    this.machine = machine;
    this.code = code;
    this.slots = slots;
    this.receiver = receiver;
    this.enclosing = enclosing;
    this.position = 0;
    this.line = code.firstLine;
    this.stepsTaken = 0;
  }

  get method(): MethodSymbol {
    return this.code.method;
  }

  get isLambda(): boolean {
    return this.code.kind === 'lambda';
  }

  get file(): string {
    return this.code.file;
  }

  get column(): number {
    return this.instruction.span?.column ?? 1;
  }

  /** The one that is under way. */
  get instruction(): Instruction {
    return this.code.instructions[Math.max(this.position - 1, 0)];
  }

  variables(): LocalVariable[] {
    const { span } = this.instruction;
    const own = [...this.code.slotOf]
      .filter(
        ([{ scope }, slot]) => scope && this.slots[slot] !== UNASSIGNED && (!span || contains(scope, span)),
      )
      .map(([variable]) => variable);
    const captured = this.enclosing?.variables() ?? [];
    return [...captured.filter(({ name }) => !own.some((variable) => variable.name === name)), ...own];
  }

  read(variable: LocalVariable): Value {
    const slot = this.code.slotOf.get(variable);
    if (slot !== undefined) return this.slots[slot];
    return this.enclosing ? this.enclosing.read(variable) : UNASSIGNED;
  }

  write(variable: LocalVariable, value: Value): void {
    this.machine.willChange();
    const slot = this.code.slotOf.get(variable);
    if (slot === undefined) this.enclosing?.write(variable, value);
    else this.slots[slot] = value;
  }

  /** Captured variables are effectively final, so a copy of the given slots serves for ever. */
  capture(visibleSlots: readonly number[]): Frame {
    const slots = this.code.emptySlots.slice();
    for (const slot of visibleSlots) slots[slot] = this.slots[slot];
    const copy = new Frame(this.machine, this.code, slots, this.receiver, this.enclosing);
    copy.position = this.position;
    return copy;
  }
}

/** `target` is the receiver of a method, or the object of a lambda. */
export function enter(machine: VirtualMachine, code: Code, target: JavaObject | null, slots: Value[]): Frame {
  if (code.kind === 'method') return new Frame(machine, code, slots, target ?? undefined, undefined);
  const captured = (target as Closure | null)?.captured;
  return new Frame(
    machine,
    code,
    slots,
    code.kind === 'local' ? (target ?? undefined) : captured?.receiver,
    captured,
  );
}
