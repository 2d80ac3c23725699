// Finds the project that a folder or a file stands for.
//
// The files of one source root run together, whatever their packages. A root hides the copies in its own
// subfolders, and farther copies of its packages. If several roots remain, the user must choose.
import { findingOf, type Finding } from '../report/finding';
import { depthOf, isWithin, parentOf, relativePath, type FileTree } from './file-tree';
import { homeOf, readJavaFile, searchJavaFiles, type JavaFile, type Search } from './java-files';
import { INPUT_LIMITS } from './limits';
import { PROJECT_RULES } from './project-rules';
import { selectSources, type Selection } from './select-sources';

export interface FoundSources extends Selection {
  /** The folder that findings name files from. A search from it finds these same files. */
  readonly folder: string;
  /** The folders of the projects to choose from, when there is no single one. */
  readonly choices?: readonly string[];
}

interface SourceRoot extends Selection {
  readonly path: string;
  readonly home: string;
}

export function findSourcesInFolder(tree: FileTree, folder: string): FoundSources {
  const search = searchJavaFiles(tree, folder);
  const roots = rootsOf(search.files, folder);
  const projects = outermost(roots.filter((root) => root.files.length > 0));
  if (projects.length === 0) {
    const reasons = roots.flatMap((root) => root.findings);
    return { folder, files: [], findings: explainAbsence(folder, reasons, search) };
  }

  const [nearest, ...others] = projects;
  if (!others.every((other) => isFartherCopy(other, nearest))) {
    const choices = projects.map((project) => project.home).sort();
    const list = choices.map((choice) => `\n  ${relativePath(folder, choice)}`).join('');
    const finding = findingOf(
      PROJECT_RULES.ambiguous,
      `This folder holds ${choices.length} projects:${list}`,
    );
    return { folder, files: [], findings: [finding], choices };
  }

  const { files, findings } = isWithin(folder, nearest.path) ? nearest : withHelpers(tree, nearest, folder);
  const notes = others.map((other) => {
    const [left, taken] = [other, nearest].map((root) => relativePath(folder, root.home));
    return findingOf(
      PROJECT_RULES.skipped,
      `The sources in ${left} were left out: those in ${taken} are nearer.`,
    );
  });
  return { folder, files, findings: [...findings, ...notes] };
}

/** A source stands for its whole source root. */
export function findSourcesFromFile(tree: FileTree, file: string): FoundSources {
  if (!file.endsWith('.java')) return findSourcesAround(tree, file);
  const { root, ospPackage } = readJavaFile(tree, file);
  for (const folder of new Set([homeOf(root), root])) {
    const found = findSourcesInFolder(tree, folder);
    const isOwn = found.files.some((source) => parentOf(source.path) === parentOf(file));
    if (isOwn) return found;
  }
  const found = findSourcesInFolder(tree, parentOf(file));
  if (!ospPackage || found.files.length === 0 || liesAround(found, file)) return found;
  return notFound(found.folder, `${file} is a copy under another name. Give it its class's name.`);
}

/** A file in `Misc` or `lib` stands for the folder above. A parameter file may also serve a project in a subfolder. */
function findSourcesAround(tree: FileTree, file: string): FoundSources {
  const found = findSourcesInFolder(tree, parentOf(file).replace(/\/(Misc|lib)$/i, ''));
  if (/\.osp$/i.test(file) || liesAround(found, file)) return found;
  return notFound(found.folder, `${file} is not a folder, does not end in .java, and lies in no project.`);
}

/** A loose file among a class's folders must not be taken for the nearest student's project. */
function liesAround({ files }: FoundSources, file: string): boolean {
  return files.some(({ root }) => isWithin(homeOf(root), file));
}

export function notFound(folder: string, message: string): FoundSources {
  return { folder, files: [], findings: [findingOf(PROJECT_RULES.notFound, message)] };
}

/** Nearest first. */
function rootsOf(files: readonly JavaFile[], folder: string): SourceRoot[] {
  const filesByRoot = new Map<string, JavaFile[]>();
  for (const file of files) {
    if (!filesByRoot.has(file.root)) filesByRoot.set(file.root, []);
    filesByRoot.get(file.root)?.push(file);
  }
  return [...filesByRoot]
    .map(([path, candidates]) => ({ path, home: homeOf(path), ...selectSources(candidates, folder) }))
    .sort(
      (first, second) =>
        depthOf(first.home) - depthOf(second.home) || depthOf(first.path) - depthOf(second.path),
    );
}

function outermost(roots: readonly SourceRoot[]): SourceRoot[] {
  const kept: SourceRoot[] = [];
  for (const root of roots) if (!kept.some((outer) => isWithin(outer.home, root.path))) kept.push(root);
  return kept;
}

function isFartherCopy(other: SourceRoot, nearest: SourceRoot): boolean {
  const packages = new Set(nearest.files.map((file) => file.packageName));
  return (
    depthOf(other.home) > depthOf(nearest.home) &&
    other.files.every((file) => !file.ospPackage || packages.has(file.packageName))
  );
}

/** The search began inside a source tree, as in `src/osp/Tasks`, so it has not seen helper packages. */
function withHelpers(tree: FileTree, root: SourceRoot, folder: string): Selection {
  const candidates = searchJavaFiles(tree, root.path).files.filter(
    (file) => isWithin(folder, file.path) || (file.root === root.path && !file.ospPackage),
  );
  return selectSources(candidates, folder);
}

function explainAbsence(folder: string, reasons: readonly Finding[], search: Search): readonly Finding[] {
  if (reasons.some((reason) => reason.severity === 'error')) return reasons;
  const because = (message: string): Finding[] => [findingOf(PROJECT_RULES.notFound, message), ...reasons];
  if (search.isCut) {
    return because(
      `The search of ${folder} reached its limit of ${INPUT_LIMITS.searchedEntries} files before it found an OSP 2 source.`,
    );
  }
  if (reasons.length > 0)
    return because(
      `${folder} holds only copies under other names. Give the one that you mean its class's name.`,
    );
  if (search.misnamed !== undefined)
    return because(
      `${search.misnamed} is not read, because a source's name must end in .java, in lower case.`,
    );
  return because(
    `${folder} holds no Java source of an OSP 2 package, such as a TaskCB.java that starts with "package osp.Tasks;".`,
  );
}
