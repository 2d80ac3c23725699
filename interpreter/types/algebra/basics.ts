// The types that need no class table, and the simplest questions about a type.
import type {
  ArrayType,
  ClassSymbol,
  ClassType,
  PrimitiveName,
  PrimitiveType,
  Type,
  TypeVariable,
} from '../model';

export const PRIMITIVES: Readonly<Record<PrimitiveName, PrimitiveType>> = {
  boolean: { kind: 'primitive', name: 'boolean' },
  byte: { kind: 'primitive', name: 'byte' },
  short: { kind: 'primitive', name: 'short' },
  char: { kind: 'primitive', name: 'char' },
  int: { kind: 'primitive', name: 'int' },
  long: { kind: 'primitive', name: 'long' },
  float: { kind: 'primitive', name: 'float' },
  double: { kind: 'primitive', name: 'double' },
};
export const { boolean: BOOLEAN, int: INT } = PRIMITIVES;
export const VOID: Type = { kind: 'void' };
export const NULL: Type = { kind: 'null' };
export const UNKNOWN: Type = { kind: 'unknown' };

export const BOX_NAMES: Readonly<Record<PrimitiveName, string>> = {
  boolean: 'java.lang.Boolean',
  byte: 'java.lang.Byte',
  short: 'java.lang.Short',
  char: 'java.lang.Character',
  int: 'java.lang.Integer',
  long: 'java.lang.Long',
  float: 'java.lang.Float',
  double: 'java.lang.Double',
};
const UNBOXED = new Map(Object.values(PRIMITIVES).map((type) => [BOX_NAMES[type.name], type]));

/** A type argument that is being inferred. Subtyping collects its bounds; see `inference.ts`. */
export interface InferenceVariable extends TypeVariable {
  bounds: readonly Type[];
  readonly equal: Type[];
  readonly lower: Type[];
  readonly upper: Type[];
  /** Some of its bounds were not gathered. */
  isDoubtful?: boolean;
  /** It stands in a `throws` clause. */
  isThrown?: boolean;
  solution?: Type;
}

export function isInferenceVariable(type: Type): type is InferenceVariable {
  return type.kind === 'variable' && 'equal' in type;
}

/** The name of every type variable that stands for a wildcard (JLS 5.1.10). */
export const CAPTURE_NAME = '?';

export function isCapture(type: Type): type is TypeVariable {
  return type.kind === 'variable' && type.name === CAPTURE_NAME;
}

export function isUnboundedWildcard(type: Type): boolean {
  return type.kind === 'wildcard' && !type.upperBound && !type.lowerBound;
}

/** Such a type can be met without a capture, which inference would only carry into its result. */
export function hasOnlyWildcards(type: Type): boolean {
  return type.kind === 'class' && type.typeArguments.every(({ kind }) => kind === 'wildcard');
}

/** Looks through inference variables that have been solved. */
export function current(type: Type): Type {
  return isInferenceVariable(type) && type.solution ? current(type.solution) : type;
}

export function rawType(symbol: ClassSymbol): ClassType {
  return { kind: 'class', symbol, typeArguments: [] };
}

/** The type of `this` in a class. */
export function ownType(symbol: ClassSymbol): ClassType {
  const outer = hasGenericOuter(symbol) ? symbol.enclosingClass : undefined;
  return { kind: 'class', symbol, typeArguments: symbol.typeParameters, outer: outer && ownType(outer) };
}

export function hasGenericOuter({ hasOuterInstance, enclosingClass }: ClassSymbol): boolean {
  if (!hasOuterInstance || !enclosingClass) return false;
  return enclosingClass.typeParameters.length > 0 || hasGenericOuter(enclosingClass);
}

export function arrayType(element: Type): ArrayType {
  return { kind: 'array', element };
}

export function isRaw({ symbol, typeArguments, outer }: ClassType): boolean {
  return (
    typeArguments.length === 0 && (symbol.typeParameters.length > 0 || (!outer && hasGenericOuter(symbol)))
  );
}

export function areRelated(first: ClassSymbol, second: ClassSymbol): boolean {
  return first.isSubclassOf(second) || second.isSubclassOf(first);
}

export function isClass(type: Type, binaryName: string): boolean {
  return type.kind === 'class' && type.symbol.binaryName === binaryName;
}

export function isObject(type: Type): boolean {
  return isClass(type, 'java.lang.Object');
}

export function isString(type: Type): boolean {
  return isClass(type, 'java.lang.String');
}

export function isReference(type: Type): boolean {
  return type.kind !== 'primitive' && type.kind !== 'void';
}

/** The first bound of a type variable that is not itself a variable. Other types are their own. */
export function upperBound(type: Type): Type {
  const known = current(type);
  if (known.kind === 'wildcard') return upperBound(known.upperBound ?? UNKNOWN);
  if (known.kind !== 'variable') return known;
  if (known.bounds.length > 1) return { kind: 'intersection', parts: known.bounds };
  return upperBound(known.bounds[0] ?? UNKNOWN);
}

/** The classes whose members a value of this type has. */
export function classPartsOf(type: Type): ClassType[] {
  const bound = upperBound(type);
  if (bound.kind === 'intersection') return bound.parts.flatMap(classPartsOf);
  return bound.kind === 'class' ? [bound] : [];
}

/** The primitive type that a value is, or unboxes to. */
export function primitiveOf(type: Type): PrimitiveType | undefined {
  if (type.kind === 'primitive') return type;
  const [first] = classPartsOf(type);
  return first && UNBOXED.get(first.symbol.binaryName);
}

export function erasure(type: Type): Type {
  const bound = upperBound(type);
  if (bound.kind === 'class') return rawType(bound.symbol);
  if (bound.kind === 'array') return arrayType(erasure(bound.element));
  return bound.kind === 'intersection' ? erasure(bound.parts[0]) : bound;
}

export function componentsOf(type: Type): readonly Type[] {
  switch (type.kind) {
    case 'class':
      return type.outer ? [...type.typeArguments, type.outer] : type.typeArguments;
    case 'array':
      return [type.element];
    case 'wildcard': {
      const bound = type.upperBound ?? type.lowerBound;
      return bound ? [bound] : [];
    }
    case 'intersection':
      return type.parts;
    default:
      return [];
  }
}

export function mentions(type: Type, test: (part: Type) => boolean): boolean {
  const known = current(type);
  return test(known) || componentsOf(known).some((component) => mentions(component, test));
}

/** Whether an error has been reported for some part of the type. */
export function isErroneous(type: Type): boolean {
  return mentions(type, ({ kind }) => kind === 'unknown');
}

/** Whether two types are written the same. Unlike `isSameType`, it infers nothing. */
export function areIdentical(first: Type, second: Type): boolean {
  const left = current(first);
  const right = current(second);
  if (left === right) return true;
  if (left.kind !== right.kind || left.kind === 'variable' || left.kind === 'primitive') return false;
  if (left.kind === 'class' && right.kind === 'class' && left.symbol !== right.symbol) return false;
  if (left.kind === 'wildcard' && right.kind === 'wildcard' && !left.lowerBound !== !right.lowerBound) {
    return false;
  }
  return pairwise(componentsOf(left), componentsOf(right), areIdentical);
}

export function haveSameErasure(first: Type, second: Type): boolean {
  return areIdentical(erasure(first), erasure(second));
}

export function pairwise<Item>(
  left: readonly Item[],
  right: readonly Item[],
  test: (first: Item, second: Item) => boolean,
): boolean {
  return left.length === right.length && left.every((item, index) => test(item, right[index]));
}
