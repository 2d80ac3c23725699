// Checks classes in the order that their parts depend on one another: supertypes, members, then code.
import { declaredSupertypes } from '../algebra/substitution';
import type { ClassSymbol } from '../model';
import { resolveBounds } from '../names/written-types';
import { checkBodies } from './bodies';
import { checkInheritance } from './inheritance';
import { checkModifiers } from './modifiers';
import type { SourceClass } from './source-class';

const ANCESTOR_LIMIT = 200;

/** False if a supertype is missing, which would make any further message a guess. */
export function resolveHeaders(classes: readonly SourceClass[]): boolean {
  for (const symbol of classes) {
    resolveBounds(symbol.node.typeParameters, symbol.typeParameters, symbol.headerScope);
    symbol.resolveSupertypes();
  }
  for (const symbol of classes) {
    const ancestors = sourceAncestorsOf(symbol);
    if (ancestors.size > ANCESTOR_LIMIT) {
      symbol.scope.beyondLimit(
        symbol.node.name,
        `This class has more supertypes than our limit of ${ANCESTOR_LIMIT}.`,
      );
      return false;
    }
    if (!ancestors.has(symbol)) continue;
    symbol.scope.error(symbol.node.name, `${symbol.name} inherits from itself.`);
    symbol.breakSupertypes();
  }
  return !classes.some(({ isBroken }) => isBroken);
}

export function checkClasses(classes: readonly SourceClass[]): void {
  // This resolves every member's signature before any code can ask for one while speculating.
  for (const symbol of classes) checkModifiers(symbol);
  for (const symbol of classes) {
    checkInheritance(symbol);
    checkBodies(symbol);
  }
}

/** Holds the class itself only if it inherits from itself. */
function sourceAncestorsOf(symbol: ClassSymbol): Set<ClassSymbol> {
  const reached = new Set(declaredSupertypes(symbol).map((type) => type.symbol));
  for (const ancestor of reached) {
    for (const supertype of ancestor.native ? [] : declaredSupertypes(ancestor))
      reached.add(supertype.symbol);
  }
  return reached;
}
