// A method that overrides another must keep its promises (JLS 8.4.8).
import { areIdentical, erasure, isReference, ownType } from '../algebra/basics';
import { bind, declaredSupertypes, memberView, signatureOf, substitute } from '../algebra/substitution';
import { isCompatible, isSameType, isSubtype } from '../algebra/subtyping';
import { isChecked } from '../flow/exceptions';
import { formatMethod, formatType } from '../format';
import type { Access, MethodSymbol } from '../model';
import { jdkDeclares } from '../names/missing-names';
import { hasErroneousParameter, haveSameErasedParameters, overrides } from '../symbols/class-definition';
import { findMethods } from '../symbols/members';
import type { SourceMethod } from './declare-members';
import { findAnnotation } from './modifiers';
import { SourceClass } from './source-class';

const OPENNESS: readonly Access[] = ['private', 'package', 'protected', 'public'];

export function isAsOpen(access: Access, other: Access): boolean {
  return OPENNESS.indexOf(access) >= OPENNESS.indexOf(other);
}

export function checkOverrides(method: SourceMethod, symbol: SourceClass): void {
  const { node, scope } = method;
  if (!node || hasErroneousParameter(method)) return;
  const asIfOpen: MethodSymbol = { ...method, access: 'public' };
  const visible = [...symbol.ancestors]
    .slice(1)
    .flatMap((ancestor) => ancestor.methodsNamed(method.name))
    .filter((inherited) => !(inherited.isStatic && inherited.owner.kind === 'interface'))
    .filter((inherited) => symbol.kind !== 'interface' || inherited.access === 'public');
  const overridden = visible.filter((inherited) => overrides(asIfOpen, inherited, symbol));
  const isInherited = ({ access, owner }: MethodSymbol): boolean =>
    access === 'package' ? owner.packageName === symbol.packageName : access !== 'private';
  const clash = visible.find(
    (inherited) =>
      isInherited(inherited) &&
      inherited.caution === undefined &&
      haveSameErasedParameters(method, inherited),
  );
  if (clash && overridden.length === 0) {
    scope.error(
      node.name,
      `To override ${formatMethod(clash, ownType(symbol))}, this method must have the same parameter types.`,
    );
  }
  for (const inherited of overridden) {
    const problem = overrideProblem(method, inherited);
    if (!problem) continue;
    scope.error(
      node.name,
      `${formatMethod(method)} cannot override the method of ${inherited.owner.name}: ${problem}.`,
    );
  }
  const isAccessor =
    method.parameters.length === 0 && symbol.recordComponents.some(({ name }) => name === method.name);
  const annotation = findAnnotation(node.modifiers, 'Override');
  const mustOverride = symbol.node.hasDiamond && method.access !== 'private';
  if (!annotation && !mustOverride) return;
  if (annotation && method.isStatic)
    scope.error(annotation, 'A static method overrides nothing, so it cannot have @Override.');
  if (overridden.length > 0 || isAccessor) return;
  const namesakes = declaredSupertypes(symbol).flatMap((type) => findMethods(type, method.name));
  const count = method.parameters.length;
  if (
    !namesakes.some(({ parameters }) => parameters.length === count) &&
    jdkDeclares(symbol, method.name, count)
  )
    return;
  const hint =
    namesakes.length > 0 ? ` The inherited one is ${formatMethod(namesakes[0], ownType(symbol))}.` : '';
  const problem = annotation
    ? 'has @Override, but overrides nothing'
    : 'overrides nothing, so in a class created with <> it must be private';
  scope.error(annotation ?? node.name, `${formatMethod(method)} ${problem}.${hint}`);
}

function overrideProblem(method: MethodSymbol, inherited: MethodSymbol): string | undefined {
  if (inherited.isStatic !== method.isStatic)
    return `only ${method.isStatic ? 'this' : 'that'} one is static`;
  if (inherited.isFinal) return 'that one is final';
  if (method.owner.kind === 'interface' && !method.isAbstract && inherited.owner.kind === 'class')
    return 'only a class can, and this is an interface';
  if (!isAsOpen(method.access, inherited.access)) {
    return `that one is ${inherited.access === 'package' ? 'open to its package' : inherited.access}, so this one must be too`;
  }
  const promised = signatureOf(inherited, memberView(ownType(method.owner), inherited));
  const renamed = bind(inherited.typeParameters, method.typeParameters);
  const returnType = substitute(promised.returnType, renamed);
  // A method that overrides by erasure may erase the result too (JLS 8.4.5).
  const mayErase =
    inherited.typeParameters.length > 0 ||
    promised.parameters.some((type, index) => !areIdentical(type, method.parameters[index].type));
  const keepsReturnType = isReference(returnType)
    ? isCompatible(method.returnType, returnType) ||
      (mayErase && isSubtype(method.returnType, erasure(returnType)))
    : method.returnType.kind === returnType.kind &&
      (returnType.kind === 'void' || isSameType(method.returnType, returnType));
  if (!keepsReturnType && method.returnType.kind !== 'unknown')
    return `it must return ${formatType(returnType)}`;
  const extra = method.thrownTypes.find(
    (thrown) =>
      isChecked(thrown) && !promised.thrownTypes.some((allowed) => isSubtype(thrown, erasure(allowed))),
  );
  return extra && `that one does not throw ${formatType(extra)}`;
}
