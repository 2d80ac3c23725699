// Builds the nodes for operators and conversions, and folds them if they are constant expressions (JLS 15.29).
import { converter } from '../../execution/conversions';
import type { Primitive } from '../../execution/values';
import { primitiveText } from '../../library/text/primitive-text';
import { BOOLEAN, PRIMITIVES } from '../algebra/basics';
import type { PrimitiveName, PrimitiveType, Type } from '../model';
import type { ArithmeticOperator, ComparisonOperator, ConstantValue, Expression } from '../typed-tree';

export function constant(value: ConstantValue, type: Type, line: number): Expression {
  return { kind: 'constant', value, type, line };
}

/** `null` is a literal, but not a constant. */
export function valueOf(expression: Expression): Primitive | string | undefined {
  return expression.kind === 'constant' ? (expression.value ?? undefined) : undefined;
}

function primitiveValueOf(expression: Expression): Primitive | undefined {
  const value = valueOf(expression);
  return typeof value === 'string' ? undefined : value;
}

export function convert(operand: Expression, from: PrimitiveName, to: PrimitiveName): Expression {
  if (from === to) return operand;
  const { line } = operand;
  const value = primitiveValueOf(operand);
  if (value !== undefined) return constant(converter(from, to)(value), PRIMITIVES[to], line);
  return { kind: 'convert', from, to, operand, type: PRIMITIVES[to], line };
}

export function unary(operator: '-' | '~' | '!', operand: Expression, line: number): Expression {
  const { type } = operand;
  const value = primitiveValueOf(operand);
  if (value === undefined || type.kind !== 'primitive')
    return { kind: 'unary', operator, operand, type, line };
  if (typeof value === 'boolean') return constant(!value, type, line);
  if (type.name === 'float' || type.name === 'double') return constant(-value, type, line);
  return constant(wrap(operator === '-' ? -BigInt(value) : ~BigInt(value), type), type, line);
}

export function arithmetic(
  operator: ArithmeticOperator,
  left: Expression,
  right: Expression,
  type: PrimitiveType,
  line: number,
): Expression {
  const [first, second] = [left, right].map(primitiveValueOf);
  const value =
    first === undefined || second === undefined ? undefined : calculate(operator, first, second, type);
  return value === undefined
    ? { kind: 'arithmetic', operator, left, right, type, line }
    : constant(value, type, line);
}

function calculate(
  operator: ArithmeticOperator,
  left: Primitive,
  right: Primitive,
  type: PrimitiveType,
): Primitive | undefined {
  if (type.name === 'float' || type.name === 'double') {
    const [first, second] = [Number(left), Number(right)];
    const results = {
      '+': first + second,
      '-': first - second,
      '*': first * second,
      '/': first / second,
      '%': first % second,
    };
    const result = results[operator as keyof typeof results];
    return type.name === 'float' ? Math.fround(result) : result;
  }
  const result = calculateExactly(operator, BigInt(left), BigInt(right), type.name === 'long' ? 64 : 32);
  if (result === undefined) return undefined;
  return type.name === 'boolean' ? result === 1n : wrap(result, type);
}

/** A division by zero is left for the run to throw. */
function calculateExactly(
  operator: ArithmeticOperator,
  left: bigint,
  right: bigint,
  bits: number,
): bigint | undefined {
  const distance = right & BigInt(bits - 1);
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return right === 0n ? undefined : left / right;
    case '%':
      return right === 0n ? undefined : left % right;
    case '<<':
      return left << distance;
    case '>>':
      return left >> distance;
    case '>>>':
      return BigInt.asUintN(bits, left) >> distance;
    case '&':
      return left & right;
    case '|':
      return left | right;
    case '^':
      return left ^ right;
  }
}

function wrap(value: bigint, { name }: PrimitiveType): Primitive {
  return name === 'long' ? BigInt.asIntN(64, value) : Number(BigInt.asIntN(32, value));
}

export function compare(
  operator: ComparisonOperator,
  left: Expression,
  right: Expression,
  line: number,
): Expression {
  const [first, second] = [left, right].map(valueOf);
  if (first === undefined || second === undefined)
    return { kind: 'compare', operator, left, right, type: BOOLEAN, line };
  const results = {
    '==': first === second,
    '!=': first !== second,
    '<': first < second,
    '<=': first <= second,
    '>': first > second,
    '>=': first >= second,
  };
  return constant(results[operator], BOOLEAN, line);
}

export function logical(
  operator: '&&' | '||',
  left: Expression,
  right: Expression,
  line: number,
): Expression {
  const [first, second] = [left, right].map(valueOf);
  if (first === undefined || second === undefined)
    return { kind: 'logical', operator, left, right, type: BOOLEAN, line };
  return constant(operator === '&&' ? first && second : first || second, BOOLEAN, line);
}

export function conditional(
  condition: Expression,
  whenTrue: Expression,
  whenFalse: Expression,
  type: Type,
  line: number,
): Expression {
  if ([condition, whenTrue, whenFalse].every((part) => valueOf(part) !== undefined)) {
    return valueOf(condition) ? whenTrue : whenFalse;
  }
  return { kind: 'conditional', condition, whenTrue, whenFalse, type, line };
}

/** The most that a class file holds. Leaving longer text unfolded keeps constants from doubling without end. */
const CONSTANT_TEXT_LIMIT = 65535;

export function concatenate(left: Expression, right: Expression, type: Type, line: number): Expression {
  const [first, second] = [left, right].map(constantText);
  if (first !== undefined && second !== undefined && first.length + second.length <= CONSTANT_TEXT_LIMIT) {
    return constant(first + second, type, line);
  }
  const parts = [left, right].flatMap((side) => (side.kind === 'concatenate' ? side.parts : [side]));
  return { kind: 'concatenate', parts, type, line };
}

function constantText(expression: Expression): string | undefined {
  const value = valueOf(expression);
  if (value === undefined || typeof value === 'string') return value;
  return expression.type.kind === 'primitive' ? primitiveText(value, expression.type.name) : undefined;
}
