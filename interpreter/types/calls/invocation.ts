// Infers the type arguments of a chosen method or constructor, with the help of the type that is wanted of the result.
import type { Range } from '../../syntax/tree';
import {
  current,
  erasure,
  hasOnlyWildcards,
  isInferenceVariable,
  mentions,
  primitiveOf,
  UNKNOWN,
  type InferenceVariable,
} from '../algebra/basics';
import { leastUpperBound } from '../algebra/bounds';
import { capture } from '../algebra/capture';
import { isGuess } from '../algebra/doubt';
import { Inference, isProper } from '../algebra/inference';
import { asSuper, substitute } from '../algebra/substitution';
import { coerce, converts, type Context } from '../expressions/conversions';
import { discard, standalone, type Operand } from '../expressions/operands';
import { formatType } from '../format';
import { type Type } from '../model';
import { ERRONEOUS, type Scope } from '../names/scope';
import type { Expression } from '../typed-tree';
import { apply, followsError, type Application, type Choice } from './overloads';
import { type Call, resolveCall, isIntricateCall } from './resolution';

/** A chain of generic calls can double the size of its type at each link. */
const TYPE_SIZE_LIMIT = 1000;
const INFERENCE_DEPTH_LIMIT = 40;

export interface Invocation {
  readonly arguments: Expression[];
  readonly returnType: Type;
  readonly thrownTypes: readonly Type[];
}

/** For a call whose result has no bearing on its type arguments. */
export function invoke(choice: Choice, call: Call): Invocation {
  const inference = new Inference(call.scope.table.object);
  const application = apply(choice, call.operands, inference);
  inference.complete();
  return conclude(application, call);
}

function conclude(application: Application | undefined, { scope, node }: Call): Invocation {
  if (!application) return { arguments: [], returnType: UNKNOWN, thrownTypes: [] };
  let size = 0;
  const isHuge = mentions(application.returnType, () => ++size > TYPE_SIZE_LIMIT);
  if (isHuge)
    scope.beyondLimit(node, `The type of this has more parts than our limit of ${TYPE_SIZE_LIMIT}.`);
  const returnType = application.isUnchecked
    ? erasure(application.returnType)
    : substitute(application.returnType);
  return {
    arguments: application.finishArguments(scope.line(node)),
    returnType: isHuge ? UNKNOWN : returnType,
    thrownTypes: application.thrownTypes.map((type) => (isGuess(current(type)) ? UNKNOWN : substitute(type))),
  };
}

/** Tells flow analysis what a call may throw. */
export function noteThrown<Node extends object>(
  call: Node,
  { thrownTypes }: Invocation,
  range: Range,
  scope: Scope,
): Node {
  if (thrownTypes.length > 0) scope.compilation.thrownTypes.set(scope.written(range, call), thrownTypes);
  return call;
}

export function prepareInvocation(
  call: Call,
  build: (choice: Choice, invocation: Invocation) => Expression,
): Operand {
  const choice = resolveCall(call);
  return choice ? invocationOperand(choice, call, build) : standalone(ERRONEOUS, call.node, call.scope);
}

function invocationOperand(
  choice: Choice,
  call: Call,
  build: (choice: Choice, invocation: Invocation) => Expression,
): Operand {
  const { scope, node, operands } = call;
  const { table } = scope;
  if (choice.inferred.length > 0 && followsError(choice, operands))
    return standalone(discard(operands, scope), node, scope);
  const alone = (): Expression => build(choice, invoke(choice, call));
  const isInferred = (type: Type): boolean => type.kind === 'variable' && choice.inferred.includes(type);
  if (!mentions(choice.created ?? choice.method.returnType, isInferred))
    return standalone(alone(), node, scope);
  const inferenceDepth =
    1 + operands.reduce((deepest, operand) => Math.max(deepest, operand.inferenceDepth ?? 0), 0);
  if (inferenceDepth > INFERENCE_DEPTH_LIMIT) {
    const message = `Generic calls are nested here more deeply than our limit of ${INFERENCE_DEPTH_LIMIT}.`;
    return standalone(scope.beyondLimit(node, message), node, scope);
  }
  const hasExplicitFunction = operands.some((operand) => operand.hasExplicitFunction);
  let knownType: Type | undefined;
  const typeAlone = (): Type => {
    if (knownType) return knownType;
    const inference = new Inference(table.object);
    const application = apply(choice, operands, inference);
    return (knownType = application ? inference.solve(resultOf(application, inference)) : UNKNOWN);
  };
  /** Unlike `typeAlone`, this learns from the bodies of lambdas, which is too slow for a message that nobody reads. */
  const fullType = (): Type | undefined =>
    scope.compilation.isSpeculating
      ? undefined
      : scope.compilation.speculate(scope.span(node), () => invoke(choice, call).returnType);
  return {
    node,
    alone,
    typeAlone,
    inferenceDepth,
    hasExplicitFunction,
    fit(target, inference, context) {
      const application = apply(choice, operands, inference);
      if (!application) return undefined;
      const returnType = resultOf(application, inference);
      const fits = (): boolean => resultFits(returnType, target, inference, context, scope);
      if (
        hasExplicitFunction &&
        context !== 'strict' &&
        target.kind === 'primitive' &&
        isInferenceVariable(returnType)
      ) {
        // Which box is to be unboxed depends on the lambda's result.
        const run = (): void => {
          if (!fits())
            scope.error(
              node,
              `This is ${formatType(inference.solve(returnType))}, but ${target.name} is needed.`,
            );
        };
        inference.postpone({ needs: [], informs: UNKNOWN, run });
      } else if (!fits()) return undefined;
      return () => coerce(build(choice, conclude(application, call)), target, table);
    },
    // javac goes on inferring the capture of such a wildcard, where we fix it at once.
    isIntricate: () =>
      isIntricateCall(choice, operands) ||
      mentions(choice.method.returnType, (part) => part.kind === 'wildcard' && mentions(part, isInferred)),
    describe: () => formatType(fullType() ?? typeAlone()),
  };
}

/** An unchecked call learns nothing from the type that is wanted of it. */
function resultOf({ returnType, isUnchecked }: Application, inference: Inference): Type {
  return isUnchecked
    ? erasure(returnType.kind === 'class' ? returnType : inference.solve(returnType))
    : returnType;
}

/** JLS 18.5.2.1 */
function resultFits(
  result: Type,
  target: Type,
  inference: Inference,
  context: Context,
  { table }: Scope,
): boolean {
  const isSolvedFirst = isInferenceVariable(result) && mustSolveFirst(result, current(target), table.object);
  return converts(isSolvedFirst ? inference.solve(result) : capture(result), target, context, table);
}

/** A bound on the variable could not say that its value is unboxed, or captured. */
function mustSolveFirst({ equal, lower, upper }: InferenceVariable, target: Type, object: Type): boolean {
  if (target.kind === 'primitive') return [...equal, ...lower, ...upper].filter(isProper).some(primitiveOf);
  if (target.kind !== 'class' || hasOnlyWildcards(target)) return false;
  const seen = asSuper(leastUpperBound([...equal, ...lower].filter(isProper), object), target.symbol);
  return seen !== undefined && seen.typeArguments.some(({ kind }) => kind === 'wildcard');
}
