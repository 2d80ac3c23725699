// The textbook red-black tree. Its shape matters: it decides what a TreeMap finds after a student has changed
// a key in place, and the order of a crowded HashMap bin.
export type Side = 'left' | 'right';

export interface TreeLinks<Node> {
  left?: Node;
  right?: Node;
  parent?: Node;
  isRed?: boolean;
}

export function opposite(side: Side): Side {
  return side === 'left' ? 'right' : 'left';
}

export function extreme<Node extends TreeLinks<Node>>(top: Node | undefined, side: Side): Node | undefined {
  let node = top;
  while (node?.[side]) node = node[side];
  return node;
}

/** The successor on the right, the predecessor on the left. */
export function neighbour<Node extends TreeLinks<Node>>(start: Node, side: Side): Node | undefined {
  if (start[side]) return extreme(start[side], opposite(side));
  let node = start;
  while (node.parent?.[side] === node) node = node.parent;
  return node.parent;
}

function sideOf<Node extends TreeLinks<Node>>(node: Node): Side {
  return node.parent?.left === node ? 'left' : 'right';
}

export class RedBlackTree<Node extends TreeLinks<Node>> {
  root: Node | undefined;
  size = 0;

  attach(node: Node, parent: Node | undefined, side: Side): void {
    this.size++;
    node.parent = parent;
    node.isRed = true;
    if (parent) parent[side] = node;
    else this.root = node;
    this.repairRed(node);
  }

  /** A node with two children stays in place and takes over its successor's contents, through `absorb`. */
  detach(target: Node, absorb: (successor: Node) => void): void {
    this.size--;
    let node = target;
    if (node.left && node.right) {
      node = neighbour(node, 'right')!;
      absorb(node);
    }
    const child = node.left ?? node.right;
    if (child) child.isRed = false;
    else if (!node.isRed) this.repairBlack(node);
    this.replace(node, child);
    node.left = node.right = node.parent = undefined;
  }

  private repairRed(inserted: Node): void {
    let node = inserted;
    while (node.parent?.isRed) {
      let parent: Node = node.parent;
      const grandparent = parent.parent!;
      const side = sideOf(parent);
      const uncle = grandparent[opposite(side)];
      grandparent.isRed = true;
      if (uncle?.isRed) {
        parent.isRed = uncle.isRed = false;
        node = grandparent;
        continue;
      }
      if (sideOf(node) !== side) {
        this.rotate(parent, side);
        parent = node;
      }
      parent.isRed = false;
      this.rotate(grandparent, opposite(side));
      break;
    }
    this.root!.isRed = false;
  }

  private repairBlack(leaving: Node): void {
    let node = leaving;
    while (node.parent && !node.isRed) {
      const parent: Node = node.parent;
      const near = sideOf(node);
      const far = opposite(near);
      if (parent[far]!.isRed) this.rotateRecolouring(parent, near);
      const sibling = parent[far]!;
      if (!sibling.left?.isRed && !sibling.right?.isRed) {
        sibling.isRed = true;
        node = parent;
        continue;
      }
      if (!sibling[far]?.isRed) this.rotateRecolouring(sibling, far);
      parent[far]![far]!.isRed = false;
      this.rotateRecolouring(parent, near);
      return;
    }
    node.isRed = false;
  }

  /** Rotates, and swaps the colours of the node that sinks and the one that rises. */
  private rotateRecolouring(node: Node, towards: Side): void {
    const rising = node[opposite(towards)]!;
    [node.isRed, rising.isRed] = [rising.isRed, node.isRed];
    this.rotate(node, towards);
  }

  private rotate(node: Node, towards: Side): void {
    const away = opposite(towards);
    const rising = node[away]!;
    const handedOver = rising[towards];
    node[away] = handedOver;
    if (handedOver) handedOver.parent = node;
    this.replace(node, rising);
    rising[towards] = node;
    node.parent = rising;
  }

  private replace(node: Node, replacement: Node | undefined): void {
    if (node.parent) node.parent[sideOf(node)] = replacement;
    else this.root = replacement;
    if (replacement) replacement.parent = node.parent;
  }
}
