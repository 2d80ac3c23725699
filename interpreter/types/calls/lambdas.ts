// Lambda expressions (JLS 15.27).
import type { ExpressionOf, StatementNode } from '../../syntax/tree';
import { ownType, pairwise, UNKNOWN, type InferenceVariable } from '../algebra/basics';
import { Inference, isProper } from '../algebra/inference';
import { asSuper, substitute } from '../algebra/substitution';
import { isSameType, isSubtype } from '../algebra/subtyping';
import type { Operand, PendingResult } from '../expressions/operands';
import { canCompleteNormally } from '../flow/reachability';
import type { Type } from '../model';
import type { Scope } from '../names/scope';
import { resolveType } from '../names/written-types';
import { block } from '../statements/lowering';
import { checkStatements } from '../statements/statements';
import { functionTypeOf, type FunctionType } from '../symbols/function-types';
import type { Body } from '../typed-tree';
import { prepareFunction } from './functional';
import { resultShape } from './lambda-shape';

type LambdaNode = ExpressionOf<'lambda'>;

export function prepareLambda(node: LambdaNode, scope: Scope): Operand {
  const count = node.parameters.length;
  const written = node.parameters.flatMap(({ type }) => (type ? [resolveType(type, scope)] : []));
  const isExplicit = written.length === count;
  const { mayBeVoid, mayHaveValue } = resultShape(node, () => neverEnds(node, scope));
  return prepareFunction({
    node,
    scope,
    isExplicit,
    describe() {
      const result = mayBeVoid === mayHaveValue() ? '' : ` and ${mayBeVoid ? 'no' : 'a'} result`;
      return `a lambda with ${count} parameter${count === 1 ? '' : 's'}${result}`;
    },
    match(target, shape) {
      if (shape.parameters.length !== count || shape.method.typeParameters.length > 0) return undefined;
      if (!(shape.returnType.kind === 'void' ? mayBeVoid : mayHaveValue())) return undefined;
      return isExplicit && count > 0 ? matchWrittenTypes(written, target, shape, scope) : shape;
    },
    checkBody: (types, returnType, results) =>
      checkBody(node, isExplicit ? written : (types ?? []), returnType, results, scope),
  });
}

function neverEnds(node: LambdaNode, scope: Scope): boolean {
  let body: Body | undefined;
  // Its errors are reported when its parameters have their types.
  scope.compilation.speculate(scope.span(node), () => (body = checkBody(node, [], UNKNOWN, [], scope)));
  return body !== undefined && !canCompleteNormally(block(body.statements));
}

/** Written parameter types decide the target's wildcards (JLS 18.5.3). */
function matchWrittenTypes(
  written: Type[],
  target: Type,
  general: FunctionType,
  scope: Scope,
): FunctionType | undefined {
  const { symbol } = general.type;
  const { object } = scope.table;
  const wanted = asSuper(target, symbol) ?? general.type;
  const fresh = new Inference(object).introduce(symbol.typeParameters, new Map());
  const open = functionTypeOf(substitute(ownType(symbol), fresh), object);
  written.forEach((type, index) => isSameType(open?.parameters[index] ?? type, type));
  const typeArguments = general.type.typeArguments.map((argument, index) => {
    const variable = fresh.get(symbol.typeParameters[index]) as InferenceVariable;
    return (wanted.typeArguments[index].kind === 'wildcard' && variable.equal.find(isProper)) || argument;
  });
  const shape = functionTypeOf({ ...general.type, typeArguments }, object);
  const fits = shape && pairwise(written, shape.parameters, isSameType) && isSubtype(shape.type, wanted);
  return fits ? shape : undefined;
}

function checkBody(
  node: LambdaNode,
  types: readonly Type[],
  returnType: Type,
  results: PendingResult[],
  outer: Scope,
): Body | undefined {
  if (!outer.code) return undefined;
  const scope = outer.child({ code: { ...outer.code, returnType, results }, end: node.end });
  const parameters = node.parameters.map(({ name }, index) => scope.declare(name, types[index] ?? UNKNOWN));
  const { body } = node;
  const { start, end } = body;
  const statements: StatementNode[] =
    body.kind === 'block'
      ? body.statements
      : [
          returnType.kind === 'void'
            ? { kind: 'expression', start, end, expression: body }
            : { kind: 'return', start, end, value: body },
        ];
  const checked = { parameters, statements: checkStatements(statements, scope), span: scope.span(body) };
  return scope.written(body, checked);
}
