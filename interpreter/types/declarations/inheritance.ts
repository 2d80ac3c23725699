// What a class owes its supertypes: every abstract method, and overrides that keep their promises (JLS 8.4.8).
import type { Modifiers, Range } from '../../syntax/tree';
import { erasure, isReference, mentions, ownType } from '../algebra/basics';
import { bind, declaredSupertypes, memberView, signatureOf, substitute } from '../algebra/substitution';
import { isCompatible, isSameType, isSubtype } from '../algebra/subtyping';
import { isChecked } from '../flow/exceptions';
import { formatClassName, formatMethod, formatType } from '../format';
import type { Access, MethodSymbol } from '../model';
import { jdkDeclares } from '../names/missing-names';
import { resolveType } from '../names/written-types';
import { haveSameErasedParameters, isNative, overrides } from '../symbols/class-definition';
import { abstractMethodsOf, findMethods } from '../symbols/members';
import type { SourceMethod } from './declare-members';
import { SourceClass } from './source-class';

const OPENNESS: readonly Access[] = ['private', 'package', 'protected', 'public'];

export function checkInheritance(symbol: SourceClass): void {
  for (const method of symbol.methods) checkOverrides(method, symbol);
  checkSealedSupertypes(symbol);
  checkInheritedDefaults(symbol);
  checkInheritedImplementations(symbol);
  if (symbol.methods.some(hasUnknownParameter)) return;
  const { node, scope } = symbol;
  const annotation = findAnnotation(node.modifiers, 'FunctionalInterface');
  if (annotation && (symbol.kind !== 'interface' || abstractMethodsOf(symbol).length !== 1)) {
    scope.error(annotation, 'A functional interface has exactly one abstract method.');
  }
  const constants = node.members.filter((member) => member.kind === 'enumConstant');
  const leavesToConstants = constants.length > 0 && constants.every(({ body }) => body);
  if (symbol.isAbstract || leavesToConstants) return;
  // A native class that can be instantiated has all its methods in the JDK, even if we lack some.
  const nativeBase = [...symbol.ancestors].find(isNative);
  const isOwed = ({ owner }: MethodSymbol): boolean =>
    !nativeBase || nativeBase.isAbstract || !nativeBase.isSubclassOf(owner);
  const missing = [
    ...symbol.methods.filter(({ isAbstract }) => isAbstract),
    ...abstractMethodsOf(symbol).filter(isOwed),
  ][0];
  if (!missing) return;
  const name = formatClassName(symbol);
  const method = formatMethod(missing, ownType(symbol));
  const bare = constants.find(({ body }) => !body);
  if (bare && missing.owner === symbol) {
    scope.error(bare.name, `${bare.name.text} must implement ${method}.`);
    return;
  }
  scope.error(
    node.name,
    missing.owner === symbol
      ? `${name} has the abstract method ${method}, so it must be declared abstract.`
      : `${name} must implement ${method}, from ${missing.owner.name}.`,
  );
}

function findAnnotation({ annotations }: Modifiers, name: string): Range | undefined {
  return annotations.find((annotation) => annotation.kind === 'named' && annotation.name.text === name);
}

function hasUnknownParameter({ parameters }: MethodSymbol): boolean {
  return parameters.some(({ type }) => mentions(type, ({ kind }) => kind === 'unknown'));
}

function checkOverrides(method: SourceMethod, symbol: SourceClass): void {
  const { node, scope } = method;
  if (!node || hasUnknownParameter(method)) return;
  const asIfOpen: MethodSymbol = { ...method, access: 'public' };
  const visible = [...symbol.ancestors]
    .slice(1)
    .flatMap((ancestor) => ancestor.methodsNamed(method.name))
    .filter((inherited) => !(inherited.isStatic && inherited.owner.kind === 'interface'))
    .filter((inherited) => symbol.kind !== 'interface' || inherited.access === 'public');
  const overridden = visible.filter((inherited) => overrides(asIfOpen, inherited, symbol));
  const clash = visible.find(
    (inherited) =>
      inherited.access === 'public' &&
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
  if (isAccessor && method.access !== 'public') scope.error(node.name, "A record's accessor must be public.");
  const annotation = findAnnotation(node.modifiers, 'Override');
  if (!annotation) return;
  if (method.isStatic)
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
  scope.error(annotation, `${formatMethod(method)} has @Override, but overrides nothing.${hint}`);
}

function overrideProblem(method: MethodSymbol, inherited: MethodSymbol): string | undefined {
  if (inherited.isStatic !== method.isStatic)
    return `only ${method.isStatic ? 'this' : 'that'} one is static`;
  if (inherited.isFinal) return 'that one is final';
  if (OPENNESS.indexOf(method.access) < OPENNESS.indexOf(inherited.access)) {
    return `that one is ${inherited.access === 'package' ? 'open to its package' : inherited.access}, so this one must be too`;
  }
  const promised = signatureOf(inherited, memberView(ownType(method.owner), inherited));
  const renamed = bind(inherited.typeParameters, method.typeParameters);
  const returnType = substitute(promised.returnType, renamed);
  const isGeneric = inherited.typeParameters.length > 0;
  const keepsReturnType = isReference(returnType)
    ? isCompatible(method.returnType, returnType) ||
      (isGeneric && isSubtype(method.returnType, erasure(returnType)))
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

function checkSealedSupertypes(symbol: SourceClass): void {
  for (const { symbol: parent } of declaredSupertypes(symbol)) {
    if (!(parent instanceof SourceClass) || !parent.node.modifiers.keywords.has('sealed')) continue;
    const permitted = parent.node.permitted.map((node) => resolveType(node, parent.headerScope));
    const { keywords } = symbol.node.modifiers;
    if (
      symbol.isLocal ||
      (permitted.length > 0 && !permitted.some((type) => type.kind === 'class' && type.symbol === symbol))
    ) {
      symbol.scope.error(symbol.node.name, `${parent.name} is sealed, and does not permit this class.`);
    } else if (!symbol.isFinal && !keywords.has('sealed') && !keywords.has('non-sealed')) {
      symbol.scope.error(
        symbol.node.name,
        `${parent.name} is sealed, so ${symbol.name} must be final, sealed or non-sealed.`,
      );
    }
  }
}

function checkInheritedDefaults(symbol: SourceClass): void {
  const interfaces = [...symbol.ancestors].filter(
    (ancestor) => ancestor.kind === 'interface' && !isNative(ancestor),
  );
  for (const method of interfaces.flatMap(({ methods }) => methods)) {
    const chosen = symbol.findImplementation(method);
    if (chosen.owner.kind !== 'interface' || chosen.isAbstract || chosen.owner.isSubclassOf(method.owner))
      continue;
    if (symbol.superclass.symbol.isAbstract) continue;
    const owners = `${chosen.owner.name} and ${method.owner.name}`;
    symbol.scope.error(
      symbol.node.name,
      `${formatClassName(symbol)} inherits ${formatMethod(method)} from both ${owners}, so it must override it.`,
    );
  }
}

/** A superclass's method may implement an interface that the superclass knows nothing of. */
function checkInheritedImplementations(symbol: SourceClass): void {
  if (symbol.kind === 'interface') return;
  for (const promised of symbol.interfaces.flatMap((type) => type.symbol.methods)) {
    const { owner, access } = symbol.findImplementation(promised);
    if (owner === symbol || promised.access !== 'public' || access === 'public') continue;
    const problem = `${formatMethod(promised)} must be public to implement ${promised.owner.name}, but is not in ${owner.name}.`;
    symbol.scope.error(symbol.node.name, problem);
  }
}
