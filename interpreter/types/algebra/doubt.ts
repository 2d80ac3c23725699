// Where our algebra only comes near javac's. A mismatch of type arguments there proves nothing about the code.
import type { Type } from '../model';
import { CAPTURE_NAME, componentsOf, isCapture, isObject, mentions } from './basics';

/** Stands for a type argument that inference had to leave open. Its values are checked as the code runs. */
export function guessWithin(bound: Type): Type {
  return { kind: 'variable', name: CAPTURE_NAME, bounds: [bound], isGuess: true };
}

export function isGuess(type: Type): boolean {
  return type.kind === 'variable' && type.isGuess === true;
}

/** As in `List<List<?>>`. Such a wildcard is not captured, so inference meets it as it is. */
export function hasNestedWildcards(type: Type): boolean {
  return mentions(
    type,
    (part) => part.kind === 'class' && part.typeArguments.flatMap(componentsOf).some(hasWildcards),
  );
}

/** javac has rules of its own for intersections, and for wildcards that meet other bounds. */
export function isIntricate(type: Type): boolean {
  return mentions(type, (part) => {
    if (part.kind === 'intersection' || isGuess(part)) return true;
    if (isCapture(part)) return part.bounds.length > 1 || part.bounds.some(hasWildcards);
    if (part.kind !== 'class') return false;
    // The outermost wildcards are captured, after which a bound without type arguments needs no special rule.
    const isHarmless = (bound: Type): boolean =>
      isObject(bound) || (part === type && bound.kind === 'class' && bound.typeArguments.length === 0);
    const { typeParameters } = part.symbol;
    return part.typeArguments.some(
      (argument, index) => isWildcardOrCapture(argument) && !typeParameters[index].bounds.every(isHarmless),
    );
  });
}

function hasWildcards(type: Type): boolean {
  return mentions(type, isWildcardOrCapture);
}

function isWildcardOrCapture(type: Type): boolean {
  return type.kind === 'wildcard' || isCapture(type);
}
