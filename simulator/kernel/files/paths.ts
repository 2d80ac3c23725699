// Path names. A normal one has no repeated separator and none at its end, so one spelling names one thing.
import { DirSeparator } from '../core/constants';

export function normalPath(path: string): string {
  // Most paths are normal already.
  if (
    path.startsWith(DirSeparator) &&
    !path.endsWith(DirSeparator) &&
    !path.includes(DirSeparator + DirSeparator)
  )
    return path;
  return DirSeparator + path.split(DirSeparator).filter(Boolean).join(DirSeparator);
}

export function parentOf(normal: string): string {
  return normal.slice(0, normal.lastIndexOf(DirSeparator)) || DirSeparator;
}

/** With the separator at its end, as `create` and `dir` spell a directory. */
export function asDirectory(normal: string): string {
  return normal.endsWith(DirSeparator) ? normal : normal + DirSeparator;
}

/** The index of the longest mount point that holds the path, or -1. */
export function mountIndexOf(mountPoints: readonly string[], path: string): number {
  const directory = asDirectory(normalPath(path));
  let best = -1;
  mountPoints.forEach((mountPoint, index) => {
    if (directory.startsWith(mountPoint) && mountPoint.length > (mountPoints[best]?.length ?? 0))
      best = index;
  });
  return best;
}
