// What a lambda must look like to be of a functional interface (JLS 9.9).
import { isObject } from '../algebra/basics';
import { greatestLowerBound } from '../algebra/bounds';
import { isProper } from '../algebra/inference';
import { memberView, signatureOf, type Signature } from '../algebra/substitution';
import type { ClassType, MethodSymbol, Type } from '../model';
import { hasOnlyErasedParameters, haveSameParameters } from './class-definition';
import { abstractMethodsOf, findMethods } from './members';

export interface FunctionType extends Signature {
  readonly type: ClassType;
  readonly method: MethodSymbol;
}

/** Undefined if the type is no functional interface. */
export function functionTypeOf(target: Type, object: Type): FunctionType | undefined {
  if (target.kind === 'intersection')
    return target.parts.map((part) => functionTypeOf(part, object)).find(Boolean);
  if (target.kind !== 'class' || target.symbol.kind !== 'interface') return undefined;
  const methods = abstractMethodsOf(target.symbol);
  if (methods.length !== 1) return undefined;
  const typeArguments = target.typeArguments.map((argument, index) => {
    if (argument.kind !== 'wildcard') return argument;
    const bounds = target.symbol.typeParameters[index].bounds.filter((bound) => !isObject(bound));
    const { lowerBound, upperBound } = argument;
    if (upperBound && !isProper(upperBound)) return upperBound;
    return lowerBound ?? greatestLowerBound(upperBound ? [upperBound, ...bounds] : bounds, object);
  });
  const type = { ...target, typeArguments };
  const method = mostGeneral(methods[0], type);
  return { type, method, ...signatureOf(method, memberView(type, method)) };
}

/** Where several interfaces declare the method, the one with raw parameters can stand for them all. */
function mostGeneral(method: MethodSymbol, type: ClassType): MethodSymbol {
  if (method.owner === type.symbol) return method;
  const alike = findMethods(type, method.name).filter(
    (each) => each.isAbstract && haveSameParameters(each, method, type.symbol),
  );
  return alike.find(hasOnlyErasedParameters) ?? alike[0] ?? method;
}
