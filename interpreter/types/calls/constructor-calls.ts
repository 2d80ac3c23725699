// `this(...)` and `super(...)`, written or implied (JLS 8.8.7.1).
import type { StatementOf } from '../../syntax/tree';
import { ownType } from '../algebra/basics';
import type { SourceClass } from '../declarations/source-class';
import { checkValue, prepare } from '../expressions/expressions';
import { impliedOuterInstance } from '../expressions/self';
import { CONSTRUCTOR_NAME } from '../model';
import { jdkDeclares } from '../names/missing-names';
import type { Scope } from '../names/scope';
import type { Statement } from '../typed-tree';
import { constructorsOf } from './creation';
import { invoke, noteThrown } from './invocation';
import { resolveCall } from './resolution';
import { acceptsCount } from './overloads';
import { resolveTypeArgument } from '../names/written-types';

const NOTHING: Statement = { kind: 'block', statements: [] };

export function checkConstructorCall(
  node: StatementOf<'constructorCall'>,
  owner: SourceClass,
  outerScope: Scope,
  isImplied = false,
): Statement {
  const scope = outerScope.child({ isPrologue: true });
  const type = node.of === 'this' ? ownType(owner) : owner.superclass;
  const { name } = type.symbol;
  const typeArguments = node.typeArguments.map((argument) => resolveTypeArgument(argument, scope));
  const candidates = constructorsOf(type, false, typeArguments);
  const operands = node.arguments.map((argument) => prepare(argument, scope));
  if (node.of === 'super' && owner.kind !== 'class') {
    scope.error(
      node,
      `The constructor of ${owner.kind === 'enum' ? 'an enum' : 'a record'} cannot call super(...).`,
    );
    return NOTHING;
  }
  if (candidates.length === 0 || (isImplied && !candidates.some(({ method }) => acceptsCount(method, 0)))) {
    if (
      type.symbol.native &&
      jdkDeclares(type.symbol, CONSTRUCTOR_NAME, operands.length) &&
      candidates.length === 0
    )
      scope.unsupported(node, `a constructor of ${name} for subclasses`);
    else
      scope.error(
        node,
        `${name} has no constructor without arguments, so a constructor of ${owner.name} must start with super(...).`,
      );
    return NOTHING;
  }
  const keyword = { start: node.start, end: isImplied ? node.start : node.argumentList.start };
  const call = {
    scope,
    node,
    name: keyword,
    argumentList: node.argumentList,
    operands,
    candidates,
    receiver: type,
  };
  const choice = resolveCall(call);
  if (!choice) return NOTHING;
  const invocation = invoke(choice, call);
  const outerInstance = node.outer
    ? checkValue(node.outer, scope)
    : impliedOuterInstance(type.symbol, node, scope);
  const statement: Statement = {
    kind: 'callConstructor',
    constructorMethod: choice.method,
    arguments: invocation.arguments,
    outerInstance: node.of === 'super' ? outerInstance : undefined,
    line: scope.line(node),
    span: isImplied ? undefined : scope.span(node),
  };
  return noteThrown(scope.written(node, statement), invocation, node, scope);
}
