// Compiles calls, `new`, constructor chains and lambdas.
import type { ClassSymbol, MethodSymbol } from '../../types/model';
import type { Expression } from '../../types/typed-tree';
import { Opcode, type CodeOrigin, type Operand } from '../bytecode';
import { pendingInitialization } from '../class-initialization';
import { Callee, parameterChecks } from '../dispatch';
import { fault } from '../faults';
import type { Closure, Frame } from '../frame';
import type { JavaFrame } from '../machine-contract';
import type { JavaObject, Reference } from '../values';
import type { Assembler } from './assembler';
import { compileBody } from './bodies';
import { compileEffect, compileExpression, compileOperands, type ExpressionOf } from './expressions';
import { describeMethod, nullFault } from './null-checks';
import type { StatementOf } from './statements';
import { compileThis } from './variables';

interface Call {
  readonly method: MethodSymbol;
  readonly isVirtual?: boolean;
  readonly receiver?: Operand;
  /** The source of the receiver, for the message if it is null. */
  readonly target?: Expression;
  readonly parameters: readonly Operand[];
  readonly line: number;
}

export function emitCall(
  assembler: Assembler,
  { method, isVirtual, receiver, target, parameters, line }: Call,
): Operand {
  const { linker } = assembler;
  const slot = assembler.temporary();
  const site = {
    callee: isVirtual ? undefined : linker.calleeOf(method),
    table: isVirtual ? linker.tableOf(method) : undefined,
    receiver: receiver as Operand<Reference> | undefined,
    parameters,
    nullReceiver: nullFault(assembler, target, line, () => `invoke "${describeMethod(method, target)}"`),
  };
  assembler.emit(Opcode.Call, { site, slot, line });
  return assembler.readTemporary(slot);
}

/** Initialises a class once the operands have been evaluated, unless this code can only run when it is. */
export function initializeAfter(
  assembler: Assembler,
  operands: Operand[],
  symbol: ClassSymbol,
  line: number,
): Operand[] {
  const { currentClass, linker } = assembler;
  const layout = linker.layoutOf(symbol);
  const isUnderWay =
    currentClass === symbol || (symbol.kind !== 'interface' && currentClass?.isSubclassOf(symbol));
  if (!layout.needsInitialization || isUnderWay) return operands;
  const held = operands.map((operand) => assembler.hold(operand));
  assembler.emit(Opcode.Await, { operand: (frame) => pendingInitialization(frame.machine, layout), line });
  return held;
}

export function compileCall(assembler: Assembler, call: ExpressionOf<'call'>): Operand {
  const { method, dispatch, target, line } = call;
  if (dispatch === 'static') {
    if (target) compileEffect(assembler, target);
    const parameters = initializeAfter(
      assembler,
      compileOperands(assembler, call.arguments),
      method.owner,
      line,
    );
    return emitCall(assembler, { method, parameters, line });
  }
  const [receiver, ...parameters] = compileOperands(assembler, [target as Expression, ...call.arguments]);
  return emitCall(assembler, {
    method,
    isVirtual: dispatch === 'virtual',
    receiver,
    target,
    parameters,
    line,
  });
}

/**
 * Takes what a lambda or local class may use from here: the effectively final variables declared so far. To take
 * the others would keep garbage alive, such as the lambda that the last round of a loop put there.
 */
function capturer({ slotOf }: Assembler): (frame: Frame) => JavaFrame {
  const slots = [...slotOf].filter(([{ isReassigned }]) => !isReassigned).map(([, slot]) => slot);
  return (frame) => frame.capture(slots);
}

function linkOuterInstance(
  assembler: Assembler,
  object: Operand,
  owner: ClassSymbol,
  outer: Expression | undefined,
): void {
  const index = assembler.linker.layoutOf(owner).outerInstanceIndex;
  if (!outer || index < 0) return;
  const read = compileExpression(assembler, outer);
  assembler.evaluate((frame) => {
    const instance = read(frame);
    if (instance === null) throw fault(frame, outer.line, 'NullPointerException');
    (object(frame) as JavaObject).fields[index] = instance;
  });
}

export function compileNew(assembler: Assembler, creation: ExpressionOf<'new'>): Operand {
  const { constructorMethod: method, enumConstant, line } = creation;
  const layout = assembler.linker.layoutOf(method.owner);
  initializeAfter(assembler, [], method.owner, line);
  let capture: ((frame: Frame) => JavaFrame | undefined) | undefined;
  // An instance that makes another of its class shares its variables, or each would hold on to its maker.
  if (method.owner === assembler.currentClass && !assembler.origin.method.isStatic)
    capture = (frame) => (frame.receiver as Closure).captured;
  else if (layout.capturesVariables) capture = capturer(assembler);
  // The arguments of an anonymous class may assign to a variable that it captures.
  const early =
    method.owner.name === ''
      ? compileOperands(assembler, creation.arguments).map((operand) => assembler.hold(operand))
      : undefined;
  const receiver = assembler.hold((frame) =>
    frame.machine.instantiate(layout, enumConstant, capture?.(frame)),
  );
  linkOuterInstance(assembler, receiver, method.owner, creation.outerInstance);
  emitCall(assembler, {
    method,
    receiver,
    parameters: early ?? compileOperands(assembler, creation.arguments),
    line,
  });
  return receiver;
}

export function compileConstructorCall(assembler: Assembler, call: StatementOf<'callConstructor'>): void {
  const { constructorMethod: method, line } = call;
  if (method.owner.binaryName === 'java.lang.Object') return;
  const receiver = compileThis(assembler, assembler.origin.method.owner);
  linkOuterInstance(assembler, receiver, method.owner, call.outerInstance);
  emitCall(assembler, { method, receiver, parameters: compileOperands(assembler, call.arguments), line });
}

export function compileFieldInitialization(assembler: Assembler): void {
  const { method: constructorMethod, firstLine: line } = assembler.origin;
  const { owner } = constructorMethod;
  const method = owner.instanceInitializer;
  if (method?.body?.statements.length)
    emitCall(assembler, { method, receiver: compileThis(assembler, owner), parameters: [], line });
}

export function compileLambda(assembler: Assembler, lambda: ExpressionOf<'lambda'>): Operand {
  const { functionalInterface, implemented, body, line } = lambda;
  const { linker, currentClass } = assembler;
  const isHidden = !body.span && !body.statements.some(({ span }) => span);
  const origin: CodeOrigin = { ...assembler.origin, kind: 'lambda', firstLine: line, isHidden };
  const callee = new Callee(
    origin.method.owner,
    { compile: () => compileBody(linker, origin, currentClass, body) },
    parameterChecks(implemented, body.parameters),
  );
  const capture = capturer(assembler);
  return (frame) => frame.machine.closure(functionalInterface, callee, capture(frame));
}
