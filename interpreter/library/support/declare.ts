// Shorthands for declaring library classes. A member table is built on first use, as a run touches few of them.
import {
  ABSTRACT,
  defineClass,
  type NativeClass,
  type NativeFunction,
  type NativeMembers,
} from '../../execution/native';

type Declarer = <State = undefined>(
  header: string,
  buildMembers?: () => NativeMembers<State>,
  contents?: NativeClass<State>['contents'],
) => NativeClass;

export function classesOf(packageName: string): Declarer {
  return <State>(
    header: string,
    buildMembers = (): NativeMembers<State> => ({}),
    contents?: NativeClass<State>['contents'],
  ) => {
    let members: NativeMembers<State> | undefined;
    return defineClass<State>({
      packageName,
      header,
      contents,
      get members() {
        return (members ??= buildMembers());
      },
    });
  };
}

export const langClass = classesOf('java.lang');
export const utilClass = classesOf('java.util');
export const concurrentClass = classesOf('java.util.concurrent');
export const ioClass = classesOf('java.io');
export const streamClass = classesOf('java.util.stream');

export function abstractMethods(signatures: readonly string[]): Record<string, typeof ABSTRACT> {
  return Object.fromEntries(signatures.map((signature) => [`abstract ${signature}`, ABSTRACT]));
}

/** One implementation under several signatures. */
export function synonyms<State>(
  signatures: readonly string[],
  implementation: NativeFunction<State>,
): NativeMembers<State> {
  return Object.fromEntries(signatures.map((signature) => [signature, implementation]));
}

/** The members of each variant of something, such as each primitive type, in one table. */
export function membersForEach<Variant, State = undefined>(
  variants: readonly Variant[],
  membersOf: (variant: Variant) => NativeMembers<State>,
): NativeMembers<State> {
  return Object.assign({}, ...variants.map(membersOf));
}

/** For a class that shares a table of members, but declares one of them differently. */
export function without<State>(members: NativeMembers<State>, signature: string): NativeMembers<State> {
  return Object.fromEntries(Object.entries(members).filter(([each]) => each !== signature));
}

export function methodName(signature: string): string {
  const head = signature.slice(0, signature.indexOf('('));
  return head.slice(head.lastIndexOf(' ') + 1);
}
