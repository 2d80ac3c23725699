// Compiles expressions. Each emits the instructions for any calls within it, and gives an operand for the
// rest. That operand must be evaluated exactly once, before anything that comes later in the source.
import { BOX_NAMES } from '../../types/algebra/basics';
import type { ConstantValue, Expression } from '../../types/typed-tree';
import { Label, type Operand } from '../bytecode';
import { converter, unchanged } from '../conversions';
import { castFailure } from '../faults';
import { erase, instanceTest, isTopType } from '../type-tests';
import type { JavaBox, Primitive, Reference } from '../values';
import { compileArrayLiteral, compileCloneArray, compileLength, compileNewArray } from './arrays';
import type { Assembler } from './assembler';
import { compileCall, compileLambda, compileNew } from './calls';
import { compileConcatenation } from './concatenation';
import { nonNull } from './null-checks';
import { arithmetic, comparison, unary } from './operators';
import { compileStatements } from './statements';
import { compileAssignment, compileRead, compileThis, compileUpdate } from './variables';

export type ExpressionOf<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

export function compileOperands(assembler: Assembler, expressions: readonly Expression[]): Operand[] {
  return assembler.inOrder(
    expressions.map((expression) => assembler.aside(() => compileExpression(assembler, expression))),
  );
}

/** For an expression whose value is not needed. */
export function compileEffect(assembler: Assembler, expression: Expression): void {
  assembler.evaluate(
    compileExpression(
      assembler,
      expression.kind === 'update' ? { ...expression, yields: 'new' } : expression,
    ),
  );
}

export function compileExpression(assembler: Assembler, expression: Expression): Operand {
  switch (expression.kind) {
    case 'constant':
      return compileConstant(assembler, expression.value);
    case 'local':
    case 'field':
    case 'element':
      return compileRead(assembler, expression);
    case 'this':
      return compileThis(assembler, expression.of);
    case 'assign':
      return compileAssignment(assembler, expression);
    case 'update':
      return compileUpdate(assembler, expression);
    case 'previous':
      return assembler.updating?.previous as Operand;
    case 'classLiteral':
      return (frame) => frame.machine.classObject(expression.of);
    case 'unary':
      return unary(expression, compileExpression(assembler, expression.operand));
    case 'arithmetic':
    case 'compare': {
      const [left, right] = compileOperands(assembler, [expression.left, expression.right]);
      return expression.kind === 'compare'
        ? comparison(expression, left, right)
        : arithmetic(expression, left, right);
    }
    case 'logical':
      return compileLogical(assembler, expression);
    case 'conditional':
      return compileConditional(assembler, expression);
    case 'concatenate':
      return compileConcatenation(assembler, expression);
    case 'convert': {
      const operand = compileExpression(assembler, expression.operand);
      const convert = converter(expression.from, expression.to);
      return convert === unchanged ? operand : (frame) => convert(operand(frame) as Primitive);
    }
    case 'box':
    case 'unbox':
      return compileBoxing(assembler, expression);
    case 'cast':
      return compileCast(assembler, expression);
    case 'instanceOf':
      return compileInstanceOf(assembler, expression);
    case 'call':
      return compileCall(assembler, expression);
    case 'new':
      return compileNew(assembler, expression);
    case 'lambda':
      return compileLambda(assembler, expression);
    case 'length':
      return compileLength(assembler, expression);
    case 'newArray':
      return compileNewArray(assembler, expression);
    case 'arrayLiteral':
      return compileArrayLiteral(assembler, expression);
    case 'cloneArray':
      return compileCloneArray(assembler, expression);
    case 'yielding': {
      const [exit, resultSlot] = [new Label(), assembler.temporary()];
      assembler.within({ label: expression.label, exit, resultSlot }, () =>
        compileStatements(assembler, expression.statements),
      );
      assembler.place(exit);
      return assembler.readTemporary(resultSlot);
    }
  }
}

function compileConstant(assembler: Assembler, value: ConstantValue): Operand {
  if (typeof value !== 'string') return assembler.settle(() => value);
  const number = assembler.linker.stringNumber(value);
  return assembler.settle((frame) => frame.machine.constantString(number, value));
}

function compileLogical(assembler: Assembler, { operator, left, right }: ExpressionOf<'logical'>): Operand {
  const first = compileExpression(assembler, left);
  const rest = assembler.aside(() => compileExpression(assembler, right));
  const second = rest.operand;
  if (rest.instructions.length === 0)
    return operator === '&&'
      ? (frame) => first(frame) && second(frame)
      : (frame) => first(frame) || second(frame);
  const [slot, end] = [assembler.temporary(), new Label()];
  const result = assembler.readTemporary(slot);
  assembler.store(slot, first);
  assembler.jumpWhen(operator === '||', result, end);
  assembler.store(slot, assembler.include(rest));
  assembler.place(end);
  return result;
}

function compileConditional(assembler: Assembler, expression: ExpressionOf<'conditional'>): Operand {
  const condition = compileExpression(assembler, expression.condition);
  const whenTrue = assembler.aside(() => compileExpression(assembler, expression.whenTrue));
  const whenFalse = assembler.aside(() => compileExpression(assembler, expression.whenFalse));
  if (whenTrue.instructions.length + whenFalse.instructions.length === 0)
    return (frame) => (condition(frame) ? whenTrue.operand(frame) : whenFalse.operand(frame));
  const [slot, otherwise, end] = [assembler.temporary(), new Label(), new Label()];
  assembler.jumpWhen(false, condition, otherwise);
  assembler.store(slot, assembler.include(whenTrue));
  assembler.jump(end);
  assembler.place(otherwise);
  assembler.store(slot, assembler.include(whenFalse));
  assembler.place(end);
  return assembler.readTemporary(slot);
}

function compileBoxing(
  assembler: Assembler,
  { kind, primitive, operand, line }: ExpressionOf<'box' | 'unbox'>,
): Operand {
  const read = compileExpression(assembler, operand);
  if (kind === 'box') return (frame) => frame.machine.box(primitive, read(frame) as Primitive);
  const box = nonNull(
    assembler,
    read,
    operand,
    line,
    () => `invoke "${BOX_NAMES[primitive]}.${primitive}Value()"`,
  );
  return (frame) => (box(frame) as JavaBox).state;
}

function compileCast(assembler: Assembler, { operand, type, line }: ExpressionOf<'cast'>): Operand {
  const parts = (type.kind === 'intersection' ? type.parts : [type]).map(erase);
  return parts.reduce(
    (read, target): Operand => {
      if (target.kind === 'primitive' || isTopType(target)) return read;
      const isInstance = instanceTest(target);
      return (frame) => {
        const value = read(frame) as Reference;
        if (value === null || isInstance(value)) return value;
        frame.line = line;
        throw castFailure(frame.machine, value, target);
      };
    },
    compileExpression(assembler, operand),
  );
}

function compileInstanceOf(
  assembler: Assembler,
  { operand, tested, binding }: ExpressionOf<'instanceOf'>,
): Operand {
  const read = compileExpression(assembler, operand);
  const isInstance = instanceTest(erase(tested));
  const slot = binding && assembler.declare(binding);
  return (frame) => {
    const value = read(frame) as Reference;
    if (value === null || !isInstance(value)) return false;
    if (slot !== undefined) frame.slots[slot] = value;
    return true;
  };
}
