// Bundles the product into dist/. With arguments, only the bundles that they name.
import { isAscii } from 'node:buffer';
import { copyFileSync, mkdirSync, writeFileSync } from 'node:fs';
import { build, type BuildOptions, type BuildResult } from 'esbuild';
import { WASM_FILES } from '../host/wasm-files';
import { thirdPartyNotices } from './notices';

const FOR_NODE: BuildOptions = {
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  external: ['vscode'],
  // Names stay, so that a fault of ours can be read from its stack.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  // The launcher runs a bundle as a script, which cannot import().
  supported: { 'dynamic-import': false },
  // Its other build needs import.meta, which a CommonJS bundle does not have.
  alias: { 'web-tree-sitter': './node_modules/web-tree-sitter/web-tree-sitter.cjs' },
};

const BUNDLES: Record<string, BuildOptions> = {
  cli: { ...FOR_NODE, entryPoints: ['cli/main.ts'] },
  'debug-adapter': { ...FOR_NODE, entryPoints: ['debug-adapter/main.ts'] },
  extension: { ...FOR_NODE, entryPoints: ['extension/main.ts'] },
  'extension-worker': { ...FOR_NODE, entryPoints: ['extension/worker/main.ts'] },
  webview: { platform: 'browser', target: 'es2022', entryPoints: ['webview-ui/main.tsx'] },
};

/** The bundles that are processes of their own. Each starts through host/launcher.ts. */
const PROGRAMS = ['cli', 'debug-adapter'];

const AS_FUNCTION: BuildOptions = {
  banner: { js: '(function (require, __filename, __dirname) {' },
  footer: { js: '})' },
};

async function buildOne(name: string): Promise<BuildResult> {
  const options: BuildOptions = {
    bundle: true,
    outfile: `dist/${name}.js`,
    ...BUNDLES[name],
    metafile: true,
  };
  if (!PROGRAMS.includes(name)) return build(options);
  const file = `${name}.bundle.js`;
  const result = await build({ ...options, ...AS_FUNCTION, write: false });
  const [{ contents, text, hash }] = result.outputFiles;
  if (!isAscii(contents))
    throw new Error(`${file} is not ASCII. Escape the character, which is probably in a regular expression.`);
  // host/code-cache.ts knows a bundle by its last line.
  writeFileSync(`dist/${file}`, `${text}// ${hash}`);
  await build({
    ...options,
    entryPoints: ['host/launcher.ts'],
    banner: { js: '#!/usr/bin/env node' },
    define: { BUNDLE_FILE: JSON.stringify(file) },
  });
  return result;
}

async function buildAll(names: string[]): Promise<void> {
  const unknown = names.find((name) => !Object.hasOwn(BUNDLES, name));
  if (unknown) throw new Error(`"${unknown}" is not a bundle. They are ${Object.keys(BUNDLES).join(', ')}.`);
  mkdirSync('dist', { recursive: true });
  for (const { name, installedAs } of Object.values(WASM_FILES)) {
    copyFileSync(`node_modules/${installedAs}`, `dist/${name}`);
  }
  const results = await Promise.all(names.map(buildOne));
  if (names.length < Object.keys(BUNDLES).length) return;
  const bundled = results.flatMap(({ metafile }) => Object.keys(metafile?.inputs ?? {}));
  const copied = Object.values(WASM_FILES).map(({ installedAs }) => `node_modules/${installedAs}`);
  writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices([...bundled, ...copied]));
}

const requested = process.argv.slice(2);
buildAll(requested.length > 0 ? requested : Object.keys(BUNDLES)).catch((error: Error) => {
  console.error(error.message);
  process.exit(1);
});
