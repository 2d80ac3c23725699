// Collects the instructions and slots of one body.
import type { Span } from '../../source';
import type { ClassSymbol, LocalVariable } from '../../types/model';
import type { JumpLabel, Variable } from '../../types/typed-tree';
import {
  Label,
  Opcode,
  UNASSIGNED,
  type Code,
  type CodeOrigin,
  type Handler,
  type Instruction,
  type Operand,
} from '../bytecode';
import type { Linker } from '../linker';
import type { Value } from '../values';

/** A statement that jumps can leave, or a `finally` block that they must run on their way out. */
export type Enclosure =
  | { readonly label: JumpLabel; readonly exit: Label; readonly repeat?: Label; readonly resultSlot?: number }
  | { readonly finallyStart: Label; readonly returnSlot: number };

/** An operand, with the instructions that must run before it. */
interface Fragment<Result = Value> {
  readonly instructions: readonly Instruction[];
  readonly operand: Operand<Result>;
}

const NOWHERE = new Label();

export function nothing(): undefined {
  return undefined;
}

export class Assembler {
  readonly slotOf = new Map<LocalVariable, number>();
  readonly enclosures: Enclosure[] = [];
  /** These apply to each instruction as it is emitted. */
  handler: Handler | undefined;
  span: Span | undefined;
  /** The innermost compound assignment, with what its `previous` node reads. */
  updating: { readonly target: Variable; readonly previous: Operand } | undefined;

  private readonly instructions: Instruction[] = [];
  private slotCount = 0;
  private readonly temporaries: number[] = [];
  private temporariesInUse = 0;
  private readonly settled = new Set<Operand<unknown>>();

  /** `currentClass` is the class of `this`, and is undefined where nothing is known to be initialised. */
  constructor(
    readonly linker: Linker,
    readonly origin: CodeOrigin,
    readonly currentClass: ClassSymbol | undefined,
  ) {}

  emit(
    opcode: Opcode,
    parts: Partial<Pick<Instruction, 'operand' | 'slot' | 'target' | 'site' | 'line'>>,
  ): void {
    const { operand = nothing, slot = -1, target = NOWHERE, site, line = 0 } = parts;
    this.instructions.push({
      opcode,
      operand,
      slot,
      target,
      site,
      line,
      span: this.span,
      handler: this.handler,
    });
  }

  step(span: Span): void {
    this.span = span;
    this.emit(Opcode.Step, { line: span.line });
  }

  evaluate(operand: Operand<unknown>): void {
    if (!this.settled.has(operand)) this.emit(Opcode.Evaluate, { operand });
  }

  store(slot: number, operand: Operand): void {
    this.emit(Opcode.Store, { slot, operand });
  }

  jump(target: Label): void {
    this.emit(Opcode.Jump, { target });
  }

  jumpWhen(expected: boolean, operand: Operand, target: Label): void {
    this.emit(expected ? Opcode.JumpIf : Opcode.JumpUnless, { operand, target });
  }

  place(target: Label): void {
    this.emit(Opcode.Label, { target });
  }

  /** A slot that is never used for anything else. */
  newSlot(): number {
    return this.slotCount++;
  }

  declare(variable: LocalVariable): number {
    const slot = this.slotOf.get(variable) ?? this.newSlot();
    this.slotOf.set(variable, slot);
    return slot;
  }

  /** A slot that lasts until the end of the statement. */
  temporary(): number {
    return (this.temporaries[this.temporariesInUse++] ??= this.newSlot());
  }

  inStatement(compile: () => void): void {
    const inUse = this.temporariesInUse;
    compile();
    // Within a switch expression, operands before it may yet be given slots that must outlast this statement.
    if (!this.enclosures.some((enclosure) => 'resultSlot' in enclosure)) this.temporariesInUse = inUse;
  }

  within(enclosure: Enclosure, compile: () => void): void {
    this.enclosures.push(enclosure);
    compile();
    this.enclosures.pop();
  }

  /** Marks an operand that has no effect, and gives the same value whenever the statement reads it. */
  settle<Result>(operand: Operand<Result>): Operand<Result> {
    this.settled.add(operand);
    return operand;
  }

  readTemporary(slot: number): Operand {
    return this.settle((frame) => frame.slots[slot]);
  }

  /** Evaluates an operand now, and gives one that reads the result. */
  hold<Result extends Value>(operand: Operand<Result>): Operand<Result> {
    if (this.settled.has(operand)) return operand;
    const slot = this.temporary();
    this.store(slot, operand);
    return this.readTemporary(slot) as Operand<Result>;
  }

  /** Compiles without emitting, so that the caller can see whether there are instructions at all. */
  aside<Result>(compile: () => Operand<Result>): Fragment<Result> {
    const start = this.instructions.length;
    const operand = compile();
    return { instructions: this.instructions.splice(start), operand };
  }

  include<Result>({ instructions, operand }: Fragment<Result>): Operand<Result> {
    for (const instruction of instructions) this.instructions.push(instruction);
    return operand;
  }

  /** Keeps Java's left-to-right order: whatever comes before a call is evaluated and held ahead of it. */
  inOrder(fragments: readonly Fragment[]): Operand[] {
    const last = fragments.findLastIndex(({ instructions }) => instructions.length > 0);
    return fragments.map((fragment, index) =>
      index < last ? this.hold(this.include(fragment)) : this.include(fragment),
    );
  }

  finish(): Code {
    const instructions: Instruction[] = [];
    for (const instruction of this.instructions) {
      if (instruction.opcode === Opcode.Label) instruction.target.position = instructions.length;
      else instructions.push(instruction);
    }
    const { kind, method, file, firstLine, isHidden } = this.origin;
    const emptySlots = Array.from({ length: this.slotCount }, () => UNASSIGNED);
    return { kind, method, file, firstLine, isHidden, instructions, slotOf: this.slotOf, emptySlots };
  }
}
