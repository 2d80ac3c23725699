// Puts type arguments in the place of type parameters, in supertypes and in members.
import type { ClassSymbol, ClassType, MethodSymbol, Type, TypeVariable } from '../model';
import { arrayType, classPartsOf, current, erasure, isRaw, rawType } from './basics';

export type Bindings = ReadonlyMap<TypeVariable, Type>;

const NO_BINDINGS: Bindings = new Map();

export function bind(parameters: readonly TypeVariable[], values: readonly Type[]): Map<TypeVariable, Type> {
  return new Map(parameters.slice(0, values.length).map((parameter, index) => [parameter, values[index]]));
}

export function bindingsOf(type: ClassType): Bindings {
  const own = bind(type.symbol.typeParameters, type.typeArguments);
  return type.outer ? new Map([...bindingsOf(type.outer), ...own]) : own;
}

/** Also replaces the inference variables that have been solved. */
export function substitute(type: Type, bindings = NO_BINDINGS): Type {
  switch (type.kind) {
    case 'variable': {
      const known = current(type);
      return known === type ? (bindings.get(type) ?? type) : substitute(known, bindings);
    }
    case 'class':
      return substituteClass(type, bindings);
    case 'array':
      return arrayType(substitute(type.element, bindings));
    case 'intersection':
      return { kind: 'intersection', parts: type.parts.map((part) => substitute(part, bindings)) };
    case 'wildcard': {
      const side = type.lowerBound ? 'lowerBound' : 'upperBound';
      const bound = type[side] && substitute(type[side], bindings);
      return { kind: 'wildcard', [side]: bound?.kind === 'wildcard' ? bound[side] : bound };
    }
    default:
      return type;
  }
}

function substituteClass(type: ClassType, bindings: Bindings): ClassType {
  if (type.typeArguments.length === 0 && !type.outer) return type;
  return {
    kind: 'class',
    symbol: type.symbol,
    typeArguments: type.typeArguments.map((argument) => substitute(argument, bindings)),
    outer: type.outer && substituteClass(type.outer, bindings),
  };
}

export function declaredSupertypes({ superclass, interfaces }: ClassSymbol): readonly ClassType[] {
  return superclass ? [superclass, ...interfaces] : interfaces;
}

/** `type` seen as its supertype of the class `ancestor`. */
export function asSuper(type: Type, ancestor: ClassSymbol): ClassType | undefined {
  const part = classPartsOf(type).find(({ symbol }) => symbol.isSubclassOf(ancestor));
  if (!part || part.symbol === ancestor) return part;
  if (isRaw(part)) return rawType(ancestor);
  const next = declaredSupertypes(part.symbol).find(({ symbol }) => symbol.isSubclassOf(ancestor));
  return next && asSuper(substituteClass(next, bindingsOf(part)), ancestor);
}

/** How the types in a member of `owner` read through a receiver. Through a raw one they are erased. */
export function memberView(
  receiver: Type | undefined,
  member: { owner: ClassSymbol; isStatic: boolean },
): Bindings | 'erased' {
  const seen = receiver && !member.isStatic ? asSuper(receiver, member.owner) : undefined;
  if (!seen) return NO_BINDINGS;
  return isRaw(seen) ? 'erased' : bindingsOf(seen);
}

export function viewed(type: Type, view: Bindings | 'erased'): Type {
  return view === 'erased' ? erasure(type) : substitute(type, view);
}

export interface Signature {
  readonly parameters: readonly Type[];
  readonly returnType: Type;
  readonly thrownTypes: readonly Type[];
}

export function signatureOf(method: MethodSymbol, view: Bindings | 'erased'): Signature {
  return {
    parameters: method.parameters.map(({ type }) => viewed(type, view)),
    returnType: viewed(method.returnType, view),
    thrownTypes: method.thrownTypes.map((type) => viewed(type, view)),
  };
}
