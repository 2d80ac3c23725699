// What the three hash tables have in common: bins of chained nodes. Each lays them out and grows in its own way,
// and we follow each, because that decides the order of iteration.
import { JavaStop, type Routine } from '../../execution/signals';
import type { Reference } from '../../execution/values';
import { spendOnVisiting } from '../support/costs';
import { areEqual, hashCodeOf } from '../support/equality';
import { after, isRoutine, settle, type Eventually } from '../support/eventually';
import { MapStore, type MapNode, type Place, type Purpose } from './map-store';

export interface ChainNode extends MapNode {
  readonly hash: number;
  next: ChainNode | undefined;
}

export type Bins = (ChainNode | undefined)[];

/** These three hold for HashMap and ConcurrentHashMap. */
export const DEFAULT_CAPACITY = 16;
export const LONGEST_CHAIN = 8;
export const SMALLEST_TABLE_WITH_TREES = 64;

export function* chain(first: ChainNode | undefined): Generator<ChainNode, void> {
  for (let node = first; node; node = node.next) yield node;
}

export function powerOfTwoFor(capacity: number): number {
  return capacity <= 1 ? 1 : 2 ** Math.min(32 - Math.clz32(capacity - 1), 30);
}

export abstract class ChainedStore extends MapStore {
  protected bins: Bins = [];
  protected count = 0;
  /** Set once the JDK would have ordered a crowded bin in a way that we do not follow. */
  protected isOrderUnknown = false;

  protected abstract spread(hashCode: number): number;
  protected abstract link(node: ChainNode, purpose: Purpose): Eventually<void>;

  protected binOf(hash: number): number {
    return hash & (this.bins.length - 1);
  }

  protected hashCodeOf(key: Reference): Eventually<number> {
    return hashCodeOf(this.runtime, key);
  }

  protected isSameKey(key: Reference, stored: Reference): Eventually<boolean> {
    return areEqual(this.runtime, key, stored);
  }

  size(): number {
    return this.count;
  }

  locate(key: Reference, purpose: Purpose): Eventually<Place> {
    return after(this.hashCodeOf(key), (hashCode) => {
      const hash = this.spread(hashCode);
      return after(this.findFrom(this.bins[this.binOf(hash)], hash, key), (node) => ({
        node,
        add: (value) => {
          this.restructure();
          this.runtime.reserve(1, this.count + 1);
          return this.link({ key, value, hash, next: undefined }, purpose);
        },
      }));
    });
  }

  /** The node keeps its `next`, which an enumeration that stands on it will follow. */
  remove(node: MapNode): void {
    const { hash, next } = node as ChainNode;
    const bin = this.binOf(hash);
    this.restructure();
    this.count--;
    if (this.bins[bin] === node) this.bins[bin] = next;
    for (let before = this.bins[bin]; before; before = before.next) {
      if (before.next === node) before.next = next;
    }
  }

  clear(): void {
    this.restructure();
    spendOnVisiting(this.runtime, this.bins.length);
    this.bins.fill(undefined);
    this.count = 0;
    this.isOrderUnknown = false;
  }

  protected newBins(length: number): Bins {
    this.runtime.reserve(length);
    spendOnVisiting(this.runtime, length);
    return new Array<undefined>(length).fill(undefined);
  }

  /** Returns how many nodes were in the bin before. */
  protected append(node: ChainNode): number {
    const bin = this.binOf(node.hash);
    let last = this.bins[bin];
    if (!last) {
      this.bins[bin] = node;
      return 0;
    }
    let length = 1;
    for (; last.next; last = last.next) length++;
    last.next = node;
    return length;
  }

  protected prepend(node: ChainNode): void {
    const bin = this.binOf(node.hash);
    node.next = this.bins[bin];
    this.bins[bin] = node;
  }

  protected beginIteration(): void {
    spendOnVisiting(this.runtime, this.bins.length);
    if (!this.isOrderUnknown) return;
    throw new JavaStop(
      'unsupported',
      `Iterating over a ${this.owner.type.name} in which more than eight keys collide is not supported, because ` +
        "the order would differ from the JVM's. A hashCode() that spreads the keys avoids this.",
    );
  }

  private findFrom(
    first: ChainNode | undefined,
    hash: number,
    key: Reference,
  ): Eventually<ChainNode | undefined> {
    for (let node = first; node; node = node.next) {
      if (node !== first) this.runtime.spend(1);
      if (node.hash !== hash) continue;
      const isSame = this.isSameKey(key, node.key);
      if (isRoutine(isSame)) return this.findSlowly(isSame, node, key);
      if (isSame) return node;
    }
    return undefined;
  }

  private *findSlowly(
    isFirst: Routine<boolean>,
    first: ChainNode,
    key: Reference,
  ): Routine<ChainNode | undefined> {
    if (yield* isFirst) return first;
    for (const node of chain(first.next)) {
      this.runtime.spend(1);
      if (node.hash === first.hash && (yield* settle(this.isSameKey(key, node.key)))) return node;
    }
    return undefined;
  }
}
