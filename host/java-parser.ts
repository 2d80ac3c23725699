// Loads the Java parser under Node.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadJavaParser, type JavaParser } from '../interpreter/syntax/parser';
import { WASM_FILES } from './wasm-files';

let loading: Promise<JavaParser> | undefined;

/** One parser serves the whole process. */
export function loadParser(): Promise<JavaParser> {
  return (loading ??= loadJavaParser({
    runtime: readWasm(WASM_FILES.runtime),
    grammar: readWasm(WASM_FILES.grammar),
  }));
}

/** Beside the bundle, or where it is installed when this file runs from source. */
function readWasm(file: { name: string; installedAs: string }): Uint8Array {
  const bundled = join(__dirname, file.name);
  return readFileSync(
    existsSync(bundled) ? bundled : join(__dirname, '..', 'node_modules', file.installedAs),
  );
}
