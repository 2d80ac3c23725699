// `throw` and `try`. A try with resources is lowered as JLS 14.20.3.1 does it.
import type { CatchNode, ExpressionNode, StatementOf, VariableNode } from '../../syntax/tree';
import { areRelated, NULL, rawType, UNKNOWN } from '../algebra/basics';
import { leastUpperBound } from '../algebra/bounds';
import { isSubtype } from '../algebra/subtyping';
import { callImplicitly } from '../calls/method-calls';
import { checkValue } from '../expressions/expressions';
import { compare, constant } from '../expressions/folding';
import { formatType } from '../format';
import type { ClassSymbol } from '../model';
import type { Scope } from '../names/scope';
import { resolveType } from '../names/written-types';
import type { CatchClause, Expression, Statement } from '../typed-tree';
import { checkLocalVariable } from './local-variables';
import { block, temporary } from './lowering';
import { checkBlock } from './statements';

const THROWABLE = 'java.lang.Throwable';

export function checkThrow(node: StatementOf<'throw'>, scope: Scope): Statement {
  const exception = checkValue(node.exception, scope);
  if (!isSubtype(exception.type, scope.table.type(THROWABLE))) {
    scope.error(node, `Only an exception can be thrown, but this is ${formatType(exception.type)}.`);
  }
  return { kind: 'throw', exception, span: scope.span(node) };
}

export function checkTry(node: StatementOf<'try'>, scope: Scope): Statement {
  const body = checkWithResources(node.resources, node, scope.child({ end: node.body.end }));
  if (node.catches.length === 0 && !node.finallyBlock) return block([body]);
  const earlier: ClassSymbol[] = [];
  const catches = node.catches.map((clause) => checkCatch(clause, earlier, scope.child({ end: clause.end })));
  return {
    kind: 'try',
    body,
    catches,
    finallyBlock: node.finallyBlock && checkBlock(node.finallyBlock, scope),
  };
}

function checkCatch(node: CatchNode, earlier: ClassSymbol[], scope: Scope): CatchClause {
  const caught: ClassSymbol[] = [];
  for (const written of node.types) {
    const type = resolveType(written, scope);
    if (type.kind === 'unknown') continue;
    if (type.kind !== 'class' || !isSubtype(type, scope.table.type(THROWABLE))) {
      scope.error(written, `${formatType(type)} is not an exception class, so it cannot be caught.`);
      continue;
    }
    const { symbol } = type;
    const related = caught.find((other) => areRelated(other, symbol));
    const covering = earlier.find((other) => symbol.isSubclassOf(other));
    if (related)
      scope.error(
        written,
        `Of ${related.name} and ${symbol.name}, one includes the other. Keep only the wider.`,
      );
    else if (covering) scope.error(node, `${symbol.name} has already been caught, as ${covering.name}.`);
    caught.push(symbol);
  }
  earlier.push(...caught);
  const type = caught.length === 0 ? UNKNOWN : leastUpperBound(caught.map(rawType), scope.table.object);
  const variable = scope.declare(node.name, type, {
    isFinal: node.types.length > 1 || node.modifiers.keywords.has('final'),
  });
  return scope.written(node, { caught, variable, body: checkBlock(node.body, scope) });
}

function checkWithResources(
  resources: readonly (VariableNode | ExpressionNode)[],
  node: StatementOf<'try'>,
  scope: Scope,
): Statement {
  const [first, ...rest] = resources;
  if (!first) return checkBlock(node.body, scope);
  const range = 'kind' in first ? first : first.name;
  const line = scope.line(range);
  const declaration =
    'kind' in first
      ? temporary('resource', checkValue(first, scope))[0]
      : checkLocalVariable(first, scope, true);
  const { variable } = declaration;
  const body = checkWithResources(rest, node, scope);
  if (!isSubtype(variable.type, scope.table.type('java.lang.AutoCloseable'))) {
    scope.error(range, `${formatType(variable.type)} is not AutoCloseable, so it cannot be a resource.`);
    return body;
  }
  const resource: Expression = { kind: 'local', variable, type: variable.type, line };
  const close = callImplicitly(resource, 'close', [], range, scope);
  return block([
    { ...declaration, span: scope.span(range) },
    ...closingAfter(body, resource, close, range, scope),
  ]);
}

function closingAfter(
  body: Statement,
  resource: Expression,
  close: Expression,
  range: ExpressionNode | VariableNode['name'],
  scope: Scope,
): Statement[] {
  const { line } = resource;
  const type = scope.table.type(THROWABLE);
  const nothing = constant(null, NULL, line);
  const run = (expression: Expression): Statement => ({ kind: 'expression', expression });
  const catchAll = (handle: (thrown: Expression) => Statement): CatchClause => {
    const variable = { name: 'thrown', type };
    return { caught: [type.symbol], variable, body: handle({ kind: 'local', variable, type, line }) };
  };
  const [declareFailure, failure] = temporary('failure', nothing, type);
  const remember = catchAll((thrown) =>
    block([
      run({ kind: 'assign', target: failure, value: thrown, type, line }),
      { kind: 'throw', exception: thrown },
    ]),
  );
  const suppress = catchAll((thrown) =>
    run(callImplicitly(failure, 'addSuppressed', [thrown], range, scope)),
  );
  const closing: Statement = {
    kind: 'if',
    condition: compare('==', failure, nothing, line),
    whenTrue: run(close),
    whenFalse: { kind: 'try', body: run(close), catches: [suppress] },
  };
  const finallyBlock: Statement = {
    kind: 'if',
    condition: compare('!=', resource, nothing, line),
    whenTrue: closing,
  };
  return [declareFailure, { kind: 'try', body, catches: [remember], finallyBlock }];
}
