// Expands `submissions/*`, which the shells of Windows hand over as it was typed.
import { existsSync } from 'node:fs';
import { diskTree, toTreePath } from '../host/disk-tree';

/** As a POSIX shell does, for one star in the last part of a path. A path that matches nothing stays as it is. */
export function expandWildcard(path: string): string[] {
  const match = /^(.*[/\\]|)([^/\\*]*)\*([^/\\*]*)$/.exec(path);
  if (!match || existsSync(path)) return [path];
  const [, folder, start, end] = match;
  const names = diskTree()
    .list(toTreePath(folder))
    .map(({ name }) => name)
    .filter(
      (name) => !name.startsWith('.') && name.startsWith(start) && name.slice(start.length).endsWith(end),
    );
  return names.length === 0 ? [path] : names.map((name) => folder + name);
}
