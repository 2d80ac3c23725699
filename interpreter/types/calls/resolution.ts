// What method calls and constructor calls share: choosing the callee, or saying why none fits.
import type { Range } from '../../syntax/tree';
import { hasNestedWildcards, isIntricate } from '../algebra/doubt';
import { Inference } from '../algebra/inference';
import { signatureOf } from '../algebra/substitution';
import { noteDeferral } from '../expressions/deferral';
import { discard, reportMismatch, type Operand } from '../expressions/operands';
import { formatMethod, formatTypeParameters, methodName } from '../format';
import { CONSTRUCTOR_NAME, type Type } from '../model';
import { inaccessibility, isAccessible, noteMemberUse } from '../names/access';
import { lacksJdkOverload } from '../names/missing-names';
import { type Scope } from '../names/scope';
import type { Expression } from '../typed-tree';
import {
  acceptsCount,
  chooseOverloads,
  instantiate,
  parameterAt,
  type Candidate,
  type Choice,
} from './overloads';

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
  const choices = chooseOrDefer(accessible, call);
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
  if (chosen) {
    noteMemberUse(chosen.method, call.name, scope, receiver);
    if (chosen.isDeferred) noteDeferral(call.name, scope);
    return chosen;
  }
  if (choices.length === 0) reportInapplicable(call);
  else reportAmbiguous(choices, call);
  discard(operands, scope);
  return undefined;
}

function chooseOrDefer(candidates: readonly Candidate[], { operands, scope }: Call): Choice[] {
  const choices = chooseOverloads(candidates, operands, scope);
  if (choices.length > 0) return choices;
  const doubtful = candidates.filter((candidate) => isIntricateCall(candidate, operands));
  return chooseOverloads(
    doubtful.map((candidate) => ({ ...candidate, isDeferred: true })),
    operands,
    scope,
  );
}

export function isIntricateCall(
  { method, view, inferred }: Candidate,
  operands: readonly Operand[],
): boolean {
  const isInferredFromWildcards = ({ expression }: Operand): boolean =>
    inferred.length > 0 && expression !== undefined && hasNestedWildcards(expression.type);
  return (
    operands.some((operand) => operand.isIntricate?.() || isInferredFromWildcards(operand)) ||
    signatureOf(method, view).parameters.some(isIntricate)
  );
}

function reportAmbiguous(choices: readonly Choice[], { scope, name, operands, receiver }: Call): Expression {
  const options = choices
    .slice(0, 2)
    .map(({ method }) => formatMethod(method, receiver))
    .join(' and ');
  if (!choices.some((choice) => isIntricateCall(choice, operands)))
    return scope.error(name, `This call is ambiguous: it fits both ${options}.`);
  return scope.beyondLimit(
    name,
    `We cannot choose between ${options} here, though javac may. A cast on an argument settles it.`,
  );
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
