// Lambda expressions (JLS 15.27).
import type { ExpressionOf, StatementNode } from '../../syntax/tree';
import { pairwise, UNKNOWN } from '../algebra/basics';
import { isSameType, isSubtype } from '../algebra/subtyping';
import type { Operand, PendingResult } from '../expressions/operands';
import type { Type } from '../model';
import type { Scope } from '../names/scope';
import { resolveType } from '../names/written-types';
import { checkStatements } from '../statements/statements';
import { functionTypeOf, type FunctionType } from '../symbols/members';
import type { Body } from '../typed-tree';
import { prepareFunction } from './functional';
import { resultShape } from './lambda-shape';

type LambdaNode = ExpressionOf<'lambda'>;

export function prepareLambda(node: LambdaNode, scope: Scope): Operand {
  const count = node.parameters.length;
  const written = node.parameters.flatMap(({ type }) => (type ? [resolveType(type, scope)] : []));
  const isExplicit = written.length === count;
  const { mayBeVoid, mayHaveValue } = resultShape(node);
  const result = mayBeVoid === mayHaveValue ? '' : ` and ${mayBeVoid ? 'no' : 'a'} result`;
  return prepareFunction({
    node,
    scope,
    isExplicit,
    description: `a lambda with ${count} parameter${count === 1 ? '' : 's'}${result}`,
    match(target, shape) {
      if (shape.parameters.length !== count || shape.method.typeParameters.length > 0) return undefined;
      if (!(shape.returnType.kind === 'void' ? mayBeVoid : mayHaveValue)) return undefined;
      return isExplicit && count > 0 ? matchWrittenTypes(written, target, shape, scope) : shape;
    },
    checkBody: (types, returnType, results) =>
      checkBody(node, isExplicit ? written : (types ?? []), returnType, results, scope),
  });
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
  const declared =
    functionTypeOf({ kind: 'class', symbol, typeArguments: symbol.typeParameters }, object)?.parameters ?? [];
  const typeArguments = general.type.typeArguments.map((argument, index) => {
    const isWildcard = target.kind === 'class' && target.typeArguments[index].kind === 'wildcard';
    return (isWildcard && written[declared.indexOf(symbol.typeParameters[index])]) || argument;
  });
  const shape = functionTypeOf({ ...general.type, typeArguments }, object);
  const fits =
    shape &&
    pairwise(written, shape.parameters, isSameType) &&
    (target.kind !== 'class' || isSubtype(shape.type, target));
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
