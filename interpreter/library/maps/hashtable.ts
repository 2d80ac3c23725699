// Hashtable: a table of odd length with new keys at the head of their bin, iterated from the last bin to the first.
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { cloneWith } from '../support/allocation';
import { synonyms, utilClass } from '../support/declare';
import type { Eventually } from '../support/eventually';
import { illegalArgument, nonNull, nullKey } from '../support/failures';
import { floatingText } from '../text/primitive-text';
import { chain, ChainedStore, type ChainNode } from './chained-store';
import { dictionaryMembers, mapMembers, refusingNullValues } from './map-members';
import { entryContents, type MapNode, type NodeCursor } from './map-store';
import { callMapSize, callPut, eachEntry, mapIdentityMembers } from './map-traversal';
import { viewClasses } from './views';

const DEFAULT_CAPACITY = 11;

class HashtableStore extends ChainedStore {
  override readonly family = 'Hashtable';

  constructor(
    runtime: Runtime,
    owner: JavaObject,
    capacity: number,
    private readonly loadFactor: number,
  ) {
    super(runtime, owner);
    this.bins = this.newBins(Math.max(capacity, 1));
  }

  protected spread(hashCode: number): number {
    return hashCode;
  }

  protected override binOf(hash: number): number {
    return (hash & 0x7fffffff) % this.bins.length;
  }

  protected override hashCodeOf(key: Reference): Eventually<number> {
    if (!key) throw nullKey(this.runtime);
    return super.hashCodeOf(key);
  }

  override checkValue(value: Reference): void {
    nonNull(this.runtime, value);
  }

  protected link(node: ChainNode): void {
    if (this.count >= Math.trunc(Math.fround(this.bins.length * this.loadFactor))) {
      const nodes = [...this.peek()];
      this.bins = this.newBins(this.bins.length * 2 + 1);
      nodes.forEach((moved) => this.prepend(moved));
    }
    this.prepend(node);
    this.count++;
  }

  /** An enumeration that already stands on the node will give its key, and null for its value. */
  override remove(node: MapNode): void {
    super.remove(node);
    node.value = null;
  }

  *peek(): Generator<ChainNode, void> {
    for (let bin = this.bins.length - 1; bin >= 0; bin--) yield* chain(this.bins[bin]);
  }

  /** It stays on the table that it began with, and looks for the next bin only when asked. */
  cursor(): NodeCursor {
    this.beginIteration();
    const bins = this.count === 0 ? [] : this.bins;
    let bin = bins.length;
    let upcoming: ChainNode | undefined;
    const seek = (): ChainNode | undefined => {
      while (!upcoming && bin > 0) upcoming = bins[--bin];
      return upcoming;
    };
    return {
      name: this.count === 0 ? undefined : 'Hashtable Enumerator',
      reportsEndFirst: this.count === 0,
      // Seeking pins the next node, which a debugger's look must not do.
      hasNext: () =>
        this.runtime.isLooking ? Boolean(upcoming ?? bins.slice(0, bin).some(Boolean)) : Boolean(seek()),
      next() {
        const node = seek();
        upcoming = node?.next;
        return node;
      },
      remove: (node) => this.remove(node),
    };
  }

  /** Unlike the iterators, this starts from the first bin. */
  override *visit(action: (node: MapNode) => Routine<unknown>): Routine<void> {
    this.beginIteration();
    const { count } = this.changes;
    for (const first of this.bins) {
      for (const node of chain(first)) {
        yield* action(node);
        this.checkUnchangedSince(count);
      }
    }
  }

  copyFor(owner: JavaObject): HashtableStore {
    const copy = new HashtableStore(this.runtime, owner, this.bins.length, this.loadFactor);
    for (const node of [...this.peek()].reverse()) copy.prepend({ ...node });
    copy.count = this.count;
    return copy;
  }
}

function initialize(
  runtime: Runtime,
  self: JavaObject<HashtableStore>,
  capacity = DEFAULT_CAPACITY,
  loadFactor = 0.75,
): void {
  if (capacity < 0) throw illegalArgument(runtime, `Illegal Capacity: ${capacity}`);
  if (!(loadFactor > 0)) throw illegalArgument(runtime, `Illegal Load: ${floatingText(loadFactor, 'float')}`);
  self.state = new HashtableStore(runtime, self, capacity, loadFactor);
}

export const hashtableClasses = [
  utilClass<HashtableStore>(
    'public class Hashtable<K, V> extends Dictionary<K, V> implements Map<K, V>, Cloneable, Serializable',
    () => ({
      ...synonyms(
        ['Hashtable()', 'Hashtable(int capacity)', 'Hashtable(int capacity, float loadFactor)'],
        initialize,
      ),
      'Hashtable(Map<? extends K, ? extends V> entries)': function* (runtime, self, source: Reference) {
        initialize(runtime, self, Math.max(2 * (yield* callMapSize(runtime, source)), DEFAULT_CAPACITY));
        yield* eachEntry(runtime, source, ({ key, value }) => callPut(runtime, self, key, value));
      },
      ...mapMembers(),
      ...refusingNullValues(['putIfAbsent', 'replace', 'replaceExact', 'removeExact']),
      ...mapIdentityMembers(),
      ...dictionaryMembers(),
      'Object clone()': (runtime, self) => cloneWith(runtime, self, (copy) => self.state.copyFor(copy)),
    }),
    entryContents,
  ),
  ...viewClasses('Hashtable', false),
];
