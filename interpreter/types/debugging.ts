// What a debugger asks of a compiled program: where it can stop, what is in scope there, and the meaning of an
// expression that the user typed. None of it changes the program.
import type { Diagnostic, Span } from '../source';
import { LineMap } from '../syntax/line-map';
import type { JavaParser } from '../syntax/parser';
import type { ExpressionNode } from '../syntax/tree';
import { VOID } from './algebra/basics';
import { Compilation, type CheckObserver } from './compilation';
import { SourceClass } from './declarations/source-class';
import { checkExpression } from './expressions/expressions';
import { checkAssigned } from './expressions/operands';
import { codeOf, descendantsOf } from './flow/children';
import type { ClassSymbol, LocalVariable, MethodSymbol, Program, Type } from './model';
import type { Scope } from './names/scope';
import { SourceUnit } from './names/source-unit';
import { definitionOf } from './symbols/class-definition';
import type { CheckedExpression } from './typed-tree';

export interface ExpressionScope {
  /** May be native. Its file's imports are in force. */
  readonly method?: MethodSymbol;
  /** The class of `this`, if not the method's. May be native. */
  readonly owner?: ClassSymbol;
  /** Whether there is no `this`. By default, whether the method is static. */
  readonly isStatic?: boolean;
  readonly variables: readonly LocalVariable[];
  /** More packages whose classes are in scope, and classes whose static members are. */
  readonly imports?: readonly string[];
  /** The expression is converted to this, as if it were assigned. */
  readonly expectedType?: Type;
}

/** Ignores access and cautions. Spans are in `text`, with an empty file name. */
export function checkDebuggerExpression(
  parser: JavaParser,
  program: Program,
  text: string,
  scope: ExpressionScope,
): CheckedExpression | Diagnostic[] {
  const { expression, problems } = parser.parseExpression(text);
  const lines = new LineMap({ path: '', text });
  if (problems.length > 0)
    return problems.map(({ kind, message, range }) => ({ kind, message, span: lines.blame(range) }));
  return checkParsedExpression(expression, lines, program, scope);
}

export function checkParsedExpression(
  node: ExpressionNode,
  lines: LineMap,
  program: Program,
  wanted: ExpressionScope,
  observer?: CheckObserver,
): CheckedExpression | Diagnostic[] {
  const compilation = new Compilation((program as Compilation).table, { ignoresAccess: true, observer });
  const scope = debuggerScope(compilation, lines, wanted);
  const expression = wanted.expectedType
    ? checkAssigned(node, wanted.expectedType, scope)
    : checkExpression(node, scope);
  return compilation.hasFailed ? compilation.diagnostics : { expression };
}

function debuggerScope(compilation: Compilation, lines: LineMap, wanted: ExpressionScope): Scope {
  const { method, variables, imports = [] } = wanted;
  const owner = wanted.owner ?? method?.owner;
  const unit = new SourceUnit(compilation, lines, owner?.packageName ?? '');
  if (owner instanceof SourceClass) unit.imports.push(...owner.scope.unit.imports);
  unit.lastResorts.push('java.util', ...imports.filter((name) => !compilation.findClass(name)));
  unit.imports.push(
    ...imports.filter((name) => compilation.findClass(name)).map((from) => ({ from, isStatic: true })),
  );

  const enter = (symbol: ClassSymbol | undefined): Scope => {
    if (!symbol) return unit.scope;
    const header = enter(symbol.enclosingClass).child({ isStatic: !symbol.hasOuterInstance });
    // The types that the class itself can name: type parameters, and classes local to the code around it.
    const levels = symbol instanceof SourceClass ? symbol.headerScope.levels().reverse() : [];
    for (const [name, type] of levels.flatMap(({ types }) => [...types])) header.types.set(name, type);
    return header.child({ members: definitionOf(symbol) });
  };
  const anyMethod = method ?? compilation.table.object.symbol.constructors[0];
  const code = { method: anyMethod, returnType: VOID, locals: [] };
  const scope = enter(owner).child({
    code,
    isStatic: wanted.isStatic ?? method?.isStatic,
    end: lines.source.text.length,
  });
  for (const parameter of method?.typeParameters ?? []) scope.types.set(parameter.name, parameter);
  for (const variable of variables) scope.variables.set(variable.name, variable);
  return scope;
}

interface Step {
  readonly span: Span;
  readonly method: MethodSymbol;
}

function stepsIn(program: Program, file: string): Step[] {
  const methods = program.sourceClasses.filter(({ span }) => span?.file === file).flatMap(codeOf);
  return methods.flatMap((method) => {
    const nodes = method.body?.statements.flatMap(descendantsOf) ?? [];
    return nodes.flatMap((node) => ('span' in node && node.span ? [{ span: node.span, method }] : []));
  });
}

/** The lines on which a statement that is a step begins, ascending. */
export function stepLines(program: Program, file: string): number[] {
  return [...new Set(stepsIn(program, file).map(({ span }) => span.line))].sort(
    (first, second) => first - second,
  );
}

/** Every place where a run can stop, in source order: the steps, and the closing braces that code can run into. */
export function stoppingPlaces(program: Program, file: string): Step[] {
  const closingBraces = program.sourceClasses
    .flatMap(({ constructors, methods }) => [...constructors, ...methods])
    .flatMap((method): Step[] => {
      const span = method.body?.span;
      if (span?.file !== file || method.returnType.kind !== 'void') return [];
      return [{ method, span: { ...span, line: span.endLine, column: span.endColumn - 1 } }];
    });
  return [...stepsIn(program, file), ...closingBraces].sort(
    ({ span: first }, { span: second }) => first.line - second.line || first.column - second.column,
  );
}

/** Just before the step that begins there. */
export function variablesInScopeAt(program: Program, { file, line, column }: Span): LocalVariable[] {
  const isInScope = ({ scope }: LocalVariable): boolean =>
    scope?.file === file &&
    (scope.line < line || (scope.line === line && scope.column < column)) &&
    (scope.endLine > line || (scope.endLine === line && scope.endColumn > column));
  return (program as Compilation).sourceClasses.flatMap((symbol) => symbol.locals).filter(isInScope);
}
