// Where a class keeps its fields, and what must run before it is used.
import type { ClassSymbol, FieldSymbol, Type } from '../types/model';
import { isLocalClass } from './type-names';
import type { Value } from './values';

export function defaultValue(type: Type): Value {
  if (type.kind !== 'primitive') return null;
  if (type.name === 'long') return 0n;
  return type.name === 'boolean' ? false : 0;
}

/** Only interfaces with default methods are initialised along with a class (JLS 12.4.1). */
function interfacesToInitialize(symbol: ClassSymbol): ClassSymbol[] {
  return symbol.interfaces.flatMap(({ symbol: each }) => {
    if (each.native) return [];
    const hasDefaults = each.methods.some((method) => !method.isStatic && !method.isAbstract);
    return [...interfacesToInitialize(each), ...(hasDefaults ? [each] : [])];
  });
}

export class ClassLayout {
  /** Those of the superclasses come first. */
  readonly instanceDefaults: Value[];
  readonly staticDefaults: Value[] = [];
  /** Among the instance fields, or -1. */
  readonly outerInstanceIndex: number = -1;
  readonly capturesVariables: boolean;
  /** The classes to initialise first. */
  readonly prerequisites: readonly ClassLayout[];
  readonly needsInitialization: boolean;
  private readonly indexes = new Map<FieldSymbol, number>();

  /** `number` counts the layouts of a program, so that a run can keep its classes in an array. */
  constructor(
    readonly symbol: ClassSymbol,
    readonly number: number,
    layoutOf: (symbol: ClassSymbol) => ClassLayout,
  ) {
    const parent = symbol.superclass && layoutOf(symbol.superclass.symbol);
    this.instanceDefaults = [...(parent?.instanceDefaults ?? [])];
    for (const field of symbol.native ? [] : symbol.fields) {
      const values = field.isStatic ? this.staticDefaults : this.instanceDefaults;
      this.indexes.set(field, values.push(defaultValue(field.type)) - 1);
    }
    if (symbol.hasOuterInstance) this.outerInstanceIndex = this.instanceDefaults.push(null) - 1;
    this.capturesVariables = isLocalClass(symbol);
    const supertypes =
      parent && symbol.kind !== 'interface' ? [parent, ...interfacesToInitialize(symbol).map(layoutOf)] : [];
    this.prerequisites = supertypes.filter((layout) => layout.needsInitialization);
    this.needsInitialization =
      this.prerequisites.length > 0 || !!symbol.staticInitializer?.body?.statements.length;
  }

  indexOf(field: FieldSymbol): number {
    const index = this.indexes.get(field);
    if (index === undefined) throw new Error(`${this.symbol.binaryName} does not declare ${field.name}.`);
    return index;
  }
}
