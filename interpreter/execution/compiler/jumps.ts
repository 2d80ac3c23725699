// Compiles `try`, and the jumps that may have to pass through one. A `finally` block is compiled once, as a
// subroutine that jumps back to the position in its slot.
import type { CatchClause, Statement } from '../../types/typed-tree';
import { Label, Opcode, type Handler } from '../bytecode';
import { Rethrow } from '../unwinding';
import type { JavaThrowable } from '../values';
import { nothing, type Assembler, type Enclosure } from './assembler';
import { compileExpression } from './expressions';
import { compileStatement, type StatementOf } from './statements';

/** Runs the `finally` blocks among the enclosures, innermost first. */
function leave(assembler: Assembler, enclosures: readonly Enclosure[]): void {
  for (const enclosure of enclosures.toReversed()) {
    if (!('finallyStart' in enclosure)) continue;
    const back = new Label();
    assembler.store(enclosure.returnSlot, () => back.position);
    assembler.jump(enclosure.finallyStart);
    assembler.place(back);
  }
}

export function compileJump(assembler: Assembler, jump: StatementOf<'break' | 'continue' | 'yield'>): void {
  const { enclosures } = assembler;
  const depth = enclosures.findLastIndex(
    (enclosure) =>
      'label' in enclosure &&
      enclosure.label === jump.label &&
      (jump.kind !== 'yield' || 'resultSlot' in enclosure),
  );
  const { exit, repeat, resultSlot } = enclosures[depth] as Extract<Enclosure, { exit: Label }>;
  if (jump.kind === 'yield') assembler.store(resultSlot as number, compileExpression(assembler, jump.value));
  leave(assembler, enclosures.slice(depth));
  assembler.jump(jump.kind === 'continue' ? (repeat as Label) : exit);
}

export function compileReturn(assembler: Assembler, { value }: StatementOf<'return'>): void {
  let operand = value && compileExpression(assembler, value);
  if (operand && assembler.enclosures.some((enclosure) => 'finallyStart' in enclosure)) {
    const slot = assembler.newSlot();
    assembler.store(slot, operand);
    operand = (frame) => frame.slots[slot];
  }
  leave(assembler, assembler.enclosures);
  assembler.emit(Opcode.Return, { operand: operand ?? nothing });
}

function endsInThrow(statement: Statement | undefined): boolean {
  return statement?.kind === 'block' ? endsInThrow(statement.statements.at(-1)) : statement?.kind === 'throw';
}

function compileCatching(assembler: Assembler, body: Statement, catches: readonly CatchClause[]): void {
  const outer = assembler.handler;
  const end = new Label();
  const starts = catches.map(() => new Label());
  assembler.handler = catches.reduceRight<Handler | undefined>(
    (next, { caught, variable, body: handling }, index) => {
      const rethrows = !variable.scope && endsInThrow(handling);
      return { caught, rethrows, slot: assembler.declare(variable), target: starts[index], next };
    },
    outer,
  );
  compileStatement(assembler, body);
  assembler.handler = outer;
  catches.forEach((clause, index) => {
    assembler.jump(end);
    assembler.place(starts[index]);
    compileStatement(assembler, clause.body);
  });
  assembler.place(end);
}

export function compileTry(assembler: Assembler, { body, catches, finallyBlock }: StatementOf<'try'>): void {
  if (!finallyBlock) return compileCatching(assembler, body, catches);
  const outer = assembler.handler;
  const [onException, finallyStart, end] = [new Label(), new Label(), new Label()];
  const [slot, returnSlot] = [assembler.newSlot(), assembler.newSlot()];
  const enclosure = { finallyStart, returnSlot };
  assembler.handler = { caught: undefined, rethrows: true, slot, target: onException, next: outer };
  assembler.within(enclosure, () => compileCatching(assembler, body, catches));
  assembler.handler = outer;
  leave(assembler, [enclosure]);
  assembler.jump(end);

  assembler.place(onException);
  leave(assembler, [enclosure]);
  assembler.evaluate((frame) => {
    throw new Rethrow(frame.slots[slot] as JavaThrowable);
  });

  assembler.place(finallyStart);
  compileStatement(assembler, finallyBlock);
  assembler.emit(Opcode.JumpComputed, { operand: (frame) => frame.slots[returnSlot] });
  assembler.place(end);
}
