// Types as they exist at run time: erased.
import { rawType } from '../types/algebra/basics';
import type { ClassSymbol, Type } from '../types/model';
import { JavaArray, type JavaObject } from './values';

const ARRAY_SUPERTYPES = ['java.lang.Object', 'java.lang.Cloneable', 'java.io.Serializable'];

/**
 * Unlike the checker's `erasure`, this gives a class type back as it is, as it runs for each new array.
 * A type with no class for a bound erases to `unknown`, which stands for Object here.
 */
export function erase(type: Type): Type {
  switch (type.kind) {
    case 'array':
      return { kind: 'array', element: erase(type.element) };
    case 'variable':
      return erase(type.bounds[0] ?? { kind: 'unknown' });
    case 'wildcard':
      return erase(type.upperBound ?? { kind: 'unknown' });
    case 'intersection':
      return erase(type.parts[0]);
    default:
      return type;
  }
}

/** Whether every reference is an instance of this erased type. */
export function isTopType(type: Type): boolean {
  if (type.kind === 'class') return type.symbol.binaryName === 'java.lang.Object';
  return type.kind === 'unknown' || type.kind === 'null';
}

/** Both types are erased. */
export function isSubtype(type: Type, supertype: Type): boolean {
  if (type.kind === 'primitive') return supertype.kind === 'primitive' && supertype.name === type.name;
  if (isTopType(supertype)) return true;
  if (type.kind === 'class') return supertype.kind === 'class' && type.symbol.isSubclassOf(supertype.symbol);
  if (type.kind !== 'array') return false;
  if (supertype.kind === 'array') return isSubtype(type.element, supertype.element);
  return supertype.kind === 'class' && ARRAY_SUPERTYPES.includes(supertype.symbol.binaryName);
}

export function typeOf(object: JavaObject): Type {
  return object instanceof JavaArray ? { kind: 'array', element: object.elementType } : rawType(object.type);
}

export function isInstanceOf(object: JavaObject, type: Type): boolean {
  return (type.kind === 'class' && object.type === type.symbol) || isSubtype(typeOf(object), type);
}

/** `isInstanceOf` for one place in the code, which mostly sees the class that it saw last. */
export function instanceTest(type: Type): (object: JavaObject) => boolean {
  let lastAccepted: ClassSymbol | undefined;
  return (object) => {
    if (object.type === lastAccepted) return true;
    if (!isInstanceOf(object, type)) return false;
    // All arrays have one class, so it says nothing about the next.
    if (!(object instanceof JavaArray)) lastAccepted = object.type;
    return true;
  };
}
