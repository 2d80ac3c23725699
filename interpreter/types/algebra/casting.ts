// Whether a value of one reference type could ever be of another (JLS 5.5.1).
import type { ClassType, Type } from '../model';
import { areRelated, isRaw, isReference, mentions, upperBound } from './basics';
import { ancestorsOf } from './bounds';
import { asSuper } from './substitution';
import { isSameType, isSubtype } from './subtyping';

export function isCastable(source: Type, target: Type): boolean {
  const from = upperBound(source);
  const to = upperBound(target);
  if (!isReference(from) || !isReference(to)) return isSameType(from, to);
  if (from.kind === 'intersection') return from.parts.every((part) => isCastable(part, to));
  if (to.kind === 'intersection') return to.parts.every((part) => isCastable(from, part));
  if (from.kind === 'array' && to.kind === 'array') return isCastable(from.element, to.element);
  if (from.kind === 'class' && to.kind === 'class') return areClassesCastable(from, to);
  return isSubtype(from, to) || isSubtype(to, from);
}

function areClassesCastable(from: ClassType, to: ClassType): boolean {
  const [first, second] = [from.symbol, to.symbol];
  const mayMeet =
    areRelated(first, second) ||
    (first.kind === 'interface' && !second.isFinal) ||
    (second.kind === 'interface' && !first.isFinal);
  if (!mayMeet || from.typeArguments.length + to.typeArguments.length === 0) return mayMeet;
  return ancestorsOf(first).every((ancestor) => {
    const others = asSuper(to, ancestor)?.typeArguments ?? [];
    const own = asSuper(from, ancestor)?.typeArguments ?? [];
    return !own.some((argument, index) => index < others.length && areDistinct(argument, others[index]));
  });
}

function areDistinct(first: Type, second: Type): boolean {
  const isOpen = (type: Type): boolean =>
    mentions(type, ({ kind }) => kind === 'variable' || kind === 'wildcard');
  return !isOpen(first) && !isOpen(second) && !isSameType(first, second);
}

/** Whether the JVM knows all of this type at run time (JLS 4.7). */
export function isReifiable(type: Type): boolean {
  if (type.kind === 'array') return isReifiable(type.element);
  if (type.kind !== 'class') return type.kind !== 'variable';
  const { symbol, typeArguments, outer } = type;
  const saysNothing = (argument: Type, index: number): boolean =>
    argument.kind === 'wildcard' &&
    !argument.lowerBound &&
    (!argument.upperBound || isSubtype(symbol.typeParameters[index], argument.upperBound));
  return isRaw(type) || (typeArguments.every(saysNothing) && (!outer || isReifiable(outer)));
}
