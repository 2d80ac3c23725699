// Says what is wrong where the parser got stuck, on javac's line, and mends the text so that parsing can go on.
// javac blames the end of the previous token for something missing, and the token itself for something stray.
import type { Draft } from './draft';
import { isWord } from './tokens';
import { lastCharacterOf, type Name, type Range, type SyntaxProblem } from './tree';

const OPERAND = ' x ';
/** Tried in this order. */
const REPAIRS = [';', ')', ']', ');', ',', '(', '{', OPERAND, `${OPERAND};`, `${OPERAND});`, '));', '}', ':'];
const MISSING_OPERAND_AFTER = /^([-+*/%=<>!&|^~?:(,[]|return|throw|case)$/;
const STATEMENT_BOUNDARY = /^[;{}]$/;

/** How many tokens past a repair the parser must get for the repair to be believed. */
const CONVINCING_PROGRESS = 4;
const REPAIR_LIMIT = 12;
/** Each trial parses again, so a longer text gets fewer repairs. */
const TRIED_TOKEN_LIMIT = 100_000;

interface Repair {
  readonly draft: Draft;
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
    const mayTry = draft.tree !== null && (round + 1) * tokens.length < TRIED_TOKEN_LIMIT;
    const repair = mayTry ? bestRepair(draft, tokens, index, text) : undefined;
    if (isCertain) problems.push({ kind: 'error', ...describe(tokens, index, repair?.inserted, text) });
    if (!repair) break;
    // After any other guess, a further error might be of our own making.
    isCertain &&= repair.inserted === ';' && startsLine(tokens, index, text);
    draft.dispose();
    draft = repair.draft;
  }
  return { draft, problems };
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
    const trial = draft.inserting(inserted, offset);
    const progress = trial.stuckAt === undefined ? Infinity : tokenIndexAt(tokens, trial.stuckAt) - index;
    const isBetter = progress > (best?.progress ?? 1);
    (isBetter ? best?.draft : trial)?.dispose();
    if (isBetter) best = { draft: trial, inserted, progress };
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
  const shown = token.text.length > 30 ? 'this text' : `"${token.text}"`;
  if (!previous || STATEMENT_BOUNDARY.test(previous.text)) {
    const isMissing = previous?.text === '}' && inserted !== undefined && /^[;)]/.test(inserted);
    if (!isMissing)
      return {
        message: token.text === '}' ? 'This } has no matching {.' : `Java does not expect ${shown} here.`,
        range: token,
      };
  }
  const isPostfix = /^(\+\+|--)$/.test(text.slice(previous.end - 2, previous.end));
  const isClosingAngle = previous.text === '>' && !inserted?.startsWith(OPERAND);
  if (MISSING_OPERAND_AFTER.test(previous.text) && !isPostfix && !isClosingAngle && inserted !== ';') {
    return { message: `Something is missing between "${previous.text}" and ${shown}.`, range: token };
  }
  const missing = inserted?.startsWith(OPERAND) ? 'A name' : inserted && `"${inserted[0]}"`;
  const message = missing ? `${missing} is missing here.` : `Java does not expect ${shown} after this.`;
  return { message, range: lastCharacterOf(previous) };
}
