// What dist/cli.js and dist/debug-adapter.js are: a few lines that start the real bundle from V8's compiled form of it.
// Compiling is a fifth of a run. The first real run leaves that form beside the bundle, if it may write there.
import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { isMainThread } from 'node:worker_threads';

/** The build fills these in. V8 itself tells bundles apart only by their length. */
declare const BUNDLE_FILE: string;
declare const BUNDLE_HASH: string;

/** A process that did less than this, such as `--help`, has compiled too little to be worth keeping. */
const LEAST_WORK_MICROSECONDS = 250_000;

const bundlePath = join(__dirname, BUNDLE_FILE);
const cachePath = `${bundlePath}.cache`;

function readCache(): Buffer | undefined {
  try {
    const cache = readFileSync(cachePath);
    return cache.toString('latin1', 0, BUNDLE_HASH.length) === BUNDLE_HASH
      ? cache.subarray(BUNDLE_HASH.length)
      : undefined;
  } catch {
    return undefined;
  }
}

function writeCache(script: Script): void {
  if (process.cpuUsage().user < LEAST_WORK_MICROSECONDS) return;
  try {
    // Renamed into place, so that another process never reads half of it.
    const draftPath = `${bundlePath}.${process.pid}.cache`;
    writeFileSync(draftPath, Buffer.concat([Buffer.from(BUNDLE_HASH), script.createCachedData()]));
    renameSync(draftPath, cachePath);
  } catch {
    // A read-only installation just starts more slowly.
  }
}

// A run is over before most optimising pays: that of the parser's WebAssembly never does, and that of JavaScript only
// for what stays hot. V8 refuses a cache that was made under other flags, so they come first.
setFlagsFromString('--wasm-tiering-budget=1000000000');
// Measured on Node 20. Later versions of V8 lack the first of these, and would complain.
if (process.versions.v8.startsWith('11.3.'))
  setFlagsFromString('--interrupt-budget=800000 --no-incremental-marking');
const cachedData = readCache();
// The build keeps the bundle to ASCII, which is far quicker to read than UTF-8, and wraps it in a function.
const source = readFileSync(bundlePath, 'latin1');
const script = new Script(source, { filename: bundlePath, cachedData });
if (isMainThread && (!cachedData || script.cachedDataRejected)) process.on('exit', () => writeCache(script));
script.runInThisContext()(require, __filename, __dirname);
