// Says what is wrong where the parser got stuck, on javac's line, and mends the text so that parsing can go on.
// javac blames the end of the previous token for something missing, and the token itself for something stray.
import type { Draft } from './draft';
import { strayKeywordMessage } from './strictness';
import { isWord } from './tokens';
import { lastCharacterOf, type Name, type Range, type SyntaxProblem } from './tree';

const OPERAND = ' x ';
/** Tried in this order. */
const REPAIRS = [';', ')', ']', ');', ',', '(', '{', OPERAND, `${OPERAND};`, `${OPERAND});`, '));', '}', ':'];
const MISSING_OPERAND_AFTER = /^([-+*/%=<>!&|^~?:(,[]|throw|case)$/;
const STATEMENT_BOUNDARY = /^[;{}]$/;

/** How many tokens past a repair the parser must get for the repair to be believed. */
const CONVINCING_PROGRESS = 12;
const REPAIR_LIMIT = 12;
/** Each trial parses again, so a longer text gets fewer repairs. */
const TRIED_TOKEN_LIMIT = 100_000;

interface Repair {
  readonly offset: number;
  readonly inserted: string;
  readonly progress: number;
}

export function mend(
  original: Draft,
  tokens: readonly Name[],
  text: string,
): { draft: Draft; problems: SyntaxProblem[] } {
  const problems: SyntaxProblem[] = [];
  let draft = original;
  let isCertain = true;
  for (let round = 0; draft.stuckAt !== undefined && round < REPAIR_LIMIT; round++) {
    const index = tokenIndexAt(tokens, draft.stuckAt);
    const parenthesis = parenthesisAssignedTo(tokens, index);
    if (parenthesis) {
      // Good Java that the grammar lacks. A field with no name is read as the expression before it.
      const mended = draft.inserting('.x', parenthesis.end);
      const helps = mended.stuckAt !== draft.stuckAt;
      (helps ? draft : mended).dispose();
      if (helps) {
        draft = mended;
        continue;
      }
    }
    const mayTry = (round + 1) * tokens.length < TRIED_TOKEN_LIMIT;
    const repair = mayTry ? bestRepair(draft, tokens, index, text) : undefined;
    // A brace that no longer matches may be the work of an earlier repair.
    isCertain &&= round === 0 || repair !== undefined;
    if (isCertain) problems.push({ kind: 'error', ...describe(tokens, index, repair?.inserted, text) });
    if (!repair || !draft.tree) break;
    // After any other guess, a further error might be of our own making.
    isCertain &&= repair.inserted === ';' && startsLine(tokens, index, text);
    draft.dispose();
    draft = draft.inserting(repair.inserted, repair.offset);
  }
  return { draft, problems };
}

/** The `)` of `(count) = 1`. In `(count) += 1` the parser gets as far as the `=`, taking the rest for a cast. */
function parenthesisAssignedTo(tokens: readonly Name[], index: number): Name | undefined {
  const start = /^[+-]$/.test(tokens[index - 1]?.text ?? '') ? index - 1 : index;
  const operator = tokens
    .slice(start, start + 4)
    .map(({ text }) => text)
    .join('');
  const assigns = /^([-+*/%&|^]|<<|>>>?)?=(?!=)/.test(operator);
  return assigns && tokens[start - 1]?.text === ')' ? tokens[start - 1] : undefined;
}

function tokenIndexAt(tokens: readonly Name[], offset: number): number {
  const index = tokens.findIndex(({ start }) => start >= offset);
  return index < 0 ? tokens.length : index;
}

function startsLine(tokens: readonly Name[], index: number, text: string): boolean {
  return index === 0 || text.slice(tokens[index - 1].end, tokens[index]?.start).includes('\n');
}

function statementStart(tokens: readonly Name[], index: number): number {
  return (
    tokens.findLastIndex((token, position) => position < index && STATEMENT_BOUNDARY.test(token.text)) + 1
  );
}

/** `void name(` where only a variable could be declared. */
function isNestedMethod(tokens: readonly Name[], index: number): boolean {
  const head = tokens.slice(statementStart(tokens, index), index).map(({ text }) => text);
  const isTypeAndName =
    head.length >= 2 && isWord(head[head.length - 1]) && /[\w$>\]]$/.test(head[head.length - 2]);
  const closing = tokens.findIndex(({ text }, position) => position > index && text === ')');
  const hasBody = /^({|throws)$/.test(tokens[closing + 1]?.text ?? '');
  return (
    tokens[index]?.text === '(' &&
    isTypeAndName &&
    hasBody &&
    !head.some((text) => /^[=(]|^(if|while|for|switch|catch)$/.test(text))
  );
}

function bestRepair(draft: Draft, tokens: readonly Name[], index: number, text: string): Repair | undefined {
  const previousEnd = (position: number): number => tokens[position - 1]?.end ?? 0;
  const unclosed = tokens.reduce(
    (depth, token) => depth + Number(token.text === '{') - Number(token.text === '}'),
    0,
  );
  const closingAll =
    index === tokens.length && unclosed > 0
      ? ['', ';', `${OPERAND};`].map((end) => end + '}'.repeat(unclosed))
      : [];
  const trials: [string, number][] = isNestedMethod(tokens, index)
    ? [['}', previousEnd(statementStart(tokens, index))]]
    : [...closingAll, ...REPAIRS].map((inserted) => [inserted, previousEnd(index)]);
  // `count` alone on a line, and then `next(`: the parser takes the two for a declaration and sticks later.
  const lineStart = tokens.findLastIndex(
    (_token, position) => position < index && startsLine(tokens, position, text),
  );
  if (lineStart > statementStart(tokens, index)) trials.push([';', previousEnd(lineStart)]);
  let best: Repair | undefined;
  for (const [inserted, offset] of trials) {
    // What comes much later cannot change the verdict, and its own errors would be slow to parse.
    const trial = draft.inserting(inserted, offset, tokens[index + 2 * CONVINCING_PROGRESS]?.start);
    trial.dispose();
    const progress = trial.stuckAt === undefined ? Infinity : tokenIndexAt(tokens, trial.stuckAt) - index;
    if (progress > (best?.progress ?? 1)) best = { offset, inserted, progress };
    if (progress >= CONVINCING_PROGRESS) break;
  }
  return best;
}

function describe(
  tokens: readonly Name[],
  index: number,
  inserted: string | undefined,
  text: string,
): { message: string; range: Range } {
  const token: Name | undefined = tokens[index];
  const previous: Name | undefined = tokens[index - 1];
  if (!token) {
    const message = /^[;}]$/.test(previous?.text ?? '')
      ? 'The file ends too soon: a } is missing somewhere above.'
      : 'The file ends too soon.';
    return { message, range: previous ?? { start: 0, end: 0 } };
  }
  if (isNestedMethod(tokens, index)) {
    const range = { start: tokens[statementStart(tokens, index)].start, end: token.start };
    return { message: 'A method cannot be declared inside another. Is a } missing above?', range };
  }
  const misplaced = describeMisplaced(tokens, index);
  if (misplaced) return misplaced;
  const shown = token.text.length > 30 ? 'this text' : `"${token.text}"`;
  if (!previous || STATEMENT_BOUNDARY.test(previous.text)) {
    const isMissing = previous?.text === '}' && inserted !== undefined && /^[;)]/.test(inserted);
    if (!isMissing)
      return {
        message: token.text === '}' ? 'This } has no matching {.' : `Java does not expect ${shown} here.`,
        range: token,
      };
  }
  if (previous.text === 'return')
    return { message: 'The return before this is not finished with ";".', range: token };
  const isPostfix = /^(\+\+|--)$/.test(text.slice(previous.end - 2, previous.end));
  const isClosingAngle = previous.text === '>' && !inserted?.startsWith(OPERAND);
  if (MISSING_OPERAND_AFTER.test(previous.text) && !isPostfix && !isClosingAngle && inserted !== ';') {
    return { message: `Something is missing between "${previous.text}" and ${shown}.`, range: token };
  }
  const missing = inserted?.startsWith(OPERAND) ? 'A name' : inserted && `"${inserted[0]}"`;
  const message = missing ? `${missing} is missing here.` : `Java does not expect ${shown} after this.`;
  return { message, range: lastCharacterOf(previous) };
}

/** Statements that are well formed, but not where they stand. */
function describeMisplaced(
  tokens: readonly Name[],
  index: number,
): { message: string; range: Range } | undefined {
  const first = tokens[Math.min(statementStart(tokens, index), index)];
  const previous: Name | undefined = tokens[index - 1];
  const isUnattached = first.text === 'catch' && tokens[tokens.indexOf(first) - 1]?.text !== '}';
  if (isUnattached)
    return { message: 'This catch does not follow a try. Is a } missing before it?', range: first };
  const stray = first === previous && strayKeywordMessage(first.text);
  if (stray) return { message: stray, range: first };
  if (tokens[index].text === '(' && /^(super|this)$/.test(previous?.text ?? '')) {
    return {
      message: `${previous.text}(...) must be the first statement of a constructor.`,
      range: previous,
    };
  }
  const label = labelOfOtherForm(tokens, index);
  if (label) return { message: 'The cases of one switch must all end in ":", or all in "->".', range: label };
  const opening = previous?.text === '}' ? tokens[enclosingBrace(tokens, index - 1) - 1] : undefined;
  if (opening?.text === 'try') return { message: 'A try needs a catch or a finally.', range: opening };
  const brace = enclosingBrace(tokens, index);
  const header = tokens.slice(statementStart(tokens, brace), Math.max(brace, 0));
  const isInClassBody = header.some(
    ({ text }, position) => text === 'class' && header[position - 1]?.text !== '.',
  );
  const isStatement =
    /^(if|for|while|do|switch|try|return|throw)$/.test(first.text) ||
    (first === previous && /^[=+-]$/.test(tokens[index].text));
  return isInClassBody && isStatement
    ? { message: 'A statement must be inside a method.', range: first }
    : undefined;
}

/** A label that ends in `:` where the first of its switch ends in `->`, or the reverse. */
function labelOfOtherForm(tokens: readonly Name[], index: number): Name | undefined {
  const brace = enclosingBrace(tokens, index);
  if (tokens[brace - 1]?.text !== ')') return undefined;
  let [depth, firstEnding] = [0, ''];
  let label: Name | undefined;
  for (let position = brace + 1; position <= index; position++) {
    const { text } = tokens[position];
    depth += Number(text === '{') - Number(text === '}');
    if (depth === 0 && (text === 'case' || text === 'default')) label = tokens[position];
    else if (text === '?' || STATEMENT_BOUNDARY.test(text)) label = undefined;
    else if (label && (text === ':' || (text === '-' && tokens[position + 1]?.text === '>'))) {
      if (text !== (firstEnding ||= text)) return label;
      label = undefined;
    }
  }
  return undefined;
}

/** The `{` that is still open at a token, or -1. */
function enclosingBrace(tokens: readonly Name[], index: number): number {
  let depth = 0;
  return tokens.findLastIndex(
    ({ text }, position) => position < index && (depth += Number(text === '}') - Number(text === '{')) < 0,
  );
}
