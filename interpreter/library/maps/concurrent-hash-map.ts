// ConcurrentHashMap, as one thread sees it. Its iterators never fail, and follow the keys through a resize.
import type { Runtime } from '../../execution/native';
import type { JavaObject, Reference } from '../../execution/values';
import { allocateWith } from '../support/allocation';
import { concurrentClass, synonyms, without } from '../support/declare';
import type { Eventually } from '../support/eventually';
import { illegalArgument, nonNull, nullKey, nullPointer, refuse } from '../support/failures';
import {
  chain,
  ChainedStore,
  DEFAULT_CAPACITY,
  LONGEST_CHAIN,
  powerOfTwoFor,
  SMALLEST_TABLE_WITH_TREES,
  type Bins,
  type ChainNode,
} from './chained-store';
import { dictionaryMembers, mapMembers, putAll, refusingNullValues } from './map-members';
import {
  entryContents,
  lookingAhead,
  partContents,
  type MapStore,
  type MapNode,
  type NodeCursor,
  type Place,
  type Purpose,
} from './map-store';
import { addKey, keyMembers, valueViewClasses } from './views';

class ConcurrentStore extends ChainedStore {
  override readonly family = 'concurrent.ConcurrentHashMap';
  override readonly failsFast = false;
  /** 0 if the constructor named none. */
  initialCapacity = 0;
  /** Each outgrown table, with the one that took its nodes. */
  private readonly successors = new WeakMap<Bins, Bins>();

  private get threshold(): number {
    return this.bins.length - (this.bins.length >>> 2);
  }

  protected spread(hashCode: number): number {
    return (hashCode ^ (hashCode >>> 16)) & 0x7fffffff;
  }

  override locate(key: Reference, purpose: Purpose): Eventually<Place> {
    if (!key) throw purpose === 'read' ? nullKey(this.runtime) : nullPointer(this.runtime);
    return super.locate(key, purpose);
  }

  override checkValue(value: Reference): void {
    nonNull(this.runtime, value);
  }

  override expect(count: number): void {
    this.runtime.willChange(this.owner);
    const capacity = powerOfTwoFor(count + (count >>> 1) + 1);
    if (this.bins.length === 0) this.bins = this.newBins(Math.max(this.initialCapacity, capacity));
    while (capacity > this.threshold) this.grow();
  }

  protected link(node: ChainNode): void {
    if (this.bins.length === 0) this.bins = this.newBins(this.initialCapacity || DEFAULT_CAPACITY);
    if (this.append(node) >= LONGEST_CHAIN) {
      if (this.bins.length < SMALLEST_TABLE_WITH_TREES) this.expect(this.bins.length * 2);
      else this.isOrderUnknown = true;
    }
    this.count++;
    while (this.count >= this.threshold) this.grow();
  }

  *peek(): Generator<MapNode, void> {
    const { bins } = this;
    for (let bin = 0; bin < bins.length; bin++) yield* this.nodesOf(bins, bin);
  }

  cursor(): NodeCursor {
    this.beginIteration();
    return lookingAhead(this.peek(), (node) => this.removeKey(node.key));
  }

  private *nodesOf(bins: Bins, bin: number): Generator<MapNode, void> {
    const successor = this.successors.get(bins);
    if (!successor) return yield* chain(bins[bin]);
    yield* this.nodesOf(successor, bin);
    yield* this.nodesOf(successor, bin + bins.length);
  }

  /** The tail of a chain that stays together moves as it is. The nodes before it are copied, in reverse. */
  private grow(): void {
    const oldBins = this.bins;
    this.bins = this.newBins(oldBins.length * 2);
    this.successors.set(oldBins, this.bins);
    for (const first of oldBins.filter((node) => node !== undefined)) {
      const nodes = [...chain(first)];
      const tailBin = this.binOf(nodes.at(-1)!.hash);
      const tailStart = nodes.findLastIndex(({ hash }) => this.binOf(hash) !== tailBin) + 1;
      this.bins[tailBin] = nodes[tailStart];
      for (const node of nodes.slice(0, tailStart)) this.prepend({ ...node });
    }
  }
}

function createStore(
  runtime: Runtime,
  owner: JavaObject,
  capacity?: number,
  loadFactor = 0.75,
  concurrency = 1,
): ConcurrentStore {
  const store = new ConcurrentStore(runtime, owner);
  if (capacity === undefined) return store;
  if (capacity < 0 || !(loadFactor > 0) || concurrency <= 0) throw illegalArgument(runtime);
  store.initialCapacity = powerOfTwoFor(Math.trunc(1 + Math.max(capacity, concurrency) / loadFactor));
  return store;
}

const KEY_SET = 'java.util.concurrent.ConcurrentHashMap$KeySetView';
const SIZING = ['int capacity', 'float loadFactor', 'int concurrencyLevel'];

export const concurrentHashMapClasses = [
  concurrentClass<ConcurrentStore>(
    'public class ConcurrentHashMap<K, V> extends AbstractMap<K, V> implements ConcurrentMap<K, V>, Serializable',
    () => ({
      ...synonyms<ConcurrentStore>(
        [0, 1, 2, 3].map((count) => `ConcurrentHashMap(${SIZING.slice(0, count).join(', ')})`),
        (runtime, self, ...sizing: number[]) => void (self.state = createStore(runtime, self, ...sizing)),
      ),
      'ConcurrentHashMap(Map<? extends K, ? extends V> entries)': (runtime, self, source: Reference) => {
        self.state = Object.assign(createStore(runtime, self), { initialCapacity: DEFAULT_CAPACITY });
        return putAll(runtime, self.state, source);
      },
      ...without(mapMembers(), 'Set<K> keySet()'),
      'ConcurrentHashMap.KeySetView<K, V> keySet()': (runtime, self) => runtime.allocate(KEY_SET, self.state),
      ...refusingNullValues(['putIfAbsent', 'replace', 'replaceExact']),
      ...dictionaryMembers(),
      'long mappingCount()': (_runtime, self) => BigInt(self.state.size()),
      ...synonyms<ConcurrentStore>(
        ['', 'int capacity'].map(
          (sizing) => `static <K> ConcurrentHashMap.KeySetView<K, Boolean> newKeySet(${sizing})`,
        ),
        (runtime, _self, capacity?: number) =>
          allocateWith(runtime, KEY_SET, (set) => createStore(runtime, set, capacity)),
      ),
    }),
    entryContents,
  ),
  concurrentClass<MapStore>(
    'public static class ConcurrentHashMap.KeySetView<E, V> extends AbstractSet<E> implements Serializable',
    () => ({
      ...keyMembers(),
      // A view of a map would have no value to put.
      'boolean add(E element)': (runtime, self, key: Reference) =>
        self.state.owner === self ? addKey(runtime, self, key) : refuse(runtime),
    }),
    partContents('key'),
  ),
  ...valueViewClasses('ConcurrentHashMap', false, 'java.util.concurrent'),
];
