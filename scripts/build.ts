// Bundles the product into dist/. With arguments, only the bundles that they name.
import { copyFileSync, mkdirSync } from 'node:fs';
import { build, type BuildOptions } from 'esbuild';
import { WASM_FILES } from '../host/wasm-files';

const FOR_NODE: BuildOptions = { platform: 'node', target: 'node20', format: 'cjs', external: ['vscode'] };

const BUNDLES: Record<string, BuildOptions> = {
  cli: { ...FOR_NODE, entryPoints: ['cli/main.ts'], banner: { js: '#!/usr/bin/env node' } },
  'debug-adapter': { ...FOR_NODE, entryPoints: ['debug-adapter/main.ts'] },
  extension: { ...FOR_NODE, entryPoints: ['extension/main.ts'] },
  webview: { platform: 'browser', target: 'es2022', entryPoints: ['webview-ui/main.tsx'] },
};

async function buildAll(names: string[]): Promise<void> {
  mkdirSync('dist', { recursive: true });
  for (const { name, installedAs } of Object.values(WASM_FILES)) {
    copyFileSync(`node_modules/${installedAs}`, `dist/${name}`);
  }
  await Promise.all(
    names.map((name) => build({ bundle: true, outfile: `dist/${name}.js`, ...BUNDLES[name] })),
  );
}

const requested = process.argv.slice(2);
buildAll(requested.length > 0 ? requested : Object.keys(BUNDLES)).catch(() => process.exit(1));
