// A text as tree-sitter sees it, with the insertions that we have made to mend it.
import { Edit, type Parser, type Point, type Tree } from 'web-tree-sitter';
import { LineMap } from './line-map';

interface Insertion {
  /** In the original text. */
  readonly offset: number;
  readonly length: number;
}

/** Rounds of a hundred parser operations that recovery may spend, so that garbage is refused quickly. */
const RECOVERY_BUDGET = 3000;

export class Draft {
  private constructor(
    private readonly parser: Parser,
    private readonly text: string,
    private readonly insertions: readonly Insertion[],
    /** Null if recovery from errors took too long. */
    readonly tree: Tree | null,
    /** Where, in the original text, the parser first met a token that it could not accept. */
    readonly stuckAt: number | undefined,
  ) {}

  static parse(parser: Parser, text: string): Draft {
    const tree = parseWithinBudget(parser, text, null);
    if (tree && !tree.rootNode.hasError) return new Draft(parser, text, [], tree, undefined);
    const watched = Draft.watch(parser, text, [], tree);
    tree?.delete();
    return watched;
  }

  /**
   * The error nodes of a tree show how the parser recovered, which may be far from where it failed. Only its
   * log tells that. An earlier tree keeps the log short, as all that it has right is reused.
   */
  private static watch(
    parser: Parser,
    text: string,
    insertions: readonly Insertion[],
    earlier: Tree | null,
  ): Draft {
    const lines = new LineMap({ path: '', text });
    let reached = 0;
    let isStuck = false;
    parser.setLogger((message, isLexer) => {
      if (isStuck || isLexer) return;
      isStuck = message.startsWith('resume version');
      const position = /^process .* row:(\d+), col:(\d+)/.exec(message);
      // The log counts columns in bytes of UTF-16.
      if (position)
        reached = Math.max(reached, lines.offsetAt(Number(position[1]) + 1, Number(position[2]) / 2 + 1));
    });
    const tree = parseWithinBudget(parser, text, earlier);
    parser.setLogger(null);
    const hasError = !tree || tree.rootNode.hasError;
    return new Draft(parser, text, insertions, tree, hasError ? toOriginal(reached, insertions) : undefined);
  }

  inserting(inserted: string, offset: number): Draft {
    const index = this.insertions.reduce(
      (sum, each) => (each.offset <= offset ? sum + each.length : sum),
      offset,
    );
    const { line, column } = new LineMap({ path: '', text: this.text }).span({ start: index, end: index });
    const point = (ahead: number): Point => ({ row: line - 1, column: column - 1 + ahead });
    const earlier = this.tree?.copy() ?? null;
    earlier?.edit(
      new Edit({
        startIndex: index,
        oldEndIndex: index,
        newEndIndex: index + inserted.length,
        startPosition: point(0),
        oldEndPosition: point(0),
        newEndPosition: point(inserted.length),
      }),
    );
    const insertions = [...this.insertions, { offset, length: inserted.length }].sort(
      (first, second) => first.offset - second.offset,
    );
    const draft = Draft.watch(
      this.parser,
      this.text.slice(0, index) + inserted + this.text.slice(index),
      insertions,
      earlier,
    );
    earlier?.delete();
    return draft;
  }

  /** What was inserted has no width in the original. */
  originalOffset(index: number): number {
    return toOriginal(index, this.insertions);
  }

  dispose(): void {
    this.tree?.delete();
  }
}

function toOriginal(index: number, insertions: readonly Insertion[]): number {
  let position = index;
  for (const { offset, length } of insertions) {
    if (position > offset) position = Math.max(offset, position - length);
  }
  return position;
}

function parseWithinBudget(parser: Parser, text: string, earlier: Tree | null): Tree | null {
  let spent = 0;
  const tree = parser.parse(text, earlier, {
    progressCallback: ({ hasError }) => hasError && ++spent > RECOVERY_BUDGET,
  });
  if (!tree) parser.reset();
  return tree;
}
