// `this`, `super`, and the enclosing instances that inner classes use without saying so.
import type { ExpressionOf, Range } from '../../syntax/tree';
import { ownType } from '../algebra/basics';
import { formatClassName, formatType } from '../format';
import type { ClassSymbol } from '../model';
import { ERRONEOUS, type EnclosingClass, type Scope } from '../names/scope';
import { resolveType } from '../names/written-types';
import { SourceClass } from '../declarations/source-class';
import type { Expression } from '../typed-tree';

/** `user` names what needs the instance, for the message if there is none. */
export function instanceOf(
  { symbol, hasInstance }: EnclosingClass,
  user: string,
  range: Range,
  scope: Scope,
): Expression {
  if (hasInstance) return { kind: 'this', of: symbol, type: ownType(symbol), line: scope.line(range) };

  if (scope.levels().some(({ level }) => level.isPrologue)) {
    return scope.error(range, `${user} cannot be used until the superclass's constructor has run.`);
  }
  return scope.error(
    range,
    `${user} needs an instance of ${formatClassName(symbol)}, and static code has none.`,
  );
}

export function checkThis(node: ExpressionOf<'this' | 'super'>, scope: Scope): Expression {
  const named = node.qualifier && resolveType(node.qualifier, scope);
  if (named?.kind === 'unknown') return ERRONEOUS;
  const enclosing = scope
    .enclosingClasses()
    .find(({ symbol }) => !named || (named.kind === 'class' && named.symbol === symbol));
  if (enclosing) return instanceOf(enclosing, node.kind, node, scope);
  return scope.error(
    node,
    named ? `This code is not inside ${formatType(named)}.` : `There is no ${node.kind} here.`,
  );
}

/** `this`, seen as its superclass or as the interface that is named. */
export function checkSuper(node: ExpressionOf<'super'>, scope: Scope): Expression {
  const named = node.qualifier && resolveType(node.qualifier, scope);
  const namedInterface = scope.owner?.interfaces.find(
    ({ symbol }) => named?.kind === 'class' && named.symbol === symbol,
  );
  const self = checkThis(namedInterface ? { ...node, qualifier: undefined } : node, scope);
  if (self.kind !== 'this') return self;
  const type = namedInterface ?? self.of.superclass;
  return type ? { ...self, type } : scope.error(node, 'Object has no superclass.');
}

/** The enclosing instance for a new object of a class, or for the part of `this` that is of that class. */
export function impliedOuterInstance(inner: ClassSymbol, range: Range, scope: Scope): Expression | undefined {
  const outer = inner.enclosingClass;
  if (!inner.hasOuterInstance || !outer) return undefined;
  const isLocal = inner instanceof SourceClass && inner.isLocal;
  // For `super(...)`, javac looks for a class that has the inner one as a member, and a private one is not inherited.
  const inherits = !isLocal && !(inner.access === 'private' && scope.level.isPrologue);
  const candidates = scope
    .enclosingClasses()
    .filter(({ symbol }) => (inherits ? symbol.isSubclassOf(outer) : symbol === outer));
  const enclosing = candidates.find(({ hasInstance }) => hasInstance);
  if (enclosing) return instanceOf(enclosing, inner.name, range, scope);
  const advice = isLocal ? '' : ` Declare ${inner.name} static if it does not use one.`;
  return scope.error(
    range,
    `${inner.name} is an inner class, so it needs an instance of ${formatClassName(outer)}.${advice}`,
  );
}
