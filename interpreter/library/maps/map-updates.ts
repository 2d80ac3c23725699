// putIfAbsent, compute, merge and their kin, written once for the native maps and for Map's default methods.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { MAP_UPDATES } from '../collections/signatures';
import { callBiFunction, callFunction } from '../support/calls';
import { areEqual } from '../support/equality';
import { settle, type Eventually } from '../support/eventually';
import { nonNull } from '../support/failures';
import type { Purpose } from './map-store';

/** One key's place in a map, for the length of one update. */
export interface Slot {
  readonly isPresent: boolean;
  /** Null if absent. */
  readonly value: Reference;
  /** Counts as a use of the key, without a change. */
  touch(): void;
  /** These two fail if the update's function has changed the map. */
  write(value: Reference): Eventually<unknown>;
  erase(): Eventually<unknown>;
}

type SlotFinder<State> = (
  runtime: Runtime,
  map: JavaObject<State>,
  key: Reference,
  purpose: Purpose,
) => Routine<Slot>;

function* store(slot: Slot, value: Reference): Routine<Reference> {
  yield* settle(value === null ? slot.erase() : slot.write(value));
  return value;
}

function* holds(runtime: Runtime, slot: Slot, value: Reference): Routine<boolean> {
  return slot.isPresent && (yield* settle(areEqual(runtime, slot.value, value)));
}

export function updateMembers<State>(slotOf: SlotFinder<State>, modifier = ''): NativeMembers<State> {
  const members: NativeMembers<State> = {
    *[MAP_UPDATES.putIfAbsent](runtime, self, key: Reference, value: Reference) {
      const slot = yield* slotOf(runtime, self, key, 'put');
      if (slot.value === null) yield* settle(slot.write(value));
      else slot.touch();
      return slot.value;
    },
    *[MAP_UPDATES.removeExact](runtime, self, key: Reference, value: Reference) {
      const slot = yield* slotOf(runtime, self, key, 'read');
      const isMatch = yield* holds(runtime, slot, value);
      if (isMatch) yield* settle(slot.erase());
      return isMatch;
    },
    *[MAP_UPDATES.replace](runtime, self, key: Reference, value: Reference) {
      const slot = yield* slotOf(runtime, self, key, 'read');
      if (slot.isPresent) yield* settle(slot.write(value));
      return slot.value;
    },
    *[MAP_UPDATES.replaceExact](runtime, self, key: Reference, oldValue: Reference, newValue: Reference) {
      const slot = yield* slotOf(runtime, self, key, 'read');
      const isMatch = yield* holds(runtime, slot, oldValue);
      if (isMatch) yield* settle(slot.write(newValue));
      return isMatch;
    },
    *[MAP_UPDATES.computeIfAbsent](runtime, self, key: Reference, create: Reference) {
      nonNull(runtime, create);
      const slot = yield* slotOf(runtime, self, key, 'compute');
      if (slot.value !== null) {
        slot.touch();
        return slot.value;
      }
      const value = yield* callFunction(runtime, create, key);
      // A key that is present with a null value stays.
      return value === null && slot.isPresent ? null : yield* store(slot, value);
    },
    *[MAP_UPDATES.computeIfPresent](runtime, self, key: Reference, remap: Reference) {
      nonNull(runtime, remap);
      const slot = yield* slotOf(runtime, self, key, 'read');
      return slot.value && (yield* store(slot, yield* callBiFunction(runtime, remap, key, slot.value)));
    },
    *[MAP_UPDATES.compute](runtime, self, key: Reference, remap: Reference) {
      const slot = yield* slotOf(runtime, self, key, 'compute');
      return yield* store(slot, yield* callBiFunction(runtime, remap, key, slot.value));
    },
    *[MAP_UPDATES.merge](runtime, self, key: Reference, value: Reference, combine: Reference) {
      nonNull(runtime, value);
      nonNull(runtime, combine);
      const slot = yield* slotOf(runtime, self, key, 'compute');
      return yield* store(
        slot,
        slot.value ? yield* callBiFunction(runtime, combine, slot.value, value) : value,
      );
    },
  };
  return Object.fromEntries(
    Object.entries(members).map(([signature, member]) => [modifier + signature, member]),
  );
}
