// Runs the checker over half-typed source, to learn what it finds at one place.
import { createCompilation } from '../compile';
import type { NativeClass } from '../execution/native';
import type { SourceFile } from '../source';
import { LineMap } from '../syntax/line-map';
import type { JavaParser } from '../syntax/parser';
import { checkProgram } from '../types/check-program';
import type { CheckObserver } from '../types/compilation';
import type { Scope } from '../types/names/scope';

export interface EditedProject {
  readonly parser: JavaParser;
  readonly sources: readonly SourceFile[];
  readonly natives: readonly NativeClass[];
}

/** Lines and columns start at 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export class Cursor {
  readonly offset: number;
  readonly text: string;

  constructor(
    private readonly project: EditedProject,
    private readonly position: Position,
  ) {
    const source = project.sources.find(({ path }) => path === position.file) ?? {
      path: position.file,
      text: '',
    };
    this.text = source.text;
    this.offset = new LineMap(source).offsetAt(position.line, position.column);
  }

  isInFileOf(scope: Scope): boolean {
    return scope.unit.lines.source.path === this.position.file;
  }

  /** Checks the project, syntax errors or not, as if `typed` had been typed at the cursor. */
  observe(observer: CheckObserver, typed = ''): void {
    const { parser, sources, natives } = this.project;
    const parsed = sources.map((source) => {
      const isEdited = source.path === this.position.file;
      const text = isEdited
        ? this.text.slice(0, this.offset) + typed + this.text.slice(this.offset)
        : source.text;
      return { lines: new LineMap({ ...source, text }), tree: parser.parse(text).tree };
    });
    checkProgram(createCompilation(natives, observer), parsed);
  }
}
