// Chooses among the methods or constructors that a call could mean (JLS 15.12.2).
import { arrayType, erasure, isReference, mentions } from '../algebra/basics';
import { Inference } from '../algebra/inference';
import { signatureOf, substitute, type Bindings, type Signature } from '../algebra/substitution';
import { convertsUnchecked, isSubtype } from '../algebra/subtyping';
import type { Finish, Operand } from '../expressions/operands';
import type { MethodSymbol, Type, TypeVariable } from '../model';
import type { Scope } from '../names/scope';
import { functionTypeOf } from '../symbols/members';
import type { Expression } from '../typed-tree';

export interface Candidate {
  readonly method: MethodSymbol;
  /** The type parameters that must be inferred. */
  readonly inferred: readonly TypeVariable[];
  readonly view: Bindings | 'erased';
  /** For a constructor, the type that it creates. */
  readonly created?: Type;
  /** The caller may use it, whatever its access says. */
  readonly isOpen?: boolean;
}

const PHASES = ['strict', 'loose', 'varargs'] as const;
type Phase = (typeof PHASES)[number];

export interface Choice extends Candidate {
  readonly phase: Phase;
}

export interface Application extends Signature {
  /** The arguments, converted, and with those for `...` gathered in an array. */
  finishArguments(line: number): Expression[];
}

/** With a fresh variable of `inference` for each inferred type parameter. */
export function instantiate({ method, inferred, view, created }: Candidate, inference: Inference): Signature {
  const bindings = view === 'erased' || inferred.length === 0 ? view : inference.introduce(inferred, view);
  const signature = signatureOf(method, bindings);
  return created
    ? { ...signature, returnType: bindings === 'erased' ? created : substitute(created, bindings) }
    : signature;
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
  const { method, phase, inferred } = choice;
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
    const finish = operand.fit(parameter, inference, isSpread ? 'loose' : phase);
    if (!finish) return undefined;
    finishes.push(finish);
    isUnchecked ||=
      inferred.length > 0 && !!operand.expression && losesTypeArguments(operand.expression.type, parameter);
  }
  return {
    ...signature,
    // javac erases the type that it has inferred, so a bare type parameter survives.
    returnType:
      isUnchecked && signature.returnType.kind === 'class'
        ? erasure(signature.returnType)
        : signature.returnType,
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

function losesTypeArguments(argument: Type, parameter: Type): boolean {
  const isUnbounded = (type: Type): boolean =>
    type.kind === 'wildcard' && !type.upperBound && !type.lowerBound;
  return (
    convertsUnchecked(argument, parameter) &&
    !(parameter.kind === 'class' && parameter.typeArguments.every(isUnbounded))
  );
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
    choices.every((other) => other === choice || isAsSpecific(choice, other, operands, scope)),
  );
  if (best) return [best];
  const hasUnknown = (type: Type): boolean => mentions(type, ({ kind }) => kind === 'unknown');
  const followsError =
    operands.some(({ expression }) => expression && hasUnknown(expression.type)) ||
    choices.some(({ method }) => method.parameters.some(({ type }) => hasUnknown(type)));
  return followsError ? choices.slice(0, 1) : choices;
}

function isAsSpecific(first: Choice, second: Choice, operands: readonly Operand[], scope: Scope): boolean {
  const { object } = scope.table;
  const isSpread = first.phase === 'varargs';
  const own = signatureOf(first.method, first.view).parameters;
  const other = instantiate(second, new Inference(object)).parameters;
  const count = Math.max(operands.length, own.length, other.length);
  return Array.from({ length: count }, (_, index) => index).every((index) => {
    const [narrow, wide] = [parameterAt(own, index, isSpread), parameterAt(other, index, isSpread)];
    const functional = operands[index]?.functional;
    const [narrowFunction, wideFunction] =
      functional && operands[index].hasExplicitFunction
        ? [narrow, wide].map((type) => functionTypeOf(type, object))
        : [];
    if (!narrowFunction || !wideFunction || narrowFunction.method === wideFunction.method)
      return isSubtype(narrow, wide);
    const [narrowResult, wideResult] = [narrowFunction.returnType, wideFunction.returnType];
    if (wideResult.kind === 'void' || narrowResult.kind === 'void') {
      return narrowResult.kind !== 'void' || isSubtype(narrow, wide);
    }
    if (isReference(narrowResult) === isReference(wideResult)) return isSubtype(narrowResult, wideResult);
    return isReference(wideResult) === functional?.yieldsPrimitive;
  });
}
