// A range of a red-black tree, in either direction: what stands behind TreeMap, TreeSet and all their views.
// A `Side` here is always the tree's own; `forward` is the side towards which this range iterates.
import type { Runtime } from '../../execution/native';
import type { Routine } from '../../execution/signals';
import type { JavaObject, Reference } from '../../execution/values';
import { checkComparable } from '../lang/object-protocol';
import { compareWith } from '../support/calls';
import { after, type Eventually } from '../support/eventually';
import { illegalArgument, nonNull, nullPointer } from '../support/failures';
import { MapStore, type MapNode, type NodeCursor, type Place, type Purpose } from './map-store';
import { extreme, neighbour, opposite, RedBlackTree, type Side, type TreeLinks } from './red-black-tree';

interface TreeNode extends MapNode, TreeLinks<TreeNode> {}

export interface Bound {
  readonly key: Reference;
  readonly isInclusive: boolean;
}

const NULL_FIRST_KEY = 'Cannot invoke "java.lang.Comparable.compareTo(Object)" because "k1" is null';

export class TreeStore extends MapStore {
  override readonly family = 'TreeMap';
  private tree = new RedBlackTree<TreeNode>();
  private bounds: Partial<Record<Side, Bound>> = {};
  forward: Side = 'right';

  constructor(
    runtime: Runtime,
    owner: JavaObject,
    readonly comparator: Reference,
  ) {
    super(runtime, owner);
  }

  private get isWhole(): boolean {
    return !this.bounds.left && !this.bounds.right;
  }

  size(): Eventually<number> {
    return this.isWhole ? this.tree.size : after(this.nodesInRange(), (nodes) => nodes.length);
  }

  *locate(key: Reference, purpose: Purpose): Routine<Place> {
    if (!this.comparator && (this.tree.root || purpose !== 'put')) nonNull(this.runtime, key);
    if (!this.comparator && !this.tree.root && purpose === 'read') checkComparable(this.runtime, key);
    if (!this.isWhole && !(yield* this.admits(key))) {
      const add = (): never => {
        throw illegalArgument(this.runtime, 'key out of range');
      };
      return { node: undefined, add };
    }
    let parent: TreeNode | undefined;
    let side: Side = 'left';
    let node = this.tree.root;
    for (; node; node = node[side]) {
      const order = yield* this.compare(key, node.key);
      if (order === 0) break;
      parent = node;
      side = order < 0 ? 'left' : 'right';
    }
    return { node, add: (value) => this.attach({ key, value }, parent, side) };
  }

  private *attach(node: TreeNode, parent: TreeNode | undefined, side: Side): Routine<void> {
    // The first key is compared with itself, so that one which cannot be compared fails at once.
    if (!parent && !node.key && !this.comparator) throw nullPointer(this.runtime, NULL_FIRST_KEY);
    if (!parent) yield* this.compare(node.key, node.key);
    this.restructure();
    this.runtime.reserve(1, this.tree.size + 1);
    this.tree.attach(node, parent, side);
  }

  remove(node: MapNode): void {
    this.restructure();
    this.tree.detach(node, ({ key, value }) => Object.assign(node, { key, value }));
  }

  *clear(): Routine<void> {
    if (this.isWhole) {
      this.restructure();
      Object.assign(this.tree, { root: undefined, size: 0 });
      return;
    }
    const cursor = yield* this.cursor();
    for (let node = cursor.next(); node; node = cursor.next()) cursor.remove(node);
  }

  peek(): Iterable<MapNode> | undefined {
    return this.isWhole ? this.walk() : undefined;
  }

  private *walk(): Generator<MapNode, void> {
    const first = extreme(this.tree.root, opposite(this.forward));
    for (let node = first; node; node = neighbour(node, this.forward)) yield node;
  }

  *cursor(): Routine<NodeCursor> {
    const { forward } = this;
    let upcoming = yield* this.end(opposite(forward));
    const limit = this.bounds[forward];
    const fence = limit && (yield* this.nearestInTree(limit.key, forward, !limit.isInclusive));
    // A removal can move a key to another node, so the fence is remembered by its key.
    const fenceKey = fence?.key;
    const hasNext = (): boolean => upcoming !== undefined && upcoming.key !== fenceKey;
    return {
      reportsEndFirst: true,
      hasNext,
      next() {
        if (!hasNext()) return undefined;
        const node = upcoming!;
        upcoming = neighbour(node, forward);
        return node;
      },
      remove: (node: TreeNode) => {
        if (forward === 'right' && node.left && node.right) upcoming = node;
        this.remove(node);
      },
    };
  }

  /** The outermost node of the range on one side. */
  *end(side: Side): Routine<TreeNode | undefined> {
    const bound = this.bounds[side];
    const inward = opposite(side);
    const node = bound
      ? yield* this.nearestInTree(bound.key, inward, bound.isInclusive)
      : extreme(this.tree.root, side);
    return node && (yield* this.isBeyond(node.key, inward)) ? undefined : node;
  }

  /** The closest node of the range on one side of a key. */
  *nearest(key: Reference, side: Side, isInclusive: boolean): Routine<TreeNode | undefined> {
    if (yield* this.isBeyond(key, opposite(side))) return yield* this.end(opposite(side));
    const node = yield* this.nearestInTree(key, side, isInclusive);
    return node && (yield* this.isBeyond(node.key, side)) ? undefined : node;
  }

  reversed(): TreeStore {
    return Object.assign(this.alias(), { forward: opposite(this.forward) });
  }

  *narrowed(from: Bound | undefined, to: Bound | undefined): Routine<TreeStore> {
    const range = this.alias();
    const requests = [
      ['fromKey', from, opposite(this.forward)],
      ['toKey', to, this.forward],
    ] as const;
    for (const [name, bound, side] of requests) {
      if (!bound) continue;
      if (!(yield* this.admits(bound.key, !bound.isInclusive))) {
        throw illegalArgument(this.runtime, `${name} out of range`);
      }
      range.bounds[side] = bound;
    }
    const { left = range.bounds.right!, right = left } = range.bounds;
    const order = yield* this.compare(left.key, right.key);
    if (left !== right && order > 0) throw illegalArgument(this.runtime, 'fromKey > toKey');
    return range;
  }

  /** Fills an empty tree from nodes that are in order, with no comparisons, as a balanced tree. */
  load(nodes: readonly MapNode[]): void {
    const redDepth = 31 - Math.clz32(nodes.length + 1);
    const build = (low: number, high: number, depth: number, parent?: TreeNode): TreeNode | undefined => {
      if (low > high) return undefined;
      const middle = (low + high) >>> 1;
      const node: TreeNode = {
        key: nodes[middle].key,
        value: nodes[middle].value,
        parent,
        isRed: depth === redDepth,
      };
      node.left = build(low, middle - 1, depth + 1, node);
      node.right = build(middle + 1, high, depth + 1, node);
      return node;
    };
    this.runtime.reserve(nodes.length);
    Object.assign(this.tree, { root: build(0, nodes.length - 1, 0), size: nodes.length });
  }

  *nodesInRange(): Routine<MapNode[]> {
    const nodes: MapNode[] = [];
    const cursor = yield* this.cursor();
    for (let node = cursor.next(); node; node = cursor.next()) nodes.push(node);
    this.runtime.spend(nodes.length);
    return nodes;
  }

  private alias(): TreeStore {
    const { tree, changes, forward, bounds } = this;
    const alias = new TreeStore(this.runtime, this.owner, this.comparator);
    return Object.assign(alias, { tree, changes, forward, bounds: { ...bounds } });
  }

  private compare(left: Reference, right: Reference): Routine<number> {
    return compareWith(this.runtime, this.comparator, left, right);
  }

  private *admits(key: Reference, mayTouchBounds = false): Routine<boolean> {
    return (
      !(yield* this.isBeyond(key, 'left', mayTouchBounds)) &&
      !(yield* this.isBeyond(key, 'right', mayTouchBounds))
    );
  }

  private *isBeyond(key: Reference, side: Side, mayTouchBound = false): Routine<boolean> {
    const bound = this.bounds[side];
    if (!bound) return false;
    const order = yield* this.compare(key, bound.key);
    return order === 0 ? !bound.isInclusive && !mayTouchBound : order < 0 === (side === 'left');
  }

  private *nearestInTree(key: Reference, side: Side, isInclusive: boolean): Routine<TreeNode | undefined> {
    let best: TreeNode | undefined;
    for (let node = this.tree.root; node;) {
      const order = yield* this.compare(key, node.key);
      if (order === 0 && isInclusive) return node;
      const liesOnSide = order !== 0 && order < 0 === (side === 'right');
      if (liesOnSide) best = node;
      node = node[liesOnSide ? opposite(side) : side];
    }
    return best;
  }
}
