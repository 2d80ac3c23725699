// Unary and binary operators (JLS 15.15, 15.17 to 15.24).
import type { ExpressionOf, Range } from '../../syntax/tree';
import { BOOLEAN, INT, isReference, isString, primitiveOf, upperBound } from '../algebra/basics';
import { isCastable } from '../algebra/casting';
import { formatType } from '../format';
import type { PrimitiveType } from '../model';
import { ERRONEOUS, type Scope } from '../names/scope';
import type { ArithmeticOperator, ComparisonOperator, Expression } from '../typed-tree';
import { withBindings } from './bindings';
import { coerce, isIntegral, isNumeric, promote, withoutImpliedCast } from './conversions';
import { checkValue } from './expressions';
import { arithmetic, compare, concatenate, logical, unary } from './folding';

export function checkUnary(node: ExpressionOf<'unary'>, scope: Scope): Expression {
  const operator = node.operator as '+' | '-' | '~' | '!';
  const operand = checkValue(node.operand, scope);
  if (operand.type.kind === 'unknown') return operand;
  const type = primitiveOf(operand.type);
  const applies = operator === '!' ? type === BOOLEAN : operator === '~' ? isIntegral(type) : isNumeric(type);
  if (!type || !applies)
    return scope.error(node, `The operator ${operator} does not work on ${formatType(operand.type)}.`);
  const promoted = coerce(operand, operator === '!' ? type : promote(type), scope.table);
  return operator === '+' ? promoted : unary(operator, promoted, scope.line(node));
}

export function checkBinary(node: ExpressionOf<'binary'>, scope: Scope): Expression {
  const { operator } = node;
  const left = checkValue(node.left, scope);
  const isLogical = operator === '&&' || operator === '||';
  const right = checkValue(
    node.right,
    isLogical ? withBindings(left, operator === '&&', node.right, scope) : scope,
  );
  if (left.type.kind !== 'unknown' && right.type.kind !== 'unknown')
    return applyBinary(operator, left, right, node, scope);
  // Keeps the operands' pattern bindings, so that one error does not cause more.
  return isLogical ? logical(operator, left, right, scope.line(node)) : ERRONEOUS;
}

export function applyBinary(
  operator: string,
  left: Expression,
  right: Expression,
  range: Range,
  scope: Scope,
): Expression {
  const result = tryBinary(operator, left, right, scope.line(range), scope);
  if (result) return result;
  const types = `${formatType(left.type)} and ${formatType(right.type)}`;
  const isEquality = operator === '==' || operator === '!=';
  return scope.error(
    range,
    isEquality
      ? `${types} cannot be compared with ${operator}.`
      : `The operator ${operator} does not work on ${types}.`,
  );
}

function tryBinary(
  operator: string,
  left: Expression,
  right: Expression,
  line: number,
  { table }: Scope,
): Expression | undefined {
  const [first, second] = [primitiveOf(left.type), primitiveOf(right.type)];
  const both = (type: PrimitiveType): [Expression, Expression] => [
    coerce(left, type, table),
    coerce(right, type, table),
  ];
  const numeric = isNumeric(first) && isNumeric(second) ? promote(first, second) : undefined;
  const boolean = first === BOOLEAN && second === BOOLEAN ? BOOLEAN : undefined;
  const calculate = (type: PrimitiveType | undefined): Expression | undefined =>
    type && arithmetic(operator as ArithmeticOperator, ...both(type), type, line);
  switch (operator) {
    case '&&':
    case '||':
      return boolean && logical(operator, ...both(boolean), line);
    case '==':
    case '!=': {
      const shared = numeric ?? boolean;
      if (shared && !(isReference(left.type) && isReference(right.type)))
        return compare(operator, ...both(shared), line);
      return compareReferences(operator, left, right, line);
    }
    case '<':
    case '<=':
    case '>':
    case '>=':
      return numeric && compare(operator, ...both(numeric), line);
    case '<<':
    case '>>':
    case '>>>':
      if (!isIntegral(first) || !isIntegral(second)) return undefined;
      return arithmetic(
        operator,
        coerce(left, promote(first), table),
        coerce(right, INT, table),
        promote(first),
        line,
      );
    case '&':
    case '|':
    case '^':
      return calculate(isIntegral(numeric) ? numeric : boolean);
    default: {
      const joinsText = operator === '+' && [left, right].some(({ type }) => isString(upperBound(type)));
      const asPart = (side: Expression): Expression =>
        isString(side.type) ? side : withoutImpliedCast(side);
      return joinsText ? concatenate(asPart(left), asPart(right), table.string, line) : calculate(numeric);
    }
  }
}

function compareReferences(
  operator: ComparisonOperator,
  left: Expression,
  right: Expression,
  line: number,
): Expression | undefined {
  if (!isReference(left.type) || !isReference(right.type) || !isCastable(left.type, right.type))
    return undefined;
  return compare(operator, withoutImpliedCast(left), withoutImpliedCast(right), line);
}
