// The form in which a body runs. Instructions do only what can pause, jump or change frames. Everything
// between two calls is one operand: a tree of closures that runs to its end at once.
import type { Span } from '../source';
import type { ClassSymbol, LocalVariable, MethodSymbol } from '../types/model';
import type { CallSite } from './dispatch';
import type { Frame } from './frame';
import type { Value } from './values';

export type Operand<Result = Value> = (frame: Frame) => Result;

export const enum Opcode {
  /** Begins a statement: counts against the step limit, and asks the observer whether to pause. */
  Step,
  /** Counts against the step limit, in a loop that the debugger does not see. */
  Count,
  Evaluate,
  /** Puts the operand in `slot`. */
  Store,
  Jump,
  JumpIf,
  JumpUnless,
  /** The operand is the position to go to. */
  JumpComputed,
  /** Calls `site`, and puts the result in `slot`. */
  Call,
  /** The operand is a routine to run before going on, or undefined. */
  Await,
  /** The operand is undefined for `void`. */
  Return,
  /** Marks the position of `target` while compiling, and is then dropped. */
  Label,
}

export class Label {
  position = -1;
}

/** One `catch` clause or `finally` block, and those to try after it. */
export interface Handler {
  /** Undefined for any exception. */
  readonly caught: readonly ClassSymbol[] | undefined;
  /** It only tidies up and throws the exception on, so it does not make it a caught one. */
  readonly rethrows: boolean;
  readonly slot: number;
  readonly target: Label;
  readonly next: Handler | undefined;
}

/** All instructions have all fields, so that the run loop sees one shape. */
export interface Instruction {
  readonly opcode: Opcode;
  readonly operand: Operand<unknown>;
  readonly slot: number;
  readonly target: Label;
  readonly site: CallSite | undefined;
  readonly line: number;
  /** Of the step that this instruction is part of. */
  readonly span: Span | undefined;
  readonly handler: Handler | undefined;
}

/** `local` is a member of a local or anonymous class; `evaluation` is a debugger's expression. */
type CodeKind = 'method' | 'local' | 'lambda' | 'evaluation';

export interface CodeOrigin {
  readonly kind: CodeKind;
  readonly method: MethodSymbol;
  readonly file: string;
  readonly firstLine: number;
  /** The compiler wrote it, and the JVM would show no frame for it. */
  readonly isHidden: boolean;
}

export interface Code extends CodeOrigin {
  readonly instructions: readonly Instruction[];
  /** The parameters come first. */
  readonly slotOf: ReadonlyMap<LocalVariable, number>;
  /** Copied for each call. */
  readonly emptySlots: readonly Value[];
}

/** What a slot holds before it is assigned. The checker has made sure that no code reads it. */
export const UNASSIGNED = undefined as unknown as Value;
