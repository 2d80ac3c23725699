// What source and native classes share: the hierarchy, and which method overrides which.
import type { NativeClass } from '../../execution/native';
import { areIdentical, erasure, haveSameErasure, isErroneous, ownType, pairwise } from '../algebra/basics';
import { ancestorsOf } from '../algebra/bounds';
import { memberView, signatureOf, viewed, type Bindings } from '../algebra/substitution';
import type { Access, ClassSymbol, ClassType, FieldSymbol, MethodSymbol, Type, TypeVariable } from '../model';

export type Writable<Shape> = { -readonly [Key in keyof Shape]: Shape[Key] };

export function accessOf(keywords: ReadonlySet<string>, unstated: Access): Access {
  return (['public', 'protected', 'private'] as const).find((access) => keywords.has(access)) ?? unstated;
}

export abstract class ClassDefinition implements ClassSymbol {
  abstract readonly kind: ClassSymbol['kind'];
  abstract readonly name: string;
  abstract readonly packageName: string;
  abstract readonly binaryName: string;
  abstract readonly access: Access;
  abstract readonly isStatic: boolean;
  abstract readonly isFinal: boolean;
  abstract readonly isAbstract: boolean;
  abstract readonly typeParameters: readonly TypeVariable[];
  abstract readonly superclass: ClassType | undefined;
  abstract readonly interfaces: readonly ClassType[];
  abstract readonly enclosingClass: ClassSymbol | undefined;
  abstract readonly hasOuterInstance: boolean;
  abstract readonly fields: readonly FieldSymbol[];
  abstract readonly methods: readonly MethodSymbol[];
  abstract readonly constructors: readonly MethodSymbol[];
  abstract readonly enumConstants: readonly FieldSymbol[];
  abstract readonly recordComponents: readonly FieldSymbol[];

  declare readonly native?: NativeClass;

  private ancestorSet: Set<ClassDefinition> | undefined;
  private readonly implementations = new Map<MethodSymbol, MethodSymbol>();

  /** These three see only what this class declares. */
  abstract methodsNamed(name: string): readonly MethodSymbol[];
  abstract fieldNamed(name: string): FieldSymbol | undefined;
  abstract classNamed(name: string): ClassDefinition | undefined;

  /** This class and its supertypes: the superclasses first, nearest first. */
  get ancestors(): ReadonlySet<ClassDefinition> {
    return (this.ancestorSet ??= new Set(ancestorsOf(this).map(definitionOf)));
  }

  isSubclassOf(other: ClassSymbol): boolean {
    return other === this || this.ancestors.has(definitionOf(other));
  }

  findImplementation(method: MethodSymbol): MethodSymbol {
    let found = this.implementations.get(method);
    if (!found) this.implementations.set(method, (found = this.searchImplementation(method)));
    return found;
  }

  private searchImplementation(method: MethodSymbol): MethodSymbol {
    if (method.isStatic || method.access === 'private') return method;
    let best: MethodSymbol | undefined;
    for (const ancestor of this.ancestors) {
      const matches = ancestor
        .methodsNamed(method.name)
        .filter((each) => !each.isStatic && overrides(each, method, this));
      // Type arguments can make two methods of one class alike.
      const match = matches.find(({ isAbstract }) => !isAbstract) ?? matches[0];
      // An interface has only the public methods of Object.
      if (!match || (this.kind === 'interface' && match.access !== 'public')) continue;
      if (ancestor.kind !== 'interface') {
        // A native class may leave to an interface's default what the JDK's declares again as abstract.
        if (match.isAbstract && isNative(ancestor)) continue;
        // Through a raw supertype, a method can override the match without looking like `method`.
        return match === method ? match : this.findImplementation(match);
      } else if (
        !best ||
        ancestor.isSubclassOf(best.owner) ||
        (best.isAbstract && !best.owner.isSubclassOf(ancestor))
      ) {
        best = match;
      }
    }
    return best ?? method;
  }
}

/** Every class symbol is a definition; the model shows execution only the part that it needs. */
export function definitionOf(symbol: ClassSymbol): ClassDefinition {
  return symbol as ClassDefinition;
}

export function outermostClass(symbol: ClassSymbol): ClassSymbol {
  return symbol.enclosingClass ? outermostClass(symbol.enclosingClass) : symbol;
}

export function isNative(symbol: ClassSymbol): boolean {
  return symbol.native !== undefined;
}

/** Whether `method` takes the place of `inherited`, which has its name, among the members of `site`. */
export function overrides(method: MethodSymbol, inherited: MethodSymbol, site: ClassSymbol): boolean {
  if (method === inherited) return true;
  if (inherited.access === 'private' || method.access === 'private') return false;
  if (inherited.access === 'package' && inherited.owner.packageName !== method.owner.packageName)
    return false;
  if (inherited.caution !== undefined && !isNative(method.owner)) return false;
  return haveSameParameters(method, inherited, site);
}

export function haveSameParameters(
  method: MethodSymbol,
  inherited: MethodSymbol,
  site: ClassSymbol,
): boolean {
  if (method.parameters.length !== inherited.parameters.length) return false;
  if (isNative(method.owner) && haveSameErasedParameters(method, inherited)) return true;
  const matchIn = (viewpoint: ClassSymbol): boolean => {
    const view = memberView(ownType(viewpoint), inherited);
    const [own, other] = [method, inherited].map(
      (each) => signatureOf(each, memberView(ownType(viewpoint), each)).parameters,
    );
    return pairwise(own, other, (one, two) => haveSameErasure(one, two) || haveSameBounds(one, two, view));
  };
  return (
    matchIn(site) ||
    (method.owner !== site && method.owner.isSubclassOf(inherited.owner) && matchIn(method.owner))
  );
}

/** A method's own type variables are alike if their bounds are, in any order. `view` is of the second one's. */
function haveSameBounds(first: Type, second: Type, view: Bindings | 'erased'): boolean {
  if (first.kind === 'array' && second.kind === 'array')
    return haveSameBounds(first.element, second.element, view);
  if (first.kind !== 'variable' || second.kind !== 'variable') return false;
  const others = second.bounds.map((bound) => viewed(bound, view));
  return (
    first.bounds.length === others.length &&
    first.bounds.every((bound) => others.some((other) => haveSameErasure(bound, other)))
  );
}

export function hasErroneousParameter({ parameters }: MethodSymbol): boolean {
  return parameters.some(({ type }) => isErroneous(type));
}

export function hasOnlyErasedParameters({ parameters }: MethodSymbol): boolean {
  return parameters.every(({ type }) => areIdentical(type, erasure(type)));
}

export function haveSameErasedParameters(first: MethodSymbol, second: MethodSymbol): boolean {
  return pairwise(first.parameters, second.parameters, (one, other) => haveSameErasure(one.type, other.type));
}
