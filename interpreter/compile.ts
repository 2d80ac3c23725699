// From Java source to a checked program, and what a debugger asks of that program.
import type { NativeClass } from './execution/native';
import { javaLibrary } from './library/index';
import type { Diagnostic, SourceFile } from './source';
import { LineMap } from './syntax/line-map';
import type { JavaParser } from './syntax/parser';
import { checkProgram, type ParsedSource } from './types/check-program';
import { Compilation, type CheckObserver } from './types/compilation';
import type { Program } from './types/model';
import { ClassTable } from './types/symbols/class-table';

export {
  checkDebuggerExpression,
  stepLines,
  stoppingPlaces,
  variablesInScopeAt,
  type ExpressionScope,
} from './types/debugging';

interface CompileResult {
  /** Undefined if any diagnostic is an error or unsupported. */
  readonly program: Program | undefined;
  /** In the order of the files, and of the lines in each. */
  readonly diagnostics: Diagnostic[];
}

export function compile(
  parser: JavaParser,
  sources: readonly SourceFile[],
  natives: readonly NativeClass[],
): CompileResult {
  const compilation = createCompilation(natives);
  const parsed = sources.map((source): ParsedSource => {
    const lines = new LineMap(source);
    const { tree, problems } = parser.parse(source.text);
    for (const { kind, message, range } of problems)
      compilation.report({ kind, message, span: lines.blame(range) });
    return { lines, tree };
  });
  // As in javac, syntax errors come alone: whatever else was said would be a guess.
  if (!compilation.hasFailed) checkProgram(compilation, parsed);
  const order = ({ span }: Diagnostic): number => sources.findIndex(({ path }) => path === span.file);
  const diagnostics = withoutConsequences(compilation.diagnostics).toSorted(
    (first, second) =>
      order(first) - order(second) ||
      first.span.line - second.span.line ||
      first.span.column - second.span.column,
  );
  return { program: compilation.hasFailed ? undefined : compilation, diagnostics };
}

/** Near a use of something that we lack, an error may be of our own making. */
function withoutConsequences(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const limits = diagnostics.filter(({ kind }) => kind === 'unsupported');
  const isNearLimit = ({ span, method }: Diagnostic): boolean =>
    limits.some((limit) => limit.method === method && limit.span.file === span.file);
  return diagnostics.filter((diagnostic) => diagnostic.kind !== 'error' || !isNearLimit(diagnostic));
}

export function createCompilation(natives: readonly NativeClass[], observer?: CheckObserver): Compilation {
  return new Compilation(new ClassTable([...javaLibrary, ...natives]), { observer });
}
