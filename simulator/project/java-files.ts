// Finds the Java files under a folder, nearest first, and places each in its source tree.
import { PACKAGE_NAMES, type PackageName } from '../packages';
import { nameOf, parentOf, readText, type FileTree, type TextFile } from './file-tree';
import { headerOf, type JavaHeader } from './java-header';
import { INPUT_LIMITS } from './limits';

export interface JavaFile extends TextFile, JavaHeader {
  readonly path: string;
  /** The file's name, without `.java`. */
  readonly stem: string;
  /** The OSP package that it declares, if it declares one. */
  readonly ospPackage: PackageName | undefined;
  /** The folder above its package's folders, or the folder that it lies flat in. */
  readonly root: string;
}

export interface Search {
  readonly files: readonly JavaFile[];
  /** A limit was reached, and the farthest folders were not searched. */
  readonly isCut: boolean;
  /** The nearest file with a name such as TaskCB.java.txt, which javac would refuse. */
  readonly misnamed?: string;
}

/** Hidden files take in the `._TaskCB.java` that a Mac leaves in archives. */
const IGNORED_NAME = /^\.|^node_modules$|^__MACOSX$/;

export function searchJavaFiles(tree: FileTree, start: string): Search {
  const files: JavaFile[] = [];
  const folders = [start];
  let entries = 0;
  let characters = 0;
  let misnamed: string | undefined;
  for (const folder of folders) {
    for (const { name, isFolder, isLink } of tree.list(folder)) {
      if (++entries > INPUT_LIMITS.searchedEntries || characters > INPUT_LIMITS.searchedCharacters) {
        return { files, isCut: true };
      }
      if (IGNORED_NAME.test(name)) continue;
      if (isFolder) {
        if (!isLink) folders.push(`${folder}/${name}`);
      } else if (name.endsWith('.java')) {
        const file = readJavaFile(tree, `${folder}/${name}`);
        characters += file.text.length;
        files.push(file);
      } else if (/\.java(\.txt)?$/i.test(name)) misnamed ??= `${folder}/${name}`;
    }
  }
  return { files, isCut: false, misnamed };
}

export function readJavaFile(tree: FileTree, path: string): JavaFile {
  const content = readText(tree, path, INPUT_LIMITS.sourceBytes);
  const header = headerOf(content.text);
  const folder = parentOf(path);
  const packagePath = `/${header.packageName.replaceAll('.', '/')}`;
  const isInTree = folder.toLowerCase().endsWith(packagePath.toLowerCase());
  return {
    ...content,
    ...header,
    path,
    stem: nameOf(path).replace(/\.java$/, ''),
    ospPackage: PACKAGE_NAMES.find((name) => header.packageName === `osp.${name}`),
    root: isInTree ? folder.slice(0, -packagePath.length) : folder,
  };
}

/** The folder that a source root belongs to, where its jar and its Misc folder would be: the one above `src`. */
export function homeOf(root: string): string {
  return root.replace(/\/src(\/main)?(\/java)?$/i, '');
}
