// Source text, places in it, and what the compiler says about them.

export interface SourceFile {
  /** Relative to the project folder, with forward slashes. */
  readonly path: string;
  /** Decoded, with `\n` line ends. */
  readonly text: string;
}

/** Lines and columns start at 1. Columns count UTF-16 units, and the end is exclusive. */
export interface Span {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Diagnostic {
  /**
   * `error`: javac refuses this too. `unsupported`: it may be good Java, but we cannot run it.
   * `caution`: a use of a native member that its declaration marks with one; the program still runs.
   * `deferred`: we cannot tell whether javac accepts these generic types; the program still runs.
   */
  readonly kind: 'error' | 'unsupported' | 'caution' | 'deferred';
  readonly message: string;
  readonly span: Span;
  /** The method that the span lies in. */
  readonly method?: string;
}
