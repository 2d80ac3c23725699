// What one run of the checker shares: the classes, the diagnostics, and what it notes for flow analysis.
import type { Diagnostic, Span } from '../source';
import type { Range } from '../syntax/tree';
import type { SourceClass } from './declarations/source-class';
import type { ClassSymbol, FieldSymbol, LocalVariable, MethodSymbol, Program, Type } from './model';
import type { Qualifier } from './names/qualified-names';
import type { Scope } from './names/scope';
import type { ClassTable } from './symbols/class-table';

export type Referent =
  | { readonly kind: 'local'; readonly symbol: LocalVariable }
  | { readonly kind: 'class'; readonly symbol: ClassSymbol }
  | { readonly kind: 'field'; readonly symbol: FieldSymbol; readonly receiver?: Type }
  | { readonly kind: 'method'; readonly symbol: MethodSymbol; readonly receiver?: Type };

export interface CallSite {
  readonly argumentList: Range;
  readonly arguments: readonly Range[];
  readonly candidates: readonly MethodSymbol[];
  readonly chosen?: MethodSymbol;
  readonly receiver?: Type;
}

/** How an editor learns what the checker finds at a place. */
export interface CheckObserver {
  /** A name is about to be looked up. */
  lookingUp?(scope: Scope, name: Range, qualifier?: Qualifier): void;
  resolved?(scope: Scope, name: Range, referent: Referent): void;
  calling?(scope: Scope, call: CallSite): void;
}

/** Speculation inside speculation uses the stack, and can take exponential time. */
const SPECULATION_DEPTH_LIMIT = 50;
const NESTED_SPECULATION_LIMIT = 10_000;
/** As in javac. */
const FAILURE_LIMIT = 100;

export class Compilation implements Program {
  readonly diagnostics: Diagnostic[] = [];
  readonly sourceClasses: SourceClass[] = [];
  /** Where nodes of the typed tree were written. Lowered nodes have no entry. */
  readonly origins = new Map<object, Range>();
  /** What a call may throw, and what a lambda is allowed to. */
  readonly thrownTypes = new Map<object, readonly Type[]>();
  /** Checks that must wait until every class's supertypes are known. */
  readonly pendingChecks: (() => void)[] = [];
  private readonly reported = new Set<string>();
  private speculation: { failed: boolean; readonly depth: number } | undefined;
  private nestedSpeculations = 0;
  private failures = 0;

  constructor(
    readonly table: ClassTable,
    readonly options: { readonly observer?: CheckObserver; readonly ignoresAccess?: boolean } = {},
  ) {}

  get isSpeculating(): boolean {
    return this.speculation !== undefined;
  }

  get hasFailed(): boolean {
    return this.failures > 0;
  }

  /** Past the limit nothing more is reported, so no message is worth the search for a hint. */
  get isFull(): boolean {
    return this.failures >= FAILURE_LIMIT;
  }

  findClass(binaryName: string): ClassSymbol | undefined {
    return this.table.findClass(binaryName);
  }

  report(diagnostic: Diagnostic): void {
    const { kind, span } = diagnostic;
    if (this.speculation) {
      this.speculation.failed ||= kind !== 'caution';
      return;
    }
    const key = `${kind} ${span.file}:${span.line}:${span.column}`;
    if (this.reported.has(key) || this.isFull) return;
    this.reported.add(key);
    this.diagnostics.push(diagnostic);
    if (kind === 'error' || kind === 'unsupported') this.failures++;
  }

  /** Checks the code at `span` without a trace. The result is undefined if it did not check. */
  speculate<Result>(span: Span, check: () => Result): Result | undefined {
    const outer = this.speculation;
    if (
      outer &&
      (outer.depth >= SPECULATION_DEPTH_LIMIT || ++this.nestedSpeculations > NESTED_SPECULATION_LIMIT)
    ) {
      const message =
        'Constants or overloaded lambdas depend on one another more deeply here than our limit allows.';
      if (!this.isFull) this.diagnostics.push({ kind: 'unsupported', message, span });
      // From here on the checker would only guess.
      this.failures = FAILURE_LIMIT;
    }
    if (this.isFull) return undefined;
    const attempt = (this.speculation = { failed: false, depth: (outer?.depth ?? 0) + 1 });
    const result = check();
    this.speculation = outer;
    return attempt.failed ? undefined : result;
  }

  runPendingChecks(): void {
    for (const check of this.pendingChecks.splice(0)) check();
  }
}
