// HashMap's table: a power of two in length, with new keys at the end of their bin.
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import type { Eventually } from '../support/eventually';
import {
  chain,
  ChainedStore,
  DEFAULT_CAPACITY,
  LONGEST_CHAIN,
  powerOfTwoFor,
  SMALLEST_TABLE_WITH_TREES,
  type ChainNode,
} from './chained-store';
import { CrowdedBin } from './crowded-bin';
import { lookingAhead, type MapNode, type NodeCursor, type Place, type Purpose } from './map-store';

const SMALLEST_TREE = 7;

export class HashStore extends ChainedStore {
  loadFactor = 0.75;
  /** Until there is a table, the capacity that it will have; 0 for the default. */
  threshold = 0;
  private crowded: Map<number, CrowdedBin> | undefined;

  emptyCopyFor(owner: JavaObject): HashStore {
    const Store = this.constructor as typeof HashStore;
    return Object.assign(new Store(this.runtime, owner), { loadFactor: this.loadFactor });
  }

  protected spread(hashCode: number): number {
    return hashCode ^ (hashCode >>> 16);
  }

  override locate(key: Reference, purpose: Purpose): Eventually<Place> {
    if (purpose === 'compute' && (this.count > this.threshold || this.bins.length === 0)) this.grow();
    return super.locate(key, purpose);
  }

  override expect(count: number): void {
    if (count === 0) return;
    this.runtime.willChange(this.owner);
    if (this.bins.length > 0) {
      while (count > this.threshold) this.grow();
      return;
    }
    const capacity = Math.trunc(Math.fround(count / this.loadFactor) + 1);
    if (capacity > this.threshold) this.threshold = powerOfTwoFor(capacity);
  }

  protected link(node: ChainNode, purpose: Purpose): Eventually<void> {
    if (this.bins.length === 0) this.grow();
    const bin = this.binOf(node.hash);
    const tree = this.crowded?.get(bin);
    if (tree) {
      const parent = tree.add(node)!;
      node.next = parent.next;
      parent.next = node;
      this.settleTree(bin, tree);
    } else if (purpose === 'compute') {
      this.prepend(node);
      if ([...chain(node)].length >= LONGEST_CHAIN) this.relieve(bin);
    } else if (this.append(node) >= LONGEST_CHAIN) {
      this.relieve(bin);
    }
    this.count++;
    if (purpose !== 'compute' && this.count > this.threshold) this.grow();
  }

  /** An iterator's removal may not reorder the bin. */
  override remove(node: MapNode, mayReorder = true): void {
    super.remove(node);
    const bin = this.binOf((node as ChainNode).hash);
    const tree = this.crowded?.get(bin);
    if (!tree) return;
    if (!this.bins[bin] || (mayReorder && tree.isSparse)) {
      this.crowded!.delete(bin);
      return;
    }
    tree.remove(node as ChainNode);
    if (mayReorder) this.settleTree(bin, tree);
  }

  override clear(): void {
    super.clear();
    this.crowded = undefined;
  }

  *peek(): Generator<MapNode, void> {
    const { bins } = this;
    for (let bin = 0; bin < bins.length; bin++) {
      for (let node = bins[bin]; node; node = node.next) yield node;
    }
  }

  cursor(): NodeCursor {
    this.beginIteration();
    return lookingAhead(this.peek(), (node) => this.remove(node, false));
  }

  /** It notices a change only at the end. */
  override *visit(action: (node: MapNode) => Routine<unknown>): Routine<void> {
    this.beginIteration();
    const { count } = this.changes;
    for (const node of this.peek()) {
      this.runtime.spend(1);
      yield* action(node);
    }
    this.checkUnchangedSince(count);
  }

  private relieve(bin: number): void {
    if (this.bins.length < SMALLEST_TABLE_WITH_TREES) this.grow();
    else if (!this.isOrderUnknown) this.settleTree(bin, new CrowdedBin(chain(this.bins[bin])));
  }

  private settleTree(bin: number, tree: CrowdedBin): void {
    if (tree.hasEqualHashes) {
      this.isOrderUnknown = true;
      this.crowded = undefined;
      return;
    }
    (this.crowded ??= new Map()).set(bin, tree);
    const root = tree.root!;
    let before = this.bins[bin]!;
    if (before === root) return;
    while (before.next !== root) before = before.next!;
    before.next = root.next;
    this.prepend(root);
  }

  /** Doubles the table. Each bin splits in two, and both halves keep their order. */
  private grow(): void {
    this.runtime.willChange(this.owner);
    const { bins: oldBins, crowded } = this;
    const capacity = oldBins.length * 2 || this.threshold || DEFAULT_CAPACITY;
    this.threshold =
      oldBins.length >= DEFAULT_CAPACITY
        ? this.threshold * 2
        : Math.trunc(Math.fround(capacity * this.loadFactor));
    this.bins = this.newBins(capacity);
    for (let bin = 0; bin < oldBins.length; bin++) {
      if (!oldBins[bin]) continue;
      for (const node of [...chain(oldBins[bin])].reverse()) this.prepend(node);
      oldBins[bin] = undefined;
    }
    this.crowded = undefined;
    crowded?.forEach((tree, bin) => this.splitTree(tree, [bin, bin + oldBins.length]));
  }

  private splitTree(tree: CrowdedBin, halves: readonly number[]): void {
    const staysWhole = halves.some((bin) => !this.bins[bin]);
    for (const bin of halves) {
      const nodes = [...chain(this.bins[bin])];
      if (nodes.length < SMALLEST_TREE) continue;
      if (staysWhole) (this.crowded ??= new Map()).set(bin, tree);
      else this.settleTree(bin, new CrowdedBin(nodes));
    }
  }
}
