// Reads a project's sources and parameters from disk, without compiling them.
import { statSync } from 'node:fs';
import type { SourceFile } from '../interpreter/source';
import type { Encoding } from '../simulator/project/decode';
import { relativePath, type FileTree } from '../simulator/project/file-tree';
import { findParameterFile, foldersAround, loadParameters } from '../simulator/project/find-parameters';
import {
  findSourcesFromFile,
  findSourcesInFolder,
  notFound,
  type FoundSources,
} from '../simulator/project/find-sources';
import { PACKAGE_NAMES, type PackageName } from '../simulator/packages';
import type { Finding } from '../simulator/report/finding';
import type { Parameters } from '../simulator/workload/parameters';
import { diskTree, toHostPath, toTreePath } from './disk-tree';
import { reasonFor } from './file-errors';

export interface ProjectOptions {
  /** A parameter file to use in place of the project's own, from the working folder. Null asks for the stock values. */
  readonly params?: string | null;
  /** An editor's unsaved text, by absolute path. */
  readonly unsaved?: ReadonlyMap<string, string>;
}

export interface ProjectSource extends SourceFile {
  readonly encoding: Encoding;
}

export interface ProjectFiles {
  /** Absolute. Sources and findings name files from here, and to load it gives this project again. */
  readonly folder: string;
  readonly sources: readonly ProjectSource[];
  /** The OSP packages that the sources declare. */
  readonly packages: readonly PackageName[];
  readonly parameters: Parameters;
  /** Absolute. Absent when the stock values are used. */
  readonly parameterFile?: string;
  /** Absolute. Where the course's own files would lie: the folder, beside the sources, and up to above `src`. */
  readonly nearbyFolders: readonly string[];
  /** If one is an error, the project cannot run. */
  readonly findings: readonly Finding[];
  /** The absolute folders of the projects to choose from, when the path holds no single one. */
  readonly choices?: readonly string[];
}

/** The path is a folder, or any file of the project. Bad input is a finding, and is never thrown. */
export function readProject(path: string, options: ProjectOptions = {}): ProjectFiles {
  const tree = diskTree(options.unsaved);
  const found = findSources(tree, path);
  const chosenFile = options.params ? toTreePath(options.params) : undefined;
  const parameterFile = options.params === null ? undefined : (chosenFile ?? findParameterFile(tree, found));
  const { parameters, findings } = loadParameters(tree, parameterFile, found);
  return {
    folder: toHostPath(found.folder),
    sources: found.files.map(({ path: file, text, encoding }) => ({
      path: relativePath(found.folder, file),
      text,
      encoding,
    })),
    packages: PACKAGE_NAMES.filter((name) => found.files.some((file) => file.ospPackage === name)),
    parameters,
    parameterFile: parameterFile && toHostPath(parameterFile),
    nearbyFolders: foldersAround(found).map(toHostPath),
    findings: [...found.findings, ...findings],
    choices: found.choices?.map(toHostPath),
  };
}

function findSources(tree: FileTree, path: string): FoundSources {
  const start = toTreePath(path);
  let isFolder: boolean;
  try {
    isFolder = statSync(path).isDirectory();
  } catch (error) {
    return notFound(start, `Cannot open ${path}: ${reasonFor(error)}.`);
  }
  if (isFolder) return findSourcesInFolder(tree, start);
  if (/\.(zip|tar|gz|tgz|rar|7z)$/i.test(path))
    return notFound(start, `${path} is an archive. Unpack it, and name its folder.`);
  return findSourcesFromFile(tree, start);
}
