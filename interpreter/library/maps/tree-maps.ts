// TreeMap, TreeSet and their views.
import type { NativeFunction, NativeMembers, Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { newIterator } from '../collections/iterators';
import { addEach } from '../collections/traversal';
import { cloneWith } from '../support/allocation';
import { elementsOf, method } from '../support/calls';
import { membersForEach, synonyms, utilClass } from '../support/declare';
import { after } from '../support/eventually';
import { noSuchElement } from '../support/failures';
import { reverseOf } from '../util/comparator';
import { newEntry } from './entries';
import { mapMembers, putAll } from './map-members';
import { entryContents, partContents, type MapNode } from './map-store';
import { eachEntry } from './map-traversal';
import { opposite, type Side } from './red-black-tree';
import { TreeStore, type Bound } from './tree-store';
import { keyMembers, setMembers, valueViewClasses } from './views';

type Tree = JavaObject<TreeStore>;
type Finder = (store: TreeStore, key: Reference) => Routine<MapNode | undefined>;

function sideOf(store: TreeStore, isForward: boolean): Side {
  return isForward ? store.forward : opposite(store.forward);
}

function nearest(isForward: boolean, isInclusive: boolean): Finder {
  return (store, key) => store.nearest(key, sideOf(store, isForward), isInclusive);
}

const NEIGHBOURS = Object.entries({
  lower: nearest(false, false),
  floor: nearest(false, true),
  ceiling: nearest(true, true),
  higher: nearest(true, false),
});

const ENDS = ['First', 'Last'].map((name) => {
  const find = (store: TreeStore): Routine<MapNode | undefined> => store.end(sideOf(store, name === 'Last'));
  function* poll(store: TreeStore): Routine<MapNode | undefined> {
    const node = yield* find(store);
    return node && store.take(node);
  }
  return { name, find, poll };
});

function keyOrNull(find: Finder): NativeFunction<TreeStore> {
  return (_runtime, self, key: Reference) => after(find(self.state, key), (node) => node?.key ?? null);
}

function keyOrThrow(find: Finder): NativeFunction<TreeStore> {
  return function* (runtime, self) {
    const node = yield* find(self.state, null);
    if (!node) throw noSuchElement(runtime);
    return node.key;
  };
}

function entryOrNull(find: Finder): NativeFunction<TreeStore> {
  return (runtime, self, key: Reference) =>
    after(find(self.state, key), (node) => (node ? newEntry(runtime, node.key, node.value) : null));
}

/** headSet, tailMap and the like. A view is of the class of what it views, and so has the same methods. */
function rangeMembers(kind: 'Set' | 'Map', className: string): NativeMembers<TreeStore> {
  const [key, type] = kind === 'Set' ? ['E', 'Set<E>'] : ['K', 'Map<K, V>'];
  function* view(runtime: Runtime, self: Tree, from?: Bound, to?: Bound): Routine<JavaObject> {
    return runtime.allocate(className, yield* self.state.narrowed(from, to));
  }
  return {
    [`Comparator<? super ${key}> comparator()`]: (runtime, { state }) =>
      state.forward === 'right' ? state.comparator : reverseOf(runtime, state.comparator),
    [`Navigable${type} descending${kind}()`]: (runtime, self) =>
      runtime.allocate(className, self.state.reversed()),
    ...synonyms<TreeStore>(
      [`Sorted${type} head${kind}(${key} to)`, `Navigable${type} head${kind}(${key} to, boolean inclusive)`],
      (runtime, self, to: Reference, isInclusive: boolean = false) =>
        view(runtime, self, undefined, { key: to, isInclusive }),
    ),
    ...synonyms<TreeStore>(
      [
        `Sorted${type} tail${kind}(${key} from)`,
        `Navigable${type} tail${kind}(${key} from, boolean inclusive)`,
      ],
      (runtime, self, from: Reference, isInclusive: boolean = true) =>
        view(runtime, self, { key: from, isInclusive }),
    ),
    [`Sorted${type} sub${kind}(${key} from, ${key} to)`]: (runtime, self, from: Reference, to: Reference) =>
      view(runtime, self, { key: from, isInclusive: true }, { key: to, isInclusive: false }),
    [`Navigable${type} sub${kind}(${key} from, boolean fromInclusive, ${key} to, boolean toInclusive)`]: (
      runtime,
      self,
      from: Reference,
      fromInclusive: boolean,
      to: Reference,
      toInclusive: boolean,
    ) =>
      view(runtime, self, { key: from, isInclusive: fromInclusive }, { key: to, isInclusive: toInclusive }),
  };
}

function navigableSetMembers(className: string): NativeMembers<TreeStore> {
  return {
    ...rangeMembers('Set', className),
    ...membersForEach(NEIGHBOURS, ([name, find]) => ({ [`E ${name}(E element)`]: keyOrNull(find) })),
    ...membersForEach(ENDS, ({ name, find, poll }) => ({
      [`E ${name.toLowerCase()}()`]: keyOrThrow(find),
      [`E poll${name}()`]: keyOrNull(poll),
    })),
    'Iterator<E> descendingIterator()': (runtime, self) =>
      after(
        self.state.reversed().iterate((node) => node.key),
        (cursor) => newIterator(runtime, cursor),
      ),
  };
}

function initialize(runtime: Runtime, self: Tree, comparator: Reference = null): void {
  self.state = new TreeStore(runtime, self, comparator);
}

function* cloneTree(runtime: Runtime, self: Tree): Routine<JavaObject> {
  const copy = cloneWith(runtime, self, (owner) => new TreeStore(runtime, owner, self.state.comparator));
  copy.state.load(yield* self.state.nodesInRange());
  return copy;
}

const KEY_SET = 'java.util.TreeMap$KeySet';

function treeMapMembers(): NativeMembers<TreeStore> {
  return {
    ...synonyms(['TreeMap()', 'TreeMap(Comparator<? super K> comparator)'], initialize),
    'TreeMap(Map<? extends K, ? extends V> entries)': (runtime, self, source: Reference) => {
      initialize(runtime, self);
      return putAll(runtime, self.state, source);
    },
    'TreeMap(SortedMap<K, ? extends V> entries)': function* (runtime, self, source: Reference) {
      initialize(runtime, self, yield* method('SortedMap.comparator')(runtime, source));
      const nodes: MapNode[] = [];
      yield* eachEntry(runtime, source, (node) => nodes.push(node));
      self.state.load(nodes);
    },
    ...mapMembers(),
    ...rangeMembers('Map', 'java.util.TreeMap'),
    ...membersForEach(NEIGHBOURS, ([name, find]) => ({
      [`K ${name}Key(K key)`]: keyOrNull(find),
      [`Map.Entry<K, V> ${name}Entry(K key)`]: entryOrNull(find),
    })),
    ...membersForEach(ENDS, ({ name, find, poll }) => ({
      [`K ${name.toLowerCase()}Key()`]: keyOrThrow(find),
      [`Map.Entry<K, V> ${name.toLowerCase()}Entry()`]: entryOrNull(find),
      [`Map.Entry<K, V> poll${name}Entry()`]: entryOrNull(poll),
    })),
    'NavigableSet<K> navigableKeySet()': (runtime, self) => runtime.allocate(KEY_SET, self.state),
    'NavigableSet<K> descendingKeySet()': (runtime, self) => runtime.allocate(KEY_SET, self.state.reversed()),
    'Object clone()': cloneTree,
  };
}

function treeSetMembers(): NativeMembers<TreeStore> {
  return {
    ...synonyms(['TreeSet()', 'TreeSet(Comparator<? super E> comparator)'], initialize),
    'TreeSet(Collection<? extends E> elements)': function* (runtime, self, source: Reference) {
      initialize(runtime, self);
      yield* addEach(runtime, self, source);
    },
    'TreeSet(SortedSet<E> elements)': function* (runtime, self, source: Reference) {
      initialize(runtime, self, yield* method('SortedSet.comparator')(runtime, source));
      self.state.load((yield* elementsOf(runtime, source)).map((key) => ({ key, value: null })));
    },
    ...setMembers(),
    ...navigableSetMembers('java.util.TreeSet'),
    'Object clone()': cloneTree,
  };
}

export const treeClasses = [
  utilClass(
    'public class TreeMap<K, V> extends AbstractMap<K, V> implements NavigableMap<K, V>, Cloneable, Serializable',
    treeMapMembers,
    entryContents,
  ),
  utilClass(
    'public class TreeSet<E> extends AbstractSet<E> implements NavigableSet<E>, Cloneable, Serializable',
    treeSetMembers,
    partContents('key'),
  ),
  utilClass<TreeStore>(
    'private static class TreeMap.KeySet<E> extends AbstractSet<E> implements NavigableSet<E>',
    () => ({ ...keyMembers(), ...navigableSetMembers(KEY_SET) }),
    partContents('key'),
  ),
  ...valueViewClasses('TreeMap', false),
];
