// Decides which files of one source root are compiled, and says why any other is not.
import { PACKAGE_CLASSES, PACKAGE_NAMES } from '../packages';
import { findingOf, type Finding } from '../report/finding';
import { parentOf, relativePath } from './file-tree';
import type { JavaFile } from './java-files';
import { INPUT_LIMITS, refusalOf } from './limits';
import { PROJECT_RULES } from './project-rules';

export interface Selection {
  readonly files: readonly JavaFile[];
  readonly findings: readonly Finding[];
}

/** The candidates come nearest first. Findings name files from `folder`. */
export function selectSources(candidates: readonly JavaFile[], folder: string): Selection {
  const findings: Finding[] = [];
  const chosen = new Map<string, JavaFile>();
  const used = filesInUse(candidates);
  const names = new Set(candidates.map(classNameOf));
  for (const file of used) {
    const { publicType } = file;
    const nearer = chosen.get(classNameOf(file));
    if (publicType && isStrayCopy(file, names)) {
      const reason = `its public class is ${publicType.name}, which belongs in ${publicType.name}.java`;
      findings.push(skipNote(file, folder, reason, publicType.line));
    } else if (nearer) {
      const reason = `${relativePath(folder, nearer.path)} is nearer, and has the same name`;
      findings.push(skipNote(file, folder, reason));
    } else chosen.set(classNameOf(file), file);
  }

  const files = [...chosen.values()];
  const onUnused = candidates.flatMap((file) =>
    used.has(file) ? [] : (explainUnused(file, files, folder) ?? []),
  );
  return { files, findings: [...findings, ...onUnused, ...sizeRefusals(files, folder)] };
}

function classNameOf({ packageName, stem }: JavaFile): string {
  return `${packageName}.${stem}`;
}

function skipNote({ path }: JavaFile, folder: string, reason: string, line = 1): Finding {
  const file = relativePath(folder, path);
  return findingOf(PROJECT_RULES.skipped, `${file} was left out: ${reason}.`, { file, line });
}

/** A file in no OSP package is an error if the project misses a class of its name, and else at most a note. */
function explainUnused(unused: JavaFile, chosen: readonly JavaFile[], folder: string): Finding | undefined {
  const file = relativePath(folder, unused.path);
  const isBeside = chosen.some(({ path }) => parentOf(path) === parentOf(unused.path));
  const owner = PACKAGE_NAMES.find((name) => PACKAGE_CLASSES[name].includes(unused.stem));
  const ownersFiles = chosen.filter(({ ospPackage }) => ospPackage === owner);
  const isMissed =
    owner !== undefined &&
    ownersFiles.every(({ stem }) => stem !== unused.stem) &&
    (chosen.length === 0 || (isBeside && ownersFiles.length > 0));
  if (!isBeside && !isMissed) return undefined;

  const refusal = refusalOf(unused, file, INPUT_LIMITS.sourceBytes);
  if (refusal) return refusal;
  if (!isMissed)
    return skipNote(unused, folder, 'it is in no OSP package, and none of your OSP classes uses it');
  const declared = unused.packageName ? `declares package ${unused.packageName}` : 'has no package line';
  const message = `${file} ${declared}. It must start with "package osp.${owner};".`;
  return findingOf(PROJECT_RULES.wrongPackage, message, { file, line: unused.packageLine });
}

/** The files of OSP packages, and those of every package of the student's own that they lead to. */
function filesInUse(candidates: readonly JavaFile[]): Set<JavaFile> {
  const used = new Set(candidates.filter((file) => file.ospPackage));
  const unused = new Set(candidates.filter((file) => !file.ospPackage).map((file) => file.packageName));
  unused.delete('');
  for (const file of used) {
    if (used.size > INPUT_LIMITS.projectSources) break;
    for (const name of unused) {
      if (!mentionsPackage(file.text, name)) continue;
      unused.delete(name);
      for (const helper of candidates) if (helper.packageName === name) used.add(helper);
    }
  }
  return used;
}

/** `java.util.List` is no mention of a package called `util`. */
function mentionsPackage(text: string, name: string): boolean {
  return new RegExp(`(?<![\\w.])${name.replace(/\W/g, '\\$&')}\\.[\\w*]`).test(text);
}

/** A misnamed class that copies nothing is a slip, which is the compiler's to report. */
function isStrayCopy(file: JavaFile, names: ReadonlySet<string>): boolean {
  const className = file.publicType?.name;
  if (className === undefined || className === file.stem) return false;
  const required = file.ospPackage ? PACKAGE_CLASSES[file.ospPackage] : [];
  if (required.includes(file.stem)) return false;
  return required.includes(className) || names.has(`${file.packageName}.${className}`);
}

function sizeRefusals(files: readonly JavaFile[], folder: string): Finding[] {
  const { projectSources, projectCharacters, sourceBytes } = INPUT_LIMITS;
  let characters = 0;
  for (const [index, source] of files.entries()) {
    const file = relativePath(folder, source.path);
    const refusal = refusalOf(source, file, sourceBytes);
    if (refusal) return [refusal];
    characters += source.text.length;
    if (index >= projectSources || characters > projectCharacters) {
      const limit = `${projectSources} sources and ${projectCharacters / 1024} KB`;
      const message = `With ${file}, the project passes the limit of ${limit}.`;
      return [findingOf(PROJECT_RULES.tooLarge, message, { file, line: 1 })];
    }
  }
  return [];
}
