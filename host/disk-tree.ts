// The disk as the simulator's FileTree, with an editor's unsaved text laid over it.
import { closeSync, openSync, readdirSync, readSync, statSync, type Dirent } from 'node:fs';
import { resolve, sep } from 'node:path';
import type { FileTree, FolderEntry } from '../simulator/project/file-tree';
import { reasonFor } from './file-errors';

const CHUNK_BYTES = 65_536;

export function toTreePath(path: string): string {
  return resolve(path).replaceAll(sep, '/').replace(/\/$/, '');
}

export function toHostPath(treePath: string): string {
  return resolve(`${treePath}/`);
}

export function diskTree(unsaved: ReadonlyMap<string, string> = new Map()): FileTree {
  const overlay = new Map([...unsaved].map(([path, text]) => [overlayKey(path), text]));
  return {
    list: (folder) => listFolder(toHostPath(folder)),
    read(file, maxBytes) {
      const text = overlay.get(overlayKey(file));
      return text === undefined ? readStart(file, maxBytes) : Buffer.from(text).subarray(0, maxBytes);
    },
  };
}

/** On Windows an editor may spell the drive, or any folder, in another case. */
function overlayKey(path: string): string {
  return process.platform === 'win32' ? toTreePath(path).toLowerCase() : toTreePath(path);
}

/** Sorted, so that a project's sources come in the same order on every machine. */
function listFolder(folder: string): FolderEntry[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .flatMap((entry) => describeEntry(folder, entry))
      .sort((first, second) => (first.name < second.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** Pipes, devices and broken links are passed over: to read one could block for ever. */
function describeEntry(folder: string, entry: Dirent): FolderEntry[] {
  const isLink = entry.isSymbolicLink();
  try {
    const target = isLink ? statSync(resolve(folder, entry.name)) : entry;
    const isFolder = target.isDirectory();
    return isFolder || target.isFile() ? [{ name: entry.name, isFolder, isLink }] : [];
  } catch {
    return [];
  }
}

function readStart(file: string, maxBytes: number): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    const chunks: Buffer[] = [];
    for (let total = 0; total < maxBytes;) {
      const chunk = Buffer.allocUnsafe(Math.min(CHUNK_BYTES, maxBytes - total));
      const count = readSync(descriptor, chunk);
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      total += count;
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw new Error(reasonFor(error), { cause: error });
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
