// The sources that a student starts from, made from the API table's duties. They compile against the course jar too.
import type { SourceFile } from '../interpreter/source';
import { isInJar, nameOf, type ApiClass, type Duty } from './bridge/api-declaration';
import { API } from './bridge/api-table';
import { wrap } from './formats/wrap';
import { PACKAGE_CLASSES, type PackageName } from './packages';

const LINE_WIDTH = 100;
const INDENT = '    ';

/** The main class comes first. */
export function skeletonOf(packageName: PackageName): SourceFile[] {
  return PACKAGE_CLASSES[packageName]
    .flatMap((name) => API.filter((api) => api.name === name))
    .map((api) => ({ path: `${api.name}.java`, text: classSource(api, packageName) }));
}

function classSource({ name, doc, student }: ApiClass, packageName: PackageName): string {
  // The hooks that may stay empty go last, so that the work comes first.
  const isOptional = (duty: Duty): number =>
    Number(duty.moduleMethod === undefined && nameOf(duty.signature) !== name);
  const duties = student?.duties.toSorted((first, second) => isOptional(first) - isOptional(second)) ?? [];
  const sections = [
    `package osp.${packageName};`,
    importsFor(packageName).join('\n'),
    `${comment(doc, '')}\npublic class ${name} extends Ifl${name} {`,
    ...duties.map((duty) => dutySource(duty, name)),
  ];
  return `${sections.join('\n\n')}\n}\n`;
}

/** javac refuses to import a package that the jar hides. Where it shows only an Ifl class, the constructor is hidden. */
function importsFor(packageName: PackageName): string[] {
  const visible = API.filter((api) => isInJar(api.student?.constructorJars ?? api.jars, packageName)).map(
    (api) => api.packageName,
  );
  const packages = new Set(['java.util', 'osp.IFLModules', ...visible]);
  packages.delete(`osp.${packageName}`);
  return [...packages].sort().map((name) => `import ${name}.*;`);
}

function dutySource({ signature, doc }: Duty, className: string): string {
  const body = statementsFor(signature, className).map((statement) => `${INDENT}${INDENT}${statement}\n`);
  return `${comment(doc, INDENT)}\n${INDENT}${signature} {\n${body.join('')}${INDENT}}`;
}

function statementsFor(signature: string, className: string): string[] {
  const name = nameOf(signature);
  if (name === className) {
    const parameters = [...signature.matchAll(/ (\w+)[,)]/g)].map(([, parameter]) => parameter);
    return [`super(${parameters.join(', ')});`];
  }
  if (!name.startsWith('do_')) return [];
  const resultType = signature.split(` ${name}(`)[0].split(' ').at(-1);
  return resultType === 'void' ? ['// TODO'] : ['// TODO', `return ${placeholderFor(resultType, name)};`];
}

function placeholderFor(resultType: string | undefined, methodName: string): string {
  if (resultType === 'boolean') return 'false';
  if (resultType !== 'int') return 'null';
  return /^do_(get|allocate)/.test(methodName) ? '0' : 'FAILURE';
}

function comment(doc: string, indent: string): string {
  const lines = wrap(doc.replaceAll('`', ''), LINE_WIDTH - indent.length - '/**  */'.length);
  if (lines.length === 1) return `${indent}/** ${lines[0]} */`;
  return ['/**', ...lines.map((line) => ` * ${line}`), ' */'].map((line) => indent + line).join('\n');
}
