// Chooses among the methods or constructors that a call could mean (JLS 15.12.2).
import {
  arrayType,
  erasure,
  isErroneous,
  isInferenceVariable,
  isUnboundedWildcard,
  mentions,
} from '../algebra/basics';
import { Inference } from '../algebra/inference';
import { signatureOf, viewed, type Bindings, type Signature } from '../algebra/substitution';
import { convertsUnchecked } from '../algebra/subtyping';
import { fitErased } from '../expressions/deferral';
import type { Finish, Operand } from '../expressions/operands';
import type { ClassType, MethodSymbol, Type, TypeVariable } from '../model';
import type { Scope } from '../names/scope';
import { hasErroneousParameter } from '../symbols/class-definition';
import type { Expression } from '../typed-tree';
import { isAsSpecific } from './specificity';

export interface Candidate {
  readonly method: MethodSymbol;
  /** The type parameters that must be inferred. */
  readonly inferred: readonly TypeVariable[];
  readonly view: Bindings | 'erased';
  /** For a constructor, the type that it creates. */
  readonly created?: ClassType;
  /** The caller may use it, whatever its access says. */
  readonly isOpen?: boolean;
  /** An argument need fit only the erasure of its parameter; see `deferral.ts`. */
  readonly isDeferred?: boolean;
}

const PHASES = ['strict', 'loose', 'varargs'] as const;
type Phase = (typeof PHASES)[number];

export interface Choice extends Candidate {
  readonly phase: Phase;
}

export interface Application extends Signature {
  /** A raw argument was passed for a generic parameter, which erases the result (JLS 15.12.2.6). */
  readonly isUnchecked: boolean;
  /** The arguments, converted, and with those for `...` gathered in an array. */
  finishArguments(line: number): Expression[];
}

/** With a fresh variable of `inference` for each inferred type parameter. */
export function instantiate({ method, inferred, view, created }: Candidate, inference: Inference): Signature {
  const bindings = view === 'erased' || inferred.length === 0 ? view : inference.introduce(inferred, view);
  const signature = signatureOf(method, bindings);
  for (const thrown of signature.thrownTypes) if (isInferenceVariable(thrown)) thrown.isThrown = true;
  if (!created) return signature;
  // Only a diamond has anything left to fill in. Written type arguments may mention the class's own parameters.
  const isDiamond = created.symbol.typeParameters.some((parameter) => inferred.includes(parameter));
  return { ...signature, returnType: isDiamond ? viewed(created, bindings) : created };
}

export function parameterAt(parameters: readonly Type[], index: number, isSpread: boolean): Type {
  const last = parameters[parameters.length - 1];
  return isSpread && index >= parameters.length - 1 && last.kind === 'array'
    ? last.element
    : (parameters[index] ?? last);
}

export function acceptsCount({ parameters, isVarargs }: MethodSymbol, count: number): boolean {
  return parameters.length === count || (isVarargs && count >= parameters.length - 1);
}

/** Undefined if the arguments do not fit. */
export function apply(
  choice: Choice,
  operands: readonly Operand[],
  inference: Inference,
): Application | undefined {
  const { method, phase } = choice;
  const isSpread = phase === 'varargs';
  if (
    isSpread
      ? !method.isVarargs || !acceptsCount(method, operands.length)
      : method.parameters.length !== operands.length
  )
    return undefined;
  const signature = instantiate(choice, inference);
  const finishes: Finish[] = [];
  let isUnchecked = false;
  for (const [index, operand] of operands.entries()) {
    const parameter = parameterAt(signature.parameters, index, isSpread);
    const context = isSpread ? 'loose' : phase;
    const finish =
      inference.attempt(() => operand.fit(parameter, inference, context)) ??
      (choice.isDeferred ? fitErased(operand, parameter, inference, context) : undefined);
    if (!finish) return undefined;
    finishes.push(finish);
    isUnchecked ||= losesTypeArguments(operand, parameter);
  }
  return {
    ...signature,
    isUnchecked,
    finishArguments(line) {
      const values = finishes.map((finish) => finish());
      if (!isSpread) return values;
      const fixed = method.parameters.length - 1;
      const type = arrayType(erasure(parameterAt(signature.parameters, fixed, true)));
      return [
        ...values.slice(0, fixed),
        { kind: 'arrayLiteral', arrayType: type, elements: values.slice(fixed), type, line },
      ];
    },
  };
}

function losesTypeArguments(operand: Operand, parameter: Type): boolean {
  const isGeneric = mentions(
    parameter,
    (part) => part.kind === 'class' && !part.typeArguments.every(isUnboundedWildcard),
  );
  const type = isGeneric ? operand.typeAlone?.() : undefined;
  return type !== undefined && convertsUnchecked(type, parameter);
}

/** None if nothing applies, and more than one if the call is ambiguous. */
export function chooseOverloads(
  candidates: readonly Candidate[],
  operands: readonly Operand[],
  scope: Scope,
): Choice[] {
  const hasRivals = candidates.filter(({ method }) => acceptsCount(method, operands.length)).length > 1;
  const triesBodies = hasRivals && operands.some(({ hasExplicitFunction }) => hasExplicitFunction);
  let plausible: Choice | undefined;
  for (const phase of PHASES) {
    const applicable = candidates
      .map((candidate) => ({ ...candidate, phase }))
      .filter((choice) => apply(choice, operands, new Inference(scope.table.object)));
    const working = triesBodies
      ? applicable.filter((choice) => bodiesCheck(choice, operands, scope))
      : applicable;
    if (working.length > 0) return mostSpecific(working, operands, scope);
    plausible ??= applicable[0];
  }
  // The error is inside a lambda, and will be found there.
  return plausible ? [plausible] : [];
}

function bodiesCheck(choice: Choice, operands: readonly Operand[], scope: Scope): boolean {
  const checks = scope.compilation.speculate(scope.span(operands[0].node), () => {
    const inference = new Inference(scope.table.object);
    const application = apply(choice, operands, inference);
    inference.complete();
    return application !== undefined;
  });
  return checks ?? false;
}

function mostSpecific(choices: Choice[], operands: readonly Operand[], scope: Scope): Choice[] {
  const best = choices.find((choice) =>
    choices.every((other) => other === choice || isAsSpecific(choice, other, operands, scope.table.object)),
  );
  if (best) return [best];
  return choices.some((choice) => followsError(choice, operands)) ? choices.slice(0, 1) : choices;
}

/** After an error in an argument or a parameter, whatever was chosen or inferred would only cause more. */
export function followsError({ method }: Candidate, operands: readonly Operand[]): boolean {
  return (
    hasErroneousParameter(method) ||
    operands.some(({ expression }) => expression && isErroneous(expression.type))
  );
}
