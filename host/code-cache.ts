// Keeps V8's compiled form of a bundle in a file beside it. Whatever is wrong with that file, the bundle still starts.
import { closeSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import type { Script } from 'node:vm';

/**
 * What a cache must start with. V8 tells sources apart only by their length, and takes two releases of Node that patch
 * it differently for the same. The build ends a bundle with a line that holds its hash.
 */
export function stampOf(source: string): string {
  const hashLine = source.slice(source.lastIndexOf('\n') + 1);
  return `${hashLine} ${process.version} ${process.versions.v8} ${process.arch}\n`;
}

export function readCache(bundlePath: string, stamp: string): Buffer | undefined {
  try {
    const cache = readFileSync(`${bundlePath}.cache`);
    return cache.toString('latin1', 0, stamp.length) === stamp ? cache.subarray(stamp.length) : undefined;
  } catch {
    return undefined;
  }
}

/** By way of a draft, so that another process never reads half of it. */
export function writeCache(bundlePath: string, stamp: string, script: Script): void {
  const draftPath = `${bundlePath}.${process.pid}.cache`;
  try {
    // Made first, so that a read-only installation does not pay for a cache that it cannot keep.
    closeSync(openSync(draftPath, 'wx'));
    try {
      writeFileSync(draftPath, Buffer.concat([Buffer.from(stamp), script.createCachedData()]));
      renameSync(draftPath, `${bundlePath}.cache`);
    } finally {
      rmSync(draftPath, { force: true });
    }
  } catch {
    // Without a cache, the next start is only slower.
  }
}
