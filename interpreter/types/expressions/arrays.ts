// Creating arrays (JLS 15.10.1, 10.6).
import type { ExpressionNode, ExpressionOf } from '../../syntax/tree';
import { INT, UNKNOWN } from '../algebra/basics';
import { isReifiable } from '../algebra/casting';
import { formatType } from '../format';
import type { Type } from '../model';
import { ERRONEOUS, type Scope } from '../names/scope';
import { resolveType } from '../names/written-types';
import type { Expression } from '../typed-tree';
import { checkAssigned } from './operands';

export function checkArrayCreation(node: ExpressionOf<'newArray'>, scope: Scope): Expression {
  const type = resolveType(node.type, scope);
  if (node.initializer) return checkInitializer(node.initializer, type, scope);
  const dimensions = node.dimensions.map((dimension) => checkAssigned(dimension, INT, scope));
  if (type.kind !== 'array') return ERRONEOUS;
  checkCreatable(type, node, scope);
  return { kind: 'newArray', arrayType: type, dimensions, type, line: scope.line(node) };
}

/** The value that a variable is declared with, which may be a list in braces. */
export function checkInitializer(node: ExpressionNode, type: Type, scope: Scope): Expression {
  if (node.kind !== 'arrayInitializer') return checkAssigned(node, type, scope);
  const elements = node.elements.map((element) =>
    checkInitializer(element, type.kind === 'array' ? type.element : UNKNOWN, scope),
  );
  if (type.kind === 'unknown') return ERRONEOUS;
  if (type.kind !== 'array')
    return scope.error(node, `${formatType(type)} is not an array, so it cannot be given a list in braces.`);
  checkCreatable(type, node, scope);
  return { kind: 'arrayLiteral', arrayType: type, elements, type, line: scope.line(node) };
}

function checkCreatable(type: Type, node: ExpressionNode, scope: Scope): void {
  if (!isReifiable(type))
    scope.error(node, `Java cannot create an array of a generic type, such as ${formatType(type)}.`);
}
