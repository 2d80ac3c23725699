// Java's types and declarations, as the checker resolves them. Symbols hold no state of a run, so one
// compiled program serves any number of runs.
import type { NativeClass, NativeField, NativeFunction } from '../execution/native';
import type { Span } from '../source';
import type { Body, ConstantValue } from './typed-tree';

export type PrimitiveName = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';

export interface PrimitiveType {
  readonly kind: 'primitive';
  readonly name: PrimitiveName;
}

export interface ClassType {
  readonly kind: 'class';
  readonly symbol: ClassSymbol;
  /** Empty for a raw or a non-generic type. */
  readonly typeArguments: readonly Type[];
  /** For an inner class of a generic class, the type of the enclosing instance. */
  readonly outer?: ClassType;
}

export interface ArrayType {
  readonly kind: 'array';
  readonly element: Type;
}

export interface TypeVariable {
  readonly kind: 'variable';
  readonly name: string;
  readonly bounds: readonly Type[];
  /** Only the capture of `? super T` has one. */
  readonly lowerBound?: Type;
  /** See `algebra/doubt.ts`. */
  readonly isGuess?: boolean;
}

export interface WildcardType {
  readonly kind: 'wildcard';
  readonly upperBound?: Type;
  readonly lowerBound?: Type;
}

export interface IntersectionType {
  readonly kind: 'intersection';
  readonly parts: readonly Type[];
}

export type Type =
  | PrimitiveType
  | ClassType
  | ArrayType
  | TypeVariable
  | WildcardType
  | IntersectionType
  | { readonly kind: 'null' }
  | { readonly kind: 'void' }
  /** An error was already reported. Compatible with everything, so that it causes no more. */
  | { readonly kind: 'unknown' };

export type Access = 'public' | 'protected' | 'package' | 'private';

interface Declaration {
  readonly name: string;
  readonly access: Access;
  readonly isStatic: boolean;
  readonly isFinal: boolean;
  /** Of the declared name. Absent for natives. */
  readonly span?: Span;
}

export interface ClassSymbol extends Declaration {
  readonly kind: 'class' | 'interface' | 'enum' | 'record';
  readonly packageName: string;
  /** As `Class.getName()` gives it: `java.util.Map$Entry`, `osp.Tasks.TaskCB$1`. */
  readonly binaryName: string;
  readonly isAbstract: boolean;
  readonly typeParameters: readonly TypeVariable[];
  /** `Object` for an interface. */
  readonly superclass: ClassType | undefined;
  readonly interfaces: readonly ClassType[];
  readonly enclosingClass: ClassSymbol | undefined;
  /** Whether an instance refers to an instance of `enclosingClass`. */
  readonly hasOuterInstance: boolean;
  /** Members declared here, implicit ones included, in source order. */
  readonly fields: readonly FieldSymbol[];
  readonly methods: readonly MethodSymbol[];
  readonly constructors: readonly MethodSymbol[];
  readonly enumConstants: readonly FieldSymbol[];
  readonly recordComponents: readonly FieldSymbol[];
  /** Static field initialisers, enum constants and static blocks, in source order. */
  readonly staticInitializer?: MethodSymbol;
  /** Instance field initialisers and blocks. Constructors call it through an `initializeFields` statement. */
  readonly instanceInitializer?: MethodSymbol;
  readonly native?: NativeClass;
  isSubclassOf(other: ClassSymbol): boolean;
  /** Those of `methods` with this name, found without resolving the others. */
  methodsNamed(name: string): readonly MethodSymbol[];
  /** The method that runs when `method` is called on an instance of exactly this class. Cached. */
  findImplementation(method: MethodSymbol): MethodSymbol;
}

export interface FieldSymbol extends Declaration {
  readonly owner: ClassSymbol;
  readonly type: Type;
  /** The value of a constant variable (JLS 4.12.4). Reading it does not initialise the class. */
  readonly constant?: ConstantValue;
  readonly native?: NativeField;
  readonly caution?: string;
}

export interface MethodSymbol extends Declaration {
  readonly owner: ClassSymbol;
  readonly isAbstract: boolean;
  readonly isVarargs: boolean;
  readonly typeParameters: readonly TypeVariable[];
  readonly parameters: readonly { readonly name: string; readonly type: Type }[];
  readonly returnType: Type;
  readonly thrownTypes: readonly Type[];
  /** A method that is not abstract has exactly one of `body`, `native` and `implicit`. */
  readonly body?: Body;
  readonly native?: NativeFunction;
  readonly implicit?: 'enumValues' | 'enumValueOf' | 'recordEquals' | 'recordHashCode' | 'recordToString';
  readonly caution?: string;
}

/** Constructors are methods with this name. */
export const CONSTRUCTOR_NAME = '<init>';

export interface LocalVariable {
  readonly name: string;
  readonly type: Type;
  /** From the declaration to the end of its scope. Absent for temporaries, which a debugger hides. */
  readonly scope?: Span;
  /** Flow analysis sets this on a variable that is not effectively final. */
  readonly isReassigned?: boolean;
}

export interface Program {
  /** Every class declared in source: nested, local and anonymous ones too. */
  readonly sourceClasses: readonly ClassSymbol[];
  /** By binary name. A source class replaces a native class of the same name. */
  findClass(binaryName: string): ClassSymbol | undefined;
}
