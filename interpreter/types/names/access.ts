// Who may use a class or a member (JLS 6.6), and the cautions that go with using some native ones.
import type { Range } from '../../syntax/tree';
import { asSuper } from '../algebra/substitution';
import { formatClassName } from '../format';
import type { Access, ClassSymbol, FieldSymbol, MethodSymbol, Type } from '../model';
import { outermostClass } from '../symbols/class-definition';
import type { Scope } from './scope';

export interface Member {
  readonly access: Access;
  readonly isStatic: boolean;
  readonly owner: ClassSymbol;
}

/** `receiver` is the type before the dot, if that is neither absent nor `super`. */
export function isAccessible(member: Member, scope: Scope, receiver?: Type): boolean {
  const { access, owner } = member;
  if (access === 'public' || scope.compilation.options.ignoresAccess) return true;
  if (access === 'private') return !!scope.owner && outermostClass(scope.owner) === outermostClass(owner);
  if (owner.packageName === scope.unit.packageName) return true;
  if (access === 'package') return false;
  return scope
    .enclosingClasses()
    .some(
      ({ symbol }) =>
        symbol.isSubclassOf(owner) && (member.isStatic || !receiver || asSuper(receiver, symbol)),
    );
}

export function inaccessibility(member: Member, name: string): string {
  const owner = formatClassName(member.owner);
  if (member.access === 'private') return `${name} is private in ${owner}.`;
  if (member.access === 'protected')
    return `${name} is protected in ${owner}, so it cannot be used from here.`;
  return `${name} is not public, so only the package ${member.owner.packageName} can use it.`;
}

export function classCaution({ native }: ClassSymbol): string | undefined {
  return native?.cautions?.[native.header];
}

export function noteClassUse(symbol: ClassSymbol, name: Range, scope: Scope): void {
  scope.resolved(name, { kind: 'class', symbol });
  warn(classCaution(symbol), name, scope);
  if (symbol.access === 'public' || scope.compilation.isSpeculating) return;
  scope.compilation.pendingChecks.push(() => {
    const member = { access: symbol.access, isStatic: true, owner: symbol.enclosingClass ?? symbol };
    // A class's header lies outside its body, but may name its private classes.
    const isOwnFile = symbol.span?.file === scope.unit.lines.source.path && !scope.owner;
    if (!isOwnFile && !isAccessible(member, scope)) scope.error(name, inaccessibility(member, symbol.name));
  });
}

export function noteMemberUse(
  symbol: FieldSymbol | MethodSymbol,
  name: Range,
  scope: Scope,
  receiver?: Type,
): void {
  scope.resolved(
    name,
    'type' in symbol ? { kind: 'field', symbol, receiver } : { kind: 'method', symbol, receiver },
  );
  warn(symbol.caution, name, scope);
}

function warn(caution: string | undefined, name: Range, scope: Scope): void {
  if (caution !== undefined && !scope.compilation.options.ignoresAccess)
    scope.report('caution', name, caution);
}
