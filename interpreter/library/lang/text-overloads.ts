// `print`, `append`, `insert` and `valueOf` each take any kind of value, and differ only in what they do
// with its text. This writes out such a family of overloads.
import type { NativeFunction, NativeMembers, Runtime } from '../../execution/native';
import type { JavaArray, JavaObject, JavaString, Primitive, Reference, Value } from '../../execution/values';
import { settle, type Eventually } from '../support/eventually';
import { meteredText, textFromCodes } from '../text/primitive-text';
import { textOf } from './object-protocol';

const OVERLOADED_PRIMITIVES = ['boolean', 'char', 'int', 'long', 'float', 'double'] as const;

/** `leading` is the argument before the value, for a signature that has one. */
type TextConsumer<State> = (
  runtime: Runtime,
  self: JavaObject<State>,
  text: string,
  leading: number,
) => Eventually<Value | void>;

/** `signature` has `TYPE` where the last parameter's type goes. */
export function textOverloads<State>(
  signature: string,
  consume: TextConsumer<State>,
  referenceTypes: readonly string[] = ['String', 'Object'],
): NativeMembers<State> {
  const members: Record<string, NativeFunction<State>> = {};
  const hasLeading = signature.includes(',');
  function add<Argument>(type: string, toText: (runtime: Runtime, argument: Argument) => string): void {
    members[signature.replace('TYPE', type)] = (runtime, self, first: never, second: never) =>
      consume(runtime, self, toText(runtime, hasLeading ? second : first), first);
  }
  for (const type of OVERLOADED_PRIMITIVES)
    add(type, (runtime, value: Primitive) => meteredText(runtime, value, type));
  add('char[]', (_runtime, characters: JavaArray<number>) => textFromCodes(characters.state));
  for (const type of referenceTypes) {
    if (type === 'String') add(type, (_runtime, text: JavaString | null) => text?.state ?? 'null');
    else
      members[signature.replace('TYPE', type)] = function* (runtime, self, first: never, second: Reference) {
        const text = yield* textOf(runtime, hasLeading ? second : first);
        return yield* settle(consume(runtime, self, text, first));
      };
  }
  return members;
}
