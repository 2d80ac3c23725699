// Checks parsed files as one program.
import type { LineMap } from '../syntax/line-map';
import type { ClassNode, FileNode } from '../syntax/tree';
import type { Compilation } from './compilation';
import { checkClasses, resolveHeaders } from './declarations/check-classes';
import { SourceClass } from './declarations/source-class';
import { checkCaptures, checkFlow } from './flow/check-flow';
import { SourceUnit } from './names/source-unit';
import { qualify } from './symbols/class-table';

export interface ParsedSource {
  readonly lines: LineMap;
  readonly tree: FileNode;
}

export function checkProgram(compilation: Compilation, sources: readonly ParsedSource[]): void {
  const units = sources.map(({ lines, tree }) => {
    const unit = new SourceUnit(compilation, lines, tree.packageName);
    for (const node of tree.imports) unit.addImport(node);
    for (const node of tree.classes) declareTopLevelClass(node, unit);
    return unit;
  });
  const classes = [...compilation.sourceClasses];
  const hasHeaders = resolveHeaders(classes);
  for (const unit of units) unit.checkImports();
  if (hasHeaders) checkClasses(classes);
  compilation.runPendingChecks();
  // As in javac. The analyses would trip over the stand-ins for code in error.
  if (compilation.hasFailed) return;
  for (const symbol of compilation.sourceClasses) checkFlow(symbol);
  for (const symbol of compilation.sourceClasses) checkCaptures(symbol);
}

function declareTopLevelClass(node: ClassNode, { scope, packageName, compilation, lines }: SourceUnit): void {
  const { name, modifiers } = node;
  const binaryName = qualify(packageName, name.text);
  const earlier = compilation.sourceClasses.find((symbol) => symbol.binaryName === binaryName);
  if (earlier) {
    scope.error(name, `There is already a class named ${name.text}, in ${earlier.span.file}.`);
    return;
  }
  const fileName = `${name.text}.java`;
  if (modifiers.keywords.has('public') && lines.source.path.split('/').at(-1) !== fileName) {
    scope.error(name, `The public class ${name.text} must be in a file named ${fileName}.`);
  }
  // It enters itself in the compilation.
  new SourceClass(node, scope);
}
