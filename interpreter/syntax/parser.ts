// Parses Java with tree-sitter's grammar. No tree-sitter object outlives a call.
import { Language, Parser } from 'web-tree-sitter';
import type { SourceFile } from '../source';
import { copyTree, NESTING_LIMIT, NestedTooDeeply } from './concrete-tree';
import { Draft } from './draft';
import { outlineOf, type Outline } from './outline';
import { readFile } from './read-declarations';
import { findToleratedErrors } from './strictness';
import { mend } from './syntax-errors';
import { scan } from './tokens';
import type { ExpressionNode, FileNode, Range, SyntaxProblem } from './tree';
import { readUnicodeEscapes } from './unicode-escapes';
import { maskGrammarGaps } from './grammar-gaps';

export type { Outline } from './outline';

/** In characters. The largest file of a real project is about a twentieth of this. */
export const SOURCE_LIMIT = 1_000_000;

/** How much of an expression's text comes before it when it is parsed. */
const EXPRESSION_PREFIX = 'class Holder { Object value = (\n';

interface ParsedFile {
  /** As much as could be read. */
  readonly tree: FileNode;
  readonly problems: readonly SyntaxProblem[];
}

export interface JavaParser {
  parse(text: string): ParsedFile;
  /** The offsets in the result are those of `text`. */
  parseExpression(text: string): { expression: ExpressionNode; problems: readonly SyntaxProblem[] };
  /** What a file declares, as far as it can be read. */
  outline(source: SourceFile): Outline;
}

export async function loadJavaParser(wasm: {
  runtime: Uint8Array;
  grammar: Uint8Array;
}): Promise<JavaParser> {
  // Without `locateFile`, the runtime looks for its own URL, which a bundle does not have.
  await Parser.init({ wasmBinary: wasm.runtime, locateFile: (name: string) => name });
  const parser = new Parser().setLanguage(await Language.load(wasm.grammar));
  const parse = remembering((text) => parseFile(parser, text, 0));
  return {
    parse,
    parseExpression: (text) => parseExpression(parser, text),
    outline: (source) => outlineOf(parse(source.text).tree, source),
  };
}

const REMEMBERED_FILES = 32;

/** A file is outlined and then compiled, and an editor compiles a whole project for each change to one file. */
function remembering(parse: (text: string) => ParsedFile): (text: string) => ParsedFile {
  const recent = new Map<string, ParsedFile>();
  return (text) => {
    const parsed = recent.get(text) ?? parse(text);
    recent.delete(text);
    recent.set(text, parsed);
    for (const oldest of [...recent.keys()].slice(0, -REMEMBERED_FILES)) recent.delete(oldest);
    return parsed;
  };
}

const EMPTY_FILE: FileNode = { packageName: '', imports: [], classes: [] };

function refusal(message: string, range: Range): ParsedFile {
  return { tree: EMPTY_FILE, problems: [{ kind: 'unsupported', message, range }] };
}

/** Offsets in the result count from `origin`. */
function parseFile(parser: Parser, written: string, origin: number): ParsedFile {
  if (written.length > SOURCE_LIMIT) {
    return refusal(`This file is longer than our limit of ${SOURCE_LIMIT} characters.`, {
      start: SOURCE_LIMIT - origin,
      end: SOURCE_LIMIT - origin,
    });
  }
  const { text, problem: badEscape, writtenOffset } = readUnicodeEscapes(written);
  const shift = (offset: number): number => Math.max(0, writtenOffset(offset) - origin);
  const shifted = (problem: SyntaxProblem): SyntaxProblem => ({
    ...problem,
    range: { start: shift(problem.range.start), end: shift(problem.range.end) },
  });
  const { tokens, masked, problems: badTokens } = scan(text);
  const lexical = badEscape ? [badEscape] : badTokens;
  const { draft, problems: grammatical } = mend(
    new Draft(parser, maskGrammarGaps(masked, tokens)),
    tokens,
    text,
  );
  try {
    // A lexical error throws the parser off, so nothing that it says then is to be trusted.
    const problems = (lexical.length > 0 ? lexical : grammatical).map(shifted);
    if (!draft.tree) return { tree: EMPTY_FILE, problems };
    const root = copyTree(draft.tree, written.slice(origin), (index) => shift(draft.originalOffset(index)));
    // From the first error on, the tree is a guess.
    const firstError = problems.length > 0 ? problems[0].range.start : Infinity;
    const tolerated = findToleratedErrors(root).filter(({ range }) => range.end <= firstError);
    return { tree: readFile(root), problems: tolerated.length > 0 ? tolerated : problems };
  } catch (error) {
    if (!(error instanceof NestedTooDeeply)) throw error;
    return refusal(
      `This code is nested, or chained, more deeply than our limit of ${NESTING_LIMIT} levels.`,
      error.range,
    );
  } finally {
    draft.dispose();
  }
}

function parseExpression(parser: Parser, written: string): ReturnType<JavaParser['parseExpression']> {
  const text = written.replace(/;\s*$/, '');
  const whole = { start: 0, end: text.length };
  const { tree, problems } = parseFile(parser, `${EXPRESSION_PREFIX}${text}\n); }`, EXPRESSION_PREFIX.length);
  const members = tree.classes.flatMap((holder) => holder.members);
  const value = members.length === 1 && members[0].kind === 'field' ? members[0].value : undefined;
  const expression: ExpressionNode =
    value?.kind === 'parenthesized' ? value.inner : { kind: 'erroneous', ...whole };
  const isInside = ({ range }: SyntaxProblem): boolean => range.start < range.end && range.end <= text.length;
  if (problems.every(isInside) && (problems.length > 0 || expression.kind !== 'erroneous'))
    return { expression, problems };
  return {
    expression,
    problems: [{ kind: 'error', message: 'This is not a complete Java expression.', range: whole }],
  };
}
