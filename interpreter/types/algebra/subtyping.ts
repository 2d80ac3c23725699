// Subtyping (JLS 4.10). Where a side is an inference variable, the question becomes a bound on it, and the
// answer is whether that bound agrees with the others (JLS 18.2, 18.3).
import type { ClassType, PrimitiveName, Type, TypeVariable } from '../model';
import {
  areIdentical,
  componentsOf,
  current,
  erasure,
  hasOnlyWildcards,
  isClass,
  isInferenceVariable,
  isObject,
  isRaw,
  isReference,
  pairwise,
  upperBound,
  type InferenceVariable,
} from './basics';
import { capture } from './capture';
import { asSuper } from './substitution';

const WIDENING_ORDER: readonly PrimitiveName[] = ['byte', 'short', 'int', 'long', 'float', 'double'];

/** Recursive bounds can expand for ever. Past these limits we take the program's word. */
const DEPTH_LIMIT = 40;
const BOUND_LIMIT = 40;

export function widensTo(from: PrimitiveName, to: PrimitiveName): boolean {
  if (from === to) return true;
  if (from === 'boolean') return false;
  return WIDENING_ORDER.indexOf(from === 'char' ? 'short' : from) < WIDENING_ORDER.indexOf(to);
}

export function isSubtype(narrow: Type, wide: Type, depth = 0): boolean {
  const from = current(narrow);
  const to = current(wide);
  if (from === to || depth > DEPTH_LIMIT) return true;
  if (from.kind === 'unknown' || to.kind === 'unknown') return isSameType(from, to, depth);
  if (from.kind === 'primitive') return to.kind === 'primitive' && widensTo(from.name, to.name);
  if (!isReference(from) || !isReference(to)) return false;
  if (from.kind === 'null' || isObject(to)) return true;
  if (isInferenceVariable(from) || isInferenceVariable(to)) {
    return addBound(from, 'upper', to, depth) && addBound(to, 'lower', from, depth);
  }
  if (to.kind === 'intersection') return to.parts.every((part) => isSubtype(from, part, depth + 1));
  if (to.kind === 'variable' && to.lowerBound && isSubtype(from, to.lowerBound, depth + 1)) return true;
  switch (from.kind) {
    case 'variable':
      return from.bounds.some((bound) =>
        isSubtype(hasOnlyWildcards(to) ? bound : capture(bound), to, depth + 1),
      );
    case 'intersection':
      return from.parts.some((part) => isSubtype(part, to, depth + 1));
    case 'array':
      if (to.kind !== 'array')
        return isClass(to, 'java.lang.Cloneable') || isClass(to, 'java.io.Serializable');
      return (isReference(from.element) ? isSubtype : isSameType)(from.element, to.element, depth + 1);
    default:
      return to.kind === 'class' && isClassSubtype(from, to, depth + 1);
  }
}

function isClassSubtype(from: Type, to: ClassType, depth: number): boolean {
  const seen = asSuper(from, to.symbol);
  if (!seen) return false;
  if (seen.outer && to.outer && !isSubtype(seen.outer, to.outer, depth)) return false;
  if (to.typeArguments.length === 0) return true;
  return (
    to.typeArguments.length === seen.typeArguments.length &&
    to.typeArguments.every((wanted, index) => {
      const given = seen.typeArguments[index];
      return (
        contains(wanted, given, depth) ||
        isWithinByDeclaration(wanted, given, to.symbol.typeParameters[index])
      );
    })
  );
}

/** A wildcard with no upper bound of its own has its type parameter's. Only the classes are compared. */
function isWithinByDeclaration(wanted: Type, given: Type, { bounds }: TypeVariable): boolean {
  const limit = wanted.kind === 'wildcard' && wanted.upperBound;
  if (!limit || given.kind !== 'wildcard' || given.upperBound) return false;
  return bounds.some((bound) => isSubtype(erasure(bound), erasure(limit)));
}

function contains(wanted: Type, given: Type, depth: number): boolean {
  if (wanted.kind !== 'wildcard') return isSameType(wanted, given, depth);
  if (wanted.lowerBound) {
    const lower = given.kind === 'wildcard' ? given.lowerBound : given;
    return lower !== undefined && isSubtype(wanted.lowerBound, lower, depth);
  }
  const upper = given.kind === 'wildcard' ? given.upperBound : given;
  if (!upper)
    return (
      !wanted.upperBound || isObject(wanted.upperBound) || isInferenceVariable(current(wanted.upperBound))
    );
  return !wanted.upperBound || isSubtype(upper, wanted.upperBound, depth);
}

export function isSameType(first: Type, second: Type, depth = 0): boolean {
  const left = current(first);
  const right = current(second);
  if (left === right || depth > DEPTH_LIMIT) return true;
  if (isInferenceVariable(left) || isInferenceVariable(right)) {
    if ([left, right].some((type) => type.kind === 'wildcard' || !isReference(type))) return false;
    return addBound(left, 'equal', right, depth) && addBound(right, 'equal', left, depth);
  }
  if (left.kind === 'unknown' || right.kind === 'unknown') return true;
  const same = (one: Type, other: Type): boolean => isSameType(one, other, depth + 1);
  if (left.kind === 'wildcard' && right.kind === 'wildcard') {
    if (left.upperBound && right.upperBound) return same(left.upperBound, right.upperBound);
    return contains(left, right, depth + 1) && contains(right, left, depth + 1);
  }
  if (left.kind === 'class' && right.kind === 'class') {
    return left.symbol === right.symbol && pairwise(left.typeArguments, right.typeArguments, same);
  }
  const isCompound = left.kind === 'array' || left.kind === 'intersection';
  return isCompound && left.kind === right.kind && pairwise(componentsOf(left), componentsOf(right), same);
}

/** Whether `from` is the raw form of a subtype of `to`, which Java lets pass with a warning (JLS 5.1.9). */
export function convertsUnchecked(from: Type, to: Type): boolean {
  const source = upperBound(from);
  const target = current(to);
  if (source.kind === 'array' && target.kind === 'array')
    return convertsUnchecked(source.element, target.element);
  if (target.kind !== 'class' || isRaw(target) || isInferenceVariable(current(from))) return false;
  const seen = asSuper(source, target.symbol);
  return seen !== undefined && isRaw(seen);
}

export function isCompatible(from: Type, to: Type, depth = 0): boolean {
  return convertsUnchecked(from, to) || isSubtype(from, to, depth);
}

function addBound(variable: Type, side: 'equal' | 'lower' | 'upper', bound: Type, depth: number): boolean {
  if (!isInferenceVariable(variable)) return true;
  const bounds = variable[side];
  if (bounds.length > BOUND_LIMIT || bounds.some((known) => areIdentical(known, bound))) return true;
  bounds.push(bound);
  if (agreesWithBounds(variable, side, bound, depth + 1)) return true;
  // A message must name the type that was wanted, and not the one that failed.
  bounds.splice(bounds.lastIndexOf(bound), 1);
  return false;
}

function agreesWithBounds(
  variable: InferenceVariable,
  side: 'equal' | 'lower' | 'upper',
  bound: Type,
  depth: number,
): boolean {
  const fitsUnder = (wide: Type): boolean => isCompatible(bound, wide, depth);
  const fitsOver = (narrow: Type): boolean => isCompatible(narrow, bound, depth);
  const { equal, lower, upper } = variable;
  switch (side) {
    case 'equal':
      return (
        equal.every((other) => isSameType(bound, other, depth)) &&
        upper.every(fitsUnder) &&
        lower.every(fitsOver)
      );
    case 'lower':
      return equal.every(fitsUnder) && upper.every(fitsUnder);
    case 'upper':
      return (
        equal.every(fitsOver) &&
        lower.every(fitsOver) &&
        upper.every((other) => canShareSubtype(bound, other, depth))
      );
  }
}

/** No class has two parameterisations of one supertype, or two unrelated superclasses. */
function canShareSubtype(first: Type, second: Type, depth: number): boolean {
  if (first.kind === 'array' && second.kind === 'class') return isSubtype(first, second, depth);
  if (first.kind === 'class' && second.kind === 'array') return isSubtype(second, first, depth);
  if (first === second || first.kind !== 'class' || second.kind !== 'class') return true;
  const [narrow, wide] = first.symbol.isSubclassOf(second.symbol) ? [first, second] : [second, first];
  const seen = asSuper(narrow, wide.symbol);
  if (!seen) return first.symbol.kind === 'interface' || second.symbol.kind === 'interface';
  return seen.typeArguments.every((argument, index) => {
    const other = wide.typeArguments[index];
    return (
      !other ||
      argument.kind === 'wildcard' ||
      other.kind === 'wildcard' ||
      isSameType(argument, other, depth)
    );
  });
}
