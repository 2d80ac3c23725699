// How a class written in TypeScript is declared to Java. One declaration serves type checking and execution.
//
//   defineClass<Counter>({
//     packageName: 'java.util',
//     header: 'public class Counter<E> extends Base<E> implements Iterable<E>',
//     members: {
//       'Counter(int start)': (_runtime, self, start: number) => void (self.state = { count: start }),
//       'boolean add(E element)': (runtime, self, element: Reference) => { ... },
//       'default void forEach(Consumer<? super E> action)': function* (runtime, self, action: JavaObject) { ... },
//       'abstract int size()': ABSTRACT,
//       'static final int LIMIT': { constant: 10 },
//     },
//   });
//
// Members are public unless they say otherwise. Types go by simple name (`List`, `Map.Entry`), found among
// all native classes, or by qualified name. A nested class's header names it `Map.Entry<K, V>`.
import type { ClassSymbol, PrimitiveName, Type } from '../types/model';
import type { ConstantValue } from '../types/typed-tree';
import type { JavaThrow, Routine } from './signals';
import type {
  JavaArray,
  JavaBox,
  JavaClass,
  JavaObject,
  JavaString,
  Primitive,
  Reference,
  TraceElement,
  Value,
} from './values';

/**
 * Returns its result, or a routine for it if it may call back into Java or block. `self` is null in a static
 * method. The checker has matched the arguments to the signature, so each function names their types itself.
 */
export type NativeFunction<State = never> = (
  runtime: Runtime,
  self: JavaObject<State>,
  ...parameters: never[]
) => Value | void | Routine<Value | void>;

export type NativeField<State = never> =
  | { readonly constant: ConstantValue }
  | {
      readonly get: (runtime: Runtime, self: JavaObject<State>) => Value;
      readonly set?: (runtime: Runtime, self: JavaObject<State>, value: never) => void;
    };

export const ABSTRACT = 'abstract';

export type NativeMembers<State = never> = Readonly<
  Record<string, NativeFunction<State> | NativeField<State> | typeof ABSTRACT>
>;

/** What a debugger shows for an object. Reading it runs no Java and changes nothing. */
export type Contents =
  | { readonly kind: 'elements'; readonly elements: readonly Value[] }
  | { readonly kind: 'entries'; readonly entries: readonly (readonly [Reference, Reference])[] }
  | { readonly kind: 'text'; readonly text: string };

export interface NativeClass<State = never> {
  readonly packageName: string;
  readonly header: string;
  readonly members: NativeMembers<State>;
  /** Inherited by subclasses. */
  readonly contents?: (self: JavaObject<State>) => Contents;
  /**
   * By member signature, or by header for the class itself: a warning for each use. Such a member may be
   * absent elsewhere, so a source class can declare its own of that name, which does not override it.
   */
  readonly cautions?: Readonly<Record<string, string>>;
  /** Whether the real class has a member of this name that we do not, so that using it is our limit and no error. */
  readonly lacks?: (name: string) => boolean;
}

export function defineClass<State = undefined>(declaration: NativeClass<State>): NativeClass {
  return declaration as NativeClass;
}

/** All that Java can learn of, or do to, the world outside. */
export interface Environment {
  /** Seeds `Math.random()`, `new Random()` and identity hashes. */
  readonly seed: number;
  currentTimeMillis(): number;
  print(stream: 'stdout' | 'stderr', text: string): void;
  /** Files that the program has written, by the name that it gave. They exist only here. */
  readonly files: Map<string, string>;
  /** The host's own structures. The objects and frames anywhere in them count against the memory limit. */
  hostState?(): readonly unknown[];
}

/** What a native may ask of the machine. Classes go by binary name. */
export interface Runtime {
  readonly environment: Environment;
  readonly isLooking: boolean;

  classNamed(className: string): ClassSymbol;
  string(text: string): JavaString;
  /** `candidate` becomes the interned string if there is none yet. */
  intern(text: string, candidate?: JavaString): JavaString;
  /** As `valueOf` does it, with the JVM's caches. */
  box(primitive: PrimitiveName, value: Primitive): JavaBox;
  array<Element extends Value>(elementType: Type, elements: Element[]): JavaArray<Element>;
  /** An instance with the given state. No constructor runs. */
  allocate<State>(className: string, state: State): JavaObject<State>;
  /** For `clone`: an instance of the same class, with the same fields and the given state. */
  copy<State>(original: JavaObject, state: State): JavaObject<State>;
  /** An instance of a functional interface whose one abstract method is `implementation`. */
  functionObject(interfaceName: string, implementation: NativeFunction): JavaObject;
  classObject(type: Type): JavaClass;
  /** The class or array type of an object. */
  typeOf(object: JavaObject): Type;
  isInstance(value: Reference, className: string): boolean;
  identityHash(object: JavaObject): number;

  /**
   * A virtual call. `method` is `java.util.Comparator.compare`, or with the erased parameters' simple names
   * where the number of arguments does not decide: `java.util.List.remove(int)`. A null receiver throws.
   */
  call(receiver: Reference, method: string, parameters: readonly Value[]): Routine<Value>;
  /** Like `call`, for a static method. */
  callStatic(method: string, parameters: readonly Value[]): Routine<Value>;

  /** Use as `throw runtime.exception('java.lang.IllegalStateException')`. */
  exception(className: string, message?: string): JavaThrow;
  /** Leaves out the constructors that are running on `exception`. */
  captureTrace(exception?: JavaObject): TraceElement[];
  /** Writes to the environment, within the limit on output. */
  print(stream: 'stdout' | 'stderr', text: string): void;

  /**
   * Every native calls this before it changes an object, or with no object before any other effect.
   * It is what keeps the debugger's looking from changing the run.
   */
  willChange(object?: JavaObject): void;
  /** Call before making or growing something by this many elements or characters, to `total`. Stops at the limit. */
  reserve(added: number, total?: number): void;
  /** Call in a native loop that the program can make endless. Counts against the step limit. */
  spend(steps: number): void;
  /** State that the library keeps once a run, such as `System.out`. Made on first use. */
  singleton<State>(create: (runtime: Runtime) => State): State;
}
