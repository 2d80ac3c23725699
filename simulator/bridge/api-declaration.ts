// How the osp.* API is declared. Type checking, binding, event names, hovers, skeletons and docs/api.md are
// all made from these declarations.
//
// Members are written in the kernel's terms: records, strings, numbers and arrays. The bridge converts, and
// throws NullPointerException for a null argument unless the signature marks it `@Nullable`.
import type { NativeClass, NativeField, NativeFunction } from '../../interpreter/execution/native';
import type { Routine } from '../kernel/core/activity';
import { Handler } from '../kernel/core/handler';
import type { KernelValue, ObjectKind } from '../kernel/core/kernel-object';
import type { Kernel } from '../kernel/kernel';
import { PACKAGE_NAMES, type PackageName } from '../packages';

/** The packages whose 2007 jar exposes something: `all`, or their names with spaces between. */
export type Jars = string;

/** After the kernel come the receiver's record, unless it is static or a constructor, and the arguments. */
export type KernelFunction = (
  kernel: Kernel,
  ...values: never[]
) => KernelValue | void | Routine<KernelValue | void>;

type Binding =
  | { readonly kind: 'constant'; readonly value: number | string }
  | { readonly kind: 'field'; readonly read: KernelFunction; readonly write?: KernelFunction }
  /** A debugger gets `peek` in place of `run`. Without it, a call would change the run. */
  | { readonly kind: 'method'; readonly run: KernelFunction; readonly peek?: KernelFunction }
  /** Gives the new object's record. `createWhole` also does what a student's constructor would add. */
  | { readonly kind: 'constructor'; readonly create: KernelFunction; readonly createWhole?: KernelFunction }
  /** Works on Java's own values. */
  | { readonly kind: 'native'; readonly implementation: NativeFunction | NativeField | 'abstract' };

export interface ApiMember {
  readonly signature: string;
  readonly jars: Jars;
  readonly doc: string;
  readonly binding: Binding;
}

/** A method or constructor that the student writes and the kernel calls. */
export interface Duty {
  /** As it stands in the student's class. */
  readonly signature: string;
  /** The method of the package's module that it takes the place of. A hook without one is optional. */
  readonly moduleMethod?: string;
  readonly doc: string;
}

export interface ApiClass {
  readonly name: string;
  readonly packageName: string;
  readonly jars: Jars;
  readonly doc: string;
  readonly isInterface?: true;
  /** What follows the name in its header: `extends Event`. */
  readonly heritage?: string;
  /** The records whose peers are of this class. */
  readonly recordKind?: ObjectKind;
  readonly members: readonly ApiMember[];
  readonly contents?: NativeClass['contents'];
  /**
   * Present if a student can write this class. Its members then belong to `Ifl<name>`, the constructor
   * among them too, and where the student has not written the class, a plain subclass stands in.
   */
  readonly student?: {
    readonly packageName: PackageName;
    readonly constructorJars: Jars;
    readonly duties: readonly Duty[];
  };
}

export function isInJar(jars: Jars, packageName: PackageName): boolean {
  return jarsOf(jars).includes(packageName);
}

export function jarsOf(jars: Jars): readonly PackageName[] {
  return PACKAGE_NAMES.filter((name) => jars === 'all' || jars.split(' ').includes(name));
}

/** The name of a field, method or constructor. */
export function nameOf(signature: string): string {
  return /(\w+)(\(|$)/.exec(signature)?.[1] ?? signature;
}

/** A method that changes nothing. */
export function query(signature: string, jars: Jars, doc: string, run: KernelFunction): ApiMember {
  return { signature, jars, doc, binding: { kind: 'method', run, peek: run } };
}

export function action(
  signature: string,
  jars: Jars,
  doc: string,
  run: KernelFunction,
  peek?: KernelFunction,
): ApiMember {
  return { signature, jars, doc, binding: { kind: 'method', run, peek } };
}

/** A method that changes its receiver's record, and no more. */
export function setter(
  signature: string,
  jars: Jars,
  doc: string,
  change: (...values: never[]) => unknown,
): ApiMember {
  return action(signature, jars, doc, (_, ...values) => void change(...values));
}

export function field(
  signature: string,
  jars: Jars,
  doc: string,
  read: KernelFunction,
  write?: KernelFunction,
): ApiMember {
  return { signature, jars, doc, binding: { kind: 'field', read, write } };
}

export function constant(signature: string, jars: Jars, doc: string, value: number | string): ApiMember {
  return { signature, jars, doc, binding: { kind: 'constant', value } };
}

export function creator(
  signature: string,
  jars: Jars,
  doc: string,
  create: KernelFunction,
  createWhole?: KernelFunction,
): ApiMember {
  return { signature, jars, doc, binding: { kind: 'constructor', create, createWhole } };
}

/** The constructor of a class whose methods are all static. */
export function needlessConstructor(signature: string, jars: Jars): ApiMember {
  const className = nameOf(signature).replace(/^Ifl/, '');
  return creator(signature, jars, 'There is no need for an instance.', () => new Handler(className));
}

export function native(
  signature: string,
  jars: Jars,
  doc: string,
  implementation: NativeFunction | NativeField | 'abstract',
): ApiMember {
  return { signature, jars, doc, binding: { kind: 'native', implementation } };
}

export function duty(signature: string, moduleMethod: string, doc: string): Duty {
  return { signature, moduleMethod, doc };
}

/** What the main class of every package has. */
export const HOOKS: readonly Duty[] = [
  duty(
    'public static void init()',
    'init',
    'Runs once at the start, after any devices or resources are constructed. Set up static fields here.',
  ),
  {
    signature: 'public static void atError()',
    doc: 'Runs after an error, for printing your own state. It may stay empty.',
  },
  {
    signature: 'public static void atWarning()',
    doc: 'Runs after a warning, for printing your own state. It may stay empty.',
  },
];
