// How files reach the simulator. Every path here is absolute, with forward slashes and no trailing one.
import { decode, type DecodedText } from './decode';

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
  /** A search does not follow a link to a folder, which could lead in a circle. */
  readonly isLink: boolean;
}

export interface FileTree {
  /** Plain files and folders only. Empty if the folder cannot be read. */
  list(folder: string): readonly FolderEntry[];
  /** The file's first bytes. Throws an error that says why, if it cannot be read. */
  read(file: string, maxBytes: number): Uint8Array;
}

export interface TextFile extends DecodedText {
  /** The file is longer than was allowed, and the text is only its start. */
  readonly isCut: boolean;
  /** Why it could not be read, in which case the text is empty. */
  readonly failure?: string;
}

export function readText(tree: FileTree, file: string, maxBytes: number): TextFile {
  try {
    const bytes = tree.read(file, maxBytes + 1);
    return { ...decode(bytes), isCut: bytes.length > maxBytes };
  } catch (error) {
    const failure = error instanceof Error ? error.message : String(error);
    return { text: '', encoding: 'UTF-8', isCut: false, failure };
  }
}

/** The root is the empty path, and is its own parent. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function depthOf(path: string): number {
  return path.split('/').length;
}

export function isWithin(folder: string, path: string): boolean {
  return path === folder || path.startsWith(`${folder}/`);
}

/** A path on another drive stays absolute. */
export function relativePath(folder: string, path: string): string {
  if (isWithin(folder, path)) return path.slice(folder.length + 1) || '.';
  if (!folder.includes('/')) return path;
  const fromParent = relativePath(parentOf(folder), path);
  if (fromParent === path) return path;
  return fromParent === '.' ? '..' : `../${fromParent}`;
}
