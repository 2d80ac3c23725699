// Java's values at run time. A `long` is a bigint, every other number and `char` a number. Strings and
// boxes are objects, because `==` can tell two equal ones apart.
import type { ClassSymbol, Type } from '../types/model';

export type Primitive = number | bigint | boolean;
export type Reference = JavaObject | null;
export type Value = Primitive | Reference;

/** Shared by all objects that have none. */
export const NO_FIELDS: Value[] = [];

export class JavaObject<State = unknown> {
  constructor(
    readonly type: ClassSymbol,
    /** The order of allocation, and so the same in every replay. */
    readonly id: number,
    /** The fields that source classes declare. */
    readonly fields: Value[],
    /** What the nearest native superclass keeps. Its constructor sets this. */
    public state: State,
  ) {}
}

/** Its `type` is `java.lang.Object`, and its state the elements. */
export class JavaArray<Element extends Value = Value> extends JavaObject<Element[]> {
  constructor(
    objectClass: ClassSymbol,
    id: number,
    readonly elementType: Type,
    elements: Element[],
  ) {
    super(objectClass, id, NO_FIELDS, elements);
  }
}

export type JavaString = JavaObject<string>;
export type JavaBox = JavaObject<Primitive>;
export type JavaEnum = JavaObject<{ readonly name: string; readonly ordinal: number }>;
export type JavaClass = JavaObject<Type>;

export interface TraceElement {
  readonly className: string;
  readonly method: string;
  readonly file: string;
  readonly line: number;
}

export interface ThrowableState {
  message: JavaString | null;
  cause: JavaThrowable | null;
  /** A cause can be given only once, even a null one. */
  readonly isCauseSet?: boolean;
  readonly suppressed: JavaThrowable[];
  /** The source frames where it was made, innermost first. */
  readonly trace: readonly TraceElement[];
}

export type JavaThrowable = JavaObject<ThrowableState>;
