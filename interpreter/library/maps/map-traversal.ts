// Whole-map steps that go through `entrySet()`, and so work on any implementation.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { joined, summedHash, unlessIncomparable } from '../collections/traversal';
import { textOf } from '../lang/object-protocol';
import { method, someElement } from '../support/calls';
import { matches } from '../support/equality';
import { after, settle, type Eventually } from '../support/eventually';
import { readEntry } from './entries';
import type { MapNode } from './map-store';

export const callEntrySet = method('Map.entrySet');
export const callMapSize = method<number>('Map.size');
export const callMapGet = method('Map.get');
export const callContainsKey = method<boolean>('Map.containsKey');
export const callPut = method('Map.put');

type Visitor<Result> = (node: MapNode, entry: Reference, iterator: JavaObject) => Eventually<Result>;

export function* someEntry(runtime: Runtime, map: Reference, isMatch: Visitor<boolean>): Routine<boolean> {
  return yield* someElement(runtime, yield* callEntrySet(runtime, map), (entry, iterator) =>
    after(readEntry(runtime, entry), (node) => isMatch(node, entry, iterator)),
  );
}

export function* eachEntry(runtime: Runtime, map: Reference, visit: Visitor<unknown>): Routine<void> {
  yield* someEntry(runtime, map, (node, entry, iterator) => after(visit(node, entry, iterator), () => false));
}

function* mapEquals(runtime: Runtime, self: JavaObject, other: Reference): Routine<boolean> {
  if ((yield* callMapSize(runtime, other)) !== (yield* callMapSize(runtime, self))) return false;
  const differs = yield* someEntry(runtime, self, function* ({ key, value }) {
    if (!(yield* settle(matches(runtime, value, yield* callMapGet(runtime, other, key))))) return true;
    return value === null && !(yield* callContainsKey(runtime, other, key));
  });
  return !differs;
}

/** The methods that are the same for every map, whatever it extends. */
export function mapIdentityMembers<State>(): NativeMembers<State> {
  return {
    'boolean equals(Object other)': (runtime, self, other: Reference) =>
      other === self ||
      (runtime.isInstance(other, 'java.util.Map') &&
        unlessIncomparable(runtime, mapEquals(runtime, self, other))),
    'int hashCode()': (runtime, self) =>
      after(callEntrySet(runtime, self), (entries) => summedHash(runtime, entries)),
    'String toString()': function* (runtime, self) {
      const show = (part: Reference): Routine<string> =>
        part === self ? settle('(this Map)') : textOf(runtime, part);
      const parts: string[] = [];
      yield* eachEntry(runtime, self, function* ({ key, value }) {
        parts.push(`${yield* show(key)}=${yield* show(value)}`);
      });
      return joined(runtime, '{', parts, '}');
    },
  };
}
