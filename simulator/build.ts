// Compiles a project against the osp.* API, and checks that it has what the kernel will call.
import { compile } from '../interpreter/compile';
import type { Diagnostic, SourceFile } from '../interpreter/source';
import type { JavaParser } from '../interpreter/syntax/parser';
import { isInJar } from './bridge/api-declaration';
import { checkDuties } from './bridge/check-duties';
import { nativeClassesFor, type Hidden } from './bridge/native-classes';
import { PACKAGE_NAMES, type PackageName } from './packages';
import { BUILD_RULES } from './report/build-rules';
import { findingOf, type Finding } from './report/finding';
import { findRule } from './report/rule-catalogue';
import { RUN_RULES } from './report/run-rules';
import type { BuildResult } from './simulation-contract';

export function buildProject(parser: JavaParser, sources: readonly SourceFile[]): BuildResult {
  const packageOfFile = new Map(sources.map((source) => [source.path, packageOf(parser, source)]));
  const packages = PACKAGE_NAMES.filter((name) => [...packageOfFile.values()].includes(name));
  const { program, diagnostics } = compile(parser, [...sources], nativeClassesFor(packages));
  const findings = diagnostics.flatMap((diagnostic) =>
    findingsFor(diagnostic, packageOfFile.get(diagnostic.span.file)),
  );
  if (program) findings.push(...packages.flatMap((name) => checkDuties(program, name)));
  const canRun = program && !findings.some((finding) => findRule(finding.rule)?.invalidates);
  return { build: canRun ? { sources, program, packages } : undefined, findings };
}

function packageOf(parser: JavaParser, source: SourceFile): PackageName | undefined {
  const { packageName } = parser.outline(source);
  return PACKAGE_NAMES.find((name) => packageName === `osp.${name}`);
}

function findingsFor(
  { kind, message, span, method }: Diagnostic,
  packageName: PackageName | undefined,
): Finding[] {
  const place = { file: span.file, line: span.line, column: span.column, ...(method && { method }) };
  if (kind === 'error') return [findingOf(BUILD_RULES.compileError, message, place)];
  if (kind === 'unsupported') return [findingOf(RUN_RULES.unsupportedJava, message, place)];
  // Each package is graded on its own jar, so only the jar of this file's package counts.
  const hidden = JSON.parse(message) as Hidden;
  if (!packageName || isInJar(hidden.jars, packageName)) return [];
  const warning = `${hidden.name} is hidden in the course's ${packageName} jar, so this will not compile for the grader.`;
  return [findingOf(BUILD_RULES.hiddenApi, warning, place)];
}
