// The members that a type has, inherited ones included.
import { classPartsOf } from '../algebra/basics';
import type { ClassSymbol, FieldSymbol, MethodSymbol, Type } from '../model';
import { definitionOf, haveSameParameters, type ClassDefinition } from './class-definition';
import { areRivals, chooseBetween } from './rival-methods';

/** Nearest first, hidden ones included. */
function fieldsNamed(symbol: ClassSymbol, name: string): FieldSymbol[] {
  return [...definitionOf(symbol).ancestors].flatMap((ancestor) => ancestor.fieldNamed(name) ?? []);
}

export function findField(symbol: ClassSymbol, name: string): FieldSymbol | undefined {
  const fields = fieldsNamed(symbol, name);
  const [nearest] = fields;
  // A superclass's private field does not hide an interface's constant.
  const isUninherited = nearest?.access === 'private' && nearest.owner !== symbol;
  return (isUninherited ? fields.find(({ owner }) => owner.kind === 'interface') : undefined) ?? nearest;
}

/** Another field of the same name that a class inherits, unless `field` hides it. */
export function findRivalField(symbol: ClassSymbol, field: FieldSymbol): FieldSymbol | undefined {
  return fieldsNamed(symbol, field.name).find(
    ({ owner, access }) => access !== 'private' && !field.owner.isSubclassOf(owner),
  );
}

export function findMemberClass(
  symbol: ClassSymbol,
  name: string,
  seen = new Set<ClassSymbol>(),
): ClassDefinition | undefined {
  // Not through `ancestors`, as this is asked while supertypes are still being resolved.
  let found = definitionOf(symbol).classNamed(name);
  if (found || seen.has(symbol)) return found;
  seen.add(symbol);
  for (const supertype of [symbol.superclass, ...symbol.interfaces]) {
    found ??= supertype && findMemberClass(supertype.symbol, name, seen);
  }
  return found;
}

/** Without those that others override or hide. */
export function findMethods(type: Type, name: string): MethodSymbol[] {
  const found: MethodSymbol[] = [];
  for (const part of classPartsOf(type)) {
    for (const ancestor of definitionOf(part.symbol).ancestors) {
      for (const method of ancestor.methodsNamed(name)) {
        if (method.isStatic && ancestor.kind === 'interface' && ancestor !== part.symbol) continue;
        const rival = found.findIndex((earlier) => areRivals(earlier, method, part));
        if (rival >= 0) found[rival] = chooseBetween(found[rival], method, part);
        else if (!found.includes(method)) found.push(method);
      }
    }
  }
  return found;
}

export function methodNamesOf(symbol: ClassSymbol): Set<string> {
  return new Set(
    [...definitionOf(symbol).ancestors].flatMap(({ methods }) => methods.map(({ name }) => name)),
  );
}

/** The methods that a class or interface leaves abstract. */
export function abstractMethodsOf(symbol: ClassSymbol): MethodSymbol[] {
  const found: MethodSymbol[] = [];
  for (const ancestor of definitionOf(symbol).ancestors) {
    if (!ancestor.isAbstract && ancestor.kind !== 'enum') continue;
    for (const method of ancestor.methods) {
      if (!method.isAbstract || !symbol.findImplementation(method).isAbstract) continue;
      const isListed = found.some(
        (other) => other.name === method.name && haveSameParameters(other, method, symbol),
      );
      if (!isListed) found.push(method);
    }
  }
  return found;
}
