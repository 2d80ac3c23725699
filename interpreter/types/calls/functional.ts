// What lambdas and method references share: a functional interface as their target, and a body that waits
// until inference knows the types of its parameters (JLS 15.27.3, 18.2.1).
import type { Range } from '../../syntax/tree';
import { current, isInferenceVariable, UNKNOWN } from '../algebra/basics';
import type { Inference } from '../algebra/inference';
import { substitute } from '../algebra/substitution';
import { fitOrDefer } from '../expressions/deferral';
import { reportMismatch, type Finish, type Operand, type PendingResult } from '../expressions/operands';
import type { Type } from '../model';
import { ERRONEOUS, type Scope } from '../names/scope';
import { functionTypeOf, type FunctionType } from '../symbols/function-types';
import type { Body, Expression } from '../typed-tree';

interface FunctionSource {
  readonly node: Range;
  readonly scope: Scope;
  /** For a message: "a lambda with 2 parameters". */
  readonly describe: () => string;
  /** Whether its parameter types are known without a target. */
  readonly isExplicit: boolean;
  /** Undefined if it cannot have this shape. May add what it knows of its parameters to the inference. */
  match(target: Type, shape: FunctionType): FunctionType | undefined;
  /** With no types, only looks for errors. */
  checkBody(
    parameters: readonly Type[] | undefined,
    returnType: Type,
    results: PendingResult[],
  ): Body | undefined;
  wrap?(lambda: Expression): Expression;
}

export function prepareFunction(source: FunctionSource): Operand {
  const { node, scope, describe, isExplicit } = source;
  const functional: { results: Operand[] } = { results: [] };

  function fit(written: Type, inference: Inference): Finish | undefined {
    const target = current(written);
    let finish: Finish = () => ERRONEOUS;
    const postpone = (needs: readonly Type[], informs: Type, run: () => Finish): Finish => {
      inference.postpone({ needs, informs, run: () => void (finish = run()) });
      return () => finish();
    };
    if (target.kind === 'unknown') return postpone([], target, () => checkForErrors(inference));
    if (isInferenceVariable(target)) {
      return postpone(
        [target],
        UNKNOWN,
        () => fit(target, inference) ?? (() => reportMismatch(operand, target, scope)),
      );
    }
    const general = functionTypeOf(target, scope.table.object);
    const shape = general && source.match(target, general);
    return shape && postpone(shape.parameters, shape.returnType, () => checkAgainst(shape, inference));
  }

  function checkForErrors(inference: Inference): Finish {
    const results: PendingResult[] = [];
    source.checkBody(undefined, UNKNOWN, results);
    for (const result of results) result.operand.fit(UNKNOWN, inference, 'assignment');
    return () => ERRONEOUS;
  }

  function checkAgainst(shape: FunctionType, inference: Inference): Finish {
    const { returnType, type, method } = shape;
    // What the body throws is known only after flow analysis.
    for (const thrown of shape.thrownTypes) inference.doubt(thrown);
    const results: PendingResult[] = [];
    const body = source.checkBody(
      shape.parameters.map((parameter) => substitute(parameter)),
      returnType,
      results,
    );
    // Tried against a void function, it has none to show.
    if (results.length > 0) functional.results = results.map((result) => result.operand);
    const finishes = results.map(({ operand: result }): Finish => {
      const finish = fitOrDefer(result, returnType, inference, scope);
      if (!finish) reportMismatch(result, inference.solve(returnType), scope, ' as the result');
      return finish ?? (() => ERRONEOUS);
    });
    return () => {
      if (!body) return ERRONEOUS;
      results.forEach(({ statement }, index) => (statement.value = finishes[index]()));
      const lambda: Expression = {
        kind: 'lambda',
        functionalInterface: type.symbol,
        implemented: method,
        body,
        type: substitute(type),
        line: scope.line(node),
      };
      scope.compilation.thrownTypes.set(lambda, shape.thrownTypes);
      return source.wrap?.(lambda) ?? lambda;
    };
  }

  const operand: Operand = {
    node,
    functional,
    hasExplicitFunction: isExplicit,
    fit,
    alone: () =>
      scope.error(
        node,
        `This is ${describe()}, which can stand only where a functional interface is wanted.`,
      ),
    describe,
  };
  return operand;
}
