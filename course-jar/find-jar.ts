// Finds the course's jar, and tells which package it was handed out for. Only the names of its entries are read.
import { resolve } from 'node:path';
import { diskTree, toTreePath } from '../host/disk-tree';
import { reasonFor } from '../host/file-errors';
import type { ProjectFiles } from '../host/read-project';
import { PACKAGE_CLASSES, PACKAGE_NAMES, type PackageName } from '../simulator/packages';
import { COURSE_RULES } from '../simulator/report/course-rules';
import { Refusal } from './refusal';

export interface CourseJar {
  readonly path: string;
  /** The one package of the student's that it runs. */
  readonly packageName: PackageName;
}

/** A course's jar is about 300 KB. */
const MAX_JAR_BYTES = 32 * 1024 * 1024;
const DIRECTORY_RECORD = { signature: 'PK\x01\x02', nameLengthOffset: 28, nameOffset: 46 };

export function findJar(project: ProjectFiles, chosen: string | undefined): CourseJar {
  const objections: string[] = [];
  for (const path of chosen === undefined ? jarsAround(project) : [resolve(chosen)]) {
    const gaps = gapsIn(path);
    if (typeof gaps === 'string') {
      objections.push(`${path} ${gaps}.`);
      continue;
    }
    const packageName = project.packages.find((name) => gaps.includes(name));
    if (packageName) return { path, packageName };
    objections.push(
      `${path} is the jar for ${gaps.join(' or ')}, and your sources are ${project.packages.join(' and ')}.`,
    );
  }
  const absence = `There is no OSP.jar in ${project.folder}, beside the sources, or in a lib folder.`;
  throw Refusal.of(COURSE_RULES.jarMissing, objections.join('\n') || absence);
}

/** Those that are called OSP.jar first. */
function jarsAround({ nearbyFolders }: ProjectFiles): string[] {
  const tree = diskTree();
  const jars = nearbyFolders
    .flatMap((folder) => [folder, resolve(folder, 'lib'), resolve(folder, 'libs')])
    .flatMap((folder) => tree.list(toTreePath(folder)).map(({ name }) => resolve(folder, name)))
    .filter((path) => /\.jar$/i.test(path));
  const isUsual = (path: string): number => Number(/[\\/]OSP\.jar$/i.test(path));
  return jars.sort((first, second) => isUsual(second) - isUsual(first));
}

/** The packages that the jar leaves for a student to supply, or why it is of no use. */
function gapsIn(path: string): PackageName[] | string {
  let names: Set<string>;
  try {
    names = entryNamesOf(Buffer.from(diskTree().read(path, MAX_JAR_BYTES)));
  } catch (error) {
    return `cannot be read: ${reasonFor(error)}`;
  }
  if (!names.has('osp/OSP.class')) return 'is not an OSP 2 jar';
  const gaps = PACKAGE_NAMES.filter((name) => {
    const [mainClass] = PACKAGE_CLASSES[name];
    return names.has(`osp/IFLModules/Ifl${mainClass}.class`) && !names.has(`osp/${name}/${mainClass}.class`);
  });
  if (gaps.length === 0) return 'is a complete system, such as the demo, with no place for your classes';
  // Other packages may be there under obfuscated names. Only the student's is left as an empty folder.
  const emptyFolders = gaps.filter((name) => names.has(`osp/${name}/`));
  return emptyFolders.length > 0 ? emptyFolders : gaps;
}

function entryNamesOf(archive: Buffer): Set<string> {
  const { signature, nameLengthOffset, nameOffset } = DIRECTORY_RECORD;
  const names = new Set<string>();
  let record = archive.indexOf(signature);
  while (record >= 0 && record + nameOffset <= archive.length) {
    const end = record + nameOffset + archive.readUInt16LE(record + nameLengthOffset);
    names.add(archive.toString('latin1', record + nameOffset, end));
    record = archive.indexOf(signature, record + nameOffset);
  }
  return names;
}
