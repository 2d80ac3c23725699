/** The parser's WebAssembly: its names beside the bundles, and in the packages that it comes from. */
export const WASM_FILES = {
  runtime: { name: 'web-tree-sitter.wasm', installedAs: 'web-tree-sitter/web-tree-sitter.wasm' },
  grammar: { name: 'tree-sitter-java.wasm', installedAs: 'tree-sitter-java/tree-sitter-java.wasm' },
} as const;
