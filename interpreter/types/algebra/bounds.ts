// The nearest common supertype of some types, and their widest common subtype (JLS 4.10.4, 5.1.10).
import type { ClassSymbol, ClassType, Type } from '../model';
import {
  areIdentical,
  arrayType,
  classPartsOf,
  current,
  isInferenceVariable,
  isReference,
  NULL,
  rawType,
  UNKNOWN,
} from './basics';
import { asSuper, declaredSupertypes } from './substitution';
import { isSubtype } from './subtyping';

/** A class and all its supertypes: the superclasses first, nearest first. */
export function ancestorsOf(symbol: ClassSymbol): ClassSymbol[] {
  const ancestors = new Set<ClassSymbol>();
  for (
    let next: ClassSymbol | undefined = symbol;
    next && !ancestors.has(next);
    next = next.superclass?.symbol
  ) {
    ancestors.add(next);
  }
  for (const ancestor of ancestors) {
    for (const supertype of declaredSupertypes(ancestor)) ancestors.add(supertype.symbol);
  }
  return [...ancestors];
}

export function leastUpperBound(all: readonly Type[], object: Type, depth = 0): Type {
  const types = all.filter(({ kind }) => kind !== 'null');
  if (types.length === 0) return NULL;
  if (types.some(({ kind }) => kind === 'unknown')) return UNKNOWN;
  const widest = [...types, ...variablesAbove(types[0])].find((candidate) =>
    types.every((type) => isSubtype(type, candidate)),
  );
  if (widest) return widest;
  const elements = types.flatMap((type) =>
    type.kind === 'array' && isReference(type.element) ? [type.element] : [],
  );
  if (elements.length === types.length) return arrayType(leastUpperBound(elements, object, depth));
  const shared = [...new Set(classPartsOf(types[0]).flatMap(({ symbol }) => ancestorsOf(symbol)))].filter(
    (ancestor) => types.every((type) => asSuper(type, ancestor)),
  );
  const nearest = shared.filter(
    (ancestor) => !shared.some((other) => other !== ancestor && other.isSubclassOf(ancestor)),
  );
  const parts = nearest.map((ancestor) =>
    merge(
      types.flatMap((type) => asSuper(type, ancestor) ?? []),
      object,
      depth,
    ),
  );
  return intersectionOf(parts, object);
}

/** The type variables that bound a type, nearest first: two captures of `? extends T` have T in common. */
function variablesAbove(type: Type): Type[] {
  const bound = type.kind === 'variable' && type.bounds[0] && current(type.bounds[0]);
  return bound && bound.kind === 'variable' && !isInferenceVariable(bound)
    ? [bound, ...variablesAbove(bound)]
    : [];
}

function merge(views: ClassType[], object: Type, depth: number): Type {
  const [first] = views;
  if (views.some((view) => view.typeArguments.length === 0)) return rawType(first.symbol);
  const typeArguments = first.typeArguments.map((argument, index): Type => {
    const choices = views.map((view) => view.typeArguments[index]);
    if (choices.every((choice) => areIdentical(choice, argument))) return argument;
    // The exact answer can be infinite, as that of Integer and String is.
    if (depth > 1) return { kind: 'wildcard' };
    const uppers = choices.map((choice) =>
      choice.kind === 'wildcard' ? (choice.upperBound ?? object) : choice,
    );
    return { kind: 'wildcard', upperBound: leastUpperBound(uppers, object, depth + 1) };
  });
  return { ...first, typeArguments };
}

export function greatestLowerBound(types: readonly Type[], object: Type): Type {
  const parts: Type[] = [];
  for (const type of types.flatMap((each) => (each.kind === 'intersection' ? each.parts : [each]))) {
    if (parts.some((part) => isSubtype(part, type))) continue;
    parts.splice(0, parts.length, ...parts.filter((part) => !isSubtype(type, part)), type);
  }
  // As in javac, captures that have no subtype in common give way to their lower bounds.
  const lowered = parts.map((part) => (part.kind === 'variable' && part.lowerBound) || part);
  const mustLower = parts.length > 1 && lowered.some((part, index) => part !== parts[index]);
  return mustLower ? greatestLowerBound(lowered, object) : intersectionOf(parts, object);
}

/** A class goes first, since an intersection erases to its first part. */
function intersectionOf(parts: Type[], object: Type): Type {
  if (parts.length <= 1) return parts[0] ?? object;
  const rank = (part: Type): number => Number(part.kind === 'class' && part.symbol.kind === 'interface');
  return { kind: 'intersection', parts: parts.toSorted((first, second) => rank(first) - rank(second)) };
}
