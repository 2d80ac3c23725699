// Casts and `instanceof` (JLS 15.16, 15.20.2).
import type { ExpressionOf } from '../../syntax/tree';
import { BOOLEAN, erasure, isReference, isString, primitiveOf } from '../algebra/basics';
import { capture } from '../algebra/capture';
import { isCastable, isReifiable } from '../algebra/casting';
import { asSuper } from '../algebra/substitution';
import { isSubtype, widensTo } from '../algebra/subtyping';
import { formatType } from '../format';
import type { Type } from '../model';
import type { Scope } from '../names/scope';
import { resolveType } from '../names/written-types';
import type { Expression } from '../typed-tree';
import { coerce, withoutImpliedCast } from './conversions';
import { checkValue, prepare, requireValue } from './expressions';
import { valueOf } from './folding';
import { assignOperand, discard } from './operands';

export function checkCast(node: ExpressionOf<'cast'>, scope: Scope): Expression {
  const parts = node.types.map((type) => resolveType(type, scope));
  const target: Type = parts.length === 1 ? parts[0] : { kind: 'intersection', parts };
  const prepared = prepare(node.operand, scope);
  if (target.kind === 'unknown') return discard([prepared], scope);
  const isFunctional = prepared.functional !== undefined;
  const operand = isFunctional
    ? assignOperand(prepared, target, scope)
    : requireValue(prepared.alone(), node.operand, scope);
  // At run time a lambda has only its functional interface, so a marker such as Serializable is not checked.
  const hasMarkers = isFunctional && target.kind === 'intersection';
  if (operand.type.kind === 'unknown' || hasMarkers) return { ...operand, type: target };
  const converted = cast(operand, target, scope.line(node), scope);
  return (
    converted ?? {
      ...scope.error(node.operand, `${formatType(operand.type)} cannot be cast to ${formatType(target)}.`),
      type: target,
    }
  );
}

function cast(operand: Expression, target: Type, line: number, { table }: Scope): Expression | undefined {
  const source = operand.type;
  if (source.kind === 'primitive') {
    const isLegal =
      target.kind === 'primitive'
        ? (source === BOOLEAN) === (target === BOOLEAN)
        : isSubtype(table.boxed(source), target);
    return isLegal ? { ...coerce(operand, target, table), type: target } : undefined;
  }
  if (target.kind === 'primitive') {
    const unboxed = primitiveOf(source);
    if (unboxed) return widensTo(unboxed.name, target.name) ? coerce(operand, target, table) : undefined;
    const box = table.box(target.name);
    return source.kind !== 'null' && isCastable(source, box)
      ? coerce({ kind: 'cast', operand, type: box, line }, target, table)
      : undefined;
  }
  if (!isCastable(source, target)) return undefined;
  if (isString(target) && valueOf(operand) !== undefined) return operand;
  return { kind: 'cast', operand: withoutImpliedCast(operand), type: capture(target), line };
}

export function checkInstanceOf(node: ExpressionOf<'instanceOf'>, scope: Scope): Expression {
  const operand = checkValue(node.operand, scope);
  const tested = resolveType(node.type, scope);
  const [from, to] = [operand.type, tested].map(formatType);
  if (!isReference(operand.type) || !isReference(tested)) {
    scope.error(node, 'instanceof works on objects and their classes, not on primitives.');
  } else if (!isCastable(operand.type, tested)) {
    scope.error(node.operand, `A value of type ${from} can never be an instance of ${to}.`);
  } else if (
    node.binding &&
    operand.type.kind === 'class' &&
    tested.kind === 'class' &&
    isSubtype(operand.type, tested)
  ) {
    scope.error(
      node,
      `A value of type ${from} is always an instance of ${to}, so Java 17 allows no pattern here.`,
    );
  } else if (!isReifiable(tested) && !fixesTypeArguments(operand.type, tested)) {
    scope.error(
      node.operand,
      `Type arguments are not known at run time, so instanceof cannot test for ${to}.`,
    );
  }
  // In scope only where `bindings.ts` puts it.
  const binding = node.binding && scope.child({ end: node.end }).createLocal(node.binding, tested);
  return {
    kind: 'instanceOf',
    operand: withoutImpliedCast(operand),
    tested: erasure(tested),
    binding,
    type: BOOLEAN,
    line: scope.line(node),
  };
}

function fixesTypeArguments(source: Type, tested: Type): boolean {
  if (source.kind !== 'class' || isSubtype(source, tested)) return true;
  return source.typeArguments.length > 0 && asSuper(tested, source.symbol) !== undefined;
}
