// Compiles statements. Those that leave a block early, or guard one, are in jumps.ts.
import type { Statement } from '../../types/typed-tree';
import { Label, Opcode, UNASSIGNED } from '../bytecode';
import { JavaThrow } from '../signals';
import { Rethrow } from '../unwinding';
import type { JavaEnum, JavaThrowable, Reference, Value } from '../values';
import type { Assembler } from './assembler';
import { compileConstructorCall, compileFieldInitialization } from './calls';
import { compileEffect, compileExpression } from './expressions';
import { compileJump, compileReturn, compileTry } from './jumps';
import { invocationOn, nonNull } from './null-checks';

export type StatementOf<Kind extends Statement['kind']> = Statement & { readonly kind: Kind };

export function compileStatements(assembler: Assembler, statements: readonly Statement[]): void {
  for (const statement of statements) compileStatement(assembler, statement);
}

export function compileStatement(assembler: Assembler, statement: Statement): void {
  if (statement.span && statement.kind !== 'loop') assembler.step(statement.span);
  assembler.inStatement(() => compileByKind(assembler, statement));
}

function compileByKind(assembler: Assembler, statement: Statement): void {
  switch (statement.kind) {
    case 'expression':
      return compileEffect(assembler, statement.expression);
    case 'declare': {
      const value = statement.value ? compileExpression(assembler, statement.value) : (): Value => UNASSIGNED;
      return assembler.store(assembler.declare(statement.variable), value);
    }
    case 'block':
      return compileBlock(assembler, statement);
    case 'if':
      return compileIf(assembler, statement);
    case 'loop':
      return compileLoop(assembler, statement);
    case 'switch':
      return compileSwitch(assembler, statement);
    case 'break':
    case 'continue':
    case 'yield':
      return compileJump(assembler, statement);
    case 'return':
      return compileReturn(assembler, statement);
    case 'throw':
      return compileThrow(assembler, statement);
    case 'assert':
      return;
    case 'try':
      return compileTry(assembler, statement);
    case 'synchronized': {
      const { monitor } = statement;
      const action = (): string => 'enter synchronized block';
      assembler.evaluate(
        nonNull(assembler, compileExpression(assembler, monitor), monitor, monitor.line, action),
      );
      return compileStatement(assembler, statement.body);
    }
    case 'callConstructor':
      return compileConstructorCall(assembler, statement);
    case 'initializeFields':
      return compileFieldInitialization(assembler);
  }
}

function compileBlock(assembler: Assembler, { label, statements }: StatementOf<'block'>): void {
  if (!label) return compileStatements(assembler, statements);
  const exit = new Label();
  assembler.within({ label, exit }, () => compileStatements(assembler, statements));
  assembler.place(exit);
}

function compileIf(assembler: Assembler, { condition, whenTrue, whenFalse }: StatementOf<'if'>): void {
  const [otherwise, end] = [new Label(), new Label()];
  assembler.jumpWhen(false, compileExpression(assembler, condition), otherwise);
  compileStatement(assembler, whenTrue);
  if (whenFalse) assembler.jump(end);
  assembler.place(otherwise);
  if (whenFalse) compileStatement(assembler, whenFalse);
  assembler.place(end);
}

function compileLoop(assembler: Assembler, loop: StatementOf<'loop'>): void {
  const { label, span, condition } = loop;
  const [test, body, repeat, exit] = [new Label(), new Label(), new Label(), new Label()];
  if (!loop.testsFirst) assembler.jump(body);
  assembler.place(test);
  if (span) assembler.step(span);
  else assembler.emit(Opcode.Count, {});
  if (condition) assembler.jumpWhen(false, compileExpression(assembler, condition), exit);
  assembler.place(body);
  assembler.within({ label, exit, repeat }, () => compileStatement(assembler, loop.body));
  assembler.place(repeat);
  assembler.span = span ?? assembler.span;
  for (const update of loop.updates) compileEffect(assembler, update);
  assembler.jump(test);
  assembler.place(exit);
}

function compileSwitch(assembler: Assembler, { label, on, selector, cases }: StatementOf<'switch'>): void {
  const exit = new Label();
  const starts = cases.map(() => new Label());
  const fallback = starts[cases.findIndex(({ isDefault }) => isDefault)] ?? exit;
  const targets = new Map<unknown, Label>(
    cases.flatMap(({ values }, index) => values.map((value) => [value, starts[index]])),
  );
  let read = compileExpression(assembler, selector);
  if (on !== 'int')
    read = nonNull(assembler, read, selector, selector.line, () =>
      invocationOn(selector, on === 'enum' ? 'ordinal' : 'hashCode'),
    );
  const keyOf = {
    int: (value: Value) => value,
    string: (value: Value) => (value as Reference)?.state,
    enum: (value: Value) => (value as JavaEnum).state.name,
  }[on];
  assembler.emit(Opcode.JumpComputed, {
    operand: (frame) => (targets.get(keyOf(read(frame))) ?? fallback).position,
  });
  assembler.within({ label, exit }, () =>
    cases.forEach(({ statements }, index) => {
      assembler.place(starts[index]);
      compileStatements(assembler, statements);
    }),
  );
  assembler.place(exit);
}

function compileThrow(assembler: Assembler, { exception, span }: StatementOf<'throw'>): void {
  const line = span?.line ?? exception.line;
  const read = nonNull(
    assembler,
    compileExpression(assembler, exception),
    exception,
    line,
    () => 'throw exception',
  );
  // The lowering of try-with-resources catches an exception only to throw it on.
  const Signal = !span && exception.kind === 'local' ? Rethrow : JavaThrow;
  assembler.evaluate((frame) => {
    const thrown = read(frame) as JavaThrowable;
    frame.line = line;
    throw new Signal(thrown);
  });
}
