// A place in the source, as the checker sees it: a chain of levels, each of which may add names, cut off
// `this`, or be the target of a jump.
import type { Diagnostic, Span } from '../../source';
import type { Name, Range } from '../../syntax/tree';
import { UNKNOWN } from '../algebra/basics';
import type { CheckObserver, Compilation, Referent } from '../compilation';
import type { PendingResult } from '../expressions/operands';
import { methodName } from '../format';
import type { LocalVariable, MethodSymbol, Type } from '../model';
import type { ClassDefinition } from '../symbols/class-definition';
import type { ClassTable } from '../symbols/class-table';
import type { ConstantValue, Expression, JumpLabel } from '../typed-tree';
import type { SourceUnit } from './source-unit';

export interface Local extends LocalVariable {
  scope?: Span;
  readonly isFinal?: boolean;
  /** Declared without a value. */
  readonly isBlank?: boolean;
  constant?: ConstantValue;
  isReassigned?: boolean;
  /** Where a lambda or an inner class uses it. */
  capturedAt?: Range[];
}

/** The method, initialiser or lambda that is being checked. */
export interface Code {
  readonly method: MethodSymbol;
  readonly returnType: Type;
  /** A lambda's results, which inference converts to the return type later. Absent in a method. */
  readonly results?: PendingResult[];
  /** The code of field initialisers and initialiser blocks. */
  readonly isInitializer?: boolean;
  /** Collects every local that is declared. */
  readonly locals: Local[];
}

export type JumpTarget = { readonly label: JumpLabel } & (
  | { readonly kind: 'loop' | 'switch' }
  | { readonly kind: 'labeled'; readonly name: string; readonly loopLabel?: JumpLabel }
  | { readonly kind: 'switchExpression'; readonly results: PendingResult[] }
);

interface Level {
  /** Where the variables declared at this level go out of scope. */
  readonly end?: number;
  /** Makes this class's members visible. */
  readonly members?: ClassDefinition;
  /** Nothing further out that belongs to an instance or a call can be used. */
  readonly isStatic?: boolean;
  /** The arguments of `this(...)` or `super(...)`, which cannot use the object under construction. */
  readonly isPrologue?: boolean;
  readonly code?: Code;
  readonly jump?: JumpTarget;
}

export interface EnclosingClass {
  readonly symbol: ClassDefinition;
  readonly hasInstance: boolean;
}

export class Scope {
  readonly variables = new Map<string, Local>();
  readonly types = new Map<string, Type>();
  readonly owner: ClassDefinition | undefined;
  readonly code: Code | undefined;
  readonly end: number;

  constructor(
    readonly unit: SourceUnit,
    readonly level: Level = {},
    readonly parent?: Scope,
  ) {
    this.owner = level.members ?? parent?.owner;
    this.code = level.members ? undefined : (level.code ?? parent?.code);
    this.end = level.end ?? parent?.end ?? 0;
  }

  get compilation(): Compilation {
    return this.unit.compilation;
  }

  get table(): ClassTable {
    return this.compilation.table;
  }

  get observer(): CheckObserver | undefined {
    return this.compilation.options.observer;
  }

  child(level: Level = {}): Scope {
    return new Scope(this.unit, level, this);
  }

  /** This level and those around it, innermost first. */
  levels(): Scope[] {
    const levels: Scope[] = [this];
    for (let outer = this.parent; outer; outer = outer.parent) levels.push(outer);
    return levels;
  }

  /** Innermost first. */
  enclosingClasses(): EnclosingClass[] {
    const classes: EnclosingClass[] = [];
    let isStatic = false;
    let isPrologue = false;

    for (const { level } of this.levels()) {
      isStatic ||= level.isStatic ?? false;
      isPrologue ||= level.isPrologue ?? false;
      if (!level.members) continue;
      classes.push({ symbol: level.members, hasInstance: !isStatic && !isPrologue });
      isPrologue = false;
    }
    return classes;
  }

  declare(name: Name, type: Type, traits: Pick<Local, 'isFinal' | 'isBlank'> = {}): Local {
    const local = this.createLocal(name, type, traits);
    this.variables.set(name.text, local);
    return local;
  }

  /** A local that no level holds yet, as a pattern's binding is. */
  createLocal(name: Name, type: Type, traits: Pick<Local, 'isFinal' | 'isBlank'> = {}): Local {
    for (const { level, variables } of this.levels()) {
      if (level.members) break;
      if (variables.has(name.text)) this.error(name, `There is already a variable named ${name.text} here.`);
    }
    const scope = this.span({ start: name.start, end: this.end });
    const local: Local = { name: name.text, type, scope, ...traits };
    if (!this.compilation.isSpeculating) this.code?.locals.push(local);
    this.resolved(name, { kind: 'local', symbol: local });
    return local;
  }

  line(range: Range): number {
    return this.unit.lines.lineAt(range.anchor ?? range.start);
  }

  span(range: Range): Span {
    return this.unit.lines.span(range);
  }

  /** Notes where a node was written, for flow analysis to blame. */
  written<Node extends object>(range: Range, node: Node): Node {
    this.compilation.origins.set(node, range);
    return node;
  }

  resolved(name: Range, referent: Referent): void {
    this.observer?.resolved?.(this, name, referent);
  }

  report(kind: Diagnostic['kind'], range: Range, message: string): void {
    const method = this.code && this.code.method.span && methodName(this.code.method);
    this.compilation.report({ kind, message, span: this.unit.lines.blame(range), method });
  }

  /** Returns a stand-in that causes no further errors. */
  error(range: Range, message: string): Expression {
    this.report('error', range, message);
    return ERRONEOUS;
  }

  /** For good Java that we cannot run. */
  unsupported(range: Range, what: string): Expression {
    const problem = `The built-in Java interpreter does not have ${what}.`;
    return this.beyondLimit(range, `${problem} This is our limit, not a mistake in your code.`);
  }

  beyondLimit(range: Range, message: string): Expression {
    this.report('unsupported', range, message);
    return ERRONEOUS;
  }
}

export const ERRONEOUS: Expression = { kind: 'constant', value: null, type: UNKNOWN, line: 0 };
