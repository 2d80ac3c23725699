// Finds the value of a final field that is a constant variable (JLS 4.12.4), before its class is checked.
import type { ExpressionNode } from '../../syntax/tree';
import { isString } from '../algebra/basics';
import type { Type } from '../model';
import type { Scope } from '../names/scope';
import type { ConstantValue, Expression } from '../typed-tree';
import { valueOf } from './folding';
import { checkAssigned } from './operands';

export function constantValueOf(node: ExpressionNode, type: Type, scope: Scope): ConstantValue | undefined {
  if (!mayBeConstant(node)) return undefined;
  // Its errors are reported when the initialiser's turn comes.
  const value = scope.compilation.speculate(scope.span(node), () => checkAssigned(node, type, scope));
  return value && constantOfVariable(value, type);
}

export function constantOfVariable(value: Expression, type: Type): ConstantValue | undefined {
  return type.kind === 'primitive' || isString(type) ? valueOf(value) : undefined;
}

function mayBeConstant(node: ExpressionNode): boolean {
  switch (node.kind) {
    case 'literal':
    case 'name':
      return true;
    case 'select':
      return mayBeConstant(node.target);
    case 'parenthesized':
      return mayBeConstant(node.inner);
    case 'unary':
    case 'cast':
      return mayBeConstant(node.operand);
    case 'binary':
      return mayBeConstant(node.left) && mayBeConstant(node.right);
    case 'conditional':
      return [node.condition, node.whenTrue, node.whenFalse].every(mayBeConstant);
    default:
      return false;
  }
}
