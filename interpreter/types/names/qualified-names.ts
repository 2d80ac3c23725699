// Finds the class or package that a name means (JLS 6.5.4, 6.5.5).
import type { Name } from '../../syntax/tree';
import { classPartsOf, hasGenericOuter, isRaw, ownType, rawType, UNKNOWN } from '../algebra/basics';
import { asSuper } from '../algebra/substitution';
import type { ClassSymbol, ClassType, Type } from '../model';
import { findMemberClass } from '../symbols/members';
import type { Expression } from '../typed-tree';
import { noteClassUse } from './access';
import type { Scope } from './scope';
import type { FoundClass } from './source-unit';

export type TypeOrPackage =
  | { readonly kind: 'type'; readonly type: Type }
  /** `first` is the name's first part, which is what is wrong if there is no such package. */
  | { readonly kind: 'package'; readonly name: string; readonly first?: Name };

/** What can stand before a dot. */
export type Qualifier =
  TypeOrPackage | { readonly kind: 'value'; readonly expression: Expression; readonly isSuper?: boolean };

/** In the JDK each declares a class `Entry` for its own use, and so does not inherit `Map.Entry`. */
const MAPS_THAT_HIDE_ENTRY = ['java.util.Hashtable', 'java.util.LinkedHashMap', 'java.util.TreeMap'];
const HIDDEN_ENTRY = 'This map has an Entry of its own, which is not public. Write Map.Entry.';

export function findTypeOrPackage(name: Name, scope: Scope): TypeOrPackage {
  const type = findType(name, scope);
  return type ? { kind: 'type', type } : { kind: 'package', name: name.text, first: name };
}

function findType(name: Name, scope: Scope): Type | undefined {
  let isStatic = false;
  let isHidden = false;
  for (const { types, level } of scope.levels()) {
    const declared = types.get(name.text);
    if (declared?.kind === 'variable' && isStatic) {
      scope.error(
        name,
        `The type parameter ${name.text} belongs to an instance, so static code cannot use it.`,
      );
    }
    if (declared?.kind === 'class') scope.resolved(name, { kind: 'class', symbol: declared.symbol });
    if (declared) return declared;
    const member = level.members && findMemberClass(level.members, name.text);
    const isUninherited = member?.access === 'private' && member.enclosingClass !== level.members;
    if (level.members && member && isHiddenEntry(member, level.members)) isHidden = true;
    else if (level.members && member && !isUninherited)
      return memberType(member, ownType(level.members), name, scope);
    isStatic ||= level.isStatic ?? false;
  }
  const found = scope.unit.classesNamed(name.text);
  if (found.length > 1) {
    const names = found.map((each) => (typeof each === 'string' ? each : each.binaryName));
    scope.error(name, `${name.text} could be ${names.join(' or ')}. Import the one that you mean by name.`);
  }
  if (found.length > 0) return use(found[0], name, scope);
  return isHidden ? scope.error(name, HIDDEN_ENTRY).type : undefined;
}

function isHiddenEntry(member: ClassSymbol, site: ClassSymbol): boolean {
  if (member.binaryName !== 'java.util.Map$Entry') return false;
  if (MAPS_THAT_HIDE_ENTRY.includes(site.binaryName)) return true;
  const { superclass, interfaces } = site;
  const isInheritedAnew = interfaces.some(({ symbol }) => findMemberClass(symbol, member.name));
  return !isInheritedAnew && superclass !== undefined && isHiddenEntry(member, superclass.symbol);
}

/** Undefined if the qualifier is a type with no such member class. */
export function selectTypeOrPackage(
  qualifier: TypeOrPackage,
  name: Name,
  scope: Scope,
): TypeOrPackage | undefined {
  if (qualifier.kind === 'package') {
    const found = scope.unit.findIn(qualifier.name, name.text);
    if (found) return { kind: 'type', type: use(found, name, scope) };
    return { ...qualifier, name: `${qualifier.name}.${name.text}` };
  }
  const [outer] = classPartsOf(qualifier.type);
  if (!outer) return qualifier.type.kind === 'unknown' ? qualifier : undefined;
  const member = findMemberClass(outer.symbol, name.text);
  if (member && isHiddenEntry(member, outer.symbol)) scope.error(name, HIDDEN_ENTRY);
  if (member) return { kind: 'type', type: memberType(member, outer, name, scope) };
  const lacked = scope.unit.findIn(outer.symbol.binaryName.replaceAll('$', '.'), name.text);
  return lacked === undefined ? undefined : { kind: 'type', type: use(lacked, name, scope) };
}

/** Why a dotted name that turned out to be no class is wrong, unless its first part is simply unknown. */
export function packageProblem(dottedName: string, scope: Scope): string | undefined {
  const parts = dottedName.split('.');
  for (let length = parts.length - 1; length > 0; length--) {
    const prefix = parts.slice(0, length).join('.');
    if (scope.unit.hasPackage(prefix)) return `The package ${prefix} has no class ${parts[length]}.`;
  }
  return undefined;
}

function use(found: FoundClass, name: Name, scope: Scope): Type {
  if (typeof found === 'string') {
    scope.unsupported(name, found);
    return UNKNOWN;
  }
  noteClassUse(found, name, scope);
  return rawType(found);
}

function memberType(member: ClassSymbol, site: ClassType, name: Name, scope: Scope): ClassType {
  noteClassUse(member, name, scope);
  const { enclosingClass } = member;
  if (!enclosingClass || !hasGenericOuter(member) || isRaw(site)) return rawType(member);
  return { ...rawType(member), outer: enclosingClass === site.symbol ? site : asSuper(site, enclosingClass) };
}
