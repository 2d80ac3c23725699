// Parses Java with tree-sitter's grammar. No tree-sitter object outlives a call.
import { Language, Parser } from 'web-tree-sitter';
import { copyTree, NESTING_LIMIT, NestedTooDeeply } from './concrete-tree';
import { outlineOf, type Outline } from './outline';
import { readFile } from './read-declarations';
import type { FileNode, SyntaxProblem } from './tree';
import type { SourceFile } from '../source';

export type { Outline } from './outline';

export interface ParsedFile {
  readonly tree: FileNode;
  readonly problems: readonly SyntaxProblem[];
}

export interface JavaParser {
  parse(text: string): ParsedFile;
  /** What a file declares, as far as it can be read. */
  outline(source: SourceFile): Outline;
}

export async function loadJavaParser(wasm: {
  runtime: Uint8Array;
  grammar: Uint8Array;
}): Promise<JavaParser> {
  await Parser.init({ wasmBinary: wasm.runtime, locateFile: (name: string) => name });
  const language = await Language.load(wasm.grammar);
  const parser = new Parser().setLanguage(language);
  function parse(text: string): ParsedFile {
    const tree = parser.parse(text)!;
    try {
      const problems: SyntaxProblem[] = tree.rootNode.hasError
        ? [{ kind: 'error', message: 'Syntax error.', range: { start: 0, end: 0 } }]
        : [];
      return { tree: readFile(copyTree(tree, language, text)), problems };
    } catch (error) {
      if (!(error instanceof NestedTooDeeply)) throw error;
      const message = `This code is nested more than ${NESTING_LIMIT} levels deep.`;
      return {
        tree: { packageName: '', imports: [], classes: [] },
        problems: [{ kind: 'unsupported', message, range: error.range }],
      };
    } finally {
      tree.delete();
    }
  }
  return { parse, outline: (source) => outlineOf(parse(source.text).tree, source) };
}
