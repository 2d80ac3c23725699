// The members that a type has, inherited ones included.
import { areIdentical, classPartsOf, erasure, isObject } from '../algebra/basics';
import { greatestLowerBound } from '../algebra/bounds';
import { isProper } from '../algebra/inference';
import { memberView, signatureOf, type Signature } from '../algebra/substitution';
import { isSubtype } from '../algebra/subtyping';
import type { ClassSymbol, ClassType, FieldSymbol, MethodSymbol, Type } from '../model';
import { definitionOf, haveSameParameters, type ClassDefinition } from './class-definition';

export function findField(symbol: ClassSymbol, name: string): FieldSymbol | undefined {
  const fields = [...definitionOf(symbol).ancestors].flatMap((ancestor) => ancestor.fieldNamed(name) ?? []);
  const [nearest] = fields;
  // A superclass's private field does not hide an interface's constant.
  const isUninherited = nearest?.access === 'private' && nearest.owner !== symbol;
  return (isUninherited ? fields.find(({ owner }) => owner.kind === 'interface') : undefined) ?? nearest;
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
  for (const { symbol } of classPartsOf(type)) {
    for (const ancestor of definitionOf(symbol).ancestors) {
      for (const method of ancestor.methodsNamed(name)) {
        if (method.isStatic && ancestor.kind === 'interface' && ancestor !== symbol) continue;
        const rival = found.findIndex(
          (other) => other.owner !== ancestor && haveSameParameters(other, method, symbol),
        );
        if (rival >= 0 && supersedes(method, found[rival], symbol)) found[rival] = method;
        else if (rival < 0 && !found.includes(method)) found.push(method);
      }
    }
  }
  return found;
}

/** Whether a method of an interface is the better one to call than a match that was found before it. */
function supersedes(method: MethodSymbol, earlier: MethodSymbol, site: ClassSymbol): boolean {
  if (method.owner.isSubclassOf(earlier.owner)) {
    return earlier.owner.kind === 'interface' || (site.kind === 'interface' && earlier.access !== 'public');
  }
  if (!method.isAbstract || !earlier.isAbstract || earlier.owner.isSubclassOf(method.owner)) return false;
  const [own, other] = [method, earlier].map(({ returnType }) => erasure(returnType));
  return areIdentical(own, other)
    ? method.thrownTypes.length < earlier.thrownTypes.length
    : isSubtype(own, other);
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

export interface FunctionType extends Signature {
  readonly type: ClassType;
  readonly method: MethodSymbol;
}

/** What a lambda must look like to be of this type, if it is a functional interface (JLS 9.9). */
export function functionTypeOf(target: Type, object: Type): FunctionType | undefined {
  if (target.kind === 'intersection')
    return target.parts.map((part) => functionTypeOf(part, object)).find(Boolean);
  if (target.kind !== 'class' || target.symbol.kind !== 'interface') return undefined;
  const methods = abstractMethodsOf(target.symbol);
  if (methods.length !== 1) return undefined;
  const typeArguments = target.typeArguments.map((argument, index) => {
    if (argument.kind !== 'wildcard') return argument;
    const declared = target.symbol.typeParameters[index].bounds.filter((bound) => !isObject(bound));
    const { lowerBound, upperBound } = argument;
    if (upperBound && !isProper(upperBound)) return upperBound;
    return lowerBound ?? greatestLowerBound(upperBound ? [upperBound, ...declared] : declared, object);
  });
  const type = { ...target, typeArguments };
  return { type, method: methods[0], ...signatureOf(methods[0], memberView(type, methods[0])) };
}
