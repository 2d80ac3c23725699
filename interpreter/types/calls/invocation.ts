// What method calls and constructor calls share: choosing the callee or saying why none fits, and inferring its
// type arguments, with the help of the type that is wanted of the result.
import type { Range } from '../../syntax/tree';
import { current, isInferenceVariable, mentions, primitiveOf, UNKNOWN } from '../algebra/basics';
import { Inference, isProper } from '../algebra/inference';
import { capture, substitute } from '../algebra/substitution';
import { coerce, converts, type Context } from '../expressions/conversions';
import { discard, reportMismatch, standalone, type Operand } from '../expressions/operands';
import { formatMethod, formatType, formatTypeParameters, methodName } from '../format';
import { CONSTRUCTOR_NAME, type Type } from '../model';
import { inaccessibility, isAccessible, noteMemberUse } from '../names/access';
import { lacksJdkOverload } from '../names/missing-names';
import { ERRONEOUS, type Scope } from '../names/scope';
import type { Expression } from '../typed-tree';
import {
  acceptsCount,
  apply,
  chooseOverloads,
  instantiate,
  parameterAt,
  type Application,
  type Candidate,
  type Choice,
} from './overloads';

/** A chain of generic calls can double the size of its type at each link. */
const TYPE_SIZE_LIMIT = 1000;
const INFERENCE_DEPTH_LIMIT = 40;

export interface Call {
  readonly scope: Scope;
  /** The whole call. */
  readonly node: Range;
  /** What is blamed if no candidate fits. */
  readonly name: Range;
  readonly argumentList?: Range;
  readonly operands: readonly Operand[];
  /** At least one. */
  readonly candidates: readonly Candidate[];
  readonly receiver?: Type;
  /** The type that a protected member is reached through, if it is not the caller's own. */
  readonly through?: Type;
}

function accessibleCandidates({ candidates, scope, through }: Call): Candidate[] {
  return candidates.filter(({ method, isOpen }) => isOpen || isAccessible(method, scope, through));
}

/** Undefined after an error. */
export function resolveCall(call: Call): Choice | undefined {
  const { scope, operands, argumentList, receiver } = call;
  const accessible = accessibleCandidates(call);
  const choices = chooseOverloads(accessible, operands, scope);
  const chosen = choices.length === 1 ? choices[0] : undefined;
  if (argumentList && scope.observer?.calling) {
    const candidates = accessible.map(({ method }) => method);
    scope.observer.calling(scope, {
      argumentList,
      arguments: operands.map(({ node }) => node),
      candidates,
      chosen: chosen?.method,
      receiver,
    });
  }
  if (chosen) noteMemberUse(chosen.method, call.name, scope, receiver);
  else if (choices.length === 0) reportInapplicable(call);
  else {
    const options = choices.slice(0, 2).map(({ method }) => formatMethod(method, receiver));
    scope.error(call.name, `This call is ambiguous: it fits both ${options.join(' and ')}.`);
  }
  if (!chosen) discard(operands, scope);
  return chosen;
}

function reportInapplicable(call: Call): Expression {
  const { scope, operands, candidates, name, receiver } = call;
  const empty = operands.find(({ expression }) => expression?.type.kind === 'void');
  if (empty) return scope.error(empty.node, 'This call returns nothing, so there is no value to pass.');
  const [hidden] = chooseOverloads(candidates, operands, scope);
  if (hidden) return scope.error(name, inaccessibility(hidden.method, formatMethod(hidden.method)));
  const { method } = candidates[0];
  const given = operands.map((operand) => operand.describe()).join(', ');
  if (
    lacksJdkOverload(
      receiver,
      candidates.map((each) => each.method),
      operands.length,
    )
  ) {
    return scope.unsupported(
      name,
      `${method.name === CONSTRUCTOR_NAME ? 'new ' : `${method.owner.name}.`}${methodName(method)}(${given})`,
    );
  }
  const sameCount = candidates.filter((candidate) => acceptsCount(candidate.method, operands.length));
  if (sameCount.length === 1 && sameCount[0].inferred.length === 0) {
    const [only] = sameCount;
    const inference = new Inference(scope.table.object);
    const { parameters } = instantiate(only, inference);
    for (const [index, operand] of operands.entries()) {
      const parameter = parameterAt(parameters, index, only.method.isVarargs);
      if (!operand.fit(parameter, inference, 'loose'))
        return reportMismatch(operand, parameter, scope, ` by ${formatMethod(only.method, receiver)}`);
    }
  }
  const known = (sameCount.length > 0 ? sameCount : candidates)
    .slice(0, 4)
    .map((each) => formatMethod(each.method, receiver));
  const bounds = sameCount.length === 1 ? formatTypeParameters(sameCount[0].inferred) : '';
  const bounded = bounds.includes(' extends ') ? `, for ${bounds}` : '';
  const problem = operands.length === 0 ? 'needs arguments' : `cannot take (${given})`;
  return scope.error(name, `${methodName(method)} ${problem}. There is ${known.join(', ')}${bounded}.`);
}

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

function conclude(application: Application | undefined, { scope, node, operands }: Call): Invocation {
  if (!application) return { arguments: [], returnType: UNKNOWN, thrownTypes: [] };
  let size = 0;
  const isHuge = mentions(application.returnType, () => ++size > TYPE_SIZE_LIMIT);
  if (isHuge)
    scope.report(
      'unsupported',
      node,
      `The type of this has more parts than our limit of ${TYPE_SIZE_LIMIT}.`,
    );
  // An inferred exception type that nothing is known to be of is unchecked (JLS 18.4).
  const isThrown = (type: Type): boolean => !isInferenceVariable(type) || type.lower.length > 0;
  // What a lambda throws would be known only after flow analysis, so we take the program's word.
  const isOpen = operands.some(({ functional }) => functional) && !application.thrownTypes.every(isThrown);
  const thrownTypes = application.thrownTypes.filter(isThrown).map((type) => substitute(type));
  return {
    arguments: application.finishArguments(scope.line(node)),
    returnType: isHuge ? UNKNOWN : substitute(application.returnType),
    thrownTypes: isOpen ? [...thrownTypes, UNKNOWN] : thrownTypes,
  };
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
  // After an error in an argument, whatever was inferred would be wrong, and cause more errors.
  const followsError =
    choice.inferred.length > 0 && operands.some(({ expression }) => expression?.type.kind === 'unknown');
  if (followsError) return standalone(discard(operands, scope), node, scope);
  const alone = (): Expression => build(choice, invoke(choice, call));
  const isInferred = (type: Type): boolean => type.kind === 'variable' && choice.inferred.includes(type);
  if (!mentions(choice.created ?? choice.method.returnType, isInferred))
    return standalone(alone(), node, scope);
  const inferenceDepth =
    1 + operands.reduce((deepest, operand) => Math.max(deepest, operand.inferenceDepth ?? 0), 0);
  if (inferenceDepth > INFERENCE_DEPTH_LIMIT) {
    scope.report(
      'unsupported',
      node,
      `Generic calls are nested here more deeply than our limit of ${INFERENCE_DEPTH_LIMIT}.`,
    );
    return standalone(ERRONEOUS, node, scope);
  }
  const hasExplicitFunction = operands.some((operand) => operand.hasExplicitFunction);
  return {
    node,
    alone,
    inferenceDepth,
    hasExplicitFunction,
    fit(target, inference, context) {
      const application = apply(choice, operands, inference);
      if (!application) return undefined;
      const { returnType } = application;
      const fits = (): boolean => resultFits(returnType, target, inference, context, scope);
      if (
        hasExplicitFunction &&
        context !== 'strict' &&
        target.kind === 'primitive' &&
        isInferenceVariable(returnType)
      ) {
        // Which box is to be unboxed depends on the lambda's result.
        const run = (): void =>
          void (
            fits() ||
            scope.error(
              node,
              `This is ${formatType(inference.solve(returnType))}, but ${target.name} is needed.`,
            )
          );
        inference.postpone({ needs: [], informs: UNKNOWN, run });
      } else if (!fits()) return undefined;
      return () => coerce(build(choice, conclude(application, call)), target, table);
    },
    describe() {
      const inference = new Inference(table.object);
      return formatType(inference.solve(apply(choice, operands, inference)?.returnType ?? UNKNOWN));
    },
  };
}

/** JLS 18.5.2.1 */
function resultFits(
  result: Type,
  target: Type,
  inference: Inference,
  context: Context,
  { table }: Scope,
): boolean {
  const known = isInferenceVariable(result)
    ? [...result.equal, ...result.lower, ...result.upper].filter(isProper)
    : [];
  const isBoxed = current(target).kind === 'primitive' && known.some(primitiveOf);
  return converts(isBoxed ? inference.solve(result) : capture(result), target, context, table);
}
