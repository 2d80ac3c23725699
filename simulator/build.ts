// Compiles a project against the osp.* API, and checks that it has what the kernel will call.
import { compile } from '../interpreter/compile';
import type { Diagnostic, SourceFile } from '../interpreter/source';
import type { Outline } from '../interpreter/syntax/outline';
import type { JavaParser } from '../interpreter/syntax/parser';
import { isInJar } from './bridge/api-declaration';
import { API } from './bridge/api-table';
import { checkDuties } from './bridge/check-duties';
import { nativeClassesFor, type Hidden } from './bridge/native-classes';
import { PACKAGE_NAMES, type PackageName } from './packages';
import { BUILD_RULES } from './report/build-rules';
import { findingOf, type Finding } from './report/finding';
import { findRule } from './report/rule-catalogue';
import { RUN_RULES } from './report/run-rules';
import type { BuildResult } from './simulation-contract';

export function buildProject(parser: JavaParser, sources: readonly SourceFile[]): BuildResult {
  const outlines = new Map(sources.map((source) => [source.path, parser.outline(source)]));
  const packages = PACKAGE_NAMES.filter((name) =>
    [...outlines.values()].some((outline) => packageOf(outline) === name),
  );
  const { program, diagnostics } = compile(parser, [...sources], nativeClassesFor(packages));
  const findings = [
    ...[...outlines].flatMap(([file, outline]) => hiddenImports(file, outline)),
    ...diagnostics.flatMap((diagnostic) =>
      findingsFor(diagnostic, packageOf(outlines.get(diagnostic.span.file))),
    ),
    ...(program ? packages.flatMap((name) => checkDuties(program, name)) : []),
  ];
  const canRun = program && !findings.some((finding) => findRule(finding.rule)?.invalidates);
  return { build: canRun ? { sources, program, packages } : undefined, findings };
}

function packageOf(outline: Outline | undefined): PackageName | undefined {
  return PACKAGE_NAMES.find((name) => outline?.packageName === `osp.${name}`);
}

function findingsFor(diagnostic: Diagnostic, packageName: PackageName | undefined): Finding[] {
  const { kind, message, span, method } = diagnostic;
  const place = { file: span.file, line: span.line, column: span.column, ...(method && { method }) };
  if (kind === 'error') return [findingOf(BUILD_RULES.compileError, message, place)];
  if (kind === 'deferred') return [findingOf(BUILD_RULES.deferredTypes, message, place)];
  if (kind === 'unsupported') return [findingOf(RUN_RULES.unsupportedJava, message, place)];
  // Each package is graded on its own jar, so only the jar of this file's package counts.
  const hidden = JSON.parse(message) as Hidden;
  return !packageName || isInJar(hidden.jars, packageName)
    ? []
    : [hiddenApi(hidden.name, packageName, place)];
}

/** javac refuses to import a package of which the jar hides every class. */
function hiddenImports(file: string, outline: Outline): Finding[] {
  const packageName = packageOf(outline);
  return outline.packageImports.flatMap(({ name, line }) => {
    // Every jar has the Ifl classes of its own package.
    const classes = name === 'osp.IFLModules' ? [] : API.filter((api) => api.packageName === name);
    const isHidden =
      packageName && classes.length > 0 && !classes.some((api) => isInJar(api.jars, packageName));
    return isHidden ? [hiddenApi(`The package ${name}`, packageName, { file, line })] : [];
  });
}

function hiddenApi(name: string, packageName: PackageName, place: Partial<Finding>): Finding {
  const message = `${name} is hidden in the course's ${packageName} jar, so this will not compile for the grader.`;
  return findingOf(BUILD_RULES.hiddenApi, message, place);
}
