import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { WASM_FILES } from '../../host/wasm-files';
import { filesUnder, scratchFolder } from '../project/scratch-folder';
import { CLI } from './osp2';

const INSTALLED = ['cli.js', 'cli.bundle.js', ...Object.values(WASM_FILES).map(({ name }) => name)];

test('a code cache that is cut, damaged or stale is not used', () => {
  const home = scratchFolder(
    Object.fromEntries(INSTALLED.map((name) => [name, readFileSync(join(dirname(CLI), name))])),
  );
  const [launcher, bundle, cache] = ['cli.js', 'cli.bundle.js', 'cli.bundle.js.cache'].map((name) =>
    join(home, name),
  );
  const osp2 = (...words: string[]) =>
    spawnSync(process.execPath, [launcher, ...words], { encoding: 'utf8' });

  // Enough work, on any machine, for the cache to be kept.
  osp2('check', 'examples/tasks', '--seeds', '10');
  expect(filesUnder(home)).toEqual([...INSTALLED, 'cli.bundle.js.cache'].sort());
  const sound = readFileSync(cache);

  for (const content of [sound.subarray(0, 100_000), Buffer.from(sound).fill(0, 100_000, 200_000)]) {
    writeFileSync(cache, content);
    expect(osp2('--help')).toMatchObject({ status: 0, stderr: '' });
  }

  // Another build of the same length, which V8 alone would take for the first.
  writeFileSync(cache, sound);
  const rebuilt = readFileSync(bundle, 'latin1').replace('osp2 runs and', 'OSP2 runs and').replace(/.$/, '!');
  writeFileSync(bundle, rebuilt);
  expect(osp2('--help').stdout).toMatch(/^OSP2 runs and/);
});
