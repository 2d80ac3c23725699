// A text as tree-sitter sees it, with the insertions that we have made to mend it.
import { Edit, type Node, type Parser, type Tree } from 'web-tree-sitter';
import { LineMap } from './line-map';

interface Insertion {
  /** In the original text. */
  readonly offset: number;
  readonly length: number;
}

/** Rounds of a hundred parser operations that recovery may spend, so that garbage is refused quickly. */
const RECOVERY_BUDGET = 1000;

export class Draft {
  /** Null if recovery from errors took too long. */
  readonly tree: Tree | null;
  /** Where, in the original text, the parser first met a token that it could not accept. */
  readonly stuckAt: number | undefined;

  constructor(
    private readonly parser: Parser,
    private readonly text: string,
    private readonly insertions: readonly Insertion[] = [],
  ) {
    let spent = 0;
    this.tree = this.parseUntil((hasError) => hasError && ++spent > RECOVERY_BUDGET);
    if (!this.tree || this.tree.rootNode.hasError) this.stuckAt = this.originalOffset(this.findFailure());
  }

  inserting(inserted: string, offset: number): Draft {
    const index = this.insertions.reduce(
      (sum, each) => (each.offset <= offset ? sum + each.length : sum),
      offset,
    );
    const insertions = [...this.insertions, { offset, length: inserted.length }].sort(
      (first, second) => first.offset - second.offset,
    );
    return new Draft(this.parser, this.text.slice(0, index) + inserted + this.text.slice(index), insertions);
  }

  /** What was inserted has no width in the original. */
  originalOffset(index: number): number {
    let position = index;
    for (const { offset, length } of this.insertions) {
      if (position > offset) position = Math.max(offset, position - length);
    }
    return position;
  }

  dispose(): void {
    this.tree?.delete();
  }

  /** A tree's error nodes show how the parser recovered, which may be far from where it failed. Its log tells that. */
  private findFailure(): number {
    const lines = new LineMap({ path: '', text: this.text });
    let reached = 0;
    let isStuck = false;
    this.parser.setLogger((message, isLexer) => {
      if (isStuck || isLexer) return;
      isStuck = message.startsWith('resume version');
      const position = /^process .* row:(\d+), col:(\d+)/.exec(message);
      // The log counts columns in bytes of UTF-16.
      if (position)
        reached = Math.max(reached, lines.offsetAt(Number(position[1]) + 1, Number(position[2]) / 2 + 1));
    });
    // Logging is slow, so the parser is allowed to skip what it had right.
    const reusable = this.tree && withFirstErrorChanged(this.tree);
    this.parseUntil(() => isStuck, reusable)?.delete();
    reusable?.delete();
    this.parser.setLogger(null);
    return reached;
  }

  private parseUntil(shouldStop: (hasError: boolean) => boolean, reusable?: Tree | null): Tree | null {
    const tree = this.parser.parse(this.text, reusable, {
      progressCallback: ({ hasError }) => shouldStop(hasError),
    });
    if (!tree) this.parser.reset();
    return tree;
  }
}

function withFirstErrorChanged(tree: Tree): Tree {
  let error: Node = tree.rootNode;
  for (let inner: Node | undefined = error; inner; inner = inner.children.find(({ hasError }) => hasError))
    error = inner;
  // A missing token has no width, so the whole of its parent is marked.
  const { startIndex, endIndex, startPosition, endPosition } = error.isMissing
    ? (error.parent ?? error)
    : error;
  const copy = tree.copy();
  copy.edit(
    new Edit({
      startIndex,
      oldEndIndex: endIndex,
      newEndIndex: endIndex,
      startPosition,
      oldEndPosition: endPosition,
      newEndPosition: endPosition,
    }),
  );
  return copy;
}
