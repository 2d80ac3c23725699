// Which conversions each context allows (JLS 5), and the nodes that perform them.
import {
  current,
  erasure,
  INT,
  isCapture,
  isInferenceVariable,
  isReference,
  primitiveOf,
  PRIMITIVES,
} from '../algebra/basics';
import { capture } from '../algebra/capture';
import { isGuess } from '../algebra/doubt';
import { substitute } from '../algebra/substitution';
import { isCompatible, isSubtype, widensTo } from '../algebra/subtyping';
import type { PrimitiveType, Type } from '../model';
import type { ClassTable } from '../symbols/class-table';
import type { Expression } from '../typed-tree';
import { convert, valueOf } from './folding';

/** `strict` allows no boxing. `assignment` also narrows constants. */
export type Context = 'strict' | 'loose' | 'assignment';

export function converts(source: Type, target: Type, context: Context, table: ClassTable): boolean {
  const from = current(source);
  const to = current(target);
  if (from.kind === 'void') return to.kind === 'unknown';
  if (from.kind === 'unknown' || to.kind === 'unknown') return isSubtype(from, to);
  if (isGuess(from) && context !== 'strict' && !isInferenceVariable(to)) return to.kind !== 'void';
  if (isReference(from) === isReference(to)) return isCompatible(capture(from), to);
  if (context === 'strict' || to.kind === 'void') return false;
  if (to.kind !== 'primitive') return isSubtype(table.boxed(from), to);
  if (isInferenceVariable(from)) return isSubtype(from, table.box(to.name));
  const unboxed = primitiveOf(from);
  return unboxed !== undefined && widensTo(unboxed.name, to.name);
}

/** Whether an `int` constant may be assigned to a narrower type, because it fits. */
export function narrowsAsConstant(expression: Expression, target: Type): boolean {
  const to = current(target).kind === 'variable' ? undefined : primitiveOf(target);
  const value = valueOf(expression);
  const isNarrow = to !== undefined && to.name !== 'int' && widensTo(to.name, 'int');
  if (!isNarrow || typeof value !== 'number' || !isSubtype(expression.type, INT)) return false;
  return valueOf(convert(expression, 'int', to.name)) === value;
}

/** Performs a conversion that has been found legal. */
export function coerce(expression: Expression, target: Type, table: ClassTable): Expression {
  const to = current(target);
  const { type: from, line } = expression;
  if (from.kind === 'unknown' || to.kind === 'unknown') return expression;
  if (isGuess(from)) {
    const operand = withoutImpliedCast(expression);
    return coerce({ kind: 'cast', operand, type: erasure(table.boxed(to)), line }, to, table);
  }
  if (to.kind === 'primitive') {
    const primitive = from.kind === 'primitive' ? from : (primitiveOf(from) ?? to);
    const operand: Expression =
      from.kind === 'primitive'
        ? expression
        : { kind: 'unbox', primitive: primitive.name, operand: expression, type: primitive, line };
    return convert(operand, primitive.name, to.name);
  }
  if (from.kind === 'primitive') {
    const { name } = primitiveOf(to) ?? from;
    return {
      kind: 'box',
      primitive: name,
      operand: convert(expression, from.name, name),
      type: table.box(name),
      line,
    };
  }
  if (expression.kind !== 'cast' || !expression.isImplied) return asOtherBound(expression, to);
  // As javac does, check a generic result only as far as its use needs.
  const { operand } = expression;
  return isSubtype(erasure(operand.type), erasure(to)) ? operand : { ...expression, type: substitute(to) };
}

/** A type variable erases to its first bound, so using it as another takes a cast. */
export function asOtherBound(operand: Expression, wanted: Type): Expression {
  const { type, line } = operand;
  if (type.kind !== 'variable' || isCapture(type) || isSubtype(erasure(type), erasure(wanted)))
    return operand;
  return { kind: 'cast', operand, isImplied: true, type: substitute(wanted), line };
}

/** The value of a member whose type is declared as the node's, and is `actual` at this use. */
export function withActualType(expression: Expression, actual: Type): Expression {
  const type = capture(substitute(actual));
  if (!isReference(type) || isSubtype(erasure(expression.type), erasure(type)))
    return { ...expression, type };
  return { kind: 'cast', operand: expression, isImplied: true, type, line: expression.line };
}

/** For a value that is not used, or only as an `Object`. */
export function withoutImpliedCast(expression: Expression): Expression {
  return expression.kind === 'cast' && expression.isImplied ? expression.operand : expression;
}

export function isNumeric(type: PrimitiveType | undefined): type is PrimitiveType {
  return type !== undefined && type.name !== 'boolean';
}

export function isIntegral(type: PrimitiveType | undefined): type is PrimitiveType {
  return type !== undefined && widensTo(type.name, 'long');
}

/** JLS 5.6 */
export function promote(...types: PrimitiveType[]): PrimitiveType {
  const widest = (['double', 'float', 'long'] as const).find((name) =>
    types.some((type) => type.name === name),
  );
  return PRIMITIVES[widest ?? 'int'];
}
