// A text as tree-sitter sees it, with the insertions that we have made to mend it.
import { Edit, type Node, type Parser, type Tree } from 'web-tree-sitter';
import { LineMap } from './line-map';

interface Insertion {
  /** In the original text. */
  readonly offset: number;
  readonly length: number;
}

/** Rounds of a hundred parser operations that recovery may spend, so that garbage is refused quickly. */
const RECOVERY_BUDGET = 100;
/** Rounds between two looks at the log. A file of ordinary length is parsed before the first. */
const ROUNDS_BETWEEN_SAMPLES = 200;
const RECOVERY_MESSAGE = 'resume version';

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
    this.tree = this.parseWithinBudget();
    if (!this.tree || this.tree.rootNode.hasError) this.stuckAt = this.originalOffset(this.findFailure());
  }

  /** The text is cut off at `end`, if that is given. */
  inserting(inserted: string, offset: number, end = Infinity): Draft {
    const index = this.indexOf(offset);
    const insertions = [...this.insertions, { offset, length: inserted.length }].sort(
      (first, second) => first.offset - second.offset,
    );
    const text = this.text.slice(0, index) + inserted + this.text.slice(index, this.indexOf(end));
    return new Draft(this.parser, text, insertions);
  }

  private indexOf(offset: number): number {
    return this.insertions.reduce((sum, each) => (each.offset <= offset ? sum + each.length : sum), offset);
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

  /**
   * The parser does not own up to errors that it skips at once, yet a few thousand of them in a row overflow its
   * stack, which ruins it for good. Its log shows them but is slow, so a long parse stops now and then for a sample.
   */
  private parseWithinBudget(): Tree | null {
    let spent = 0;
    const proceed = (rounds: number): Tree | null => {
      let left = rounds;
      return this.parser.parse(this.text, null, {
        progressCallback: ({ hasError }) => (hasError && ++spent > RECOVERY_BUDGET) || --left === 0,
      });
    };
    let tree = proceed(ROUNDS_BETWEEN_SAMPLES);
    while (!tree && spent <= RECOVERY_BUDGET) {
      this.parser.setLogger((message) => {
        if (message.startsWith(RECOVERY_MESSAGE)) spent += RECOVERY_BUDGET / 2;
      });
      tree = proceed(2);
      this.parser.setLogger(null);
      tree ??= proceed(ROUNDS_BETWEEN_SAMPLES);
    }
    if (!tree) this.parser.reset();
    return tree;
  }

  /** A tree's error nodes show how the parser recovered, which may be far from where it failed. Its log tells that. */
  private findFailure(): number {
    const lines = new LineMap({ path: '', text: this.text });
    let reached = 0;
    let isStuck = false;
    this.parser.setLogger((message, isLexer) => {
      if (isStuck || isLexer) return;
      isStuck = message.startsWith(RECOVERY_MESSAGE);
      const position = /^process .* row:(\d+), col:(\d+)/.exec(message);
      // The log counts columns in bytes of UTF-16.
      if (position)
        reached = Math.max(reached, lines.offsetAt(Number(position[1]) + 1, Number(position[2]) / 2 + 1));
    });
    // Logging is slow, so the parser is allowed to skip what it had right.
    const reusable = this.tree && withFirstErrorChanged(this.tree);
    this.parser.parse(this.text, reusable, { progressCallback: () => isStuck })?.delete();
    this.parser.reset();
    reusable?.delete();
    this.parser.setLogger(null);
    return reached;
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
