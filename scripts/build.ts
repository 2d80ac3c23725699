// Bundles the product into dist/. With arguments, only the bundles that they name.
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { WASM_FILES } from '../host/wasm-files';
import { thirdPartyNotices } from './notices';

const FOR_NODE: BuildOptions = {
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  external: ['vscode'],
  // Its other build needs import.meta, which a CommonJS bundle does not have.
  alias: { 'web-tree-sitter': './node_modules/web-tree-sitter/web-tree-sitter.cjs' },
};

const BUNDLES: Record<string, BuildOptions> = {
  cli: { ...FOR_NODE, entryPoints: ['cli/main.ts'], banner: { js: '#!/usr/bin/env node' } },
  'debug-adapter': { ...FOR_NODE, entryPoints: ['debug-adapter/main.ts'] },
  extension: { ...FOR_NODE, entryPoints: ['extension/main.ts'] },
  'extension-worker': { ...FOR_NODE, entryPoints: ['extension/worker/main.ts'] },
  webview: { platform: 'browser', target: 'es2022', entryPoints: ['webview-ui/main.tsx'] },
};

async function buildAll(names: string[]): Promise<void> {
  mkdirSync('dist', { recursive: true });
  for (const { name, installedAs } of Object.values(WASM_FILES)) {
    copyFileSync(`node_modules/${installedAs}`, `dist/${name}`);
  }
  const results = await Promise.all(
    names.map((name) =>
      build({ bundle: true, outfile: `dist/${name}.js`, ...BUNDLES[name], metafile: true }),
    ),
  );
  if (names.length < Object.keys(BUNDLES).length) return;
  const bundled = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
  const copied = Object.values(WASM_FILES).map(({ installedAs }) => `node_modules/${installedAs}`);
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices([...bundled, ...copied]));
}

const requested = process.argv.slice(2);
buildAll(requested.length > 0 ? requested : Object.keys(BUNDLES)).catch(() => process.exit(1));
