// What a class owes its supertypes: every abstract method, and one meaning for each that it inherits (JLS 8.1, 8.4.8).
import { ownType } from '../algebra/basics';
import { asSuper, declaredSupertypes } from '../algebra/substitution';
import { isSameType } from '../algebra/subtyping';
import { formatClassName, formatMethod, formatType } from '../format';
import type { MethodSymbol } from '../model';
import { resolveType } from '../names/written-types';
import { hasErroneousParameter, hasOnlyErasedParameters, isNative } from '../symbols/class-definition';
import { abstractMethodsOf } from '../symbols/members';
import { findAnnotation } from './modifiers';
import { checkOverrides } from './overriding';
import { checkRecord } from './records';
import { SourceClass } from './source-class';

export function checkInheritance(symbol: SourceClass): void {
  for (const method of symbol.methods) checkOverrides(method, symbol);
  if (symbol.kind === 'record') checkRecord(symbol);
  checkSupertypes(symbol);
  checkInheritedTypeArguments(symbol);
  checkSealedSupertypes(symbol);
  checkInheritedDefaults(symbol);
  checkInheritedImplementations(symbol);
  if (symbol.methods.some(hasErroneousParameter)) return;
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

function checkSupertypes(symbol: SourceClass): void {
  const { node, scope, interfaces } = symbol;
  node.interfaces.forEach((written, index) => {
    const isRepeated = interfaces
      .slice(0, index)
      .some((earlier) => earlier.symbol === interfaces[index].symbol);
    if (isRepeated) scope.error(written, `${interfaces[index].symbol.name} is listed twice.`);
  });
  if (
    node.superclass &&
    symbol.typeParameters.length > 0 &&
    symbol.isSubclassOf(scope.table.type('java.lang.Throwable').symbol)
  )
    scope.error(node.superclass, 'An exception class cannot have type parameters.');
}

/** A class cannot be both a `Comparable<Job>` and a `Comparable<Task>` (JLS 8.1.5). */
function checkInheritedTypeArguments(symbol: SourceClass): void {
  const supertypes = declaredSupertypes(symbol);
  for (const ancestor of symbol.ancestors) {
    if (ancestor.typeParameters.length === 0) continue;
    const [first, ...others] = supertypes.flatMap((type) => asSuper(type, ancestor) ?? []);
    const other = others.find((view) => !isSameType(view, first));
    if (other)
      symbol.scope.error(
        symbol.node.name,
        `${symbol.name} cannot be both ${formatType(first)} and ${formatType(other)}.`,
      );
  }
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
    const implementation = symbol.findImplementation(promised);
    const { owner, access, isAbstract } = implementation;
    if (owner === symbol || isAbstract || promised.access !== 'public' || access === 'public') continue;
    // With generic parameters it may only look like an implementation.
    if (symbol.isAbstract && !hasOnlyErasedParameters(implementation)) continue;
    const problem = `${formatMethod(promised)} must be public to implement ${promised.owner.name}, but is not in ${owner.name}.`;
    symbol.scope.error(symbol.node.name, problem);
  }
}
