// HashMap turns a crowded bin into a tree ordered by hash, and keeps the tree's root first in the chain. We look
// keys up along the chain, and keep the tree only to order the chain as the JDK does. Addresses that are
// multiples of a page size crowd a bin in just this way.
import type { ChainNode } from './chained-store';
import { RedBlackTree, type Side, type TreeLinks } from './red-black-tree';

interface Branch extends TreeLinks<Branch> {
  node: ChainNode;
}

export class CrowdedBin {
  private readonly tree = new RedBlackTree<Branch>();
  /** The JDK orders equal hashes by `compareTo` or by identity hash, which we do not follow. */
  hasEqualHashes = false;

  constructor(nodes: Iterable<ChainNode>) {
    for (const node of nodes) this.add(node);
  }

  get root(): ChainNode | undefined {
    return this.tree.root?.node;
  }

  /** Whether the JDK would now give the tree up, on a removal. */
  get isSparse(): boolean {
    const { root } = this.tree;
    return !root?.right || !root.left?.left;
  }

  /** Returns the node that the new one follows in the chain. */
  add(node: ChainNode): ChainNode | undefined {
    let parent: Branch | undefined;
    let side: Side = 'left';
    for (let branch = this.tree.root; branch; branch = branch[side]) {
      parent = branch;
      side = node.hash < branch.node.hash ? 'left' : 'right';
      if (node.hash === branch.node.hash) this.hasEqualHashes = true;
    }
    this.tree.attach({ node }, parent, side);
    return parent?.node;
  }

  /** Only for a bin without equal hashes. */
  remove(node: ChainNode): void {
    let branch = this.tree.root!;
    while (branch.node !== node) branch = branch[node.hash < branch.node.hash ? 'left' : 'right']!;
    this.tree.detach(branch, (successor) => (branch.node = successor.node));
  }
}
