// HashMap, HashSet, their linked kin, and IdentityHashMap.
import type { NativeMembers, Runtime } from '../../execution/native';
import type { JavaObject, Reference } from '../../execution/values';
import { addEach } from '../collections/traversal';
import { allocateWith, cloneWith } from '../support/allocation';
import { callSize } from '../support/calls';
import { synonyms, utilClass } from '../support/declare';
import { settle } from '../support/eventually';
import { illegalArgument } from '../support/failures';
import { floatingText } from '../text/primitive-text';
import { DEFAULT_CAPACITY, powerOfTwoFor } from './chained-store';
import { HashStore } from './hash-store';
import { LinkedHashStore } from './linked-hash-store';
import { mapMembers, putAll } from './map-members';
import { entryContents, partContents } from './map-store';
import { setMembers, viewClasses } from './views';

class IdentityStore extends HashStore {
  protected override hashCodeOf(key: Reference): number {
    return key ? this.runtime.identityHash(key) : 0;
  }

  protected override isSameKey(key: Reference, stored: Reference): boolean {
    return key === stored;
  }
}

export function newHashed(runtime: Runtime, name: 'HashMap' | 'HashSet'): JavaObject {
  return allocateWith(runtime, `java.util.${name}`, (owner) => new HashStore(runtime, owner));
}

export function newLinkedMap(runtime: Runtime, name: 'LinkedHashMap' | 'LinkedHashSet'): JavaObject {
  return allocateWith(runtime, `java.util.${name}`, (owner) => new LinkedHashStore(runtime, owner));
}

/** Only a student's subclass can want its eldest entry removed. */
function allowEviction(runtime: Runtime, { state, type }: JavaObject<HashStore>): void {
  if (state instanceof LinkedHashStore) {
    state.mayEvict = !type.native && runtime.isInstance(state.owner, 'java.util.Map');
  }
}

const CAPACITY = 'int capacity';
const SIZINGS = [CAPACITY, `${CAPACITY}, float loadFactor`];

function sharedMembers(name: string, Store: typeof HashStore, sizings = SIZINGS): NativeMembers<HashStore> {
  return {
    [`${name}()`]: (runtime, self) => {
      self.state = new Store(runtime, self);
      allowEviction(runtime, self);
    },
    ...synonyms<HashStore>(
      sizings.map((sizing) => `${name}(${sizing})`),
      (runtime, self, capacity: number, loadFactor?: number) =>
        initialize(runtime, self, Store, capacity, loadFactor),
    ),
    'Object clone()': function* (runtime, self) {
      const copy = cloneWith(runtime, self, (owner) => self.state.emptyCopyFor(owner));
      copy.state.expect(self.state.size());
      yield* self.state.visit(({ key, value }) => settle(copy.state.put(key, value)));
      allowEviction(runtime, copy);
      return copy;
    },
  };
}

function initialize(
  runtime: Runtime,
  self: JavaObject<HashStore>,
  Store: typeof HashStore,
  capacity: number,
  loadFactor = 0.75,
): void {
  if (capacity < 0) throw illegalArgument(runtime, `Illegal initial capacity: ${capacity}`);
  if (!(loadFactor > 0)) {
    throw illegalArgument(runtime, `Illegal load factor: ${floatingText(loadFactor, 'float')}`);
  }
  self.state = Object.assign(new Store(runtime, self), { loadFactor, threshold: powerOfTwoFor(capacity) });
  allowEviction(runtime, self);
}

function mapConstructors(name: string, Store: typeof HashStore, sizings = SIZINGS): NativeMembers<HashStore> {
  return {
    ...sharedMembers(name, Store, sizings),
    [`${name}(Map<? extends K, ? extends V> entries)`]: function* (runtime, self, source: Reference) {
      self.state = new Store(runtime, self);
      yield* putAll(runtime, self.state, source);
      allowEviction(runtime, self);
    },
  };
}

function setConstructors(name: string, Store: typeof HashStore): NativeMembers<HashStore> {
  return {
    ...sharedMembers(name, Store),
    [`${name}(Collection<? extends E> elements)`]: function* (runtime, self, source: Reference) {
      const size = yield* callSize(runtime, source);
      initialize(runtime, self, Store, Math.max(Math.trunc(size / 0.75) + 1, DEFAULT_CAPACITY));
      yield* addEach(runtime, self, source);
    },
  };
}

const COPYABLE = 'Cloneable, Serializable';

export const hashClasses = [
  utilClass<HashStore>(
    `public class HashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, ${COPYABLE}`,
    () => ({ ...mapConstructors('HashMap', HashStore), ...mapMembers() }),
    entryContents,
  ),
  utilClass<HashStore>('public class LinkedHashMap<K, V> extends HashMap<K, V> implements Map<K, V>', () => ({
    ...mapConstructors('LinkedHashMap', LinkedHashStore),
    'LinkedHashMap(int capacity, float loadFactor, boolean accessOrder)': (
      runtime,
      self,
      capacity: number,
      loadFactor: number,
      isAccessOrdered: boolean,
    ) => {
      initialize(runtime, self, LinkedHashStore, capacity, loadFactor);
      Object.assign(self.state, { isAccessOrdered });
    },
    'protected boolean removeEldestEntry(Map.Entry<K, V> eldest)': () => false,
  })),
  utilClass<HashStore>(
    `public class IdentityHashMap<K, V> extends AbstractMap<K, V> implements Map<K, V>, ${COPYABLE}`,
    () => ({ ...mapConstructors('IdentityHashMap', IdentityStore, [CAPACITY]), ...mapMembers() }),
    entryContents,
  ),
  utilClass<HashStore>(
    `public class HashSet<E> extends AbstractSet<E> implements Set<E>, ${COPYABLE}`,
    () => ({ ...setConstructors('HashSet', HashStore), ...setMembers() }),
    partContents('key'),
  ),
  utilClass('public class LinkedHashSet<E> extends HashSet<E> implements Set<E>', () =>
    setConstructors('LinkedHashSet', LinkedHashStore),
  ),
  ...viewClasses('HashMap', true),
  ...viewClasses('LinkedHashMap', true),
];
