// Good Java that tree-sitter's grammar lacks, masked so that it parses. Names are read from the source, not the mask.
import { isWord } from './tokens';
import type { Name, Range } from './tree';

const CONTEXTUAL_KEYWORD = /^(record|yield|sealed|permits|module|open|when)$/;
const PUNCTUATION_OF_TYPES = '&.,?<>[]';
/** In tokens. It keeps the search for a closing parenthesis short in text that has none. */
const LONGEST_LIST = 200;

/** The result has the length of `text`. */
export function maskGrammarGaps(text: string, tokens: readonly Name[]): string {
  let characters: string[] | undefined;
  const mask = ({ start, end }: Range, filler: string): void => {
    characters ??= text.split('');
    for (let offset = start; offset < end; offset++) if (text[offset] !== '\n') characters[offset] = filler;
  };
  const spelled = (index: number): string => tokens[index]?.text ?? '';
  tokens.forEach((token, index) => {
    const isLabel = spelled(index + 1) === ':' || /^(break|continue)$/.test(spelled(index - 1));
    if (isLabel && CONTEXTUAL_KEYWORD.test(token.text)) mask(token, 'x');
    if (token.text === 'try' && spelled(index + 1) === '(') {
      for (const resource of resourcesThatAreThis(tokens, index + 1)) mask(resource, 'x');
    }
    if (token.text === '(' && !/^(if|while)$/.test(spelled(index - 1))) {
      // The grammar lets no cast follow one to `A & B`, so that is made to look like `A . B`.
      for (const ampersand of ampersandsOfCastBeforeParenthesis(tokens, index)) mask(ampersand, '.');
    }
    if (token.text === '@') {
      // An annotation in a multi-catch, or before `...`.
      const end = endOfAnnotations(tokens, index);
      if (spelled(index - 1) === '|' || spelled(end) === '.')
        mask({ start: token.start, end: tokens[end - 1].end }, ' ');
    }
  });
  return characters?.join('') ?? text;
}

function resourcesThatAreThis(tokens: readonly Name[], opening: number): Name[] {
  const list = tokens.slice(opening, afterParentheses(tokens, opening));
  return list.filter(
    ({ text }, index) =>
      text === 'this' &&
      (index === 1 || list[index - 1].text === ';') &&
      /^[;)]$/.test(list[index + 1]?.text ?? ''),
  );
}

function ampersandsOfCastBeforeParenthesis(tokens: readonly Name[], opening: number): Name[] {
  let end = opening + 1;
  while (end < tokens.length && (isWord(tokens[end].text) || PUNCTUATION_OF_TYPES.includes(tokens[end].text)))
    end++;
  const isCast = tokens[end]?.text === ')' && tokens[end + 1]?.text === '(';
  return isCast ? tokens.slice(opening, end).filter(({ text }) => text === '&') : [];
}

function endOfAnnotations(tokens: readonly Name[], start: number): number {
  let index = start;
  while (tokens[index]?.text === '@' && index + 1 < tokens.length && index - start < LONGEST_LIST) {
    index += 2;
    while (tokens[index]?.text === '.' && /^\w/.test(tokens[index + 1]?.text ?? '')) index += 2;
    if (tokens[index]?.text === '(') index = afterParentheses(tokens, index);
  }
  return Math.max(index, start + 1);
}

function afterParentheses(tokens: readonly Name[], opening: number): number {
  let index = opening;
  for (let depth = 0; index < tokens.length && index - opening < LONGEST_LIST;) {
    const { text } = tokens[index++];
    depth += Number(text === '(') - Number(text === ')');
    if (depth === 0) break;
  }
  return index;
}
