// Assignment, compound assignment and increments (JLS 15.26, 15.14).
import { withoutParentheses, type ExpressionNode, type ExpressionOf } from '../../syntax/tree';
import { INT, primitiveOf } from '../algebra/basics';
import { capture } from '../algebra/capture';
import { isSubtype } from '../algebra/subtyping';
import { SourceClass } from '../declarations/source-class';
import { formatType } from '../format';
import { CONSTRUCTOR_NAME, type FieldSymbol } from '../model';
import { ERRONEOUS, type Local, type Scope } from '../names/scope';
import type { Expression, Variable } from '../typed-tree';
import { coerce, isNumeric, withActualType } from './conversions';
import { checkExpression, checkValue, prepare } from './expressions';
import { constant } from './folding';
import { checkAssigned, discard } from './operands';
import { applyBinary } from './operators';
import { checkVariable } from './variables';

export function checkAssignment(node: ExpressionOf<'assign'>, scope: Scope): Expression {
  const target = checkTarget(node.target, scope);
  if (!target) return discard([prepare(node.value, scope)], scope);
  if (node.operator !== '')
    return update(target, node.operator, checkValue(node.value, scope), 'new', node, scope);
  const value = checkAssigned(node.value, target.type, scope);
  return { kind: 'assign', target, value, type: capture(target.type), line: scope.line(node) };
}

export function checkIncrement(node: ExpressionOf<'increment'>, scope: Scope): Expression {
  const target = checkTarget(node.operand, scope);
  if (!target) return ERRONEOUS;
  if (!isNumeric(primitiveOf(target.type))) {
    return scope.error(
      node,
      `The operator ${node.operator.repeat(2)} does not work on ${formatType(target.type)}.`,
    );
  }
  return update(
    target,
    node.operator,
    constant(1, INT, scope.line(node)),
    node.isPrefix ? 'new' : 'old',
    node,
    scope,
  );
}

function update(
  target: Variable,
  operator: string,
  operand: Expression,
  yields: 'old' | 'new',
  node: ExpressionNode,
  scope: Scope,
): Expression {
  const { type } = target;
  const line = scope.line(node);
  const declared = target.kind === 'field' ? target.field.type : type;
  const previous = withActualType({ kind: 'previous', type: declared, line }, type);
  const result =
    operand.type.kind === 'unknown' ? operand : applyBinary(operator, previous, operand, node, scope);
  if (result.type.kind === 'unknown') return result;
  // The implied cast narrows between primitives, but a box takes only its own primitive.
  const narrows =
    result.type.kind === 'primitive' && (type.kind === 'primitive' || node.kind === 'increment');
  if (!narrows && !isSubtype(scope.table.boxed(result.type), type)) {
    return scope.error(node, `The result is ${formatType(result.type)}, but ${formatType(type)} is needed.`);
  }
  return { kind: 'update', target, value: coerce(result, type, scope.table), yields, type, line };
}

function checkTarget(written: ExpressionNode, scope: Scope): Variable | undefined {
  const node = withoutParentheses(written);
  const isVariable = node.kind === 'name' || node.kind === 'select' || node.kind === 'index';
  const target = isVariable ? checkVariable(node, scope) : checkExpression(node, scope);
  if (target.type.kind === 'unknown') return undefined;
  if (!isVariable || (target.kind !== 'local' && target.kind !== 'field' && target.kind !== 'element')) {
    scope.error(
      node,
      target.kind === 'length'
        ? 'The length of an array cannot be changed.'
        : 'Only a variable can be assigned to.',
    );
    return undefined;
  }
  if (target.kind === 'local') {
    const { name, isFinal, isBlank }: Local = target.variable;
    if (isFinal && !isBlank) scope.error(node, `${name} is final, so it cannot be assigned again.`);
  }
  if (target.kind === 'field' && target.field.isFinal && !mayInitialize(target.field, node, scope)) {
    scope.error(node, `${target.field.name} is final, so it cannot be assigned here.`);
  }
  return target;
}

/** Whether this is a place where a blank final field may get its value. Flow analysis sees that it does so once. */
function mayInitialize(field: FieldSymbol, node: ExpressionNode, { code, owner }: Scope): boolean {
  if (!code || code.results || owner !== field.owner || !(owner instanceof SourceClass)) return false;
  const declaration = owner.fieldNamed(field.name)?.node;
  const isBlank = declaration?.kind === 'field' && !declaration.value;
  // A record's compact constructor assigns its fields itself, at its end.
  const isCompact = owner.constructors.some(
    (each) => each === code.method && each.node && !each.node.parameters,
  );
  const isOwn = node.kind === 'name' || (node.kind === 'select' && node.target.kind === 'this');
  const isSettingUp = code.isInitializer || code.method.name === CONSTRUCTOR_NAME;
  return isBlank && !isCompact && isOwn && isSettingUp && code.method.isStatic === field.isStatic;
}
