// Which method a call means, where a type inherits two that look alike.
import { areIdentical, areRelated, erasure, isRaw, pairwise } from '../algebra/basics';
import { memberView, signatureOf, type Signature } from '../algebra/substitution';
import { isCompatible, isSubtype } from '../algebra/subtyping';
import type { ClassType, MethodSymbol, Type } from '../model';
import { haveSameErasedParameters, haveSameParameters, outermostClass } from './class-definition';

/** If not, they are overloads. Superclasses are searched before interfaces. */
export function areRivals(earlier: MethodSymbol, later: MethodSymbol, site: ClassType): boolean {
  if (earlier.owner === later.owner || !haveSameParameters(earlier, later, site.symbol)) return false;
  // Through a raw type, an overriding method with narrower parameters reads as an overload.
  if (isRaw(site) && !haveSameErasedParameters(earlier, later)) return false;
  if (
    !areUnrelatedPromises(earlier, later) ||
    earlier.typeParameters.length + later.typeParameters.length > 0
  ) {
    return earlier.isVarargs === later.isVarargs || earlier.owner.isSubclassOf(later.owner);
  }
  return pairwise(seenIn(site, earlier).parameters, seenIn(site, later).parameters, areIdentical);
}

export function chooseBetween(earlier: MethodSymbol, later: MethodSymbol, site: ClassType): MethodSymbol {
  // Among the classes of one nest, the JVM links to the private method although it is not inherited.
  if (earlier.access === 'private' && outermostClass(earlier.owner) !== outermostClass(site.symbol))
    return later;
  if (later.owner.isSubclassOf(earlier.owner)) {
    const isHidden = site.symbol.kind === 'interface' && earlier.access !== 'public';
    return earlier.owner.kind === 'interface' || isHidden ? later : earlier;
  }
  return areUnrelatedPromises(earlier, later) ? merge(earlier, later, site) : earlier;
}

function areUnrelatedPromises(earlier: MethodSymbol, { owner }: MethodSymbol): boolean {
  return earlier.isAbstract && !areRelated(earlier.owner, owner);
}

/** An implementation must keep the promises of both, so a caller may count on both (JLS 15.12.2.5). */
function merge(earlier: MethodSymbol, later: MethodSymbol, site: ClassType): MethodSymbol {
  const [first, second] = [seenIn(site, earlier), seenIn(site, later)];
  const allowedBy = (one: Signature, other: Signature): Type[] =>
    one.thrownTypes.filter((thrown) => other.thrownTypes.some((allowed) => isSubtype(thrown, allowed)));
  const thrownTypes = [...allowedBy(first, second), ...allowedBy(second, first)];
  for (const fits of [isSubtype, isCompatible]) {
    if (fits(first.returnType, second.returnType)) return { ...earlier, thrownTypes };
    if (fits(second.returnType, first.returnType)) return { ...later, thrownTypes };
  }
  // Only a raw result can be both.
  const chosen = isSubtype(erasure(second.returnType), erasure(first.returnType)) ? later : earlier;
  return {
    ...chosen,
    thrownTypes,
    returnType: chosen.typeParameters.length > 0 ? chosen.returnType : erasure(chosen.returnType),
  };
}

function seenIn(site: ClassType, method: MethodSymbol): Signature {
  return signatureOf(method, memberView(site, method));
}
