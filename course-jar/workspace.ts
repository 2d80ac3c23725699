// Lays a project out in a temporary folder, as javac and the jar want it, and says what had to be altered.
//
// Every name in it is plain and relative, so that nothing depends on how the JDK reads the student's paths.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { diskTree, toTreePath } from '../host/disk-tree';
import type { ProjectFiles, ProjectSource } from '../host/read-project';
import { PACKAGE_NAMES } from '../simulator/packages';
import { readText, relativePath } from '../simulator/project/file-tree';
import { headerOf } from '../simulator/project/java-header';
import { INPUT_LIMITS } from '../simulator/project/limits';
import { PROJECT_RULES } from '../simulator/project/project-rules';
import { COURSE_RULES } from '../simulator/report/course-rules';
import { findingOf, type Finding } from '../simulator/report/finding';
import { formatParameters, parametersInUse } from '../simulator/workload/write-parameters';
import type { CourseJar } from './find-jar';
import { LAUNCHER_CLASS, LAUNCHER_SOURCE } from './launcher';

export const LAYOUT = {
  jar: 'OSP.jar',
  classes: 'classes',
  launcher: `${LAUNCHER_CLASS}.java`,
  parameters: 'Misc/params.osp',
  log: 'OSP.log',
  gravestLog: 'gravest.log',
} as const;

export interface CopiedSource extends ProjectSource {
  readonly packageName: string;
  /** Within the workspace. */
  readonly copyPath: string;
}

export interface Workspace {
  readonly folder: string;
  readonly sources: readonly CopiedSource[];
  readonly notes: readonly Finding[];
}

export function prepareWorkspace(folder: string, project: ProjectFiles, jar: CourseJar): Workspace {
  const write = (path: string, text: string): void => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  };
  const otherPackages = PACKAGE_NAMES.filter((name) => name !== jar.packageName).map((name) => `osp.${name}`);
  const sources = project.sources
    .map((source, index) => ({
      ...source,
      packageName: headerOf(source.text).packageName,
      copyPath: `s${index}/${posix.basename(source.path)}`,
    }))
    .filter((source) => !otherPackages.includes(source.packageName));

  for (const { copyPath, text } of sources) write(copyPath, text);
  write(LAYOUT.launcher, LAUNCHER_SOURCE);
  // With its output turned off the jar keeps warnings to itself.
  const logging = { LogFile: LAYOUT.log, SimulationOutputFlag: 1, ModuleOutputFlag: 1 };
  write(LAYOUT.parameters, formatParameters({ ...project.parameters, ...logging }));
  mkdirSync(join(folder, LAYOUT.classes));
  copyFileSync(jar.path, join(folder, LAYOUT.jar));

  const notes = [
    ...packageNotes(project, jar),
    ...sources.flatMap(encodingNotes),
    ...parameterNotes(project),
  ];
  return { folder, sources, notes };
}

function packageNotes({ packages }: ProjectFiles, { packageName }: CourseJar): Finding[] {
  const others = packages.filter((name) => name !== packageName);
  if (others.length === 0) return [];
  const message = `This is the jar for ${packageName}, so it ran without your ${others.join(' and ')}.`;
  return [findingOf(COURSE_RULES.altered, message)];
}

function encodingNotes({ path, text, encoding }: ProjectSource): Finding[] {
  if (encoding === 'UTF-8') return [];
  const line =
    encoding === 'Windows-1252' ? text.split('\n').findIndex((each) => /\P{ASCII}/u.test(each)) + 1 : 1;
  const message = `${path} is in ${encoding}, which plain javac may refuse. Save it as UTF-8, with no byte-order mark.`;
  return [findingOf(COURSE_RULES.altered, message, { file: path, line })];
}

/** The jar has no stock values, but for the access pattern, and it minds letter case. */
function parameterNotes({ parameterFile, parameters, folder }: ProjectFiles): Finding[] {
  if (parameterFile === undefined) return [];
  const { text } = readText(diskTree(), parameterFile, INPUT_LIMITS.parameterBytes);
  const given = new Set(text.split('\n').map((line) => line.trim().split(/\s/)[0]));
  const missing = parametersInUse(parameters).filter(
    ({ key }) => key !== 'UseLocalAccessPattern' && !given.has(key),
  );
  if (missing.length === 0) return [];
  const file = relativePath(toTreePath(folder), toTreePath(parameterFile));
  const more = missing.length > 1 ? ` and ${missing.length - 1} more` : '';
  const message = `The course jar needs every key, exactly spelt, and ${file} lacks ${missing[0].key}${more}. It was given a completed copy.`;
  return [findingOf(PROJECT_RULES.courseParameter, message, { file })];
}
