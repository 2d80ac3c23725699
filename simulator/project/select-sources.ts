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
  const shown = (file: JavaFile): string => relativePath(folder, file.path);
  const skip = (file: JavaFile, reason: string, line = 1): void => {
    const message = `${shown(file)} was left out: ${reason}.`;
    findings.push(findingOf(PROJECT_RULES.skipped, message, { file: shown(file), line }));
  };

  const chosen = new Map<string, JavaFile>();
  const used = filesInUse(candidates);
  const names = new Set(candidates.map((file) => `${file.packageName}.${file.stem}`));
  for (const file of used) {
    const { publicType } = file;
    const nearer = chosen.get(`${file.packageName}.${file.stem}`);
    if (publicType && isStrayCopy(file, names)) {
      skip(
        file,
        `its public class is ${publicType.name}, which belongs in ${publicType.name}.java`,
        publicType.line,
      );
    } else if (nearer) skip(file, `${shown(nearer)} is nearer, and has the same name`);
    else chosen.set(`${file.packageName}.${file.stem}`, file);
  }

  const files = [...chosen.values()];
  const sourceFolders = new Set(files.map((file) => parentOf(file.path)));
  for (const file of candidates.filter((candidate) => !used.has(candidate))) {
    const isBeside = sourceFolders.has(parentOf(file.path));
    const owner = PACKAGE_NAMES.find((name) => PACKAGE_CLASSES[name].includes(file.stem));
    const isMissed =
      !chosen.has(`osp.${owner}.${file.stem}`) &&
      (files.length === 0 || (isBeside && files.some((other) => other.ospPackage === owner)));
    const refusal = refusalOf(file, shown(file), INPUT_LIMITS.sourceBytes);
    if (refusal && (isBeside || (owner && isMissed))) findings.push(refusal);
    else if (owner && isMissed) {
      const declared = file.packageName ? `declares package ${file.packageName}` : 'has no package line';
      const message = `${shown(file)} ${declared}. It must start with "package osp.${owner};".`;
      findings.push(
        findingOf(PROJECT_RULES.wrongPackage, message, { file: shown(file), line: file.packageLine }),
      );
    } else if (isBeside) skip(file, 'it is in no OSP package, and none of your OSP classes uses it');
  }
  return { files, findings: [...findings, ...sizeRefusals(files, shown)] };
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

function sizeRefusals(files: readonly JavaFile[], shown: (file: JavaFile) => string): Finding[] {
  const { projectSources, projectCharacters, sourceBytes } = INPUT_LIMITS;
  let characters = 0;
  for (const [index, file] of files.entries()) {
    const refusal = refusalOf(file, shown(file), sourceBytes);
    if (refusal) return [refusal];
    characters += file.text.length;
    if (index >= projectSources || characters > projectCharacters) {
      const limit = `${projectSources} sources and ${projectCharacters / 1024} KB`;
      const message = `With ${shown(file)}, the project passes the limit of ${limit}.`;
      return [findingOf(PROJECT_RULES.tooLarge, message, { file: shown(file), line: 1 })];
    }
  }
  return [];
}
