// LinkedHashMap's table: HashMap's, with the nodes also linked from the eldest to the newest.
import type { Routine } from '../../execution/signals';
import type { JavaObject } from '../../execution/values';
import { method } from '../support/calls';
import { settle, type Eventually } from '../support/eventually';
import type { ChainNode } from './chained-store';
import { newLiveEntry } from './entries';
import { HashStore } from './hash-store';
import type { MapNode, Purpose } from './map-store';

interface AgedNode extends MapNode {
  older?: AgedNode;
  newer?: AgedNode;
}

const callRemoveEldest = method<boolean>('LinkedHashMap.removeEldestEntry');

export class LinkedHashStore extends HashStore {
  override readonly family = 'LinkedHashMap';
  isAccessOrdered = false;
  /** False while a constructor or `clone` fills the map. */
  mayEvict = false;
  private eldest: AgedNode | undefined;
  private newest: AgedNode | undefined;

  override emptyCopyFor(owner: JavaObject): HashStore {
    return Object.assign(super.emptyCopyFor(owner), { isAccessOrdered: this.isAccessOrdered });
  }

  protected override link(node: ChainNode, purpose: Purpose): Eventually<void> {
    super.link(node, purpose);
    this.makeNewest(node);
    return this.mayEvict ? this.offerEldest(this.eldest!) : undefined;
  }

  override touch(node: MapNode): void {
    if (!this.isAccessOrdered || node === this.newest) return;
    this.restructure();
    this.unlink(node);
    this.makeNewest(node);
  }

  override remove(node: MapNode): void {
    super.remove(node);
    this.unlink(node);
  }

  override clear(): void {
    super.clear();
    this.eldest = this.newest = undefined;
  }

  override *peek(): Generator<MapNode, void> {
    for (let node = this.eldest; node; node = node.newer) yield node;
  }

  /** The bins play no part in its order. */
  protected override beginIteration(): void {}

  private *offerEldest(eldest: MapNode): Routine<void> {
    if (yield* callRemoveEldest(this.runtime, this.owner, newLiveEntry(this, eldest))) {
      yield* settle(this.removeKey(eldest.key));
    }
  }

  private makeNewest(node: AgedNode): void {
    node.older = this.newest;
    if (this.newest) this.newest.newer = node;
    else this.eldest = node;
    this.newest = node;
  }

  private unlink(node: AgedNode): void {
    if (node.older) node.older.newer = node.newer;
    else this.eldest = node.newer;
    if (node.newer) node.newer.older = node.older;
    else this.newest = node.older;
    node.older = node.newer = undefined;
  }
}
