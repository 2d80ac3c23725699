// An operand is an expression that has been checked as far as it can be without knowing what type is wanted of
// it. Overload resolution tries it against many types, and finishes it for one.
import type { ExpressionNode, Range } from '../../syntax/tree';
import {
  current,
  isCapture,
  isInferenceVariable,
  isString,
  mentions,
  primitiveOf,
  UNKNOWN,
} from '../algebra/basics';
import { boundOf } from '../algebra/capture';
import { isCastable } from '../algebra/casting';
import { isIntricate, isGuess } from '../algebra/doubt';
import { Inference } from '../algebra/inference';
import { formatType } from '../format';
import type { Type } from '../model';
import { ERRONEOUS, type Scope } from '../names/scope';
import type { Expression } from '../typed-tree';
import { coerce, converts, isNumeric, narrowsAsConstant, type Context } from './conversions';
import { fitOrDefer } from './deferral';
import { prepare } from './expressions';

/** Builds the converted expression, once inference is complete. */
export type Finish = () => Expression;

export interface Operand {
  readonly node: Range;
  /** Present if the expression is the same whatever is wanted of it. */
  readonly expression?: Expression;
  /** The results of a conditional or a switch. A mismatch is blamed on them. */
  readonly branches?: readonly Operand[];
  /** Present for a lambda or a method reference. What it returns is known once its body has been tried. */
  readonly functional?: { readonly results: readonly Operand[] };
  /** It is, or is a generic call given, a lambda whose parameter types are known. Its body helps to choose an overload. */
  readonly hasExplicitFunction?: boolean;
  /** How many generic calls, one inside another, are inferred together with this one. */
  readonly inferenceDepth?: number;
  /** Undefined if it does not convert. Changes nothing but the inference. */
  fit(target: Type, inference: Inference, context: Context): Finish | undefined;
  /** Finishes it where no type is wanted. */
  alone(): Expression;
  /** The type that it has where none is wanted. Absent for a function, and for a choice among values. */
  typeAlone?(): Type;
  /** Whether a mismatch of its type arguments may be our mistake; see `deferral.ts`. */
  isIntricate?(): boolean;
  /** Its type, for a message. */
  describe(): string;
}

export function standalone(expression: Expression, node: Range, scope: Scope): Operand {
  const { table } = scope;
  return {
    node,
    expression,
    fit(target, _inference, context) {
      const fits =
        (context === 'assignment' && narrowsAsConstant(expression, target)) ||
        converts(typeAsArgument(expression.type, target, context), target, context, table);
      return fits ? () => coerce(expression, target, table) : undefined;
    },
    alone: () => expression,
    typeAlone: () => expression.type,
    isIntricate: () => isIntricate(expression.type),
    describe: () => formatType(expression.type),
  };
}

/** javac infers from the bound of an argument whose type is a captured wildcard. */
function typeAsArgument(type: Type, target: Type, context: Context): Type {
  const isInferredFrom =
    context !== 'assignment' && isCapture(type) && !isGuess(type) && isInferenceVariable(current(target));
  const isFixed = isInferenceVariable(target) && target.equal.length > 0;
  return isInferredFrom && !isFixed ? boundOf(type) : type;
}

export function checkAssigned(node: ExpressionNode, target: Type, scope: Scope): Expression {
  return assignOperand(prepare(node, scope), target, scope);
}

export function assignOperand(operand: Operand, target: Type, scope: Scope, role = ''): Expression {
  return tryToSettle(operand, target, scope) ?? reportMismatch(operand, target, scope, role);
}

function tryToSettle(operand: Operand, target: Type, scope: Scope): Expression | undefined {
  const inference = new Inference(scope.table.object);
  const finish = fitOrDefer(operand, target, inference, scope);
  if (!finish) return undefined;
  inference.complete();
  return finish();
}

/** Looks for errors inside operands whose context is already in error. */
export function discard(operands: readonly Operand[], scope: Scope): Expression {
  for (const operand of operands) tryToSettle(operand, UNKNOWN, scope);
  return ERRONEOUS;
}

export function reportMismatch(operand: Operand, target: Type, scope: Scope, role = ''): Expression {
  const culprits = (operand.branches ?? []).filter(
    (branch) => !branch.fit(target, new Inference(scope.table.object), 'assignment'),
  );
  for (const branch of culprits) reportMismatch(branch, target, scope, role);
  if (culprits.length > 0) return ERRONEOUS;
  scope.error(operand.node, mismatchMessage(operand, current(target), role));
  return discard([operand], scope);
}

function mismatchMessage(operand: Operand, target: Type, role: string): string {
  const wanted = formatType(target);
  const type = operand.expression?.type;
  if (type?.kind === 'void') return `This call returns nothing, but ${wanted} is needed${role}.`;
  const problem = `This is ${operand.describe()}, but ${wanted} is needed${role}.`;
  if (!type) return problem;
  if (type.kind === 'primitive' && target.kind === 'primitive' && isNumeric(type) && isNumeric(target)) {
    return `${problem} Converting could lose information, so it takes a cast: (${wanted}).`;
  }
  if (operand.expression?.kind === 'assign' && primitiveOf(target)?.name === 'boolean')
    return `${problem} To compare, write ==.`;
  if (mentions(target, isCapture)) return `${problem} A ? stands for one type, and which is not known here.`;
  return isDowncast(type, target) ? `${problem} If you know that it is one, cast it: (${wanted}).` : problem;
}

/** A cast that changed only type arguments would hide the mistake, since the JVM cannot check it. */
function isDowncast(from: Type, to: Type): boolean {
  if (from.kind !== 'class' || to.kind !== 'class') return false;
  return !isString(from) && !from.symbol.isSubclassOf(to.symbol) && isCastable(from, to);
}

/** A value that a lambda returns or a switch yields. Its statement is filled in once its type is known. */
export interface PendingResult {
  readonly operand: Operand;
  readonly statement: { value?: Expression };
}
