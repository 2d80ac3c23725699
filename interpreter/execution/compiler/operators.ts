// Java's operators on primitives. Each has a closure of its own, so that V8 sees one kind of number in it.
import type { ArithmeticOperator, ComparisonOperator } from '../../types/typed-tree';
import type { Operand } from '../bytecode';
import { fault } from '../faults';
import type { ExpressionOf } from './expressions';

type Operators<Name extends string, Kind, Result = Kind> = Readonly<
  Partial<Record<Name, (left: Operand<Kind>, right: Operand<Kind>) => Operand<Result>>>
>;

const INT: Operators<ArithmeticOperator, number> = {
  '+': (left, right) => (frame) => (left(frame) + right(frame)) | 0,
  '-': (left, right) => (frame) => (left(frame) - right(frame)) | 0,
  '*': (left, right) => (frame) => Math.imul(left(frame), right(frame)),
  '/': (left, right) => (frame) => (left(frame) / right(frame)) | 0,
  '%': (left, right) => (frame) => (left(frame) % right(frame)) | 0,
  '<<': (left, right) => (frame) => left(frame) << right(frame),
  '>>': (left, right) => (frame) => left(frame) >> right(frame),
  '>>>': (left, right) => (frame) => (left(frame) >>> right(frame)) | 0,
  '&': (left, right) => (frame) => left(frame) & right(frame),
  '|': (left, right) => (frame) => left(frame) | right(frame),
  '^': (left, right) => (frame) => left(frame) ^ right(frame),
};

/** A shift's distance is an `int`, of which a `long` uses six bits. */
function distance(value: bigint | number): bigint {
  return BigInt(Number(value) & 63);
}

const LONG: Operators<ArithmeticOperator, bigint> = {
  '+': (left, right) => (frame) => BigInt.asIntN(64, left(frame) + right(frame)),
  '-': (left, right) => (frame) => BigInt.asIntN(64, left(frame) - right(frame)),
  '*': (left, right) => (frame) => BigInt.asIntN(64, left(frame) * right(frame)),
  '/': (left, right) => (frame) => BigInt.asIntN(64, left(frame) / right(frame)),
  '%': (left, right) => (frame) => left(frame) % right(frame),
  '<<': (left, right) => (frame) => BigInt.asIntN(64, left(frame) << distance(right(frame))),
  '>>': (left, right) => (frame) => left(frame) >> distance(right(frame)),
  '>>>': (left, right) => (frame) =>
    BigInt.asIntN(64, BigInt.asUintN(64, left(frame)) >> distance(right(frame))),
  '&': (left, right) => (frame) => left(frame) & right(frame),
  '|': (left, right) => (frame) => left(frame) | right(frame),
  '^': (left, right) => (frame) => left(frame) ^ right(frame),
};

const DOUBLE: Operators<ArithmeticOperator, number> = {
  '+': (left, right) => (frame) => left(frame) + right(frame),
  '-': (left, right) => (frame) => left(frame) - right(frame),
  '*': (left, right) => (frame) => left(frame) * right(frame),
  '/': (left, right) => (frame) => left(frame) / right(frame),
  '%': (left, right) => (frame) => left(frame) % right(frame),
};

const BOOLEAN: Operators<ArithmeticOperator, boolean> = {
  '&': (left, right) => (frame) => Number(left(frame)) + Number(right(frame)) === 2,
  '|': (left, right) => (frame) => Number(left(frame)) + Number(right(frame)) > 0,
  '^': (left, right) => (frame) => left(frame) !== right(frame),
};

const COMPARISONS: Operators<ComparisonOperator, number, boolean> = {
  '==': (left, right) => (frame) => left(frame) === right(frame),
  '!=': (left, right) => (frame) => left(frame) !== right(frame),
  '<': (left, right) => (frame) => left(frame) < right(frame),
  '<=': (left, right) => (frame) => left(frame) <= right(frame),
  '>': (left, right) => (frame) => left(frame) > right(frame),
  '>=': (left, right) => (frame) => left(frame) >= right(frame),
};

/** The checker has made sure that the operator exists for these operands. */
function apply(operators: object, operator: string, left: Operand, right: Operand): Operand {
  return (operators as Record<string, (left: Operand, right: Operand) => Operand>)[operator](left, right);
}

function divisor(read: Operand, line: number): Operand {
  return (frame) => {
    const value = read(frame);
    if (value === 0 || value === 0n) throw fault(frame, line, 'ArithmeticException', '/ by zero');
    return value;
  };
}

export function arithmetic(
  { operator, type, line }: ExpressionOf<'arithmetic'>,
  left: Operand,
  right: Operand,
): Operand {
  const name = type.kind === 'primitive' ? type.name : 'int';
  if (name === 'boolean') return apply(BOOLEAN, operator, left, right);
  if (name === 'double') return apply(DOUBLE, operator, left, right);
  if (name === 'float') {
    // A double has over twice a float's bits, so rounding twice gives the same as rounding once.
    const precise = apply(DOUBLE, operator, left, right);
    return (frame) => Math.fround(precise(frame) as number);
  }
  const divides = operator === '/' || operator === '%';
  return apply(name === 'long' ? LONG : INT, operator, left, divides ? divisor(right, line) : right);
}

export function comparison({ operator }: ExpressionOf<'compare'>, left: Operand, right: Operand): Operand {
  return apply(COMPARISONS, operator, left, right);
}

export function unary({ operator, type }: ExpressionOf<'unary'>, operand: Operand): Operand {
  if (operator === '!') return (frame) => !operand(frame);
  if (operator === '~') return (frame) => ~(operand(frame) as number);
  const name = type.kind === 'primitive' ? type.name : 'int';
  if (name === 'long') return (frame) => BigInt.asIntN(64, -(operand(frame) as bigint));
  if (name === 'int') return (frame) => -(operand(frame) as number) | 0;
  return (frame) => -(operand(frame) as number);
}
