// Turns offsets into lines and columns, and back.
import type { SourceFile, Span } from '../source';
import type { Range } from './tree';

export class LineMap {
  private readonly lineStarts = [0];

  constructor(readonly source: SourceFile) {
    const { text } = source;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      this.lineStarts.push(end + 1);
    }
  }

  lineAt(offset: number): number {
    let low = 0;
    let high = this.lineStarts.length;
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.lineStarts[middle] <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  }

  offsetAt(line: number, column: number): number {
    const { length } = this.source.text;
    const lineEnd = (this.lineStarts[line] ?? length + 1) - 1;
    return Math.min((this.lineStarts[line - 1] ?? length) + column - 1, lineEnd);
  }

  span({ start, end }: Range): Span {
    const line = this.lineAt(start);
    const endLine = this.lineAt(end);
    return {
      file: this.source.path,
      line,
      column: start - this.lineStarts[line - 1] + 1,
      endLine,
      endColumn: end - this.lineStarts[endLine - 1] + 1,
    };
  }

  /** As much of a node as starts on the line that javac would name. */
  blame(range: Range): Span {
    const { start, end, anchor = start } = range;
    return this.span(this.lineAt(anchor) === this.lineAt(start) ? range : { start: anchor, end });
  }
}
