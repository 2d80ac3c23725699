// What dist/cli.js and dist/debug-adapter.js are: a few lines that start the real bundle from V8's compiled form of it.
// Compiling is a fifth of a run. The first real run leaves that form beside the bundle, if it may write there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { performance as nodePerformance } from 'node:perf_hooks';
import { setFlagsFromString } from 'node:v8';
import { Script } from 'node:vm';
import { isMainThread } from 'node:worker_threads';
import { readCache, stampOf, writeCache } from './code-cache';

/** The build fills this in. */
declare const BUNDLE_FILE: string;
/** The global, which loads only when it is used. */
declare const performance: typeof nodePerformance;

/** A main thread that did less than this, for `--help` or beside its workers, has compiled too little to keep. */
const LEAST_WORK_MILLISECONDS = 60;

function setEngineFlags(): void {
  // Without this, V8 trusts a damaged cache, and crashes at every start.
  setFlagsFromString('--verify-snapshot-checksum');
  // A run is over before most optimising pays: that of the parser's WebAssembly never does, and that of JavaScript only
  // for what stays hot.
  setFlagsFromString('--wasm-tiering-budget=1000000000');
  // Measured on Node 20. Later versions of V8 lack the first of these, and would complain.
  if (process.versions.v8.startsWith('11.3.'))
    setFlagsFromString('--interrupt-budget=800000 --no-incremental-marking --wasm-lazy-validation');
}

// The flags hold for the whole process. V8 refuses a cache that was made under others, so they come first.
if (isMainThread) setEngineFlags();

const bundlePath = join(__dirname, BUNDLE_FILE);
// The build keeps the bundle to ASCII, which is far quicker to read than UTF-8, and wraps it in a function.
const source = readFileSync(bundlePath, 'latin1');
const stamp = stampOf(source);
const cachedData = readCache(bundlePath, stamp);
const script = new Script(source, { filename: bundlePath, cachedData });
if (isMainThread && (!cachedData || script.cachedDataRejected)) {
  process.on('exit', () => {
    if (performance.eventLoopUtilization().active >= LEAST_WORK_MILLISECONDS)
      writeCache(bundlePath, stamp, script);
  });
}
script.runInThisContext()(require, __filename, __dirname);
