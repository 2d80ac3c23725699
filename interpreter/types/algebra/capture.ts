// Gives each wildcard a type variable of its own (JLS 5.1.10), and takes those away again for a `var` (JLS 4.10.5).
import type { ClassType, Type, TypeVariable, WildcardType } from '../model';
import { areIdentical, CAPTURE_NAME, isCapture, isObject } from './basics';
import { asSuper, bindingsOf, substitute } from './substitution';

export function capture(type: Type): Type {
  if (type.kind === 'intersection') return { kind: 'intersection', parts: type.parts.map(capture) };
  return type.kind === 'class' ? captureClass(type) : type;
}

function captureClass(type: ClassType): ClassType {
  const outer = type.outer && captureClass(type.outer);
  if (outer === type.outer && !type.typeArguments.some(({ kind }) => kind === 'wildcard')) return type;
  const typeArguments = type.typeArguments.map((argument): Type =>
    argument.kind === 'wildcard'
      ? { kind: 'variable', name: CAPTURE_NAME, bounds: [], lowerBound: argument.lowerBound }
      : argument,
  );
  const captured = { ...type, typeArguments, outer };
  const bindings = bindingsOf(captured);
  type.typeArguments.forEach((argument, index) => {
    if (argument.kind !== 'wildcard') return;
    const declared = type.symbol.typeParameters[index].bounds.map((bound) => substitute(bound, bindings));
    const bounds = boundsOf(argument, declared);
    Object.assign(typeArguments[index], { bounds });
    // As in javac, `? super Object` can only be Object.
    if (argument.lowerBound && areIdentical(argument.lowerBound, bounds[0])) typeArguments[index] = bounds[0];
  });
  return captured;
}

function boundsOf({ upperBound: written }: WildcardType, declared: Type[]): Type[] {
  if (!written || isObject(written)) return declared;
  const addsSomething = (bound: Type): boolean =>
    bound.kind === 'class' ? !isObject(bound) && !asSuper(written, bound.symbol) : isCapture(bound);
  return [written, ...declared.filter(addsSomething)];
}

/** The type with its captured wildcards turned back into wildcards. */
export function projected(type: Type, depth = 0): Type {
  if (isCapture(type) && !type.isGuess) return projected(boundOf(type), depth);
  if (type.kind === 'intersection')
    return { ...type, parts: type.parts.map((part) => projected(part, depth)) };
  if (type.kind !== 'class') return type;
  const typeArguments = type.typeArguments.map((argument): Type => {
    if (!isCapture(argument) || argument.isGuess) return argument;
    if (argument.lowerBound) return { kind: 'wildcard', lowerBound: argument.lowerBound };
    // A bound may mention the capture itself.
    return { kind: 'wildcard', upperBound: depth > 0 ? undefined : projected(argument, depth + 1) };
  });
  return { ...type, typeArguments };
}

/** One step up from a type variable. */
export function boundOf({ bounds }: TypeVariable): Type {
  return bounds.length === 1 ? bounds[0] : { kind: 'intersection', parts: bounds };
}
