// Where inference runs out, code that fits but for its type arguments is accepted with a note. That is all the
// JVM checks too, and the casts that generics imply still catch a wrong value as the code runs.
import type { Range } from '../../syntax/tree';
import { erasure, isReference } from '../algebra/basics';
import { isIntricate } from '../algebra/doubt';
import type { Inference } from '../algebra/inference';
import type { Type } from '../model';
import type { Scope } from '../names/scope';
import type { Context } from './conversions';
import type { Finish, Operand } from './operands';

/** Fits the operand as if it were assigned. */
export function fitOrDefer(
  operand: Operand,
  target: Type,
  inference: Inference,
  scope: Scope,
): Finish | undefined {
  const exact = inference.attempt(() => operand.fit(target, inference, 'assignment'));
  if (exact || !(operand.isIntricate?.() || isIntricate(target))) return exact;
  const erased = fitErased(operand, target, inference, 'assignment');
  if (erased) noteDeferral(operand.node, scope);
  return erased;
}

export function fitErased(
  operand: Operand,
  target: Type,
  inference: Inference,
  context: Context,
): Finish | undefined {
  // A lambda's body cannot be checked without the types of its parameters.
  if (operand.functional || !isReference(target)) return undefined;
  inference.doubt(target);
  return operand.fit(erasure(target), inference, context);
}

export function noteDeferral(range: Range, scope: Scope): void {
  const message =
    'We cannot tell whether the type arguments here agree, so the values are checked as the code runs. javac may refuse it.';
  scope.report('deferred', range, message);
}
